//! Points and affine transformations in a drawing's own plane, in millimetres. The rounding functions give numbers that
//! a file holds exactly, so that a drawing that was read once is written and read again without change.

use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

use crate::model::Position;
use crate::model::number::Maths;

/// Rounds a length to the six decimals that a file holds, so that what was read once reads back the same.
pub(crate) fn round_mm(length_mm: f64) -> f64 {
    (length_mm * 1e6).round() / 1e6 + 0.0
}

/// Rounds an angle or a scale to what survives both degrees in SFC and radians in P21.
pub(crate) fn round_fine(number: f64) -> f64 {
    (number * 1e9).round() / 1e9 + 0.0
}

/// A rounded angle from 0 up to, but not including, 360 degrees.
pub(crate) fn round_degrees(degrees: f64) -> f64 {
    round_fine(degrees.rem_euclid(360.0)) % 360.0
}

/// Converts millimetres to metres. Dividing whole nanometres gives the number nearest to the decimal, which dividing by
/// 1000 does not.
pub(crate) fn metres(length_mm: f64) -> f64 {
    (length_mm * 1e6).round() / 1e9 + 0.0
}

pub(crate) fn millimetres(length_m: f64) -> f64 {
    (length_m * 1e9).round() / 1e6 + 0.0
}

/// A point or a vector. `x` is east and `y` north, on geodetic axes too: those differ only in how CAD labels them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Xy {
    pub x: f64,
    pub y: f64,
}

impl Xy {
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at an angle counter-clockwise from `x`.
    pub fn heading(degrees: f64) -> Self {
        let (y, x) = degrees.to_radians().sine_cosine();
        Self { x, y }
    }

    pub fn of(position: Position) -> Self {
        Self::new(millimetres(position.east), millimetres(position.north))
    }

    pub fn position(self) -> Position {
        Position::east_north(metres(self.x), metres(self.y))
    }

    pub fn rounded(self) -> Self {
        Self::new(round_mm(self.x), round_mm(self.y))
    }

    pub fn degrees(self) -> f64 {
        self.y.arc_tangent_over(self.x).to_degrees()
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Turned a right angle counter-clockwise.
    pub fn left(self) -> Self {
        Self::new(-self.y, self.x)
    }
}

impl Add for Xy {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Xy {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// An affine transformation, given by where a figure's origin and unit vectors come to lie.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Affine {
    pub origin: Xy,
    pub x_axis: Xy,
    pub y_axis: Xy,
}

impl Affine {
    pub const IDENTITY: Self =
        Self { origin: Xy { x: 0.0, y: 0.0 }, x_axis: Xy { x: 1.0, y: 0.0 }, y_axis: Xy { x: 0.0, y: 1.0 } };

    /// Scales, then turns, then moves.
    pub fn placing(origin: Xy, degrees: f64, scale: Xy) -> Self {
        let heading = Xy::heading(degrees);
        Self { origin, x_axis: heading * scale.x, y_axis: heading.left() * scale.y }
    }

    pub fn vector(&self, vector: Xy) -> Xy {
        self.x_axis * vector.x + self.y_axis * vector.y
    }

    pub fn point(&self, point: Xy) -> Xy {
        self.origin + self.vector(point)
    }

    /// The placement of a figure that is placed by `inner` inside this one.
    pub fn around(&self, inner: &Self) -> Self {
        Self { origin: self.point(inner.origin), x_axis: self.vector(inner.x_axis), y_axis: self.vector(inner.y_axis) }
    }

    /// The factor by which areas grow. Negative for a mirror image.
    pub fn determinant(&self) -> f64 {
        self.x_axis.left().dot(self.y_axis)
    }

    /// The one factor by which all lengths grow, if shapes are neither stretched nor mirrored.
    pub fn even_scale(&self) -> Option<f64> {
        let scale = self.x_axis.length();
        ((self.x_axis.left() - self.y_axis).length() <= scale * 1e-12).then_some(scale)
    }

    /// For a line at this angle: its new angle, and the factors by which lengths along it and across it grow.
    pub fn along(&self, degrees: f64) -> (f64, f64, f64) {
        let direction = self.vector(Xy::heading(degrees));
        let length = direction.length();
        let across = if length > 0.0 { self.determinant().abs() / length } else { 0.0 };
        (round_degrees(direction.degrees()), length, across)
    }
}
