//! Tabulates a route's positions, heights, slopes, stations and curves. The page's script only interpolates in these
//! tables, so it needs to know nothing of clothoids or station equations.

use serde::Serialize;

use super::sections::{Cutter, Section};
use super::{Limits, rounded};
use crate::message::{Result, Warnings};
use crate::model::number::Maths;
use crate::road::{Element, GroundLine, Piece, Route};

/// On a curve of 30 m radius, a chord of this length strays by 4 mm.
const CURVE_STEP_M: f64 = 1.0;
const HEIGHT_TOLERANCE_M: f64 = 0.0005;
/// Stations are written to a millimetre.
const SAME_PLACE_M: f64 = 0.0005;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct RouteTables {
    interval: f64,
    samples: Samples,
    runs: Vec<Run>,
    main_points: Vec<(f64, String)>,
    bends: Vec<Bend>,
    grade_breaks: Vec<GradeBreak>,
    sections: Vec<Section>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Samples {
    distance: Vec<f64>,
    east: Vec<f64>,
    north: Vec<f64>,
    ahead_east: Vec<f64>,
    ahead_north: Vec<f64>,
    design: Vec<Option<f64>>,
    ground: Vec<Option<f64>>,
    slope_left: Vec<Option<f64>>,
    slope_right: Vec<Option<f64>>,
}

/// From one station mark or station equation to the next.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Run {
    distance: f64,
    reading: f64,
    start: String,
    is_whole: bool,
    base: String,
    plus: f64,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Bend {
    from: f64,
    to: f64,
    start_turn: f64,
    end_turn: f64,
    label: String,
}

#[derive(Serialize)]
struct GradeBreak {
    distance: f64,
    height: f64,
    curve: Option<[f64; 2]>,
    radius: Option<f64>,
    /// To the next, in percent.
    grade: Option<f64>,
}

/// The budgets are shared by length among the routes that have tables, which are `total_m` long.
pub(super) fn tabulate(
    route: &Route,
    mut sections: Vec<Section>,
    cutter: &Cutter,
    total_m: f64,
    limits: &Limits,
    notes: &mut Warnings,
) -> Result<RouteTables> {
    let runs = runs(route);
    if sections.is_empty() {
        sections = cutter.cut(route, &runs.iter().map(|run| run.distance).collect::<Vec<_>>(), total_m)?;
    }
    let sample_budget = (limits.sample_budget as f64 * route.length_m() / total_m) as usize;
    Ok(RouteTables {
        interval: route.stationing.interval_m,
        samples: samples(route, &runs, &sections, sample_budget, notes),
        runs,
        main_points: main_points(route),
        bends: bends(route),
        grade_breaks: grade_breaks(route),
        sections,
    })
}

fn in_order(mut distances: Vec<f64>) -> Vec<f64> {
    distances.sort_by(f64::total_cmp);
    distances.dedup_by(|next, kept| *next - *kept < SAME_PLACE_M);
    distances
}

fn runs(route: &Route) -> Vec<Run> {
    let stationing = &route.stationing;
    let marks = route.station_marks().into_iter().filter(|mark| mark.main).map(|mark| mark.distance_m);
    let equations = stationing.stretches.iter().map(|stretch| stretch.from_m);
    let run = |distance_m: f64| {
        let reading_m = stationing.station_m(distance_m + SAME_PLACE_M) - SAME_PLACE_M;
        // Below zero, stations count from the mark ahead, so the base is that of a place just inside the run.
        let (is_negative, number, _) = stationing.split(reading_m + 2.0 * SAME_PLACE_M, 0.001);
        let (sign, base_m) = if is_negative { ("-", -(number as f64)) } else { ("", number as f64) };
        Run {
            distance: rounded(distance_m, 4),
            reading: rounded(reading_m, 4),
            start: stationing.name(reading_m),
            is_whole: stationing.split(reading_m, 0.001).2 == 0.0,
            base: format!("No.{sign}{number}"),
            plus: rounded(reading_m - base_m * stationing.interval_m, 4),
        }
    };
    in_order(marks.chain(equations).chain([route.end_m()]).collect()).into_iter().map(run).collect()
}

/// The design's own ground line, or else the ground at the middle of each section.
fn ground_of(route: &Route, sections: &[Section]) -> GroundLine {
    let stated = route.alignment().and_then(|design| design.ground_lines.first()).cloned();
    stated.unwrap_or_else(|| {
        let middles = sections.iter().filter_map(|section| Some([section.distance, section.ground?]));
        GroundLine { name: String::new(), parts: vec![middles.collect()] }
    })
}

/// Every distance at which something bends.
fn bending_distances(route: &Route, ground: &GroundLine) -> Vec<f64> {
    let mut distances = Vec::new();
    for piece in route.pieces() {
        let steps =
            if piece.sharpest_curvature() > 0.0 { (piece.length_m / CURVE_STEP_M).ceil().min(5000.0) } else { 1.0 };
        distances.extend((1..=steps as u32).map(|step| piece.start_m + piece.length_m * f64::from(step) / steps));
        // A joint has the direction of the piece before it, and may be a corner.
        distances.push(piece.start_m + 2.0 * SAME_PLACE_M);
    }
    distances.extend(route.profile().into_iter().flat_map(|profile| profile.sample_distances(HEIGHT_TOLERANCE_M)));
    distances.extend(route.slope_knots().iter().map(|knot| knot.distance_m));
    distances.extend(ground.parts.iter().flatten().map(|[distance_m, _]| distance_m));
    distances.extend(ground.parts.windows(2).filter_map(|gap| Some(gap[0].last()?[0].midpoint(gap[1].first()?[0]))));
    distances.retain(|distance_m| (route.start_m()..=route.end_m()).contains(distance_m));
    in_order(distances)
}

/// Station marks and sections always have a row, so that the figures shown there are exact.
fn samples(route: &Route, runs: &[Run], sections: &[Section], budget: usize, notes: &mut Warnings) -> Samples {
    let ground = ground_of(route, sections);
    let bending = bending_distances(route, &ground);
    // A short route among long ones still needs enough rows to have a shape.
    let stride = bending.len().div_ceil(budget.max(200)).max(1);
    if stride > 1 {
        notes.note(message!("view-samples-thinned"));
    }
    let on_route = |distance_m: &f64| (route.start_m()..=route.end_m()).contains(distance_m);
    let exact =
        runs.iter().map(|run| run.distance).chain(sections.iter().map(|section| section.distance).filter(on_route));
    let mut distance = in_order(exact.chain(bending.into_iter().step_by(stride)).collect());
    let poses: Vec<_> = distance.iter().map(|distance_m| route.pose_at(*distance_m).unwrap_or_default()).collect();
    let known = |of: &dyn Fn(f64) -> Option<f64>, decimals| {
        let values: Vec<_> = distance.iter().map(|at_m| of(*at_m).map(|value| rounded(value, decimals))).collect();
        if values.iter().any(Option::is_some) { values } else { Vec::new() }
    };
    Samples {
        east: poses.iter().map(|pose| rounded(pose.position.east, 3)).collect(),
        north: poses.iter().map(|pose| rounded(pose.position.north, 3)).collect(),
        ahead_east: poses.iter().map(|pose| rounded(pose.bearing_rad.sine(), 5)).collect(),
        ahead_north: poses.iter().map(|pose| rounded(pose.bearing_rad.cosine(), 5)).collect(),
        design: known(&|at_m| route.height_at(at_m), 3),
        ground: known(&|at_m| ground.height_at(at_m), 3),
        slope_left: known(&|at_m| route.slopes_at(at_m).0, 2),
        slope_right: known(&|at_m| route.slopes_at(at_m).1, 2),
        distance: {
            distance.iter_mut().for_each(|distance_m| *distance_m = rounded(*distance_m, 4));
            distance
        },
    }
}

pub(super) fn post_spans(route: &Route) -> Vec<[[f64; 2]; 2]> {
    let pairs = route.km_marks().windows(2);
    let spans = pairs.filter(|pair| route.km_at(pair[0].distance_m.midpoint(pair[1].distance_m)).is_some());
    spans.map(|pair| [pair[0], pair[1]].map(|mark| [rounded(mark.distance_m, 4), mark.km])).collect()
}

/// The pieces of a design with their elements. A route that is only a line has none.
fn elements(route: &Route) -> impl Iterator<Item = (&Piece, &Element)> {
    route.pieces().iter().filter_map(|piece| Some((piece, route.alignment()?.elements.get(piece.element)?)))
}

/// The points that the design names, such as `KA1-1`.
fn main_points(route: &Route) -> Vec<(f64, String)> {
    let ends = elements(route)
        .flat_map(|(piece, element)| [(piece.start_m, &element.start), (piece.start_m + piece.length_m, &element.end)]);
    let mut named: Vec<_> = ends.filter_map(|(at_m, point)| Some((rounded(at_m, 4), point.name.clone()?))).collect();
    named.dedup_by(|next, kept| next.0 - kept.0 < SAME_PLACE_M);
    named
}

fn bends(route: &Route) -> Vec<Bend> {
    let tightest_m = route.min_radius_m().unwrap_or(0.0);
    // The root keeps a wide curve visible beside a tight one.
    let turn = |curvature: f64| rounded((curvature.abs() * tightest_m).sqrt().copysign(curvature), 3);
    let bend = |(piece, element): (&Piece, &Element)| Bend {
        from: rounded(piece.start_m, 4),
        to: rounded(piece.start_m + piece.length_m, 4),
        start_turn: turn(piece.start_curvature),
        end_turn: turn(piece.end_curvature),
        label: match (route.inexact_type(piece), element.parameter_a()) {
            (Some(other), _) => other.to_owned(),
            (None, Some(parameter)) => format!("A={}", rounded(parameter, 2)),
            _ if piece.start_curvature == 0.0 => "R=∞".to_owned(),
            _ => format!("R={}", rounded(1.0 / piece.start_curvature.abs(), 2)),
        },
    };
    elements(route).map(bend).collect()
}

/// Only of a design: the vertices of a drawn line are no grade breaks.
fn grade_breaks(route: &Route) -> Vec<GradeBreak> {
    let Some(profile) = route.alignment().and(route.profile()) else { return Vec::new() };
    let breaks = profile.points.iter().enumerate().map(|(index, point)| GradeBreak {
        distance: rounded(point.distance_m, 4),
        height: rounded(point.height_m, 3),
        curve: profile
            .curve_reach_m(index)
            .map(|(before, after)| [-before, after].map(|m| rounded(point.distance_m + m, 4))),
        radius: profile.curve_radius_m(index).map(f64::round),
        grade: profile.grade_after(index).map(|grade| rounded(100.0 * grade, 3)),
    });
    breaks.collect()
}
