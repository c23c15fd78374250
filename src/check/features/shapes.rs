//! Checks the lines and rings of one feature for gaps, repeated vertices, crossings and misplaced holes. These are the
//! drawing rules of table 11 of the 2005 exchange specification.

use std::cell::OnceCell;

use geo::line_intersection::LineIntersection;

use super::index::{Boxes, Inside, Segment, Segments, segments};
use super::{Subject, TOLERANCE_M};
use crate::check::finding::{Finding, Severity};
use crate::check::rules::{HOLE_NESTED, HOLE_OUTSIDE, HOLE_TOUCHING, OPEN_RING, SELF_INTERSECTION, ZERO_LENGTH};
use crate::message::Argument;
use crate::model::{Bounds, Position, Shape};

/// Vertices this close are one that has been repeated.
const REPEAT_M: f64 = 0.000_01;
/// A path that meets itself or others more often than this needs redrawing, not a longer list.
const CONTACTS_LISTED: usize = 10;

/// The drawing rules bind only road base classes. In any other class, a faulty area is a warning.
pub(super) fn check(shape: &Shape, subject: &Subject, is_road_base: bool, findings: &mut Vec<Finding>) {
    let first = findings.len();
    for line in shape.lines().into_iter().filter(|_| is_road_base) {
        let line = without_repeats(line, subject, findings);
        check_contacts(&[line], subject, findings);
    }
    shape.polygons().into_iter().for_each(|rings| check_area(rings, subject, findings));
    if !is_road_base {
        findings[first..].iter_mut().for_each(|finding| finding.severity = Severity::Warning);
    }
}

fn without_repeats(path: &[Position], subject: &Subject, findings: &mut Vec<Finding>) -> Vec<Position> {
    let mut distinct = path.to_vec();
    distinct.dedup_by(|a, b| a.distance_to(*b) < REPEAT_M);
    let repeat = path.windows(2).find(|pair| pair[0].distance_to(pair[1]) < REPEAT_M);
    match (&distinct[..], repeat) {
        ([only], _) => findings.push(subject.finding_at(
            *only,
            &ZERO_LENGTH,
            message!("check-line-without-length", subject = subject),
        )),
        (_, Some(pair)) => {
            let message = message!("check-vertex-repeated", subject = subject, count = path.len() - distinct.len());
            findings.push(subject.finding_at(pair[0], &ZERO_LENGTH, message));
        }
        _ => {}
    }
    distinct
}

fn check_area(rings: &[Vec<Position>], subject: &Subject, findings: &mut Vec<Finding>) {
    let rings: Vec<Vec<Position>> = rings.iter().map(|ring| closed_ring(ring, subject, findings)).collect();
    check_contacts(&rings, subject, findings);
    if let [outer, holes @ ..] = &rings[..]
        && !outer.is_empty()
        && !holes.is_empty()
    {
        let (inside, edge) = (Inside::of(&rings[..1]), Segments::of([(0, &outer[..])]));
        let is_outside = |at: &&Position| !inside.holds(**at) && edge.within(REPEAT_M, **at).next().is_none();
        for stray in holes.iter().filter_map(|hole| hole.iter().find(is_outside)) {
            let message = message!("check-hole-outside-ring", subject = subject);
            findings.push(subject.finding_at(*stray, &HOLE_OUTSIDE, message));
        }
        check_nesting(holes, subject, findings);
    }
}

/// The ring closed and without repeats, or nothing if it has no area.
fn closed_ring(ring: &[Position], subject: &Subject, findings: &mut Vec<Finding>) -> Vec<Position> {
    let mut ring = without_repeats(ring, subject, findings);
    let [first, .., last] = ring[..] else { return Vec::new() };
    match first.distance_to(last) {
        gap_m if gap_m > TOLERANCE_M => {
            let message = message!("check-ring-open", subject = subject, gap = Argument::decimals(gap_m, 3));
            findings.push(subject.finding_at(last, &OPEN_RING, message));
        }
        _ => drop(ring.pop()),
    }
    ring.push(first);
    if ring.len() < 4 {
        findings.push(subject.finding_at(first, &ZERO_LENGTH, message!("check-ring-without-area", subject = subject)));
        ring.clear();
    }
    ring
}

/// Finds where paths meet themselves or each other.
fn check_contacts(paths: &[Vec<Position>], subject: &Subject, findings: &mut Vec<Finding>) {
    if matches!(paths, [only] if is_short_and_simple(only)) {
        return;
    }
    let index = Segments::of(paths.iter().map(Vec::as_slice).enumerate());
    for (number, path) in paths.iter().enumerate() {
        let contacts = segments(number, path).flat_map(|own| {
            let earlier = index.along(&own).filter(move |other| (other.path, other.index) < (own.path, own.index));
            earlier.filter_map(move |other| Some((other.path, contact(&own, other, path)?)))
        });
        let mut listed: Vec<(usize, Position)> = Vec::new();
        // At a vertex, two segments of one path meet two of the other.
        for (other, at) in contacts.take(4 * CONTACTS_LISTED) {
            let is_known = |known: &(usize, Position)| {
                known.0 == other && (other != number || known.1.distance_to(at) <= TOLERANCE_M)
            };
            if listed.len() < CONTACTS_LISTED && !listed.iter().any(is_known) {
                listed.push((other, at));
            }
        }
        findings.extend(listed.into_iter().map(|(other, at)| match other == number {
            true => subject.finding_at(at, &SELF_INTERSECTION, message!("check-meets-itself", subject = subject)),
            false => subject.finding_at(at, &HOLE_TOUCHING, message!("check-hole-meets-ring", subject = subject)),
        }));
    }
}

/// Most paths are, and trying every pair of their segments costs less than an index.
fn is_short_and_simple(path: &[Position]) -> bool {
    const SHORT_VERTICES: usize = 32;
    let is_clear =
        |own: Segment| segments(0, path).take(own.index).all(|earlier| contact(&own, &earlier, path).is_none());
    path.len() <= SHORT_VERTICES && segments(0, path).all(is_clear)
}

/// Segments that follow one another share a vertex, and are at fault only if one runs back along the other.
fn contact(own: &Segment, earlier: &Segment, path: &[Position]) -> Option<Position> {
    let is_closed = path[0].distance_to(path[path.len() - 1]) < REPEAT_M;
    let closes = is_closed && earlier.index == 0 && own.index + 2 == path.len();
    let follows = own.path == earlier.path && (earlier.index + 1 == own.index || closes);
    let at = match own.meeting(earlier)? {
        LineIntersection::SinglePoint { .. } if follows => return None,
        LineIntersection::SinglePoint { intersection, .. } => intersection,
        LineIntersection::Collinear { intersection } if follows && intersection.start == intersection.end => {
            return None;
        }
        LineIntersection::Collinear { intersection } => intersection.start,
    };
    Some(Position::east_north(at.x, at.y))
}

fn check_nesting(holes: &[Vec<Position>], subject: &Subject, findings: &mut Vec<Finding>) {
    let boxes = Boxes::around(holes.iter().map(Vec::as_slice));
    let insides: Vec<OnceCell<Inside>> = holes.iter().map(|_| OnceCell::new()).collect();
    for (number, hole) in holes.iter().enumerate() {
        let Some(&start) = hole.first() else { continue };
        let holds = |other: usize| {
            let inside = insides[other].get_or_init(|| Inside::of(&holes[other..=other]));
            hole.iter().all(|at| inside.holds(*at))
        };
        if boxes.meeting(Bounds::at(start)).any(|other| other != number && holds(other)) {
            let message = message!("check-hole-in-hole", subject = subject);
            findings.push(subject.finding_at(start, &HOLE_NESTED, message));
        }
    }
}
