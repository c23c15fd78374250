//! Finds road markings that are drawn as their paint. Road base data holds what a marking means, so a crosswalk is one
//! area, and a stop line or a dashed lane marking is one line.

use super::index::{Boxes, PILE_LIMIT};
use super::{CurrentFeature, Subject, TOLERANCE_M};
use crate::check::finding::Finding;
use crate::check::rules::{CLOSED_STOP_LINE, DASHED_MARKING, STRIPED_CROSSWALK};
use crate::model::geometry::shape::{path_length_m, signed_area_m2};
use crate::model::{Bounds, Position};

const STRIPE_WIDTH_M: f64 = 0.7;
const STRIPE_GAP_M: f64 = 1.0;
const DASH_LENGTH_M: f64 = 10.0;
const DASH_GAP_M: f64 = 13.0;
/// How far the next dash may lie to one side, as it does on a curve.
const DASH_SWERVE_M: f64 = 0.8;
const LEAST_PIECES: usize = 3;

/// One line or outer ring of a feature.
type Piece<'a> = (&'a Subject, &'a [Position]);

pub(super) fn check(current: &[CurrentFeature], findings: &mut Vec<Finding>) {
    for (subject, line) in pieces(current, "stop_line") {
        if line.len() > 3 && line[0].distance_to(line[line.len() - 1]) <= TOLERANCE_M {
            findings.push(subject.finding(&CLOSED_STOP_LINE, message!("check-stop-line-outlined", subject = subject)));
        }
    }
    let is_stripe = |(_, ring): &Piece| 2.0 * signed_area_m2(ring).abs() < STRIPE_WIDTH_M * path_length_m(ring);
    let stripes: Vec<Piece> = pieces(current, "crosswalk").filter(is_stripe).collect();
    for ((subject, ring), count) in clusters(&stripes, STRIPE_GAP_M, |_, _| true) {
        let message = message!("check-crosswalk-in-stripes", subject = subject, count = count);
        findings.push(subject.finding_at(ring[0], &STRIPED_CROSSWALK, message));
    }
    let is_dash = |(_, line): &Piece| path_length_m(line) < DASH_LENGTH_M;
    let dashes: Vec<Piece> = pieces(current, "lane_marking").filter(is_dash).collect();
    for ((subject, line), count) in clusters(&dashes, DASH_GAP_M, continues) {
        let message = message!("check-marking-in-dashes", subject = subject, count = count);
        findings.push(subject.finding_at(line[0], &DASHED_MARKING, message));
    }
}

fn pieces<'a>(current: &'a [CurrentFeature], class: &'a str) -> impl Iterator<Item = Piece<'a>> {
    current.iter().filter(move |feature| &*feature.class.key == class).flat_map(|feature| {
        let outer_rings = feature.shape.polygons().into_iter().filter_map(|rings| Some(&rings.first()?[..]));
        let paths = feature.shape.lines().into_iter().chain(outer_rings);
        paths.filter(|path| path.len() > 1).map(|path| (&feature.subject, path))
    })
}

/// Whether the second line carries on from the first after a gap.
fn continues(first: &[Position], second: &[Position]) -> bool {
    let (start, end) = (first[0], first[first.len() - 1]);
    let ends = [second[0], second[second.len() - 1]];
    let is_in_line =
        |at: &Position| 2.0 * signed_area_m2(&[start, end, *at, start]).abs() < DASH_SWERVE_M * start.distance_to(end);
    let is_beyond = |at: &Position| at.distance_to_segment(start, end) > DASH_SWERVE_M;
    ends.iter().all(is_in_line) && ends.iter().all(is_beyond)
}

/// The first piece and the size of each large enough group of linked pieces.
fn clusters<'a>(
    pieces: &[Piece<'a>],
    reach_m: f64,
    is_linked: fn(&[Position], &[Position]) -> bool,
) -> Vec<(Piece<'a>, usize)> {
    let boxes = Boxes::around(pieces.iter().map(|(_, path)| *path));
    let (mut is_seen, mut found) = (vec![false; pieces.len()], Vec::new());
    for first in 0..pieces.len() {
        if std::mem::replace(&mut is_seen[first], true) {
            continue;
        }
        let (mut waiting, mut count) = (vec![first], 0);
        while let Some(number) = waiting.pop() {
            count += 1;
            let path = pieces[number].1;
            let near =
                Bounds::around(path.iter().copied()).into_iter().flat_map(|own| boxes.meeting(own.grown(reach_m)));
            let linked = near.take(4 * PILE_LIMIT).filter(|other| is_linked(path, pieces[*other].1));
            waiting.extend(linked.filter(|other| !std::mem::replace(&mut is_seen[*other], true)));
        }
        found.extend((count >= LEAST_PIECES).then_some((pieces[first], count)));
    }
    found
}
