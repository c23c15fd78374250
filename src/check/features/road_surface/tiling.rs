//! The areas of the road surface, with the boundaries that they share. It is built once for a check, and tells the
//! rules which area lies on each side of a boundary.

use crate::check::features::CurrentFeature;
use crate::check::features::index::Boxes;
use crate::model::{Bounds, Position};
use crate::road::topology::{DirectedBoundary, Topology};

pub(super) const CARRIAGEWAY: &str = "carriageway";
/// A gap narrower than this is a slip of the pen, not a space that was meant.
pub(super) const SLIVER_M: f64 = 0.05;

pub(super) struct Tiling<'a> {
    pub topology: Topology,
    /// For each area of the topology, its feature and its rings as they were drawn.
    pub areas: Vec<(&'a CurrentFeature<'a>, &'a [Vec<Position>])>,
    /// For each boundary, the areas that use it.
    pub users: Vec<Vec<BoundaryUser>>,
}

/// One area's use of a boundary, and whether its ring runs against the boundary's direction.
#[derive(Clone, Copy)]
pub(super) struct BoundaryUser {
    pub area: usize,
    pub reversed: bool,
}

impl<'a> Tiling<'a> {
    /// Takes the areas of the road surface's classes, and leaves out those that are too far from others to be at fault.
    pub fn of(current: &'a [CurrentFeature]) -> Self {
        let parts =
            |feature: &'a CurrentFeature| feature.shape.polygons().into_iter().map(move |rings| (feature, &rings[..]));
        let all = current.iter().filter(|feature| feature.class.road_surface).flat_map(parts);
        let mut areas: Vec<_> = all.filter(|(_, rings)| rings.first().is_some_and(|outer| outer.len() >= 4)).collect();
        // An area with no hole and nothing near it can break none of these rules.
        let boxes = Boxes::around(areas.iter().map(|(_, rings)| &rings[0][..]));
        let has_company = |own: Bounds| boxes.meeting(own.grown(SLIVER_M)).nth(1).is_some();
        areas.retain(|(_, rings)| rings.len() > 1 || Bounds::around(rings[0].iter().copied()).is_some_and(has_company));
        let topology = Topology::without_heights(&areas.iter().map(|(_, rings)| *rings).collect::<Vec<_>>());
        let mut users = vec![Vec::new(); topology.boundaries.len()];
        for (area, rings) in topology.polygons.iter().enumerate() {
            for side in rings.iter().flatten() {
                users[side.boundary].push(BoundaryUser { area, reversed: side.reversed });
            }
        }
        Self { topology, areas, users }
    }

    pub fn feature(&self, area: usize) -> &'a CurrentFeature<'a> {
        self.areas[area].0
    }

    /// The middle of a boundary's middle segment, where no other boundary joins it.
    pub fn place_on(&self, boundary: usize) -> Option<Position> {
        let line = &self.topology.boundaries[boundary];
        let middle = line.len() / 2;
        Some(line.get(middle.checked_sub(1)?)?.towards(line[middle], 0.5))
    }

    /// The area on the other side of a boundary, if exactly one area lies on each side.
    pub fn across(&self, side: DirectedBoundary) -> Option<usize> {
        match self.users[side.boundary][..] {
            [one, other] if one.reversed != other.reversed => {
                Some(if one.reversed == side.reversed { other.area } else { one.area })
            }
            _ => None,
        }
    }
}
