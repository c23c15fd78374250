//! The curves of a drawing: polylines, arcs, splines and clothoids. A curve can be moved by a placement and stay exact,
//! which lets an export write it back. It can also be approximated by a polyline, which is what a feature's geometry
//! holds.

use serde::{Deserialize, Serialize};

use super::plane::{Affine, Xy, round_degrees, round_mm};
use crate::message::{Error, Result};

/// How far a straight piece may stray from its curve.
const SAG_MM: f64 = 4.0;
/// How far a curve may turn within one piece, so that small circles stay round.
const TURN_DEGREES: f64 = 7.5;
/// The most pieces for one curve. A circle of 1,000 km radius needs a third of them.
const PIECE_LIMIT: usize = 100_000;
/// The steps from a clothoid's origin to the start of its piece. They are good for two whole turns.
const LEAD_IN_STEPS: usize = 64;

/// An exact curve. The names of its variants and fields are stored in features' extras, and must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Curve {
    /// A line is a polyline of two points.
    Polyline(Vec<Xy>),
    Arc(EllipticArc),
    /// A chain of cubic Bézier curves, so 3k + 1 points.
    Spline(Vec<Xy>),
    Clothoid(Clothoid),
}

/// Part of a circle or an ellipse, or all of it where `start` equals `end`. Angles are in degrees.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct EllipticArc {
    pub centre: Xy,
    pub radii: Xy,
    pub rotation: f64,
    pub start: f64,
    pub end: f64,
    pub clockwise: bool,
}

/// The piece between two lengths of a clothoid that leaves `origin` straight, heading along `rotation` degrees.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Clothoid {
    pub origin: Xy,
    pub parameter: f64,
    pub rotation: f64,
    pub start: f64,
    pub end: f64,
    pub clockwise: bool,
}

impl Curve {
    /// Makes a spline from control points. Those that are left over after the last whole cubic are taken as a curve of
    /// lower degree.
    pub fn spline(mut points: Vec<Xy>) -> Self {
        let between = |from: Xy, to: Xy, share: f64| from + (to - from) * share;
        let whole = points.len().saturating_sub(1) / 3 * 3;
        let last = match points[whole..] {
            [start, end] => vec![start, between(start, end, 1.0 / 3.0), between(start, end, 2.0 / 3.0), end],
            [start, pull, end] => vec![start, between(start, pull, 2.0 / 3.0), between(end, pull, 2.0 / 3.0), end],
            _ if whole == 0 => return Self::Polyline(points),
            _ => return Self::Spline(points),
        };
        points.splice(whole.., last);
        Self::Spline(points)
    }

    pub fn is_polyline(&self) -> bool {
        matches!(self, Self::Polyline(_))
    }

    /// Returns its first point, or for a clothoid the origin. An empty polyline has none.
    pub fn start(&self) -> Option<Xy> {
        match self {
            Self::Polyline(points) | Self::Spline(points) => points.first().copied(),
            Self::Arc(arc) => Some(arc.axes().point(Xy::heading(arc.start))),
            Self::Clothoid(clothoid) => Some(clothoid.origin),
        }
    }

    /// The curve where a placement puts it, rounded as a file holds it.
    pub fn placed(&self, by: &Affine) -> Result<Self> {
        let all = |points: &[Xy]| points.iter().map(|point| by.point(*point).rounded()).collect();
        Ok(match (self, by.even_scale()) {
            (Self::Polyline(points), _) => Self::Polyline(all(points)),
            (Self::Spline(points), _) => Self::Spline(all(points)),
            (Self::Arc(arc), _) => Self::Arc(arc.placed(by)),
            (Self::Clothoid(clothoid), Some(scale)) => Self::Clothoid(Clothoid {
                origin: by.point(clothoid.origin).rounded(),
                parameter: round_mm(clothoid.parameter * scale),
                rotation: by.along(clothoid.rotation).0,
                start: round_mm(clothoid.start * scale),
                end: round_mm(clothoid.end * scale),
                clockwise: clothoid.clockwise,
            }),
            // A stretched clothoid is no clothoid.
            (Self::Clothoid(clothoid), None) => {
                Self::Polyline(all(&clothoid.points(SAG_MM / (by.x_axis.length() + by.y_axis.length()))?))
            }
        })
    }

    pub fn reverse(&mut self) {
        match self {
            Self::Polyline(points) | Self::Spline(points) => points.reverse(),
            Self::Arc(arc) => (arc.start, arc.end, arc.clockwise) = (arc.end, arc.start, !arc.clockwise),
            Self::Clothoid(clothoid) => std::mem::swap(&mut clothoid.start, &mut clothoid.end),
        }
    }

    /// The vertices of a polyline that follows the curve.
    pub fn points(&self) -> Result<Vec<Xy>> {
        match self {
            Self::Polyline(points) => Ok(points.clone()),
            Self::Arc(arc) => arc.points(),
            Self::Spline(controls) => spline_points(controls),
            Self::Clothoid(clothoid) => clothoid.points(SAG_MM),
        }
    }
}

/// Rounds a number of straight pieces up, and fails if it is over [`PIECE_LIMIT`] or is no number.
fn pieces(wanted: f64) -> Result<usize> {
    if wanted <= PIECE_LIMIT as f64 {
        // The margin keeps a quarter circle at 12 pieces, whichever way its angles were rounded.
        Ok(((wanted - 1e-6).ceil() as usize).max(1))
    } else {
        Err(Error::input(message!("sxf-too-many-vertices", limit = PIECE_LIMIT))
            .next(message!("sxf-too-many-vertices-next")))
    }
}

impl EllipticArc {
    pub fn whole(centre: Xy, radii: Xy, rotation: f64) -> Self {
        Self { centre, radii, rotation, start: 0.0, end: 0.0, clockwise: false }
    }

    pub fn circle(centre: Xy, radius: f64) -> Self {
        Self::whole(centre, Xy::new(radius, radius), 0.0)
    }

    pub fn between(self, start: f64, end: f64, clockwise: bool) -> Self {
        Self { start, end, clockwise, ..self }
    }

    pub fn is_circular(&self) -> bool {
        self.radii.x == self.radii.y
    }

    pub fn is_whole(&self) -> bool {
        self.start == self.end
    }

    /// A whole ellipse as two arcs, for the places where a file can hold only arcs.
    pub fn halves(self) -> [Self; 2] {
        let middle = round_degrees(self.start + 180.0);
        [Self { end: middle, ..self }, Self { start: middle, ..self }]
    }

    /// The angle that stands for a point on the ellipse.
    pub fn angle_of(&self, point: Xy) -> f64 {
        let (heading, offset) = (Xy::heading(self.rotation), point - self.centre);
        Xy::new(offset.dot(heading) * self.radii.y, offset.dot(heading.left()) * self.radii.x).degrees()
    }

    /// From the unit circle to the ellipse.
    fn axes(&self) -> Affine {
        Affine::placing(self.centre, self.rotation, self.radii)
    }

    fn placed(&self, by: &Affine) -> Self {
        let axes = by.around(&self.axes());
        let (u, v) = (axes.x_axis, axes.y_axis);
        // Stretching leaves u and v conjugate, but no longer at right angles. The true axes lie this far round.
        let skewed = u.dot(v).abs() > 1e-12 * u.length() * v.length();
        let shift = if skewed { Xy::new(u.dot(u) - v.dot(v), 2.0 * u.dot(v)).degrees() / 2.0 } else { 0.0 };
        let (first, second) = (axes.vector(Xy::heading(shift)), axes.vector(Xy::heading(shift).left()));
        let radii = Xy::new(first.length(), second.length()).rounded();
        let mirrored = axes.determinant() < 0.0;
        // A circle has no rotation of its own: its angles take it.
        let (rotation, turn) = if radii.x == radii.y { (0.0, first.degrees()) } else { (first.degrees(), 0.0) };
        let angle = |old: f64| round_degrees(turn + if mirrored { shift - old } else { old - shift });
        let arc = Self::whole(axes.origin.rounded(), radii, round_degrees(rotation));
        if self.is_whole() { arc } else { arc.between(angle(self.start), angle(self.end), self.clockwise != mirrored) }
    }

    fn points(&self) -> Result<Vec<Xy>> {
        let sign = if self.clockwise { -1.0 } else { 1.0 };
        let sweep = if self.is_whole() { 360.0 } else { (sign * (self.end - self.start)).rem_euclid(360.0) };
        let radius = self.radii.x.abs().max(self.radii.y.abs());
        let count = pieces(sweep / (8.0 * SAG_MM / radius).sqrt().to_degrees().min(TURN_DEGREES))?;
        let axes = self.axes();
        let angles = (0..count).map(|index| self.start + sign * sweep * index as f64 / count as f64);
        Ok(angles.chain([self.end]).map(|angle| axes.point(Xy::heading(angle))).collect())
    }
}

fn spline_points(controls: &[Xy]) -> Result<Vec<Xy>> {
    let mut points: Vec<Xy> = controls.first().copied().into_iter().collect();
    for cubic in controls.windows(4).step_by(3) {
        let (a, b, c, d) = (cubic[0], cubic[1], cubic[2], cubic[3]);
        // A chord strays by at most an eighth of the second derivative, which is at most six times this.
        let bend = (a - b * 2.0 + c).length().max((b - c * 2.0 + d).length());
        let count = pieces((0.75 * bend / SAG_MM).sqrt().max(4.0))?;
        // Only what drawing it adds to its own points counts against the limit.
        pieces((points.len() + count) as f64 - 2.0 * controls.len() as f64)?;
        points.extend((1..=count).map(|index| {
            let t = index as f64 / count as f64;
            let s = 1.0 - t;
            a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
        }));
    }
    Ok(points)
}

impl Clothoid {
    fn points(&self, sag_mm: f64) -> Result<Vec<Xy>> {
        let curvature = self.start.abs().max(self.end.abs()) / (self.parameter * self.parameter);
        let per_mm = (curvature / (8.0 * sag_mm)).sqrt().max(curvature / TURN_DEGREES.to_radians());
        let count = pieces((self.end - self.start).abs() * per_mm)?;
        let start = self.walk(self.origin, 0.0, self.start, LEAD_IN_STEPS).last().unwrap_or(self.origin);
        Ok(std::iter::once(start).chain(self.walk(start, self.start, self.end, count)).collect())
    }

    /// Integrates the heading by Simpson's rule, from `point` at length `from`.
    fn walk(&self, mut point: Xy, from: f64, to: f64, count: usize) -> impl Iterator<Item = Xy> {
        let growth = if self.clockwise { -1.0 } else { 1.0 } / (self.parameter * self.parameter);
        let heading = move |length: f64| Xy::heading(self.rotation + (growth * length * length / 2.0).to_degrees());
        let step = (to - from) / count as f64;
        (0..count).map(move |index| {
            let [start, middle, end] = [0.0, 0.5, 1.0].map(|share| heading(from + step * (index as f64 + share)));
            point = point + (start + middle * 4.0 + end) * (step / 6.0);
            point
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::config;

    fn distance_mm(point: Xy, path: &[Xy]) -> f64 {
        let to_piece = |pair: &[Xy]| point.position().distance_to_segment(pair[0].position(), pair[1].position());
        path.windows(2).map(to_piece).fold(f64::MAX, f64::min) * 1000.0
    }

    fn xy(low: f64, high: f64) -> impl Strategy<Value = Xy> {
        (low..high, low..high).prop_map(|(x, y)| Xy::new(x, y))
    }

    /// Half of these pairs have equal parts, as the radii of a circle and the factors of an even scale do.
    fn often_equal(low: f64, high: f64) -> impl Strategy<Value = Xy> {
        prop_oneof![xy(low, high), (low..high).prop_map(|x| Xy::new(x, x))]
    }

    proptest! {
        #![proptest_config(config(200))]

        #[test]
        fn placed_arcs_pass_through_the_placed_points_of_the_arc(
            centre in xy(-1e6, 1e6),
            radii in often_equal(100.0, 50_000.0),
            scale in often_equal(-3.0, 3.0),
            angles in xy(0.0, 170.0),
            turns in xy(0.0, 360.0),
        ) {
            let arc = EllipticArc::whole(centre, radii, turns.x).between(angles.x + angles.y, angles.x, true);
            let by = Affine::placing(centre, turns.y, scale);
            let path = Curve::Arc(arc).placed(&by).unwrap().points().unwrap();
            let at = |share: f64| by.point(arc.axes().point(Xy::heading(angles.x + angles.y * share)));
            prop_assert!((path[0] - at(1.0)).length() < 0.001 && (path[path.len() - 1] - at(0.0)).length() < 0.001);
            prop_assert!((0..20).all(|step| distance_mm(at(f64::from(step) / 20.0), &path) < 5.0));
        }
    }

    #[test]
    fn a_clothoid_ends_where_the_fresnel_integrals_say() {
        // With L = A the end is at A (0.975288, 0.163714), from the series of the integrals.
        let clothoid =
            Clothoid { origin: Xy::default(), parameter: 1e5, rotation: 0.0, start: 3e4, end: 1e5, clockwise: true };
        let end = Curve::Clothoid(clothoid).points().unwrap().pop().unwrap();
        assert!((end - Xy::new(97_528.8, -16_371.4)).length() < 0.1, "{end:?}");
    }

    #[test]
    fn three_spline_points_are_a_parabola() {
        let controls = vec![Xy::new(0.0, 0.0), Xy::new(5e4, 1e5), Xy::new(1e5, 0.0)];
        let path = Curve::spline(controls).points().unwrap();
        for x in (0..100).map(|step| f64::from(step) * 1e3) {
            assert!(distance_mm(Xy::new(x, 2.0 * x * (1.0 - x / 1e5)), &path) < 5.0);
        }
    }

    #[test]
    fn a_curve_of_senseless_size_is_refused() {
        assert!(Curve::Arc(EllipticArc::circle(Xy::default(), 1e14)).points().is_err());
    }
}
