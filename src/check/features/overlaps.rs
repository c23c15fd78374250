//! Overlaps in the road surface.
//!
//! Two areas can overlap only if they lie on the same side of a boundary, if their boundaries cross, or if a boundary
//! of one lies inside the other. Only such pairs are intersected, so a sound plan costs no polygon operation.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use geo::{Area, BooleanOps, Centroid, Contains, Euclidean, Length};

use super::TOLERANCE_M;
use super::index::{Boxes, Inside, PILE_LIMIT, Segments};
use super::surface::{Surface, User};
use crate::check::finding::Finding;
use crate::check::rules::OVERLAP;
use crate::model::geometry::shape::geo_polygon;
use crate::model::{Bounds, Position};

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
    fn add_users(&mut self, users: &[User], other: usize) {
        users.iter().take(2).for_each(|user| self.add(user.area, other));
    }
}

pub(super) fn check(surface: &Surface, findings: &mut Vec<Finding>) {
    let mut suspects = Suspects { pairs: BTreeSet::new(), counts: vec![0; surface.areas.len()] };
    on_one_side(surface, &mut suspects);
    crossing(surface, &mut suspects);
    enclosed(surface, &mut suspects);
    findings.extend(suspects.pairs.into_iter().filter_map(|(one, other)| measure(surface, one, other)));
}

fn on_one_side(surface: &Surface, suspects: &mut Suspects) {
    for users in &surface.users {
        let mut first_on_side = [None; 2];
        for user in users {
            suspects.add(*first_on_side[usize::from(user.reversed)].get_or_insert(user.area), user.area);
        }
    }
}

fn crossing(surface: &Surface, suspects: &mut Suspects) {
    let index = Segments::of(surface.topology.boundaries.iter().map(Vec::as_slice).enumerate());
    for own in index.iter() {
        let others = index.along(own).filter(|other| other.path != own.path);
        for other in others.filter(|other| own.meeting(other).is_some_and(|at| at.is_proper())).take(PILE_LIMIT) {
            for user in surface.users[other.path].iter().take(2) {
                suspects.add_users(&surface.users[own.path], user.area);
            }
        }
    }
}

fn enclosed(surface: &Surface, suspects: &mut Suspects) {
    let boxes = Boxes::around(surface.areas.iter().map(|(_, rings)| &rings[0][..]));
    let insides: Vec<OnceCell<Inside>> = surface.areas.iter().map(|_| OnceCell::new()).collect();
    for (boundary, users) in surface.users.iter().enumerate() {
        let Some(place) = surface.place_on(boundary) else { continue };
        let others =
            boxes.meeting(Bounds::at(place)).filter(|area| users.binary_search_by_key(area, |user| user.area).is_err());
        let holds = |area: &usize| insides[*area].get_or_init(|| Inside::of(surface.areas[*area].1)).holds(place);
        others.filter(holds).take(PILE_LIMIT).for_each(|area| suspects.add_users(users, area));
    }
}

fn measure(surface: &Surface, one: usize, other: usize) -> Option<Finding> {
    let [first, second] = [one, other].map(|area| geo_polygon(surface.areas[area].1));
    let is_wide = |piece: &geo::Polygon| 2.0 * piece.unsigned_area() > TOLERANCE_M * Euclidean.length(piece.exterior());
    let pieces: Vec<geo::Polygon> = first.intersection(&second).into_iter().filter(is_wide).collect();
    let largest = pieces.iter().max_by(|a, b| a.unsigned_area().total_cmp(&b.unsigned_area()))?;
    let at = largest.centroid().filter(|centre| largest.contains(centre)).or(largest.exterior().points().next())?;
    let message = format!(
        "overlaps {} by {:.3} m². Give them one shared boundary, or cut a hole.",
        surface.feature(other).subject.label,
        pieces.iter().map(Area::unsigned_area).sum::<f64>()
    );
    Some(surface.feature(one).subject.finding_at(Position::east_north(at.x(), at.y()), &OVERLAP, message))
}
