//! Shapes made from a route: its own line, the strip beside it, and the range that another shape covers.

use geo::BooleanOps;
use geo::algorithm::bool_ops::{FillRule, OpType};

use super::plan::{CHORD_TOLERANCE_M, GAP_M};
use super::stations::{SLACK_M, metres};
use super::{Pose, Profile, Route};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::shape::{Rings, geo_polygon, signed_area_m2};
use crate::model::{Position, Shape};

/// The share of the 5 mm that a line may stray in height.
const HEIGHT_TOLERANCE_M: f64 = 0.002;
const WIDTH_LIMIT_M: f64 = 10_000.0;
/// The turn that one side of a strip's rounded corner covers.
const CORNER_STEP_RAD: f64 = 0.02;

impl Route {
    /// Its line within 5 mm, in parts where the design has gaps. It has heights, in T.P., if the profile covers it.
    pub fn shape(&self) -> Option<Shape> {
        let is_covered = self.height_at(self.start_m()).and(self.height_at(self.end_m())).is_some();
        self.line_along(self.profile().filter(|_| is_covered))
    }

    /// Its line with the heights of a profile, or in plan.
    pub(super) fn line_along(&self, profile: Option<&Profile>) -> Option<Shape> {
        let grade_changes = profile.map(|profile| profile.sample_distances(HEIGHT_TOLERANCE_M)).unwrap_or_default();
        let mut lines: Vec<Vec<Position>> = Vec::new();
        let samples = self.plan().samples([self.start_m(), self.end_m()], CHORD_TOLERANCE_M, 0.0);
        for (piece, samples) in self.pieces().iter().zip(samples) {
            let inside = |at_m| grade_changes.partition_point(|change_m| *change_m < at_m);
            let changes = grade_changes.get(inside(piece.start_m + SLACK_M)..inside(piece.end_m() - SLACK_M));
            let mut distances: Vec<f64> = samples.iter().map(|(at_m, _)| *at_m).collect();
            distances.extend(changes.unwrap_or_default());
            distances.sort_by(f64::total_cmp);
            distances.dedup_by(|a, b| *a - *b < 1e-6);
            let vertex = |at_m: &f64| {
                let height = profile.and_then(|profile| profile.height_at(*at_m)).map(|height| self.to_tp(height));
                self.to_ledger(piece.pose_after(at_m - piece.start_m).position).with_height(height)
            };
            let vertices: Vec<Position> = distances.iter().map(vertex).collect();
            let gap_m = |line: &[Position]| line.last().map_or(0.0, |end| end.distance_to(vertices[0]));
            match lines.last_mut().filter(|line| gap_m(line) <= GAP_M) {
                Some(line) => line.extend(&vertices[usize::from(gap_m(line) <= SLACK_M)..]),
                None => lines.push(vertices),
            }
        }
        if lines.len() > 1 { Some(Shape::MultiLineString(lines)) } else { lines.pop().map(Shape::LineString) }
    }

    pub(super) fn warn_of_flaws(&self, warnings: &mut Warnings) {
        let place = |distance_m| format!("{} {}", self.name, self.label(distance_m));
        if self.pieces().is_empty() {
            warnings.case("alignments without horizontal elements are kept without a geometry", || self.name.clone());
        }
        for piece in self.pieces() {
            if let Some(kind) = self.inexact_type(piece) {
                let text = format!("{kind} transitions are kept and drawn approximately, and `locate` refuses them");
                warnings.case(text, || place(piece.start_m));
            }
        }
        for pair in self.pieces().windows(2) {
            let gap_m = pair[0].pose_after(pair[0].length_m).position.distance_to(pair[1].pose_after(0.0).position);
            if gap_m > GAP_M {
                let example = || format!("{} m at {}", metres(gap_m), place(pair[1].start_m));
                warnings.case("elements of an alignment do not meet, and stations do not count the gap", example);
            }
        }
    }

    /// The area between the normals at two distances, out to a width on each side. Its edges belong to it.
    pub fn strip(&self, from_m: f64, to_m: f64, width_m: f64) -> Result<Shape> {
        if !(0.0..=WIDTH_LIMIT_M).contains(&width_m) {
            return Err(Error::usage(format!("{width_m} is not a possible width"))
                .next(format!("Give the metres on each side of the route, from 0 to {WIDTH_LIMIT_M}.")));
        }
        let (range, width_m) = ([from_m.min(to_m), from_m.max(to_m)], width_m + SLACK_M);
        let mut rings = Vec::new();
        let mut last: Option<Pose> = None;
        for samples in self.plan().samples(range, SLACK_M, width_m) {
            let curvature = |at_m: f64| self.curvature_at(at_m + (samples[1].0 - at_m) * 1e-6).unwrap_or(0.0);
            let mut normals: Vec<(Pose, f64)> = samples.iter().map(|(at_m, pose)| (*pose, curvature(*at_m))).collect();
            let (first, end) = (normals[0].0, normals.len() - 1);
            let gap_m = last.map_or(f64::MAX, |last| last.position.distance_to(first.position));
            let joint = last.replace(normals[end].0).filter(|_| gap_m <= GAP_M);
            rings.extend(joint.map(|before| corner(before, first, width_m)));
            // Pieces overlap a little, so that rounding leaves no crack between them.
            normals[0].0.position = first.ahead(-SLACK_M - joint.map_or(0.0, |_| gap_m));
            normals[end].0.position = normals[end].0.ahead(SLACK_M);
            rings.extend(swept(&normals, width_m));
        }
        let mut areas = filled(rings.into_iter().map(counter_clockwise));
        areas.iter_mut().flatten().flatten().for_each(|vertex| *vertex = self.to_ledger(*vertex));
        if areas.is_empty() { Err(self.blamed(self.misses("the range"))) } else { Ok(Shape::MultiPolygon(areas)) }
    }

    /// The lowest and highest distance that a shape's vertices lie beside.
    pub fn range_of(&self, shape: &Shape) -> Option<(f64, f64)> {
        let distances = shape.positions().filter_map(|vertex| self.foot(vertex)).map(|foot| foot.distance_m);
        distances.map(|at_m| (at_m, at_m)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }
}

/// What the normals of one piece, each with its curvature, pass over. One ring would fold over itself where the
/// width exceeds the radius, so what lies beyond the centres of curvature is a ring of its own.
fn swept(normals: &[(Pose, f64)], width_m: f64) -> Vec<Vec<Position>> {
    let unfolded =
        |offset_m: f64, curvature: f64| if offset_m * curvature > 1.0 { curvature.recip() } else { offset_m };
    let edge = |offset_m| normals.iter().map(move |(pose, curvature)| pose.beside(unfolded(offset_m, *curvature)));
    let mut rings = vec![edge(width_m).chain(edge(-width_m).rev()).collect()];
    for offset_m in [width_m, -width_m] {
        if normals.iter().any(|(_, curvature)| offset_m * curvature > 1.0) {
            rings.push(edge(offset_m).chain(normals.iter().rev().map(|(pose, _)| pose.beside(offset_m))).collect());
        }
    }
    rings
}

/// The fan on the outside of a joint.
fn corner(from: Pose, to: Pose, width_m: f64) -> Vec<Position> {
    let turn_rad = from.turn_to(to);
    let steps = (turn_rad.abs() / CORNER_STEP_RAD).ceil().max(1.0);
    let rim = |step: u32| from.turned(turn_rad * f64::from(step) / steps).beside(-width_m.copysign(turn_rad));
    (0..=steps as u32).map(rim).chain([from.position]).collect()
}

fn counter_clockwise(mut ring: Vec<Position>) -> Vec<Position> {
    ring.push(ring[0]);
    if signed_area_m2(&ring) < 0.0 {
        ring.reverse();
    }
    ring
}

/// The valid areas that closed rings wind around. Vertices move by up to a billionth of the extent.
pub(super) fn filled(rings: impl Iterator<Item = Vec<Position>>) -> Vec<Rings> {
    let subject: geo::MultiPolygon = rings.map(|ring| geo_polygon(&[ring])).collect();
    let union = subject.boolean_op_with_fill_rule(&geo::MultiPolygon::empty(), OpType::Union, FillRule::NonZero);
    let path = |ring: &geo::LineString| ring.coords().map(|at| Position::east_north(at.x, at.y)).collect();
    union.iter().map(|area| [area.exterior()].into_iter().chain(area.interiors()).map(path).collect()).collect()
}
