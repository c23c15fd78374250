//! Turns geometry as the file states it into shapes, by following references and joining curves into lines and rings.
//!
//! Small faults that real files have, such as a curve that runs the wrong way, are mended with a warning. A gap of over
//! a millimetre or a reference that leads nowhere is a fault of that feature.

use std::f64::consts::TAU;

use rustc_hash::FxHashSet;

use super::first_pass::{Object, Objects};
use super::spatial::Spatial;
use super::{Fault, FaultKind, Outcome};
use crate::message::{Argument, Message, Warnings};
use crate::model::geometry::shape::signed_area_m2;
use crate::model::number::Maths;
use crate::model::{Position, Shape};

/// A real reference leads to coordinates in under ten steps.
const DEPTH_LIMIT: usize = 64;
/// References let a small file stand for vast geometry. These bound the parts and vertices of a feature and a file.
const FEATURE_STEP_LIMIT: u64 = 5_000_000;
const FILE_STEPS_PER_BYTE: u64 = 2;
const FILE_STEP_FLOOR: u64 = 10_000_000;
/// Curves whose ends are this close meet.
const JOINT_M: f64 = 0.001;
const ARC_SAG_M: f64 = 0.005;
const METRES_PER_DEGREE: f64 = 111_000.0;

pub(super) struct Assembler<'a> {
    objects: &'a Objects,
    in_degrees: bool,
    file_steps_left: u64,
    feature_steps_left: u64,
    /// What was assumed about the feature in hand.
    remarks: Vec<Remark>,
}

/// Something that was assumed or mended. Each is reported once for a feature, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Remark {
    CurveReversed,
    GapClosed,
    UnderscoreIgnored,
    FlatRing,
    KeyholeRing,
    ArcLinearized,
}

impl Remark {
    fn message(self) -> Message {
        match self {
            Self::CurveReversed => message!("jpgis-curve-reversed"),
            Self::GapClosed => message!("jpgis-gap-closed"),
            Self::UnderscoreIgnored => message!("jpgis-underscore-ignored"),
            Self::FlatRing => message!("jpgis-flat-ring"),
            Self::KeyholeRing => message!("jpgis-keyhole-ring"),
            Self::ArcLinearized => message!("jpgis-arc-linearized"),
        }
    }
}

impl<'a> Assembler<'a> {
    pub fn new(objects: &'a Objects, in_degrees: bool, file_size: u64) -> Self {
        let file_steps_left = file_size.saturating_mul(FILE_STEPS_PER_BYTE).max(FILE_STEP_FLOOR);
        Self { objects, in_degrees, file_steps_left, feature_steps_left: 0, remarks: Vec::new() }
    }

    /// Builds one geometry. `subject` names its feature, and is called only for a warning.
    pub fn shape(
        &mut self,
        spatial: &Spatial,
        subject: &dyn Fn() -> Message,
        warnings: &mut Warnings,
    ) -> Outcome<Shape> {
        self.feature_steps_left = FEATURE_STEP_LIMIT;
        self.remarks.clear();
        let shape = self.build(spatial, 0)?;
        self.remarks.sort_unstable();
        self.remarks.dedup();
        self.remarks.iter().for_each(|remark| warnings.case(remark.message(), subject));
        Ok(shape)
    }

    fn build(&mut self, spatial: &Spatial, depth: usize) -> Outcome<Shape> {
        self.spend(1)?;
        let depth = depth + 1;
        Ok(match spatial {
            Spatial::Reference(id) if depth > DEPTH_LIMIT => {
                return Err(Fault::looping(id));
            }
            Spatial::Reference(id) => self.follow(id).and_then(|target| self.build(target, depth))?,
            Spatial::Point(position) => Shape::Point(*position),
            Spatial::Path(points) => Shape::LineString(self.points(points, depth)?),
            Spatial::Arcs(points) => {
                Shape::LineString(self.points(points, depth).and_then(|points| self.arcs(&points))?)
            }
            Spatial::Chain(links) => Shape::LineString(self.chain(links, depth)?),
            Spatial::Reversed(inner) => match self.build(inner, depth)? {
                Shape::LineString(line) => Shape::LineString(line.into_iter().rev().collect()),
                other => other,
            },
            Spatial::Polygon(rings) => {
                Shape::Polygon(rings.iter().map(|ring| self.ring(ring, depth)).collect::<Outcome<_>>()?)
            }
            Spatial::Several(parts) => {
                several(parts.iter().map(|part| self.build(part, depth)).collect::<Outcome<_>>()?)
            }
        })
    }

    fn spend(&mut self, steps: u64) -> Outcome<()> {
        self.feature_steps_left = self.feature_steps_left.saturating_sub(steps);
        self.file_steps_left = self.file_steps_left.saturating_sub(steps);
        if self.feature_steps_left.min(self.file_steps_left) > 0 {
            return Ok(());
        }
        Err(Fault::new(FaultKind::Other, message!("jpgis-too-many-vertices", limit = FEATURE_STEP_LIMIT)))
    }

    fn follow(&mut self, id: &str) -> Outcome<&'a Spatial> {
        let objects = self.objects;
        // 国土数値情報 refers to `_cv1` where it has only `cv1`, and means that curve as it is.
        let twin = || objects.get(id.strip_prefix('_')?);
        match objects.get(id).or_else(|| twin().inspect(|_| self.remarks.push(Remark::UnderscoreIgnored))) {
            Some(Object::Spatial(spatial)) => Ok(spatial),
            Some(Object::Broken(error)) => Err(Fault::from(error.clone())),
            Some(Object::Time(_)) => {
                Err(Fault::new(FaultKind::Reference, message!("jpgis-reference-not-geometry", id = id)))
            }
            None => Err(Fault::dangling(id)),
        }
    }

    fn points(&mut self, points: &[Spatial], depth: usize) -> Outcome<Vec<Position>> {
        let point = |spatial| match self.build(spatial, depth)? {
            Shape::Point(position) => Ok(position),
            _ => Err(Fault::new(FaultKind::Reference, message!("jpgis-reference-not-point"))),
        };
        points.iter().map(point).collect()
    }

    fn line(&mut self, spatial: &Spatial, depth: usize) -> Outcome<Vec<Position>> {
        match self.build(spatial, depth)? {
            Shape::LineString(line) if !line.is_empty() => Ok(line),
            _ => Err(Fault::new(FaultKind::Reference, message!("jpgis-reference-not-curve"))),
        }
    }

    fn chain(&mut self, links: &[Spatial], depth: usize) -> Outcome<Vec<Position>> {
        let mut joined: Vec<Position> = Vec::new();
        for (index, link) in links.iter().enumerate() {
            let mut next = self.line(link, depth)?;
            let Some((&start, &end)) = joined.first().zip(joined.last()) else {
                joined = next;
                continue;
            };
            let ends = [next[0], next[next.len() - 1]];
            // Only the second curve can show that the first runs the wrong way.
            let ours = &[end, start][..if index == 1 { 2 } else { 1 }];
            let mut ways = (0..ours.len()).flat_map(|our| [(our, 0), (our, 1)]);
            let Some((our, their)) = ways.find(|(our, their)| self.gap_m(ours[*our], ends[*their]) <= JOINT_M) else {
                let gap = Argument::decimals(self.gap_m(end, ends[0]), 3);
                return Err(open_at(
                    end,
                    message!("jpgis-curves-do-not-meet", gap = gap, north = end.north, east = end.east),
                ));
            };
            if our == 1 {
                joined.reverse();
            }
            if their == 1 {
                next.reverse();
            }
            if our + their > 0 {
                self.remarks.push(Remark::CurveReversed);
            }
            self.note_joint(ours[our], ends[their]);
            joined.extend(&next[1..]);
        }
        Ok(joined)
    }

    fn ring(&mut self, spatial: &Spatial, depth: usize) -> Outcome<Vec<Position>> {
        let mut ring = self.line(spatial, depth)?;
        let (first, last) = (ring[0], ring[ring.len() - 1]);
        if self.gap_m(first, last) > JOINT_M {
            let gap = Argument::decimals(self.gap_m(last, first), 3);
            return Err(open_at(last, message!("jpgis-open-ring", gap = gap, north = last.north, east = last.east)));
        }
        self.note_joint(first, last);
        ring.pop();
        // GIS programs refuse a ring of fewer than four positions.
        ring.resize(ring.len().max(3) + 1, first);
        if signed_area_m2(&ring) == 0.0 {
            self.remarks.push(Remark::FlatRing);
        } else if retraces_an_edge(&ring) {
            self.remarks.push(Remark::KeyholeRing);
        }
        Ok(ring)
    }

    fn note_joint(&mut self, one: Position, other: Position) {
        if one.distance_to(other) > 0.0 {
            self.remarks.push(Remark::GapClosed);
        }
    }

    /// Metres for each unit eastward and northward.
    fn scale(&self, at: Position) -> (f64, f64) {
        if self.in_degrees {
            (METRES_PER_DEGREE * at.north.to_radians().cosine(), METRES_PER_DEGREE)
        } else {
            (1.0, 1.0)
        }
    }

    fn gap_m(&self, a: Position, b: Position) -> f64 {
        let (east, north) = self.scale(a);
        ((a.east - b.east) * east).hypotenuse((a.north - b.north) * north)
    }

    fn arcs(&mut self, points: &[Position]) -> Outcome<Vec<Position>> {
        if points.len() < 3 || points.len().is_multiple_of(2) {
            return Err(Fault::new(FaultKind::Other, message!("jpgis-bad-arc", count = points.len())));
        }
        self.remarks.push(Remark::ArcLinearized);
        let mut line = vec![points[0]];
        for three in points.windows(3).step_by(2) {
            let between = arc_between(three, self.scale(three[0]));
            self.spend(between.len() as u64)?;
            line.extend(between);
            line.push(three[2]);
        }
        Ok(line)
    }
}

fn open_at(position: Position, cause: Message) -> Fault {
    Fault { position: Some(position), ..Fault::new(FaultKind::OpenRing, cause) }
}

/// The positions strictly between the ends of the arc through three points.
fn arc_between(three: &[Position], (east_m, north_m): (f64, f64)) -> Vec<Position> {
    const CHORD_LIMIT: f64 = 10_000.0;
    let start = three[0];
    let local = |at: Position| ((at.east - start.east) * east_m, (at.north - start.north) * north_m);
    let ((bx, by), (cx, cy)) = (local(three[1]), local(three[2]));
    let (turn, b, c) = (2.0 * (bx * cy - by * cx), bx * bx + by * by, cx * cx + cy * cy);
    let (x, y) = ((cy * b - by * c) / turn, (bx * c - cx * b) / turn);
    let radius = x.hypotenuse(y);
    if !(ARC_SAG_M..1e7).contains(&radius) {
        return vec![three[1]];
    }
    let from = (-y).arc_tangent_over(-x);
    let sweep = (((cy - y).arc_tangent_over(cx - x) - from) * turn.signum()).rem_euclid(TAU);
    let chords = (sweep / (2.0 * (1.0 - ARC_SAG_M / radius).arc_cosine())).ceil().clamp(2.0, CHORD_LIMIT);
    let at = |step: u32| {
        let share = f64::from(step) / chords;
        let (sine, cosine) = (from + turn.signum() * sweep * share).sine_cosine();
        let (east, north) = (start.east + (x + radius * cosine) / east_m, start.north + (y + radius * sine) / north_m);
        Position { east, north, ..start.towards(three[2], share) }
    };
    (1..chords as u32).map(at).collect()
}

/// Whether a ring runs along one edge twice, which is how cadastral maps reach a hole.
fn retraces_an_edge(ring: &[Position]) -> bool {
    let bits = |position: Position| [position.east.to_bits(), position.north.to_bits()];
    let mut edges = FxHashSet::with_capacity_and_hasher(ring.len(), Default::default());
    let ends = ring.windows(2).map(|pair| (bits(pair[0]), bits(pair[1])));
    ends.filter(|(a, b)| a != b).any(|(a, b)| !edges.insert((a.min(b), a.max(b))))
}

/// The narrowest shape that holds the parts.
pub(super) fn several(parts: Vec<Shape>) -> Shape {
    let all = |is_wanted: fn(&Shape) -> bool| parts.iter().all(is_wanted);
    if all(|part| matches!(part, Shape::Point(_))) {
        Shape::MultiPoint(parts.iter().flat_map(Shape::points).collect())
    } else if all(|part| matches!(part, Shape::LineString(_))) {
        Shape::MultiLineString(parts.iter().flat_map(Shape::lines).map(<[_]>::to_vec).collect())
    } else if all(|part| matches!(part, Shape::Polygon(_))) {
        Shape::MultiPolygon(parts.iter().flat_map(Shape::polygons).cloned().collect())
    } else {
        Shape::Collection(parts)
    }
}
