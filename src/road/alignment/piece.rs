//! A piece is one line, arc or clothoid of an alignment, reduced to a starting pose, a length and a curvature at each
//! end. In that form all three are evaluated by the same exact arithmetic. This module also works out the values of an
//! [`Element`] that a format needs and the design does not state.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::{Curve, Element, Point};
use crate::message::{Argument, Result};
use crate::model::Position;
use crate::model::number::Maths;
use crate::road::definition::{check_numbers, invalid_design};

/// Ends closer than this are one point.
pub(super) const SAME_POINT_M: f64 = 1e-6;
/// No element turns further than this: sixteen full loops.
const TURN_LIMIT_RAD: f64 = 100.0;

/// Half of the eight nodes and weights of Gauss-Legendre quadrature, which is exact to a double over one radian.
const QUADRATURE: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];

/// A place and a direction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Pose {
    pub position: Position,
    /// Clockwise from grid north.
    pub bearing_rad: f64,
}

impl Pose {
    pub fn towards(position: Position, other: Position) -> Self {
        Self { position, bearing_rad: (other.east - position.east).arc_tangent_over(other.north - position.north) }
    }

    /// Turned clockwise on the spot.
    pub fn turned(self, angle_rad: f64) -> Self {
        Self { bearing_rad: self.bearing_rad + angle_rad, ..self }
    }

    pub fn ahead(self, length_m: f64) -> Position {
        self.moved(length_m, 0.0)
    }

    /// The place at an offset, which is positive to the right.
    pub fn beside(self, offset_m: f64) -> Position {
        self.moved(0.0, offset_m)
    }

    fn moved(self, ahead_m: f64, right_m: f64) -> Position {
        let (sin, cos) = self.bearing_rad.sine_cosine();
        Position::east_north(
            self.position.east + ahead_m * sin + right_m * cos,
            self.position.north + ahead_m * cos - right_m * sin,
        )
    }

    /// How far ahead and how far to the right a place lies.
    pub fn sight(self, other: Position) -> (f64, f64) {
        let (sin, cos) = self.bearing_rad.sine_cosine();
        let (east, north) = (other.east - self.position.east, other.north - self.position.north);
        (east * sin + north * cos, east * cos - north * sin)
    }

    /// The smaller turn to another pose's direction, clockwise.
    pub fn turn_to(self, other: Self) -> f64 {
        (other.bearing_rad - self.bearing_rad + PI).rem_euclid(TAU) - PI
    }
}

/// A stretch whose curvature changes evenly. Curvature is positive where the road turns right.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Piece {
    /// The cumulative distance at its start.
    pub start_m: f64,
    pub length_m: f64,
    pub start_curvature: f64,
    pub end_curvature: f64,
    /// Its index among the alignment's elements.
    pub element: usize,
    start: Pose,
    /// Stretches the clothoid that stands in for another kind of transition, so that it meets that one's end.
    stretch: f64,
}

impl Piece {
    pub(super) fn line(start: Position, end: Position) -> Self {
        Self {
            start_m: 0.0,
            length_m: start.distance_to(end),
            start_curvature: 0.0,
            end_curvature: 0.0,
            element: 0,
            start: Pose::towards(start.with_height(None), end),
            stretch: 1.0,
        }
    }

    pub(super) fn of(element: &Element) -> Result<Self> {
        let (start, end) = (element.start.position(), element.end.position());
        check_numbers([start.north, start.east, end.north, end.east].into_iter().chain(element.length_m))?;
        let sign = |clockwise: &bool| if *clockwise { 1.0 } else { -1.0 };
        match &element.curve {
            Curve::Line => Ok(Self::line(start, end)),
            Curve::Arc { clockwise, centre, .. } => Self::arc(element, centre.position(), sign(clockwise)),
            Curve::Spiral { clockwise, start_radius_m, end_radius_m, other_type, .. } => {
                let curvature = |radius: &Option<f64>| {
                    radius.filter(|radius| *radius != 0.0).map_or(0.0, |radius| sign(clockwise) / radius.abs())
                };
                let length_m = element.length_m.filter(|length| *length >= 0.0);
                let unturned = Self {
                    length_m: length_m.ok_or_else(|| invalid_design(message!("road-spiral-without-length")))?,
                    start_curvature: curvature(start_radius_m),
                    end_curvature: curvature(end_radius_m),
                    ..Self::line(start, end)
                };
                unturned.checked().map(|piece| piece.aimed_at(end, other_type.is_some()))
            }
        }
    }

    fn arc(element: &Element, centre: Position, sign: f64) -> Result<Self> {
        let (start, end) = (element.start.position(), element.end.position());
        check_numbers([centre.north / 1e3, centre.east / 1e3])?;
        let (radius_m, is_closed) = (start.distance_to(centre), start.distance_to(end) <= SAME_POINT_M);
        if radius_m <= SAME_POINT_M {
            return if is_closed {
                Ok(Self::line(start, end))
            } else {
                Err(invalid_design(message!("road-arc-without-radius")))
            };
        }
        let (to_start, to_end) = (Pose::towards(centre, start), Pose::towards(centre, end));
        let sweep_rad = if is_closed { 0.0 } else { (sign * to_start.turn_to(to_end)).rem_euclid(TAU) };
        let (measured_m, loop_m) = (sweep_rad * radius_m, TAU * radius_m);
        // The points cannot tell how many full loops there are, nor a tiny arc's rounding from a loop.
        let looped_m = element.length_m.and_then(|stated_m| {
            let looped_m = measured_m + ((stated_m - measured_m) / loop_m).round() * loop_m;
            ((looped_m - stated_m).abs() < 0.1).then_some(looped_m.max(0.0))
        });
        Self {
            length_m: looped_m.unwrap_or(measured_m),
            start_curvature: sign / radius_m,
            end_curvature: sign / radius_m,
            start: Pose { position: start, ..to_start.turned(sign * FRAC_PI_2) },
            ..Self::line(start, end)
        }
        .checked()
    }

    /// Refuses a piece that is so long for its radius that it would loop many times.
    fn checked(self) -> Result<Self> {
        if self.sharpest_curvature() * self.length_m <= TURN_LIMIT_RAD {
            return Ok(self);
        }
        let radius_m = 1.0 / self.sharpest_curvature();
        Err(invalid_design(message!("road-curve-too-tight", length = self.length_m, radius = radius_m)))
    }

    /// Turns a piece that starts along its chord until its own end lies on that chord.
    fn aimed_at(self, end: Position, stretched: bool) -> Self {
        let (ahead_m, right_m) = self.local(self.length_m);
        let stretch = self.start.position.distance_to(end) / ahead_m.hypotenuse(right_m);
        let stretch = if stretched && stretch.is_finite() { stretch } else { 1.0 };
        Self { start: self.start.turned(-right_m.arc_tangent_over(ahead_m)), stretch, ..self }
    }

    pub fn end_m(&self) -> f64 {
        self.start_m + self.length_m
    }

    pub fn sharpest_curvature(&self) -> f64 {
        self.start_curvature.abs().max(self.end_curvature.abs())
    }

    /// A clothoid's parameter A.
    pub fn parameter_m(&self) -> Option<f64> {
        Some((self.length_m / (self.end_curvature - self.start_curvature).abs()).sqrt()).filter(|a| a.is_finite())
    }

    pub fn curvature_after(&self, along_m: f64) -> f64 {
        let share = if self.length_m > 0.0 { (along_m / self.length_m).clamp(0.0, 1.0) } else { 0.0 };
        self.start_curvature + (self.end_curvature - self.start_curvature) * share
    }

    fn turn_after(&self, along_m: f64) -> f64 {
        along_m * (self.start_curvature + self.curvature_after(along_m)) / 2.0
    }

    /// How far ahead of its start, and how far to the right, the piece has come.
    fn local(&self, along_m: f64) -> (f64, f64) {
        if self.start_curvature == self.end_curvature {
            let half_turn = self.turn_after(along_m) / 2.0;
            let chord_m = if half_turn == 0.0 { along_m } else { along_m * half_turn.sine() / half_turn };
            return (chord_m * half_turn.cosine(), chord_m * half_turn.sine());
        }
        let panels = (self.sharpest_curvature() * along_m).ceil().max(1.0);
        let half_m = along_m / panels / 2.0;
        let (mut ahead_m, mut right_m) = (0.0, 0.0);
        for middle_m in (0..panels as u32).map(|panel| f64::from(2 * panel + 1) * half_m) {
            for (node, weight) in QUADRATURE {
                for at_m in [middle_m - node * half_m, middle_m + node * half_m] {
                    let (sin, cos) = self.turn_after(at_m).sine_cosine();
                    ahead_m += weight * half_m * cos;
                    right_m += weight * half_m * sin;
                }
            }
        }
        (ahead_m, right_m)
    }

    /// The pose at a distance from the piece's start, in the design's zone. Beyond its ends the piece runs straight on.
    pub fn pose_after(&self, along_m: f64) -> Pose {
        let inside_m = along_m.clamp(0.0, self.length_m);
        let (ahead_m, right_m) = self.local(inside_m);
        let position = self.start.moved(ahead_m * self.stretch, right_m * self.stretch);
        let pose = Pose { position, ..self.start.turned(self.turn_after(inside_m)) };
        if along_m == inside_m { pose } else { Pose { position: pose.ahead(along_m - inside_m), ..pose } }
    }

    /// How many equal chords keep within the tolerance of the piece, and of its parallels out to an offset.
    pub(super) fn chords(&self, tolerance_m: f64, offset_m: f64) -> usize {
        let curvature = self.sharpest_curvature();
        let bend = curvature * (1.0 + curvature * offset_m.abs());
        ((self.length_m * (bend / (8.0 * tolerance_m)).sqrt()).ceil() as usize).max(1)
    }
}

impl Element {
    /// The arc of a radius between two points. It is the shorter one unless the length says otherwise.
    pub fn arc_by_radius(
        start: Point,
        end: Point,
        radius_m: f64,
        clockwise: bool,
        length_m: Option<f64>,
    ) -> Result<Self> {
        let chord = Pose::towards(start.position(), end.position());
        let (half_m, radius_m) = (start.position().distance_to(end.position()) / 2.0, radius_m.abs());
        if half_m > radius_m + 0.01 {
            let chord = Argument::decimals(2.0 * half_m, 3);
            return Err(invalid_design(message!("road-arc-radius-too-small", radius = radius_m, chord = chord)));
        }
        let by_chord_m = (radius_m * radius_m - half_m * half_m).max(0.0).sqrt();
        let by_length_m = length_m.map(|length_m| radius_m * ((length_m / radius_m).rem_euclid(TAU) / 2.0).cosine());
        // Near a half circle the chord hardly changes with the angle, so there the length tells more.
        let is_near_half =
            |rise_m: &f64| rise_m.abs() < radius_m / 10.0 && (rise_m.hypotenuse(half_m) - radius_m).abs() < 0.002;
        let rise_m = by_length_m.filter(is_near_half).unwrap_or(by_chord_m.copysign(by_length_m.unwrap_or(1.0)));
        let centre = chord.moved(half_m, if clockwise { rise_m } else { -rise_m }).into();
        Ok(Self { start, end, length_m, curve: Curve::Arc { clockwise, centre, radius_m: Some(radius_m) } })
    }

    /// Splits an arc into equal arcs that each turn by at most `turn_rad`. Any other element comes back as it is.
    pub fn in_arcs_within(&self, turn_rad: f64) -> Vec<Self> {
        let arc = Piece::of(self).ok().filter(|_| matches!(self.curve, Curve::Arc { .. }));
        let counted = arc.map(|arc| (arc, (arc.sharpest_curvature() * arc.length_m / turn_rad).ceil() as u32));
        let Some((arc, count)) = counted.filter(|(_, count)| *count > 1) else { return vec![self.clone()] };
        let length_m = arc.length_m / f64::from(count);
        let joint = |step: u32| match step {
            0 => self.start.clone(),
            _ if step == count => self.end.clone(),
            _ => arc.pose_after(length_m * f64::from(step)).position.into(),
        };
        let part = |step| Self { start: joint(step), end: joint(step + 1), length_m: Some(length_m), ..self.clone() };
        (0..count).map(part).collect()
    }

    /// The length that stations are counted by.
    pub fn measured_length_m(&self) -> f64 {
        Piece::of(self).map_or(0.0, |piece| piece.length_m)
    }

    /// A clothoid's parameter A.
    pub fn parameter_a(&self) -> Option<f64> {
        Piece::of(self).ok()?.parameter_m()
    }

    /// Where the tangents at its two ends meet; halfway, if they never do.
    pub fn tangent_point(&self) -> Point {
        let meeting = Piece::of(self).ok().and_then(|piece| {
            let (turn, (ahead_m, right_m)) = (piece.turn_after(piece.length_m), piece.start.sight(self.end.position()));
            (turn.sine().abs() > 1e-9).then(|| piece.start.ahead(ahead_m - right_m / turn.tangent()))
        });
        meeting.unwrap_or_else(|| self.start.position().towards(self.end.position(), 0.5)).into()
    }
}
