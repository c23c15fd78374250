//! This module moves positions between plane zones, latitude and longitude, and datums. Each zone is a transverse
//! Mercator projection, and `shift` goes from one datum to another.
//! Imports use it to reach the ledger's system, and exports to leave it.

use super::shift::shift;
use crate::message::{Error, Result};
use crate::model::number::Maths;
use crate::model::{Crs, Datum, Position};

/// Each zone's origin: degrees north, then degrees and minutes east.
const ORIGINS: [(u8, u8, u8); 19] = [
    (33, 129, 30),
    (33, 131, 0),
    (36, 132, 10),
    (33, 133, 30),
    (36, 134, 20),
    (36, 136, 0),
    (36, 137, 10),
    (36, 138, 30),
    (36, 139, 50),
    (40, 140, 50),
    (44, 140, 15),
    (44, 142, 15),
    (44, 144, 15),
    (26, 142, 0),
    (26, 127, 30),
    (26, 124, 0),
    (26, 131, 0),
    (20, 136, 0),
    (26, 154, 0),
];
const SCALE: f64 = 0.9999;

/// A zone's origin in degrees.
pub(crate) fn zone_origin(zone: u8) -> Position {
    let (latitude, degrees, minutes) = ORIGINS[usize::from(zone.clamp(1, 19)) - 1];
    Position::east_north(f64::from(degrees) + f64::from(minutes) / 60.0, f64::from(latitude))
}

/// Transverse Mercator by Krüger's series to the sixth order, as Karney (2011) gives them.
#[derive(Clone, Debug)]
struct Zone {
    eccentricity: f64,
    radius_m: f64,
    to_plane: [f64; 6],
    from_plane: [f64; 6],
    origin_longitude: f64,
    origin_north_m: f64,
}

impl Zone {
    fn new(datum: Datum, zone: u8) -> Self {
        let (axis_m, inverse_flattening) = match datum {
            Datum::Tokyo => (6_377_397.155, 299.152_812_8),
            Datum::Jgd2000 | Datum::Jgd2011 => (6_378_137.0, 298.257_222_101),
        };
        let n: f64 = 1.0 / (2.0 * inverse_flattening - 1.0);
        let series = |rows: [&[f64]; 6]| -> [f64; 6] {
            std::array::from_fn(|order| {
                rows[order].iter().rev().fold(0.0, |sum, term| sum * n + term) * n.power(order as i32 + 1)
            })
        };
        let origin = zone_origin(zone);
        let mut zone = Self {
            eccentricity: 2.0 * n.sqrt() / (1.0 + n),
            radius_m: SCALE * axis_m / (1.0 + n) * (1.0 + n.power(2) / 4.0 + n.power(4) / 64.0 + n.power(6) / 256.0),
            to_plane: series([
                &[1. / 2., -2. / 3., 5. / 16., 41. / 180., -127. / 288., 7891. / 37800.],
                &[13. / 48., -3. / 5., 557. / 1440., 281. / 630., -1983433. / 1935360.],
                &[61. / 240., -103. / 140., 15061. / 26880., 167603. / 181440.],
                &[49561. / 161280., -179. / 168., 6601661. / 7257600.],
                &[34729. / 80640., -3418889. / 1995840.],
                &[212378941. / 319334400.],
            ]),
            from_plane: series([
                &[1. / 2., -2. / 3., 37. / 96., -1. / 360., -81. / 512., 96199. / 604800.],
                &[1. / 48., 1. / 15., -437. / 1440., 46. / 105., -1118711. / 3870720.],
                &[17. / 480., -37. / 840., -209. / 4480., 5569. / 90720.],
                &[4397. / 161280., -11. / 504., -830251. / 7257600.],
                &[4583. / 161280., -108847. / 3991680.],
                &[20648693. / 638668800.],
            ])
            .map(|term| -term),
            origin_longitude: origin.east,
            origin_north_m: 0.0,
        };
        zone.origin_north_m = zone.project(origin).north;
        zone
    }

    /// The tangent of the conformal latitude, from that of the latitude.
    fn conformal(&self, tangent: f64) -> f64 {
        let secant = (1.0 + tangent * tangent).sqrt();
        let sigma =
            (self.eccentricity * (self.eccentricity * tangent / secant).inverse_hyperbolic_tangent()).hyperbolic_sine();
        tangent * (1.0 + sigma * sigma).sqrt() - sigma * secant
    }

    fn project(&self, degrees: Position) -> Position {
        let (sin, cos) = (degrees.east - self.origin_longitude).to_radians().sine_cosine();
        let tangent = self.conformal(degrees.north.to_radians().tangent());
        let (north, east) = add_series(
            &self.to_plane,
            tangent.arc_tangent_over(cos),
            (sin / tangent.hypotenuse(cos)).inverse_hyperbolic_sine(),
        );
        Position { east: self.radius_m * east, north: self.radius_m * north - self.origin_north_m, ..degrees }
    }

    fn unproject(&self, metres: Position) -> Position {
        let (north, east) = add_series(
            &self.from_plane,
            (metres.north + self.origin_north_m) / self.radius_m,
            metres.east / self.radius_m,
        );
        let ((sin, cos), sinh) = (north.sine_cosine(), east.hyperbolic_sine());
        let wanted = sin / sinh.hypotenuse(cos);
        let squashed = 1.0 - self.eccentricity.power(2);
        let mut tangent = wanted / squashed;
        // Newton's method is at the limit of a double after two steps from this start.
        for _ in 0..2 {
            let found = self.conformal(tangent);
            tangent += (wanted - found) * (1.0 + squashed * tangent * tangent)
                / (squashed * ((1.0 + found * found) * (1.0 + tangent * tangent)).sqrt());
        }
        Position {
            east: self.origin_longitude + sinh.arc_tangent_over(cos).to_degrees(),
            north: tangent.arc_tangent().to_degrees(),
            ..metres
        }
    }
}

/// ζ + Σ termⱼ sin 2jζ for the complex ζ = north + i east, by Clenshaw's recurrence.
fn add_series(terms: &[f64; 6], north: f64, east: f64) -> (f64, f64) {
    let ((sin, cos), sinh, cosh) =
        ((2.0 * north).sine_cosine(), (2.0 * east).hyperbolic_sine(), (2.0 * east).hyperbolic_cosine());
    let times = |a: (f64, f64), b: (f64, f64)| (a.0 * b.0 - a.1 * b.1, a.0 * b.1 + a.1 * b.0);
    let (mut last, mut before) = ((0.0, 0.0), (0.0, 0.0));
    for term in terms.iter().rev() {
        let product = times((2.0 * cos * cosh, -2.0 * sin * sinh), last);
        (last, before) = ((product.0 - before.0 + term, product.1 - before.1), last);
    }
    let sum = times((sin * cosh, cos * sinh), last);
    (north + sum.0, east + sum.1)
}

/// Moves positions from one system to another. Heights pass through.
#[derive(Clone, Debug)]
pub(crate) struct Transform {
    /// `None` where the two systems are the same.
    datums: Option<(Datum, Datum)>,
    from: Option<Zone>,
    to: Option<Zone>,
}

impl Transform {
    /// Fails between local coordinates and any others.
    pub fn new(from: Crs, to: Crs) -> Result<Self> {
        if from == to {
            return Ok(Self { datums: None, from: None, to: None });
        }
        let zone = |crs| match crs {
            Crs::Plane { datum, zone } => Some(Zone::new(datum, zone)),
            Crs::Local | Crs::Geographic(_) => None,
        };
        match from.datum().zip(to.datum()) {
            Some(datums) => Ok(Self { datums: Some(datums), from: zone(from), to: zone(to) }),
            None => Err(Error::input(message!("model-crs-not-convertible", from = from, to = to))),
        }
    }

    pub fn is_identity(&self) -> bool {
        self.datums.is_none()
    }

    /// The two datums, where positions are shifted from one to the other.
    pub fn datum_shift(&self) -> Option<(Datum, Datum)> {
        self.datums.filter(|(from, to)| from != to)
    }

    /// Whether the change of datum moves a position at all.
    pub fn is_shifted_at(&self, position: Position) -> bool {
        let degrees = self.from.as_ref().map_or(position, |zone| zone.unproject(position));
        self.datums.is_some_and(|(from, to)| shift(degrees, from, to).0 != degrees)
    }

    pub fn apply(&self, position: Position) -> Position {
        self.apply_noting_grid(position).0
    }

    /// Also tells whether the position lay off a grid that its datum shift needs.
    pub fn apply_noting_grid(&self, position: Position) -> (Position, bool) {
        let Some((from, to)) = self.datums else { return (position, false) };
        let degrees = self.from.as_ref().map_or(position, |zone| zone.unproject(position));
        let (shifted, off_grid) = shift(degrees, from, to);
        (self.to.as_ref().map_or(shifted, |zone| zone.project(shifted)), off_grid)
    }
}
