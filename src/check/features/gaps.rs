//! What is missing from the road surface, found along the boundaries that only one area uses.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::TOLERANCE_M;
use super::index::{Inside, PILE_LIMIT, Segments};
use super::surface::{CARRIAGEWAY, Surface, User};
use crate::check::finding::Finding;
use crate::check::rules::{SLIVER, SURFACE_GAP};
use crate::model::Position;
use crate::model::geometry::shape::{path_length_m, signed_area_m2};
use crate::road::topology::Side;

pub(super) const SLIVER_M: f64 = 0.05;
/// A larger hole is land that the roads go round.
const HOLE_M2: f64 = 100.0;
const SIDE_ROAD_M: f64 = 15.0;
const SIDEWALK: &str = "sidewalk";

pub(super) fn check(surface: &Surface, findings: &mut Vec<Finding>) {
    let mut open_sides = Vec::new();
    for outline in outlines(surface) {
        match hole(surface, &outline) {
            Some(finding) => findings.push(finding),
            None => {
                check_side_roads(surface, &outline, findings);
                open_sides.extend(outline);
            }
        }
    }
    check_near_misses(surface, &open_sides, findings);
}

fn owner(surface: &Surface, side: Side) -> usize {
    surface.users[side.boundary][0].area
}

/// The free sides, joined into loops with the road on their left.
fn outlines(surface: &Surface) -> Vec<Vec<Side>> {
    let free = |(boundary, users): (usize, &Vec<_>)| match users[..] {
        [User { reversed, .. }] => Some(Side { boundary, reversed }),
        _ => None,
    };
    let sides: Vec<Side> = surface.users.iter().enumerate().filter_map(free).collect();
    let key = |position: Option<Position>| position.map(|at| [at.east.to_bits(), at.north.to_bits()]);
    let mut leaving: FxHashMap<_, Vec<Side>> = FxHashMap::default();
    sides.iter().for_each(|side| leaving.entry(key(surface.topology.along(*side).next())).or_default().push(*side));
    let outline_from = |first: &Side| {
        let start = key(surface.topology.along(*first).next());
        let (mut outline, mut at) = (Vec::new(), start);
        while let Some(side) = leaving.get_mut(&at).and_then(Vec::pop) {
            outline.push(side);
            at = key(surface.topology.along(side).next_back());
            if at == start {
                return Some(outline);
            }
        }
        None
    };
    sides.iter().filter_map(outline_from).collect()
}

fn hole(surface: &Surface, outline: &[Side]) -> Option<Finding> {
    let ring = surface.topology.ring(outline);
    let area_m2 = Some(-signed_area_m2(&ring)).filter(|area_m2| *area_m2 > 0.0)?;
    let (subject, at) = (&surface.feature(owner(surface, outline[0])).subject, surface.place_on(outline[0].boundary)?);
    let width_m = 2.0 * area_m2 / path_length_m(&ring);
    if width_m < SLIVER_M {
        let message =
            format!("borders a gap about {:.0} mm wide. Snap the boundaries together.", (width_m * 1000.0).ceil());
        return Some(subject.finding_at(at, &SLIVER, message));
    }
    let message = format!("borders a hole of {area_m2:.2} m² in the road surface. If that is road, draw it.");
    (area_m2 < HOLE_M2).then(|| subject.finding_at(at, &SURFACE_GAP, message))
}

/// A notch: the outline comes in along the end of a sidewalk, follows the carriageway, and goes out along another.
fn check_side_roads(surface: &Surface, outline: &[Side], findings: &mut Vec<Finding>) {
    let class = |side: Side| &*surface.feature(owner(surface, side)).class.key;
    for index in 0..outline.len() {
        let [before, mouth, after] = [0, 1, 2].map(|step| outline[(index + step) % outline.len()]);
        if [class(before), class(mouth), class(after)] != [SIDEWALK, CARRIAGEWAY, SIDEWALK] {
            continue;
        }
        let line = &surface.topology.boundaries[mouth.boundary];
        let width_m = line[0].distance_to(line[line.len() - 1]);
        let is_short_and_straight = path_length_m(line) < SIDE_ROAD_M.min(1.1 * width_m);
        if is_short_and_straight && turns_right(surface, before, mouth) && turns_right(surface, mouth, after) {
            let message = format!(
                "stops {width_m:.1} m short of the next sidewalk. If a side road cuts it there, draw that too."
            );
            let finding = surface.feature(owner(surface, before)).subject.finding(&SURFACE_GAP, message);
            findings.push(Finding { position: surface.place_on(mouth.boundary), ..finding });
        }
    }
}

fn turns_right(surface: &Surface, from: Side, to: Side) -> bool {
    const LEAST_SINE: f64 = 0.3;
    let mut onward = surface.topology.along(to);
    let (Some(a), Some(b), Some(c)) = (surface.topology.along(from).nth_back(1), onward.next(), onward.next()) else {
        return false;
    };
    -2.0 * signed_area_m2(&[a, b, c, a]) > LEAST_SINE * a.distance_to(b) * b.distance_to(c)
}

/// Vertices that come close to another area's free side without reaching it.
fn check_near_misses(surface: &Surface, sides: &[Side], findings: &mut Vec<Finding>) {
    let lines = &surface.topology.boundaries;
    let index = Segments::of(sides.iter().map(|side| (side.boundary, &lines[side.boundary][..])));
    let mut seen = BTreeSet::new();
    let mut insides = FxHashMap::default();
    let mut is_inside =
        |area: usize, at| insides.entry(area).or_insert_with(|| Inside::of(surface.areas[area].1)).holds(at);
    for side in sides {
        let (area, line) = (owner(surface, *side), &lines[side.boundary]);
        for vertex in line {
            for near in index.within(SLIVER_M, *vertex).filter(|near| near.path != side.boundary).take(PILE_LIMIT) {
                let (other, nearest) = (surface.users[near.path][0].area, near.nearest_to(*vertex));
                let (gap_m, middle) = (vertex.distance_to(nearest), vertex.towards(nearest, 0.5));
                let pair = (area.min(other), area.max(other));
                // The way across a real gap neither enters an area nor follows a boundary.
                let is_clear = || index.within(gap_m / 4.0, middle).next().is_none();
                if other == area || gap_m <= TOLERANCE_M || seen.contains(&pair) || !is_clear() {
                    continue;
                }
                if !is_inside(area, middle) && !is_inside(other, middle) && seen.insert(pair) {
                    let label = &surface.feature(other).subject.label;
                    let message = format!("misses {label} by {:.0} mm. Snap the boundaries together.", gap_m * 1000.0);
                    findings.push(surface.feature(area).subject.finding_at(middle, &SLIVER, message));
                }
            }
        }
    }
}
