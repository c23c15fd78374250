//! This module turns rings into cycles of shared nodes, the first step in building a topology. It snaps vertices that
//! nearly coincide and inserts those that lie on another ring's edge, so that neighbours agree on every vertex along a
//! common boundary.

use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};
use rustc_hash::FxHashMap;

use super::SNAP_M;
use super::search::{NearSegment, point};
use crate::model::Position;

pub(super) type Node = u32;

#[derive(Default)]
pub(super) struct Nodes {
    positions: Vec<Position>,
}

type Index = RTree<GeomWithData<[f64; 2], Node>>;

impl Nodes {
    /// Returns the nodes, and one cycle for each ring. A cycle does not repeat its first node, and is empty if the ring
    /// has fewer than three nodes.
    pub fn of_rings(rings: impl Iterator<Item = Vec<Position>>) -> (Self, Vec<Vec<Node>>) {
        let (nodes, mut cycles) = Self::distinct(rings);
        let entries = nodes.positions.iter().zip(0..).map(|(position, node)| GeomWithData::new(point(*position), node));
        let index = RTree::bulk_load(entries.collect());
        let snapped = nodes.snap(&index);
        let mut last_cycle = vec![usize::MAX; nodes.count()];
        for (number, cycle) in cycles.iter_mut().enumerate() {
            cycle.iter_mut().for_each(|node| *node = snapped[*node as usize]);
            cycle.dedup();
            if cycle.first() == cycle.last() {
                cycle.pop();
            }
            if cycle.len() < 3 {
                cycle.clear();
            }
            cycle.iter().for_each(|node| last_cycle[*node as usize] = number);
            // Taking in a vertex of its own would make a thin ring touch itself.
            let is_foreign = |node: Node| snapped[node as usize] == node && last_cycle[node as usize] != number;
            *cycle = nodes.with_nodes_on_edges(cycle, &index, is_foreign);
        }
        (nodes, cycles)
    }

    pub fn count(&self) -> usize {
        self.positions.len()
    }

    pub fn position(&self, node: Node) -> Position {
        self.positions[node as usize]
    }

    fn distinct(rings: impl Iterator<Item = Vec<Position>>) -> (Self, Vec<Vec<Node>>) {
        let (mut positions, mut known) = (Vec::new(), FxHashMap::default());
        let mut node_at = |position: Position| {
            let bits = [position.east, position.north, position.height.unwrap_or(f64::MAX)].map(f64::to_bits);
            *known.entry(bits).or_insert_with(|| {
                positions.push(position);
                (positions.len() - 1) as Node
            })
        };
        let cycles = rings.map(|ring| ring.into_iter().map(&mut node_at).collect()).collect();
        (Self { positions }, cycles)
    }

    /// For each node, the earliest one near it. Nodes do not chain, so none moves further than the tolerance.
    fn snap(&self, index: &Index) -> Vec<Node> {
        let mut snapped: Vec<Node> = (0..self.count() as Node).collect();
        for (node, position) in (0..).zip(&self.positions) {
            if snapped[node as usize] != node {
                continue;
            }
            let corner = |reach: f64| [position.east + reach, position.north + reach];
            for near in index.locate_in_envelope(AABB::from_corners(corner(-SNAP_M), corner(SNAP_M))) {
                let other = near.data;
                if other > node && snapped[other as usize] == other && coincide(*position, self.position(other)) {
                    snapped[other as usize] = node;
                }
            }
        }
        snapped
    }

    fn with_nodes_on_edges(&self, cycle: &[Node], index: &Index, is_foreign: impl Fn(Node) -> bool) -> Vec<Node> {
        let mut nodes = Vec::with_capacity(cycle.len());
        for (from, to) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
            let (start, end) = (self.position(*from), self.position(*to));
            let near = index.locate_with_selection_function(NearSegment { start, end, reach_m: SNAP_M });
            let on_edge = near.map(|near| near.data).filter(|node| is_foreign(*node)).filter_map(|node| {
                let share = self.position(node).share_along(start, end);
                let is_between = 0.0 < share && share < 1.0;
                (is_between && coincide(self.position(node), start.towards(end, share))).then_some((share, node))
            });
            let mut on_edge: Vec<(f64, Node)> = on_edge.collect();
            on_edge.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
            nodes.push(*from);
            nodes.extend(on_edge.into_iter().map(|(_, node)| node));
        }
        nodes.dedup();
        nodes
    }
}

fn coincide(a: Position, b: Position) -> bool {
    let is_level = match (a.height, b.height) {
        (Some(a), Some(b)) => (a - b).abs() <= SNAP_M,
        (a, b) => a == b,
    };
    is_level && a.distance_to(b) <= SNAP_M
}
