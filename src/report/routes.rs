//! Works out one route's part of the report. That is a row of key figures, and the tables of its horizontal elements,
//! vertical curves and stations.

use serde::Serialize;

use super::widths::Width;
use super::{SLACK_M, Span, tidy};
use crate::model::Name;
use crate::road::{Piece, Route};

#[derive(Debug, Serialize)]
pub(super) struct RouteFigures {
    #[serde(flatten)]
    pub summary: RouteSummary,
    pub elements: Vec<ElementRow>,
    pub vertical_curves: Vec<GradeRow>,
    pub stations: Vec<StationRow>,
}

#[derive(Debug, Serialize)]
pub(super) struct RouteSummary {
    pub name: String,
    pub dataset: Option<Name>,
    pub start: String,
    pub end: String,
    pub length: f64,
    pub min_radius: Option<f64>,
    /// In percent.
    pub max_grade: Option<f64>,
    pub min_carriageway_width: Option<f64>,
    /// `sections`, which leave out the shoulders, or `areas`, which hold them.
    pub width_measured_on: Option<&'static str>,
}

#[derive(Debug, Serialize)]
pub(super) struct ElementRow {
    /// `line`, `arc`, `clothoid`, or the design's word for another transition.
    #[serde(rename = "type")]
    pub kind: String,
    /// `left` or `right`.
    pub turn: Option<&'static str>,
    /// The design's name for its first point, such as `KA1-1`.
    pub start_point: Option<String>,
    pub start: String,
    pub end: String,
    pub length: f64,
    pub start_radius: Option<f64>,
    pub end_radius: Option<f64>,
    pub parameter: Option<f64>,
    /// Of its start.
    pub north: Option<f64>,
    pub east: Option<f64>,
}

/// A point where the grade changes, with its curve if it has one.
#[derive(Debug, Serialize)]
pub(super) struct GradeRow {
    pub station: String,
    pub distance: f64,
    pub height: f64,
    pub grade_in: Option<f64>,
    pub grade_out: Option<f64>,
    pub length: Option<f64>,
    pub radius: Option<f64>,
}

#[derive(Debug, Serialize)]
pub(super) struct StationRow {
    pub station: String,
    pub distance: f64,
    pub north: f64,
    pub east: f64,
    pub bearing: f64,
    pub height: Option<f64>,
    pub height_tp: Option<f64>,
    pub slope_left: Option<f64>,
    pub slope_right: Option<f64>,
    /// Whether it lies on a transition that is only drawn approximately.
    pub approximate: bool,
}

impl RouteFigures {
    pub fn of(span: Span, narrowest: Option<Width>, with_details: bool) -> Self {
        let Span { route, from_m, to_m } = span;
        let pieces = || route.pieces().iter().filter(|piece| span.overlaps(piece.start_m, piece.end_m()));
        let sharpest = pieces().map(|piece| sharpest_curvature(piece, span)).fold(0.0, f64::max);
        let summary = RouteSummary {
            name: route.name.clone(),
            dataset: route.dataset.clone(),
            start: route.label(from_m),
            end: route.label(to_m),
            length: tidy(to_m - from_m),
            min_radius: radius(sharpest),
            max_grade: steepest_grade(span),
            min_carriageway_width: narrowest.map(|width| tidy(width.metres)),
            width_measured_on: narrowest.map(|width| width.measured_on),
        };
        if !with_details {
            return Self { summary, elements: Vec::new(), vertical_curves: Vec::new(), stations: Vec::new() };
        }
        Self {
            summary,
            // The pieces of a drawn line are only its segments.
            elements: pieces().filter(|_| route.alignment().is_some()).map(|piece| element(route, piece)).collect(),
            vertical_curves: grade_rows(span),
            stations: station_rows(span),
        }
    }
}

fn radius(curvature: f64) -> Option<f64> {
    (curvature != 0.0).then(|| tidy(1.0 / curvature.abs()))
}

fn sharpest_curvature(piece: &Piece, span: Span) -> f64 {
    let at = |distance_m: f64| {
        let share = ((distance_m - piece.start_m) / piece.length_m).clamp(0.0, 1.0);
        (piece.start_curvature + (piece.end_curvature - piece.start_curvature) * share).abs()
    };
    at(span.from_m).max(at(span.to_m))
}

/// The steepest of the profile's straight grades that reach into the span.
fn steepest_grade(span: Span) -> Option<f64> {
    let profile = span.route.profile()?;
    let reaching =
        profile.points.windows(2).enumerate().filter(|(_, pair)| span.overlaps(pair[0].distance_m, pair[1].distance_m));
    reaching.filter_map(|(index, _)| profile.grade_after(index)).map(|grade| tidy(100.0 * grade.abs())).reduce(f64::max)
}

fn element(route: &Route, piece: &Piece) -> ElementRow {
    let bend = piece.start_curvature + piece.end_curvature;
    let kind = route.inexact_type(piece).unwrap_or(match piece.start_curvature == piece.end_curvature {
        true if bend == 0.0 => "line",
        true => "arc",
        false => "clothoid",
    });
    let start = route.position_at(piece.start_m, 0.0);
    ElementRow {
        kind: kind.to_owned(),
        turn: (bend != 0.0).then_some(if bend > 0.0 { "right" } else { "left" }),
        start_point: route.alignment().and_then(|design| design.elements.get(piece.element)?.start.name.clone()),
        start: route.label(piece.start_m),
        end: route.label(piece.end_m()),
        length: tidy(piece.length_m),
        start_radius: radius(piece.start_curvature),
        end_radius: radius(piece.end_curvature),
        parameter: piece.parameter_m().filter(|_| kind == "clothoid").map(tidy),
        north: start.map(|start| tidy(start.north)),
        east: start.map(|start| tidy(start.east)),
    }
}

fn grade_rows(span: Span) -> Vec<GradeRow> {
    let Some(profile) = span.route.profile().filter(|_| span.route.alignment().is_some()) else { return Vec::new() };
    let percent = |index: Option<usize>| profile.grade_after(index?).map(|grade| tidy(100.0 * grade));
    let rows = profile.points.iter().enumerate().filter_map(|(index, point)| {
        let reach = profile.curve_reach_m(index);
        let (before, after) = reach.unwrap_or_default();
        let is_wanted =
            span.holds(point.distance_m) || span.overlaps(point.distance_m - before, point.distance_m + after);
        is_wanted.then(|| GradeRow {
            station: span.route.label(point.distance_m),
            distance: tidy(point.distance_m),
            height: tidy(point.height_m),
            grade_in: percent(index.checked_sub(1)),
            grade_out: percent(Some(index)),
            length: reach.map(|_| tidy(before + after)),
            radius: profile.curve_radius_m(index).map(tidy),
        })
    });
    rows.collect()
}

/// Every station mark, and the two ends.
fn station_rows(span: Span) -> Vec<StationRow> {
    let route = span.route;
    let marks = route.station_marks().into_iter().filter(|mark| span.holds(mark.distance_m));
    let mut places: Vec<(f64, String)> = marks.map(|mark| (mark.distance_m, mark.label)).collect();
    if places.first().is_none_or(|(first_m, _)| *first_m > span.from_m + SLACK_M) {
        places.insert(0, (span.from_m, route.label(span.from_m)));
    }
    if places.last().is_none_or(|(last_m, _)| *last_m < span.to_m - SLACK_M) {
        places.push((span.to_m, route.label(span.to_m)));
    }
    let row = |(distance_m, station): (f64, String)| {
        let (pose, height, (left, right)) =
            (route.pose_at(distance_m)?, route.height_at(distance_m), route.slopes_at(distance_m));
        let piece = route.pieces().get(route.pieces().partition_point(|piece| piece.end_m() < distance_m));
        Some(StationRow {
            station,
            distance: tidy(distance_m),
            north: tidy(pose.position.north),
            east: tidy(pose.position.east),
            bearing: tidy(pose.bearing_rad.to_degrees()).rem_euclid(360.0),
            height: height.map(tidy),
            height_tp: height.map(|height| tidy(route.to_tp(height))),
            slope_left: left.map(tidy),
            slope_right: right.map(tidy),
            approximate: piece.is_some_and(|piece| route.inexact_type(piece).is_some()),
        })
    };
    places.into_iter().filter_map(row).collect()
}
