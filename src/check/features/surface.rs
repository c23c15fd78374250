//! The areas that tile the road, and what lies next to what.

use std::collections::BTreeSet;

use super::index::Boxes;
use super::{Standing, gaps, overlaps};
use crate::check::finding::Finding;
use crate::check::rules::{ADJACENCY, JUNCTION_AS_CARRIAGEWAY};
use crate::model::{Bounds, Position};
use crate::road::catalogue::Catalogue;
use crate::road::topology::{Side, Topology};

pub(super) const CARRIAGEWAY: &str = "carriageway";

pub(super) struct Surface<'a> {
    pub topology: Topology,
    /// For each area of the topology, its feature and its rings as they were drawn.
    pub areas: Vec<(&'a Standing<'a>, &'a [Vec<Position>])>,
    /// For each boundary, the areas that use it.
    pub users: Vec<Vec<User>>,
}

#[derive(Clone, Copy)]
pub(super) struct User {
    pub area: usize,
    pub reversed: bool,
}

pub(super) fn check(standing: &[Standing], catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    let surface = Surface::of(standing);
    overlaps::check(&surface, findings);
    gaps::check(&surface, findings);
    check_adjacency(&surface, catalogue, findings);
    check_junctions(&surface, findings);
}

impl<'a> Surface<'a> {
    fn of(standing: &'a [Standing]) -> Self {
        let parts =
            |feature: &'a Standing| feature.shape.polygons().into_iter().map(move |rings| (feature, &rings[..]));
        let all = standing.iter().filter(|feature| feature.class.road_surface).flat_map(parts);
        let mut areas: Vec<_> = all.filter(|(_, rings)| rings.first().is_some_and(|outer| outer.len() >= 4)).collect();
        // An area with no hole and nothing near it can break none of these rules.
        let boxes = Boxes::around(areas.iter().map(|(_, rings)| &rings[0][..]));
        let has_company = |own: Bounds| boxes.meeting(own.grown(gaps::SLIVER_M)).nth(1).is_some();
        areas.retain(|(_, rings)| rings.len() > 1 || Bounds::around(rings[0].iter().copied()).is_some_and(has_company));
        let topology = Topology::in_plan(&areas.iter().map(|(_, rings)| *rings).collect::<Vec<_>>());
        let mut users = vec![Vec::new(); topology.boundaries.len()];
        for (area, rings) in topology.areas.iter().enumerate() {
            for side in rings.iter().flatten() {
                users[side.boundary].push(User { area, reversed: side.reversed });
            }
        }
        Self { topology, areas, users }
    }

    pub fn feature(&self, area: usize) -> &'a Standing<'a> {
        self.areas[area].0
    }

    /// A place on a boundary that is no junction.
    pub fn place_on(&self, boundary: usize) -> Option<Position> {
        let line = &self.topology.boundaries[boundary];
        let middle = line.len() / 2;
        Some(line.get(middle.checked_sub(1)?)?.towards(line[middle], 0.5))
    }

    /// The area on the other side.
    fn across(&self, side: Side) -> Option<usize> {
        match self.users[side.boundary][..] {
            [one, other] if one.reversed != other.reversed => {
                Some(if one.reversed == side.reversed { other.area } else { one.area })
            }
            _ => None,
        }
    }
}

fn check_adjacency(surface: &Surface, catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    let mut reported = BTreeSet::new();
    for (area, rings) in surface.topology.areas.iter().enumerate() {
        for side in rings.iter().flatten() {
            let Some(other) = surface.across(*side).filter(|other| *other > area) else { continue };
            let (one, two) = (surface.feature(area), surface.feature(other));
            if catalogue.is_suspect_pair(one.class, two.class) && reported.insert((area, other)) {
                let message = format!(
                    "is next to {}, and {} seldom borders {}. Check the class of each.",
                    two.subject.label, one.class.japanese, two.class.japanese
                );
                findings.push(Finding {
                    position: surface.place_on(side.boundary),
                    ..one.subject.finding(&ADJACENCY, message)
                });
            }
        }
    }
}

/// At a junction, corner cut-offs part the roads that meet. Lanes that run side by side have none.
fn check_junctions(surface: &Surface, findings: &mut Vec<Finding>) {
    let is_carriageway = |area: usize| &*surface.feature(area).class.key == CARRIAGEWAY;
    for (area, rings) in surface.topology.areas.iter().enumerate().filter(|(area, _)| is_carriageway(*area)) {
        let outer = &rings[0];
        let has_road = |index: usize| surface.across(outer[index % outer.len()]).is_some_and(is_carriageway);
        let arms = (0..outer.len()).filter(|index| has_road(*index) && !has_road(index + 1)).count();
        if arms >= 3 {
            let message = format!("joins {arms} other carriageways. If it is a junction, make it 車道交差部.");
            findings.push(surface.feature(area).subject.finding(&JUNCTION_AS_CARRIAGEWAY, message));
        }
    }
}
