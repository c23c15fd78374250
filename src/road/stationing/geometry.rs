//! This module draws the exact curves of a route as vertices. That gives the geometry of an alignment's feature, and
//! the strip beside a route by which features are selected. It also measures the range of a route that another shape
//! lies beside.

use super::route::Route;
use super::stations::{SLACK_M, metres};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::shape::signed_area_m2;
use crate::model::names::{ALIGNMENT, NAME};
use crate::model::{Definition, Feature, Geometry, Position, Shape};
use crate::road::alignment::horizontal::{CHORD_TOLERANCE_M, GAP_M};
use crate::road::definition::{self, Tag};
use crate::road::topology::polygons_within;
use crate::road::{Alignment, Pose, Profile};

/// The share of the 5 mm that a line may stray in height.
const HEIGHT_TOLERANCE_M: f64 = 0.002;
const WIDTH_LIMIT_M: f64 = 10_000.0;
/// The turn that one side of a strip's rounded corner covers.
const CORNER_STEP_RAD: f64 = 0.02;

impl Alignment {
    /// Makes the feature that holds this design and its line. Fails on impossible numbers or elements, and warns of
    /// what is drawn only approximately.
    pub fn to_feature(&self, warnings: &mut Warnings) -> Result<Feature> {
        let route = Route::designed(self.clone())?;
        route.warn_of_flaws(warnings);
        let geometry = route.shape().map(|shape| Geometry::from_shape(&shape)).transpose()?.flatten();
        let mut feature = Feature::new(ALIGNMENT, geometry)
            .with(NAME, self.name.as_str())
            .with("start_station", route.label(route.start_m()))
            .with("end_station", route.label(route.end_m()))
            .with("length_m", (route.length_m() * 1000.0).round() / 1000.0);
        feature.definition = Some(Definition::new(definition::encode(Tag::Alignment, self)?));
        Ok(feature)
    }
}

impl Route {
    /// Its line within 5 mm, in parts where the design has gaps. It has heights, in T.P., if the profile covers it.
    pub fn shape(&self) -> Option<Shape> {
        let is_covered = self.height_at(self.start_m()).and(self.height_at(self.end_m())).is_some();
        self.line_along(self.profile().filter(|_| is_covered))
    }

    /// Its line with the heights of a profile, or flat without one.
    pub(in crate::road) fn line_along(&self, profile: Option<&Profile>) -> Option<Shape> {
        let grade_changes = profile.map(|profile| profile.sample_distances(HEIGHT_TOLERANCE_M)).unwrap_or_default();
        let mut lines: Vec<Vec<Position>> = Vec::new();
        let samples = self.horizontal().samples([self.start_m(), self.end_m()], CHORD_TOLERANCE_M, 0.0);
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

    fn warn_of_flaws(&self, warnings: &mut Warnings) {
        let place = |distance_m| format!("{} {}", self.name, self.label(distance_m));
        if self.pieces().is_empty() {
            warnings.case(message!("road-alignment-without-elements"), || self.name.clone());
        }
        for piece in self.pieces() {
            if let Some(kind) = self.inexact_type(piece) {
                warnings.case(message!("road-transition-approximated", kind = kind), || place(piece.start_m));
            }
        }
        for pair in self.pieces().windows(2) {
            let gap_m = pair[0].pose_after(pair[0].length_m).position.distance_to(pair[1].pose_after(0.0).position);
            if gap_m > GAP_M {
                let example = || message!("road-gap-at", metres = metres(gap_m), place = place(pair[1].start_m));
                warnings.case(message!("road-elements-apart"), example);
            }
        }
    }

    /// The area between the normals at two distances, out to a width on each side. Its edges belong to it.
    pub fn strip(&self, from_m: f64, to_m: f64, width_m: f64) -> Result<Shape> {
        if !(0.0..=WIDTH_LIMIT_M).contains(&width_m) {
            return Err(Error::usage(message!("road-impossible-width", width = width_m))
                .next(message!("road-impossible-width-next", limit = WIDTH_LIMIT_M)));
        }
        let (range, width_m) = ([from_m.min(to_m), from_m.max(to_m)], width_m + SLACK_M);
        let mut rings = Vec::new();
        let mut last: Option<Pose> = None;
        for samples in self.horizontal().samples(range, SLACK_M, width_m) {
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
        let mut areas = polygons_within(rings.into_iter().map(counter_clockwise));
        areas.iter_mut().flatten().flatten().for_each(|vertex| *vertex = self.to_ledger(*vertex));
        if areas.is_empty() {
            return Err(self.about_route(self.beyond_ends(message!("road-range-beyond-ends"))));
        }
        Ok(Shape::MultiPolygon(areas))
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

/// The fan that fills the outside of a joint between two pieces.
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
