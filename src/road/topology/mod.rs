//! This module finds the boundaries that neighbouring polygons share. SXF and JPGIS write each shared boundary once,
//! and `check` looks for gaps along those that are not shared.
//!
//! Rings are cut wherever another ring joins or leaves them, also in the middle of an edge. Rings that cross without
//! meeting at a vertex are not cut, since such polygons overlap, which `check` reports.

pub(crate) mod cut;
mod fill;
mod nodes;
pub(crate) mod search;

use rustc_hash::FxHashMap;

pub(super) use self::fill::polygons_within;
use self::nodes::{Node, Nodes};
use crate::model::Position;
use crate::model::geometry::shape::signed_area_m2;

/// Vertices this close are one, and a vertex this close to an edge lies on it. Rounding to whole millimetres moves
/// a vertex by up to 0.71 mm.
pub(crate) const SNAP_M: f64 = 0.000_75;

#[derive(Debug, Default)]
pub(crate) struct Topology {
    /// Each runs from junction to junction, or is a whole closed ring.
    pub boundaries: Vec<Vec<Position>>,
    /// For each area given, its rings, and for each ring its sides in order. The area lies to the left of every
    /// side, so the outer ring runs counter-clockwise and holes run clockwise.
    pub polygons: Vec<Vec<Vec<DirectedBoundary>>>,
}

/// A boundary as one ring uses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DirectedBoundary {
    pub boundary: usize,
    pub reversed: bool,
}

impl Topology {
    /// Builds the topology of polygons as seen from above, without heights. Each is given as its rings, the outer one
    /// first.
    pub fn without_heights(polygons: &[&[Vec<Position>]]) -> Self {
        Self::build(polygons, |position| position.with_height(None))
    }

    /// Keeps heights, and so shares a boundary only between polygons that meet at one height.
    pub fn with_heights(polygons: &[&[Vec<Position>]]) -> Self {
        Self::build(polygons, |position| position)
    }

    /// The positions along a side, in the direction of its ring.
    pub fn along(&self, side: DirectedBoundary) -> impl DoubleEndedIterator<Item = Position> {
        let line = &self.boundaries[side.boundary];
        (0..line.len()).map(move |step| line[if side.reversed { line.len() - 1 - step } else { step }])
    }

    /// The closed ring that these sides make.
    pub fn ring(&self, sides: &[DirectedBoundary]) -> Vec<Position> {
        sides.iter().enumerate().flat_map(|(index, side)| self.along(*side).skip(usize::from(index > 0))).collect()
    }

    fn build(polygons: &[&[Vec<Position>]], seen_as: fn(Position) -> Position) -> Self {
        let oriented = |(index, ring): (usize, &Vec<Position>)| {
            let mut ring: Vec<Position> = ring.iter().copied().map(seen_as).collect();
            if (signed_area_m2(&ring) < 0.0) == (index == 0) {
                ring.reverse();
            }
            ring
        };
        let rings = || polygons.iter().flat_map(|rings| rings.iter().enumerate().map(oriented));
        let (nodes, cycles) = Nodes::of_rings(rings());
        let mut cutter = Cutter { is_junction: junctions(&nodes, &cycles), nodes, ..Cutter::default() };
        let mut sides = cycles.iter().zip(rings()).map(|(cycle, ring)| cutter.sides(cycle, ring));
        let polygons = polygons.iter().map(|rings| sides.by_ref().take(rings.len()).collect()).collect();
        Self { boundaries: cutter.boundaries, polygons }
    }
}

/// Tells for each node whether boundaries end there, which they do unless every ring through it has the same two
/// neighbours.
fn junctions(nodes: &Nodes, cycles: &[Vec<Node>]) -> Vec<bool> {
    let mut neighbours = vec![None; nodes.count()];
    let mut is_junction = vec![false; nodes.count()];
    for cycle in cycles {
        for (index, node) in cycle.iter().enumerate() {
            let (before, after) = (cycle[(index + cycle.len() - 1) % cycle.len()], cycle[(index + 1) % cycle.len()]);
            let pair = (before.min(after), before.max(after));
            is_junction[*node as usize] |= before == after || *neighbours[*node as usize].get_or_insert(pair) != pair;
        }
    }
    is_junction
}

#[derive(Default)]
struct Cutter {
    nodes: Nodes,
    is_junction: Vec<bool>,
    boundaries: Vec<Vec<Position>>,
    /// There is only one way on from a node that is no junction, so its first edge tells a side.
    by_first_edge: FxHashMap<(Node, Node), DirectedBoundary>,
}

impl Cutter {
    fn sides(&mut self, cycle: &[Node], ring: Vec<Position>) -> Vec<DirectedBoundary> {
        if cycle.is_empty() {
            // Too small to snap. It stays as it is, so that it is not lost.
            self.boundaries.push(ring);
            return vec![DirectedBoundary { boundary: self.boundaries.len() - 1, reversed: false }];
        }
        let start = cycle.iter().position(|node| self.is_junction[*node as usize]).unwrap_or(0);
        self.is_junction[cycle[start] as usize] = true;
        let (mut sides, mut chain) = (Vec::new(), vec![cycle[start]]);
        for node in cycle[start + 1..].iter().chain(&cycle[..=start]) {
            chain.push(*node);
            if self.is_junction[*node as usize] {
                sides.push(self.side(&chain));
                chain = vec![*node];
            }
        }
        sides
    }

    fn side(&mut self, chain: &[Node]) -> DirectedBoundary {
        if let Some(side) = self.by_first_edge.get(&(chain[0], chain[1])) {
            return *side;
        }
        let (boundary, last) = (self.boundaries.len(), chain.len() - 1);
        self.boundaries.push(chain.iter().map(|node| self.nodes.position(*node)).collect());
        self.by_first_edge.insert((chain[last], chain[last - 1]), DirectedBoundary { boundary, reversed: true });
        self.by_first_edge.insert((chain[0], chain[1]), DirectedBoundary { boundary, reversed: false });
        DirectedBoundary { boundary, reversed: false }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::model::Bounds;
    use crate::model::geometry::shape::{Rings, path_length_m};
    use crate::model::strategies::config;

    fn square(west: f64, south: f64, east: f64, north: f64) -> Vec<Position> {
        Bounds { west, south, east, north }.ring()
    }

    fn slices(polygons: &[Rings]) -> Vec<&[Vec<Position>]> {
        polygons.iter().map(Vec::as_slice).collect()
    }

    fn total_length_m(topology: &Topology) -> f64 {
        topology.boundaries.iter().map(|line| path_length_m(line)).sum()
    }

    #[test]
    fn an_edge_is_cut_where_a_neighbour_ends_in_the_middle_of_it() {
        let polygons = [vec![square(0.0, 0.0, 10.0, 4.0)], vec![square(3.0, 4.0005, 7.0, 6.0)]];
        let topology = Topology::without_heights(&slices(&polygons));
        assert_eq!(topology.boundaries.len(), 3);
        let shared = topology.polygons[1][0].iter().find(|side| side.reversed).unwrap();
        assert!(topology.polygons[0][0].contains(&DirectedBoundary { reversed: false, ..*shared }));
        assert_eq!(path_length_m(&topology.boundaries[shared.boundary]), 4.0);
    }

    #[test]
    fn an_island_shares_the_ring_of_its_hole_whatever_its_start_and_direction() {
        let mut island = square(2.0, 1.0, 5.0, 2.0);
        let road = vec![square(0.0, 0.0, 10.0, 4.0), island.clone()];
        island.remove(0);
        island.push(island[0]);
        let topology = Topology::without_heights(&slices(&[road, vec![island]]));
        assert_eq!(topology.polygons[0][1], [DirectedBoundary { boundary: 1, reversed: false }]);
        assert_eq!(topology.polygons[1][0], [DirectedBoundary { boundary: 1, reversed: true }]);
        assert_eq!(signed_area_m2(&topology.boundaries[1]), -3.0);
    }

    #[test]
    fn a_kerb_is_shared_from_above_but_not_in_height() {
        let raised = |ring: Vec<Position>, height: f64| ring.iter().map(|at| at.with_height(height)).collect();
        let polygons = [vec![raised(square(0.0, 0.0, 4.0, 4.0), 10.0)], vec![raised(square(4.0, 0.0, 6.0, 4.0), 10.2)]];
        assert_eq!(total_length_m(&Topology::without_heights(&slices(&polygons))), 24.0);
        assert_eq!(total_length_m(&Topology::with_heights(&slices(&polygons))), 28.0);
    }

    #[test]
    fn a_ring_smaller_than_the_tolerance_is_kept() {
        let speck = square(0.0, 0.0, 0.0001, 0.0001);
        let topology = Topology::without_heights(&slices(&[vec![speck.clone()], vec![Vec::new()]]));
        assert_eq!(topology.ring(&topology.polygons[0][0]), speck);
    }

    proptest! {
        #![proptest_config(config(8))]

        #[test]
        fn brickwork_keeps_every_area_and_draws_every_joint_once(rows in vec(vec((1..10u8, any::<bool>()), 100), 20)) {
            let mut polygons = Vec::new();
            for (row, bricks) in (0..).zip(rows) {
                let mut west = 0.0;
                for (width, is_clockwise) in bricks {
                    let east = f64::min(west + f64::from(width), 100.0);
                    let mut ring = square(west, f64::from(row), east, f64::from(row + 1));
                    if is_clockwise {
                        ring.reverse();
                    }
                    polygons.extend((west < east).then(|| vec![ring]));
                    west = east;
                }
            }
            let topology = Topology::without_heights(&slices(&polygons));
            assert_eq!(total_length_m(&topology), (21 * 100 + 20 + polygons.len()) as f64);
            for (rings, sides) in polygons.iter().zip(&topology.polygons) {
                assert_eq!(signed_area_m2(&topology.ring(&sides[0])), signed_area_m2(&rings[0]).abs());
            }
        }
    }
}
