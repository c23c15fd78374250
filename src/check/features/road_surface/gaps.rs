//! Finds what is missing from the road surface: slivers, small holes and the mouths of side roads. All of them lie
//! along the boundaries that only one area uses.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::tiling::{BoundaryUser, CARRIAGEWAY, SLIVER_M, Tiling};
use crate::check::features::TOLERANCE_M;
use crate::check::features::index::{Inside, PILE_LIMIT, Segments};
use crate::check::finding::Finding;
use crate::check::rules::{SLIVER, SURFACE_GAP};
use crate::message::Argument;
use crate::model::Position;
use crate::model::geometry::shape::{path_length_m, signed_area_m2};
use crate::road::topology::DirectedBoundary;

/// A larger hole is land that the roads go round.
const HOLE_M2: f64 = 100.0;
const SIDE_ROAD_M: f64 = 15.0;
const SIDEWALK: &str = "sidewalk";

pub(super) fn check(tiling: &Tiling, findings: &mut Vec<Finding>) {
    let mut open_sides = Vec::new();
    for outline in outlines(tiling) {
        match hole(tiling, &outline) {
            Some(finding) => findings.push(finding),
            None => {
                check_side_roads(tiling, &outline, findings);
                open_sides.extend(outline);
            }
        }
    }
    check_near_misses(tiling, &open_sides, findings);
}

fn owner(tiling: &Tiling, side: DirectedBoundary) -> usize {
    tiling.users[side.boundary][0].area
}

/// Joins the boundaries that only one area uses into loops, with the road on their left.
fn outlines(tiling: &Tiling) -> Vec<Vec<DirectedBoundary>> {
    let free = |(boundary, users): (usize, &Vec<_>)| match users[..] {
        [BoundaryUser { reversed, .. }] => Some(DirectedBoundary { boundary, reversed }),
        _ => None,
    };
    let sides: Vec<DirectedBoundary> = tiling.users.iter().enumerate().filter_map(free).collect();
    let key = |position: Option<Position>| position.map(|at| [at.east.to_bits(), at.north.to_bits()]);
    let mut leaving: FxHashMap<_, Vec<DirectedBoundary>> = FxHashMap::default();
    sides.iter().for_each(|side| leaving.entry(key(tiling.topology.along(*side).next())).or_default().push(*side));
    let outline_from = |first: &DirectedBoundary| {
        let start = key(tiling.topology.along(*first).next());
        let (mut outline, mut at) = (Vec::new(), start);
        while let Some(side) = leaving.get_mut(&at).and_then(Vec::pop) {
            outline.push(side);
            at = key(tiling.topology.along(side).next_back());
            if at == start {
                return Some(outline);
            }
        }
        None
    };
    sides.iter().filter_map(outline_from).collect()
}

/// Reports an outline that is a sliver or a small hole. An outer edge or a large hole gives `None`.
fn hole(tiling: &Tiling, outline: &[DirectedBoundary]) -> Option<Finding> {
    let ring = tiling.topology.ring(outline);
    let area_m2 = Some(-signed_area_m2(&ring)).filter(|area_m2| *area_m2 > 0.0)?;
    let (subject, at) = (&tiling.feature(owner(tiling, outline[0])).subject, tiling.place_on(outline[0].boundary)?);
    let width_m = 2.0 * area_m2 / path_length_m(&ring);
    if width_m < SLIVER_M {
        let message = message!("check-narrow-gap", subject = subject, width = (width_m * 1000.0).ceil());
        return Some(subject.finding_at(at, &SLIVER, message));
    }
    let message = message!("check-hole-in-road-surface", subject = subject, area = Argument::decimals(area_m2, 2));
    (area_m2 < HOLE_M2).then(|| subject.finding_at(at, &SURFACE_GAP, message))
}

/// Finds where a side road seems to be missing.
///
/// There the outline comes in along the end of a sidewalk, follows the carriageway, and goes out along another.
fn check_side_roads(tiling: &Tiling, outline: &[DirectedBoundary], findings: &mut Vec<Finding>) {
    let class = |side: DirectedBoundary| &*tiling.feature(owner(tiling, side)).class.key;
    for index in 0..outline.len() {
        let [before, mouth, after] = [0, 1, 2].map(|step| outline[(index + step) % outline.len()]);
        if [class(before), class(mouth), class(after)] != [SIDEWALK, CARRIAGEWAY, SIDEWALK] {
            continue;
        }
        let line = &tiling.topology.boundaries[mouth.boundary];
        let width_m = line[0].distance_to(line[line.len() - 1]);
        let is_short_and_straight = path_length_m(line) < SIDE_ROAD_M.min(1.1 * width_m);
        if is_short_and_straight && turns_right(tiling, before, mouth) && turns_right(tiling, mouth, after) {
            let subject = &tiling.feature(owner(tiling, before)).subject;
            let message =
                message!("check-sidewalk-interrupted", subject = subject, gap = Argument::decimals(width_m, 1));
            let finding = subject.finding(&SURFACE_GAP, message);
            findings.push(Finding { position: tiling.place_on(mouth.boundary), ..finding });
        }
    }
}

fn turns_right(tiling: &Tiling, from: DirectedBoundary, to: DirectedBoundary) -> bool {
    const LEAST_SINE: f64 = 0.3;
    let mut onward = tiling.topology.along(to);
    let (Some(a), Some(b), Some(c)) = (tiling.topology.along(from).nth_back(1), onward.next(), onward.next()) else {
        return false;
    };
    -2.0 * signed_area_m2(&[a, b, c, a]) > LEAST_SINE * a.distance_to(b) * b.distance_to(c)
}

/// Finds vertices that come close to another area's free side without reaching it.
fn check_near_misses(tiling: &Tiling, sides: &[DirectedBoundary], findings: &mut Vec<Finding>) {
    let lines = &tiling.topology.boundaries;
    let index = Segments::of(sides.iter().map(|side| (side.boundary, &lines[side.boundary][..])));
    let mut seen = BTreeSet::new();
    let mut insides = FxHashMap::default();
    let mut is_inside =
        |area: usize, at| insides.entry(area).or_insert_with(|| Inside::of(tiling.areas[area].1)).holds(at);
    for side in sides {
        let (area, line) = (owner(tiling, *side), &lines[side.boundary]);
        for vertex in line {
            for near in index.within(SLIVER_M, *vertex).filter(|near| near.path != side.boundary).take(PILE_LIMIT) {
                let (other, nearest) = (tiling.users[near.path][0].area, near.nearest_to(*vertex));
                let (gap_m, middle) = (vertex.distance_to(nearest), vertex.towards(nearest, 0.5));
                let pair = (area.min(other), area.max(other));
                // The way across a real gap neither enters an area nor follows a boundary.
                let is_clear = || index.within(gap_m / 4.0, middle).next().is_none();
                if other == area || gap_m <= TOLERANCE_M || seen.contains(&pair) || !is_clear() {
                    continue;
                }
                if !is_inside(area, middle) && !is_inside(other, middle) && seen.insert(pair) {
                    let [subject, other] = [area, other].map(|area| &tiling.feature(area).subject);
                    let message = message!(
                        "check-near-miss",
                        subject = subject,
                        other = other,
                        gap = Argument::decimals(gap_m * 1000.0, 0)
                    );
                    findings.push(subject.finding_at(middle, &SLIVER, message));
                }
            }
        }
    }
}
