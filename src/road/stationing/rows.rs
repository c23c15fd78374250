//! Draws a stationed row on its route, and measures where a row's shape lies along it. Between the two, [`drift`] says whether
//! a row is still where its stations put it.

use super::route::Route;
use super::stations::{Station, Stationing, metres, not_a_station};
use crate::message::Result;
use crate::model::geometry::shape::segments;
use crate::model::geometry::tolerance::Tolerance;
use crate::model::names::{ROAD_SECTION, half_width};
use crate::model::number::{Maths, rounded};
use crate::model::stationed::{ENDS, OFFSET};
use crate::model::{Feature, Geometry, Position, Shape, Stations};
use crate::road::alignment::horizontal::{CHORD_TOLERANCE_M, GAP_M};
use crate::road::{Foot, Pose};

/// Ledgers state distances to 0.1 m, so a drawn row may be this far from its stations, or past the end of its route.
const ROUNDING_M: f64 = 0.1;
/// A surveyed position seldom agrees better with the station that was paced or wheeled for it. It is also about half a road's
/// width, by which a line may wander and still lie along its route.
const SURVEY_M: f64 = 5.0;
/// What lies this much further to the side than it says is beside another road.
const ROADSIDE_M: f64 = 30.0;
/// The stated lengths of a route's sections never add up to just what was drawn. The last may overrun by this share.
const SECTION_OVERRUN: f64 = 0.01;
/// An offset beyond this was mistyped, or is in millimetres.
const OFFSET_LIMIT_M: f64 = 1000.0;
/// A parallel line cuts a corner that is sharper than this, since its point would reach far out.
const MITRE_LIMIT_RAD: f64 = 2.1;

/// A station that has been turned into a cumulative distance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Resolved {
    pub distance_m: f64,
    pub assumption: Option<Assumption>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Assumption {
    /// The route has no line that could say what its interval is, or where its brakes are.
    UsualInterval,
    /// The route has no mile posts, so kilometres were counted from its start.
    FromStart,
    /// `1+200` was taken as `locate` takes it, although it may mean 1.2 km.
    NumberedNotKilometres,
}

/// Whether the text is a station in any spelling.
pub(crate) fn is_station(text: &str) -> bool {
    parse(&Stationing::usual(), text).is_ok()
}

/// In a table, `+10` is no distance, but counts from a station number in another cell.
fn parse(stationing: &Stationing, text: &str) -> Result<Station> {
    if half_width(text).starts_with('+') { Err(not_a_station(text)) } else { stationing.parse(text) }
}

/// The station of a distance, at the usual interval on a route that has no line.
pub(crate) fn label(route: Option<&Route>, distance_m: f64) -> String {
    route.map_or_else(|| Stationing::usual().label(distance_m), |route| route.label(distance_m))
}

/// The cumulative distance of a station, which may lie past the end of the route.
///
/// Returns `None` for a kilometre point on a route without a line. Fails on text that is no station, and where brakes or mile
/// posts give no single place.
pub(crate) fn resolve(route: Option<&Route>, text: &str) -> Result<Option<Resolved>> {
    let usual = Stationing::usual();
    let stationing = route.map_or(&usual, |route| &route.stationing);
    let has_posts = || route.is_some_and(|route| !route.km_marks().is_empty());
    let (distance_m, assumption) = match (parse(stationing, text)?, route) {
        (Station::Distance(distance_m), _) => (distance_m, None),
        (Station::Kilometres(km), _) if half_width(text).to_lowercase().ends_with("km") && !has_posts() => {
            (km * 1000.0, Some(Assumption::FromStart))
        }
        (Station::Kilometres(_), None) => return Ok(None),
        (Station::Numbered(station_m), None) => (station_m, Some(Assumption::UsualInterval)),
        (station @ (Station::Numbered(number) | Station::Kilometres(number)), Some(route)) => {
            // Past either end, the numbers go on as they do at that end.
            let is_before = number < stationing.station_m(route.start_m());
            let end_m = if is_before { route.start_m() } else { route.end_m() };
            (route.distance_of(station)?.unwrap_or(number - stationing.station_m(end_m) + end_m), None)
        }
    };
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let has_three_digits =
        |added: &str| added.split('.').next().is_some_and(|whole| whole.len() == 3 && is_digits(whole));
    let is_like_kilometres =
        half_width(text).split_once('+').is_some_and(|(whole, added)| is_digits(whole) && has_three_digits(added));
    let assumption = assumption.or(is_like_kilometres.then_some(Assumption::NumberedNotKilometres));
    Ok(Some(Resolved { distance_m: rounded(distance_m, 6), assumption }))
}

/// Whether every station that a row has is a distance. A line whose end cannot be read must not become a point.
pub(crate) fn has_whole_stations(row: &Feature) -> bool {
    let is_read = |column| row.get(column).is_null() || row.get(column).as_number().is_some();
    row.stations().is_some()
        && is_read(OFFSET)
        && ENDS.iter().all(|(distance, as_written)| {
            is_read(distance) && (row.get(as_written).is_null() || !row.get(distance).is_null())
        })
}

/// The distance at which a route ends, for a message.
pub(crate) fn length_of(route: &Route) -> String {
    metres(route.end_m())
}

/// The shape that a row's stations give it, or `None` if it has none or lies off the end of the route.
pub(crate) fn draw(route: &Route, row: &Feature) -> Option<Geometry> {
    let stations =
        row.stations().filter(|stations| has_whole_stations(row) && stations.offset_m.abs() <= OFFSET_LIMIT_M)?;
    let (low_m, high_m) = on_route(route, row, stations)?;
    // Micrometres hide the noise of arithmetic, and pack well.
    let tidy = |at: Position| Position::east_north(rounded(at.east, 6), rounded(at.north, 6));
    let shape = if high_m - low_m < 1e-6 {
        Shape::Point(tidy(route.position_at(low_m, stations.offset_m)?))
    } else {
        let mut lines = parallels(route, [low_m, high_m], stations.offset_m);
        lines.iter_mut().flatten().for_each(|vertex| *vertex = tidy(route.to_ledger(*vertex)));
        if stations.to_m < Some(stations.from_m) {
            lines.reverse();
            lines.iter_mut().for_each(|line| line.reverse());
        }
        if lines.len() > 1 { Shape::MultiLineString(lines) } else { Shape::LineString(lines.pop()?) }
    };
    Geometry::from_shape(&shape).ok()?
}

/// The range of a row, cut to the route if it overruns by little.
fn on_route(route: &Route, row: &Feature, stations: Stations) -> Option<(f64, f64)> {
    let ((low_m, high_m), (start_m, end_m)) = (stations.range_m(), (route.start_m(), route.end_m()));
    let is_section = &*row.class == ROAD_SECTION && low_m < end_m;
    let overrun_m = if is_section { (SECTION_OVERRUN * route.length_m()).max(1.0) } else { ROUNDING_M };
    let is_on_route = low_m >= start_m - ROUNDING_M && high_m <= end_m + overrun_m && !route.pieces().is_empty();
    is_on_route.then(|| (low_m.max(start_m).min(end_m), high_m.max(start_m).min(end_m)))
}

/// The lines beside a range of the route, in the design's coordinates: one for each run between gaps.
fn parallels(route: &Route, [low_m, high_m]: [f64; 2], offset_m: f64) -> Vec<Vec<Position>> {
    let (mut lines, mut last): (Vec<Vec<Position>>, Option<Pose>) = (Vec::new(), None);
    for samples in route.horizontal().samples([low_m, high_m], CHORD_TOLERANCE_M, offset_m.abs()) {
        let ((first_m, first), (end_m, end)) = (samples[0], samples[samples.len() - 1]);
        if end_m - first_m < 1e-6 {
            continue;
        }
        let vertices = samples.iter().map(|(_, pose)| pose.beside(offset_m));
        let joint = last.replace(end).filter(|before| before.position.distance_to(first.position) <= GAP_M);
        match joint.zip(lines.last_mut()) {
            Some((before, line)) if offset_m == 0.0 || before.turn_to(first).abs() <= MITRE_LIMIT_RAD => {
                let half_rad = before.turn_to(first) / 2.0;
                line.pop();
                line.push(before.turned(half_rad).beside(if offset_m == 0.0 {
                    0.0
                } else {
                    offset_m / half_rad.cosine()
                }));
                line.extend(vertices.skip(1));
            }
            Some((_, line)) => line.extend(vertices),
            None => lines.push(vertices.collect()),
        }
    }
    lines
}

/// Whether a row's shape is just what its stations would draw.
pub(crate) fn lies_as_drawn(route: &Route, row: &Feature) -> bool {
    row.geometry.is_some() && Tolerance::EXPORTED.holds(row.geometry.as_ref(), draw(route, row).as_ref())
}

/// How a row and its route have drifted apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Drift {
    /// Its shape lies at these other stations.
    Elsewhere(Stations),
    /// Its shape does not lie along the route at all.
    OffRoute,
}

/// `None` for a row that is where its stations say, or that lacks stations or a shape.
pub(crate) fn drift(route: &Route, row: &Feature) -> Option<Drift> {
    drift_beyond(route, row, if row.is_placed_by_station() { ROUNDING_M } else { SURVEY_M })
}

/// Whether a shape that someone has put in its place agrees with its stations as well as a surveyed one must.
pub(crate) fn lies_near_stations(route: &Route, row: &Feature) -> bool {
    drift_beyond(route, row, SURVEY_M).is_none()
}

/// The same, with any tolerance.
pub(crate) fn drift_beyond(route: &Route, row: &Feature, tolerance_m: f64) -> Option<Drift> {
    let (stated, shape) = (row.stations()?, row.geometry.as_ref()?.shape());
    // A route may pass one place twice, so that measuring would give the other station.
    if lies_as_drawn(route, row) {
        return None;
    }
    let Some(Measure { ends_m, offsets_m }) = measure(route, row, &shape, stated) else { return Some(Drift::OffRoute) };
    let (low_m, high_m) = on_route(route, row, stated).unwrap_or(stated.range_m());
    let (first_m, last_m) = (ends_m[0].min(ends_m[1]), ends_m[0].max(ends_m[1]));
    let is_along = match (stated.to_m.is_some(), last_m > first_m) {
        (true, true) => (first_m - low_m).abs().max((last_m - high_m).abs()) <= tolerance_m,
        // A bridge may be an area with one station, or a point with two.
        _ => first_m <= high_m + tolerance_m && last_m >= low_m - tolerance_m,
    };
    // A surveyed shape need not say how far to the side it is.
    let is_beside = !row.is_placed_by_station()
        || (offsets_m[0] - tolerance_m..=offsets_m[1] + tolerance_m).contains(&stated.offset_m);
    if is_along && is_beside {
        return None;
    }
    let middle_m = f64::midpoint(first_m, last_m);
    let (from_m, to_m) = match stated.to_m {
        _ if is_along => (stated.from_m, stated.to_m),
        None => (middle_m, None),
        Some(to_m) if last_m == first_m => {
            let half_m = (to_m - stated.from_m) / 2.0;
            (middle_m - half_m, Some(middle_m + half_m))
        }
        Some(_) if row.is_placed_by_station() => (ends_m[0], Some(ends_m[1])),
        Some(to_m) if to_m < stated.from_m => (last_m, Some(first_m)),
        Some(_) => (first_m, Some(last_m)),
    };
    let offset_m = if is_beside { stated.offset_m } else { rounded(f64::midpoint(offsets_m[0], offsets_m[1]), 3) };
    Some(Drift::Elsewhere(Stations { from_m: rounded(from_m, 3), to_m: to_m.map(|to_m| rounded(to_m, 3)), offset_m }))
}

/// Where a shape lies along a route.
struct Measure {
    /// Of the first and the last vertex of a drawn line. Of any other shape, the lowest and the highest.
    ends_m: [f64; 2],
    /// The lowest and the highest.
    offsets_m: [f64; 2],
}

/// `None` if the shape reaches past an end of the route, or strays from it.
fn measure(route: &Route, row: &Feature, shape: &Shape, stated: Stations) -> Option<Measure> {
    let is_drawn = row.is_placed_by_station();
    // Inside a hairpin, or where a loop closes, the nearest part of the route is not always the one that a row is on.
    let foot = |place: Position, after_m: f64| {
        let nearest = route.foot(place)?;
        let has_offset = |foot: &Foot| (foot.offset_m - stated.offset_m).abs() <= ROUNDING_M && foot.beyond_m == 0.0;
        let others =
            is_drawn.then(|| route.feet_within(place, stated.offset_m.abs() + ROUNDING_M)).into_iter().flatten();
        let remoteness_m = |foot: &Foot| (foot.distance_m - after_m).abs();
        others.filter(has_offset).min_by(|a, b| remoteness_m(a).total_cmp(&remoteness_m(b))).or(Some(nearest))
    };
    let mut feet: Vec<Foot> = Vec::new();
    for vertex in shape.positions() {
        feet.push(foot(vertex, feet.last().map_or(stated.from_m, |last| last.distance_m))?);
    }
    // A straight line may have both its ends on a route that now bends away between them.
    let middles = shape.lines().into_iter().flat_map(segments).map(|(start, end)| start.towards(end, 0.5));
    // The point of a corner is further from the route than the lines that meet in it.
    let ends = [feet.first(), feet.last()].into_iter().flatten();
    let vertices: Vec<Foot> =
        if is_drawn && shape.polygons().is_empty() { ends.copied().collect() } else { feet.clone() };
    let offsets =
        vertices.into_iter().chain(middles.filter_map(|middle| foot(middle, stated.from_m))).map(|foot| foot.offset_m);
    let offsets_m = extremes(offsets)?;
    let stray_m = (offsets_m[0] - stated.offset_m).abs().max((offsets_m[1] - stated.offset_m).abs());
    let overrun_m = if is_drawn { 10.0 * ROUNDING_M } else { SURVEY_M };
    let wanders = is_drawn && offsets_m[1] - offsets_m[0] > SURVEY_M;
    if stray_m > ROADSIDE_M || wanders || feet.iter().any(|foot| foot.beyond_m.abs() > overrun_m) {
        return None;
    }
    let ends_m = match is_drawn && shape.polygons().is_empty() {
        true => [feet.first()?.distance_m, feet.last()?.distance_m],
        false => extremes(feet.iter().map(|foot| foot.distance_m))?,
    };
    Some(Measure { ends_m, offsets_m })
}

fn extremes(numbers: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    numbers.map(|number| [number; 2]).reduce(|[low, high], [other, _]| [low.min(other), high.max(other)])
}
