//! Finds areas of the road surface that overlap.
//!
//! Two areas can overlap only if they lie on the same side of a boundary, if their boundaries cross, or if a boundary
//! of one lies inside the other. Only such pairs are intersected, so a sound plan costs no polygon operation.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use geo::{Area, BooleanOps, Centroid, Contains, Euclidean, Length};

use super::tiling::{BoundaryUser, Tiling};
use crate::check::features::TOLERANCE_M;
use crate::check::features::index::{Boxes, Inside, PILE_LIMIT, Segments};
use crate::check::finding::Finding;
use crate::check::rules::OVERLAP;
use crate::message::Argument;
use crate::model::geometry::shape::geo_polygon;
use crate::model::{Bounds, Position};

/// The pairs of areas that may overlap.
struct Suspects {
    pairs: BTreeSet<(usize, usize)>,
    /// For each area, the number of pairs that it is in.
    counts: Vec<usize>,
}

impl Suspects {
    fn add(&mut self, one: usize, other: usize) {
        let has_room = self.counts[one].min(self.counts[other]) < PILE_LIMIT / 4;
        if one != other && has_room && self.pairs.insert((one.min(other), one.max(other))) {
            self.counts[one] += 1;
            self.counts[other] += 1;
        }
    }

    /// A boundary has more than two users only where they overlap each other already.
    fn add_users(&mut self, users: &[BoundaryUser], other: usize) {
        users.iter().take(2).for_each(|user| self.add(user.area, other));
    }
}

pub(super) fn check(tiling: &Tiling, findings: &mut Vec<Finding>) {
    let mut suspects = Suspects { pairs: BTreeSet::new(), counts: vec![0; tiling.areas.len()] };
    on_one_side(tiling, &mut suspects);
    crossing(tiling, &mut suspects);
    enclosed(tiling, &mut suspects);
    findings.extend(suspects.pairs.into_iter().filter_map(|(one, other)| measure(tiling, one, other)));
}

fn on_one_side(tiling: &Tiling, suspects: &mut Suspects) {
    for users in &tiling.users {
        let mut first_on_side = [None; 2];
        for user in users {
            suspects.add(*first_on_side[usize::from(user.reversed)].get_or_insert(user.area), user.area);
        }
    }
}

fn crossing(tiling: &Tiling, suspects: &mut Suspects) {
    let index = Segments::of(tiling.topology.boundaries.iter().map(Vec::as_slice).enumerate());
    for own in index.iter() {
        let others = index.along(own).filter(|other| other.path != own.path);
        for other in others.filter(|other| own.meeting(other).is_some_and(|at| at.is_proper())).take(PILE_LIMIT) {
            for user in tiling.users[other.path].iter().take(2) {
                suspects.add_users(&tiling.users[own.path], user.area);
            }
        }
    }
}

fn enclosed(tiling: &Tiling, suspects: &mut Suspects) {
    let boxes = Boxes::around(tiling.areas.iter().map(|(_, rings)| &rings[0][..]));
    let insides: Vec<OnceCell<Inside>> = tiling.areas.iter().map(|_| OnceCell::new()).collect();
    for (boundary, users) in tiling.users.iter().enumerate() {
        let Some(place) = tiling.place_on(boundary) else { continue };
        let others =
            boxes.meeting(Bounds::at(place)).filter(|area| users.binary_search_by_key(area, |user| user.area).is_err());
        let holds = |area: &usize| insides[*area].get_or_init(|| Inside::of(tiling.areas[*area].1)).holds(place);
        others.filter(holds).take(PILE_LIMIT).for_each(|area| suspects.add_users(users, area));
    }
}

fn measure(tiling: &Tiling, one: usize, other: usize) -> Option<Finding> {
    let [first, second] = [one, other].map(|area| geo_polygon(tiling.areas[area].1));
    let is_wide = |piece: &geo::Polygon| 2.0 * piece.unsigned_area() > TOLERANCE_M * Euclidean.length(piece.exterior());
    let pieces: Vec<geo::Polygon> = first.intersection(&second).into_iter().filter(is_wide).collect();
    let largest = pieces.iter().max_by(|a, b| a.unsigned_area().total_cmp(&b.unsigned_area()))?;
    let at = largest.centroid().filter(|centre| largest.contains(centre)).or(largest.exterior().points().next())?;
    let [subject, other] = [one, other].map(|area| &tiling.feature(area).subject);
    let area = Argument::decimals(pieces.iter().map(Area::unsigned_area).sum(), 3);
    let message = message!("check-areas-overlap", subject = subject, other = other, area = area);
    Some(subject.finding_at(Position::east_north(at.x(), at.y()), &OVERLAP, message))
}
