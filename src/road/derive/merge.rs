//! This is the last step of deriving: cells of one class that share an edge are joined into whole polygons.
//! Neighbouring cells have the very same vertices, so shared edges simply cancel out and no vertex moves.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::model::Position;
use crate::model::geometry::shape::{Rings, signed_area_m2};
use crate::road::Side;

/// One band between two sections.
pub(super) struct Cell {
    pub class: &'static str,
    pub side: Side,
    pub range_m: [f64; 2],
    /// Counter-clockwise, and not closed.
    pub ring: Vec<Position>,
}

/// Cells that hang together.
pub(super) struct SweptPolygon {
    pub class: &'static str,
    pub side: Side,
    pub range_m: [f64; 2],
    pub rings: Rings,
}

type Vertex = [u64; 2];

fn edges(cell: &Cell) -> impl Iterator<Item = [Vertex; 2]> {
    let vertices = || cell.ring.iter().map(|at| [at.east, at.north].map(|metres| (metres + 0.0).to_bits()));
    vertices().zip(vertices().cycle().skip(1)).filter(|(from, to)| from != to).map(|(from, to)| [from, to])
}

/// Joins the cells, and returns the polygons in the order of their first cells.
pub(super) fn areas(cells: &[Cell]) -> Vec<SweptPolygon> {
    let mut leaders: Vec<usize> = (0..cells.len()).collect();
    let mut free: FxHashMap<(&str, [Vertex; 2]), usize> = FxHashMap::default();
    for (index, cell) in cells.iter().enumerate() {
        for [from, to] in edges(cell) {
            if let Some(neighbour) = free.remove(&(cell.class, [to, from])) {
                let [a, b] = [index, neighbour].map(|cell| leader(&mut leaders, cell));
                leaders[a.max(b)] = a.min(b);
            } else {
                free.insert((cell.class, [from, to]), index);
            }
        }
    }
    let mut groups: BTreeMap<usize, (SweptPolygon, Vec<[Vertex; 2]>)> = BTreeMap::new();
    for (index, cell) in cells.iter().enumerate() {
        let Cell { class, side, range_m, .. } = *cell;
        let fresh = || (SweptPolygon { class, side, range_m, rings: Vec::new() }, Vec::new());
        let (area, outline) = groups.entry(leader(&mut leaders, index)).or_insert_with(fresh);
        area.range_m[1] = range_m[1];
        area.side = if area.side == side { side } else { Side::Both };
        outline.extend(edges(cell).filter(|edge| free.contains_key(&(class, *edge))));
    }
    groups.into_values().map(|(area, outline)| SweptPolygon { rings: rings(&outline), ..area }).collect()
}

/// Finds the first cell of a cell's group, as in a union-find structure.
fn leader(leaders: &mut [usize], mut cell: usize) -> usize {
    while leaders[cell] != cell {
        leaders[cell] = leaders[leaders[cell]];
        cell = leaders[cell];
    }
    cell
}

/// Walks the edges, closing a ring whenever the walk meets itself. The outer ring comes first.
fn rings(edges: &[[Vertex; 2]]) -> Rings {
    let mut unused: FxHashMap<Vertex, Vec<Vertex>> = FxHashMap::default();
    edges.iter().for_each(|[from, to]| unused.entry(*from).or_default().push(*to));
    let position = |[east, north]: &Vertex| Position::east_north(f64::from_bits(*east), f64::from_bits(*north));
    let mut rings: Rings = Vec::new();
    for [start, _] in edges {
        let (mut walk, mut steps) = (vec![*start], FxHashMap::from_iter([(*start, 0)]));
        while let Some(next) = walk.last().and_then(|last| unused.get_mut(last)?.pop()) {
            let step = *steps.entry(next).or_insert(walk.len());
            walk.push(next);
            if step + 1 < walk.len() {
                rings.push(walk[step..].iter().map(position).collect());
                walk.drain(step + 1..).filter(|passed| *passed != next).for_each(|passed| _ = steps.remove(&passed));
            }
        }
    }
    rings.sort_by_cached_key(|ring| signed_area_m2(ring) < 0.0);
    rings
}
