//! A horizontal alignment is the course of a road on the map: a chain of lines, arcs and clothoids. This module turns a
//! cumulative distance into a position and a direction, and finds the distance and offset of any position. It works on
//! the exact curves, in the coordinates that the road was designed in.

use std::sync::OnceLock;

use rstar::{AABB, PointDistance, RTree, RTreeObject};

use super::Element;
use super::piece::{Piece, Pose, SAME_POINT_M};
use crate::message::Result;
use crate::model::limits;
use crate::model::number::Maths;
use crate::model::{Bounds, Position};
use crate::road::definition::{check_numbers, invalid_design};

/// Curves are drawn as chords that stray no further. With the profile's share, that stays under 5 mm.
pub(in crate::road) const CHORD_TOLERANCE_M: f64 = 0.004;
/// Elements further apart than this are drawn as separate lines.
pub(in crate::road) const GAP_M: f64 = 0.05;
/// A span turns so little that only one normal of it passes through any place near the road.
const SPAN_TURN_RAD: f64 = 0.2;

/// The foot of the perpendicular from a position to a route, and how far the position lies from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Foot {
    /// The cumulative distance of the nearest point of the route.
    pub distance_m: f64,
    pub offset_m: f64,
    /// How far the place lies past the route's end, or (negative) before its start. Zero beside the route.
    pub beyond_m: f64,
}

impl Foot {
    /// The straight distance from the position to the route.
    pub fn remoteness_m(&self) -> f64 {
        self.offset_m.hypotenuse(self.beyond_m)
    }
}

/// The pieces of a course in order, with an index for finding the nearest one that is built when first needed.
#[derive(Debug)]
pub(in crate::road) struct HorizontalAlignment {
    pub start_m: f64,
    pub pieces: Vec<Piece>,
    spans: OnceLock<RTree<Span>>,
}

impl HorizontalAlignment {
    /// Evaluates a design's elements. Fails on an impossible element, and on a course too long or too winding to draw.
    pub fn of_elements(elements: &[Element], start_m: f64) -> Result<Self> {
        check_numbers([start_m])?;
        let pieces = elements.iter().enumerate().map(|(index, element)| {
            let mut piece = Piece::of(element)
                .map_err(|error| error.about(message!("road-subject-element", number = index + 1)))?;
            piece.element = index;
            Ok(piece)
        });
        let horizontal = Self::new(pieces.collect::<Result<_>>()?, start_m);
        let vertices = horizontal.pieces.iter().map(|piece| piece.chords(CHORD_TOLERANCE_M, 0.0) - 1);
        if horizontal.end_m() - start_m > limits::ROUTE_LENGTH_M
            || vertices.fold(0, usize::saturating_add) > limits::ROUTE_VERTICES
        {
            return Err(invalid_design(message!(
                "road-alignment-too-long",
                km = limits::ROUTE_LENGTH_M / 1000.0,
                vertices = limits::ROUTE_VERTICES
            )));
        }
        Ok(horizontal)
    }

    pub fn of_lines(lines: &[Vec<Position>]) -> Self {
        let segments = lines.iter().flat_map(|line| line.windows(2));
        let mut horizontal = Self::new(segments.map(|ends| Piece::line(ends[0], ends[1])).collect(), 0.0);
        horizontal.pieces.iter_mut().enumerate().for_each(|(index, piece)| piece.element = index);
        horizontal
    }

    fn new(mut pieces: Vec<Piece>, start_m: f64) -> Self {
        pieces.retain(|piece| piece.length_m > SAME_POINT_M);
        let mut reached_m = start_m;
        for piece in &mut pieces {
            piece.start_m = reached_m;
            reached_m = piece.end_m();
        }
        Self { start_m, pieces, spans: OnceLock::new() }
    }

    pub fn end_m(&self) -> f64 {
        self.pieces.last().map_or(self.start_m, Piece::end_m)
    }

    /// Returns the piece that holds a distance. At a joint that is the piece which ends there, and beyond either end it
    /// is the piece at that end.
    pub fn piece_at(&self, distance_m: f64) -> Option<&Piece> {
        self.pieces.get(self.pieces.partition_point(|piece| piece.end_m() < distance_m)).or(self.pieces.last())
    }

    pub fn pose_at(&self, distance_m: f64) -> Option<Pose> {
        self.piece_at(distance_m).map(|piece| piece.pose_after(distance_m - piece.start_m))
    }

    /// Returns distances with their poses over a range, in one list for each piece. They lie so close together that the
    /// chords between them stay within the tolerance, also on parallels out to `offset_m`.
    pub fn samples(&self, [from_m, to_m]: [f64; 2], tolerance_m: f64, offset_m: f64) -> Vec<Vec<(f64, Pose)>> {
        const CHORDS_LIMIT: usize = 100_000;
        let first =
            self.pieces.partition_point(|piece| piece.end_m() <= from_m).min(self.pieces.len().saturating_sub(1));
        let last = self.pieces.partition_point(|piece| piece.start_m < to_m).saturating_sub(1).max(first);
        let sample = |(index, piece): (usize, &Piece)| {
            let start_m = if index == first { from_m } else { piece.start_m };
            let end_m = if index == last { to_m } else { piece.end_m() };
            let share = ((end_m - start_m) / piece.length_m).min(1.0);
            let chords = (piece.chords(tolerance_m, offset_m).min(CHORDS_LIMIT) as f64 * share).ceil().max(1.0) as u32;
            let inner = (0..chords).map(|step| start_m + (end_m - start_m) * f64::from(step) / f64::from(chords));
            inner.chain([end_m]).map(|at_m| (at_m, piece.pose_after(at_m - piece.start_m))).collect()
        };
        self.pieces.iter().enumerate().skip(first).take(last + 1 - first).map(sample).collect()
    }

    /// The box around the course.
    pub fn bounds(&self) -> Option<Bounds> {
        let (lower, upper) = self
            .spans()
            .iter()
            .map(Span::corners)
            .reduce(|(a, b), (c, d)| ([a[0].min(c[0]), a[1].min(c[1])], [b[0].max(d[0]), b[1].max(d[1])]))?;
        Some(Bounds { west: lower[0], south: lower[1], east: upper[0], north: upper[1] })
    }

    /// Finds the nearest point of the exact curves, or the earlier of two that are equally near. Returns `None` if
    /// there are no pieces or the position is impossible.
    pub fn foot(&self, place: Position) -> Option<Foot> {
        check_numbers([place.east, place.north]).ok()?;
        let mut nearest: Option<(f64, f64, Pose)> = None;
        for (span, least_m2) in self.spans().nearest_neighbor_iter_with_distance_2([place.east, place.north]) {
            if nearest.is_some_and(|(gap_m, ..)| least_m2.sqrt() > gap_m + 1e-9) {
                break;
            }
            let piece = &self.pieces[span.piece];
            let (along_m, pose) = span.nearest(piece, place);
            let found = (pose.position.distance_to(place), piece.start_m + along_m, pose);
            let beats = |(gap_m, distance_m, _): (f64, f64, Pose)| {
                let is_elsewhere_tie = (found.0 - gap_m).abs() < 1e-9 && (found.1 - distance_m).abs() > 0.01;
                if is_elsewhere_tie { found.1 < distance_m } else { found.0 < gap_m }
            };
            if nearest.is_none_or(beats) {
                nearest = Some(found);
            }
        }
        let (gap_m, distance_m, pose) = nearest?;
        let (ahead_m, right_m) = pose.sight(place);
        let is_beyond = if ahead_m < 0.0 { distance_m <= self.start_m } else { distance_m >= self.end_m() };
        Some(if is_beyond {
            Foot { distance_m, offset_m: right_m, beyond_m: ahead_m }
        } else {
            Foot {
                distance_m,
                offset_m: gap_m.copysign(self.side_at(distance_m, place).unwrap_or(right_m)),
                beyond_m: 0.0,
            }
        })
    }

    /// The foot of every perpendicular from a place that is no longer than `reach_m`.
    pub fn feet_within(&self, place: Position, reach_m: f64) -> impl Iterator<Item = Foot> {
        /// A shape's vertices are rounded, so one at the very end of a piece may seem to be just past it.
        const SQUARE_M: f64 = 0.001;
        self.spans().locate_within_distance([place.east, place.north], reach_m * reach_m).filter_map(move |span| {
            let piece = &self.pieces[span.piece];
            let (along_m, pose) = span.nearest(piece, place);
            let (ahead_m, offset_m) = pose.sight(place);
            (ahead_m.abs() <= SQUARE_M).then_some(Foot { distance_m: piece.start_m + along_m, offset_m, beyond_m: 0.0 })
        })
    }

    /// Returns a number that is positive if the place lies to the right. It asks the pieces on both sides of the
    /// distance, since outside a sharp corner neither can tell alone.
    fn side_at(&self, distance_m: f64, place: Position) -> Option<f64> {
        let right_m = |at_m| self.pose_at(at_m).map(|pose| pose.sight(place).1);
        Some(right_m(distance_m - 1e-7)? + right_m(distance_m + 1e-7)?)
    }

    fn spans(&self) -> &RTree<Span> {
        self.spans.get_or_init(|| {
            RTree::bulk_load(
                self.pieces.iter().enumerate().flat_map(|(index, piece)| Span::all(index, piece)).collect(),
            )
        })
    }
}

/// A short part of a piece, which lies within `bulge_m` of its chord.
#[derive(Debug)]
struct Span {
    piece: usize,
    along_m: [f64; 2],
    ends: [Pose; 2],
    bulge_m: f64,
}

impl Span {
    fn all(index: usize, piece: &Piece) -> impl Iterator<Item = Self> {
        let count = (piece.sharpest_curvature() * piece.length_m / SPAN_TURN_RAD).ceil().max(1.0);
        (0..count as u32).map(move |step| {
            let along_m = [step, step + 1].map(|step| piece.length_m * (f64::from(step) / count));
            let bulge_m = piece.sharpest_curvature() * (piece.length_m / count).power(2) / 7.0;
            Self { piece: index, along_m, ends: along_m.map(|at_m| piece.pose_after(at_m)), bulge_m }
        })
    }

    fn corners(&self) -> ([f64; 2], [f64; 2]) {
        let [start, end] = self.ends.map(|pose| Bounds::at(pose.position));
        let bounds = start.union(end).grown(self.bulge_m);
        ([bounds.west, bounds.south], [bounds.east, bounds.north])
    }

    /// Newton's method, kept between two points on either side of the foot.
    fn nearest(&self, piece: &Piece, place: Position) -> (f64, Pose) {
        let [mut low_m, mut high_m] = self.along_m;
        let [low_ahead_m, high_ahead_m] = self.ends.map(|pose| pose.sight(place).0);
        if low_ahead_m <= 0.0 || high_ahead_m >= 0.0 {
            let end = usize::from(self.ends[1].position.distance_to(place) < self.ends[0].position.distance_to(place));
            return (self.along_m[end], self.ends[end]);
        }
        let mut along_m = low_m + (high_m - low_m) * low_ahead_m / (low_ahead_m - high_ahead_m);
        let mut pose = piece.pose_after(along_m);
        for _ in 0..50 {
            let (ahead_m, right_m) = pose.sight(place);
            if ahead_m.abs() < 1e-8 {
                break;
            }
            *(if ahead_m > 0.0 { &mut low_m } else { &mut high_m }) = along_m;
            let next_m = along_m + ahead_m / (1.0 - piece.curvature_after(along_m) * right_m);
            along_m = if low_m < next_m && next_m < high_m { next_m } else { f64::midpoint(low_m, high_m) };
            pose = piece.pose_after(along_m);
        }
        (along_m, pose)
    }
}

impl RTreeObject for Span {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        let (lower, upper) = self.corners();
        AABB::from_corners(lower, upper)
    }
}

/// The least that the distance to the curve can be.
impl PointDistance for Span {
    fn distance_2(&self, [east, north]: &[f64; 2]) -> f64 {
        let to_chord_m =
            Position::east_north(*east, *north).distance_to_segment(self.ends[0].position, self.ends[1].position);
        (to_chord_m - self.bulge_m).max(0.0).power(2)
    }
}
