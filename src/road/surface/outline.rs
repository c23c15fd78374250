//! The geometry of a surface's feature is the outline of its visible faces. This module traces it along the edges that
//! only one face has. A mesh too tangled to trace in reasonable time gets its convex hull, with a warning.

use geo::ConvexHull;
use rstar::RTree;
use rstar::primitives::Line;
use rustc_hash::FxHashMap;

use super::{Surface, doubled_area};
use crate::message::Warnings;
use crate::model::geometry::shape::{Rings, geo_line};
use crate::model::{Bounds, Position, Shape};
use crate::road::topology::polygons_within;

/// Past so many free edges, near pairs of them or crossings, the faces are no sheet, and get their convex hull.
const EDGE_LIMIT: usize = 1_000_000;
const PAIR_LIMIT: usize = 50_000_000;
const CROSSING_LIMIT: usize = 50_000;

/// The faces' outline, or the stated one where there are no faces.
pub(super) fn outline(surface: &Surface, warnings: &mut Warnings) -> Option<Shape> {
    let mut edges = free_edges(surface, |index| index);
    // Some programs give every face points of its own.
    if edges.len() > surface.faces.len() {
        let first = first_at_each_place(surface);
        edges = free_edges(surface, |index| first[index as usize]);
    }
    let mut rings = rings(edges);
    if rings.is_empty() && surface.header.outline.len() > 2 {
        rings.push([&surface.header.outline[..], &surface.header.outline[..1]].concat());
    }
    let position = |index: &u32| {
        let [north, east, _] = surface.points[*index as usize];
        Position::east_north(east, north)
    };
    let rings: Rings = rings.iter().map(|ring| ring.iter().map(position).collect()).collect();
    let areas = if is_tangled(&rings) {
        warnings.case(message!("road-surface-tangled"), || surface.header.name.clone());
        vec![vec![hull(&rings)]]
    } else {
        snapped(polygons_within(rings.iter().cloned()), &rings)
    };
    (!areas.is_empty()).then_some(Shape::MultiPolygon(areas))
}

fn first_at_each_place(surface: &Surface) -> Vec<u32> {
    let mut first = FxHashMap::default();
    let places = surface.points.iter().map(|[north, east, _]| [north, east].map(|metres| (metres * 1e6) as i64));
    places.zip(0..).map(|(place, index)| *first.entry(place).or_insert(index)).collect()
}

/// The edges of the counter-clockwise faces that no edge in the other direction cancels.
fn free_edges(surface: &Surface, point: impl Fn(u32) -> u32) -> Vec<[u32; 2]> {
    // A counting sort by the lower end, since a hash map of millions of edges is several times slower.
    let mut ends = vec![0u32; surface.points.len() + 1];
    for [a, b, c] in surface.visible_faces().map(|face| face.map(&point)) {
        [a.min(b), b.min(c), c.min(a)].into_iter().for_each(|lower| ends[lower as usize + 1] += 1);
    }
    for index in 1..ends.len() {
        ends[index] += ends[index - 1];
    }
    // The upper end, then a bit for an edge that runs down to the lower.
    let mut uppers = vec![0u32; ends[surface.points.len()] as usize];
    for face in surface.visible_faces() {
        let [a, b, c] = face.map(&point);
        let is_clockwise = doubled_area(face.map(|index| surface.points[index as usize])) < 0.0;
        for (from, to) in [(a, b), (b, c), (c, a)] {
            let end = &mut ends[from.min(to) as usize];
            uppers[*end as usize] = from.max(to) << 1 | u32::from((from > to) != is_clockwise);
            *end += 1;
        }
    }
    let (mut edges, mut start) = (Vec::new(), 0);
    let mut balances = vec![0i32; surface.points.len()];
    for (lower, end) in (0..).zip(&ends[..surface.points.len()]) {
        let own = &uppers[start..*end as usize];
        own.iter().for_each(|edge| balances[(edge >> 1) as usize] += 1 - 2 * (edge & 1) as i32);
        for upper in own.iter().map(|edge| edge >> 1) {
            let balance = std::mem::take(&mut balances[upper as usize]);
            if balance != 0 && upper != lower {
                let edge = if balance > 0 { [lower, upper] } else { [upper, lower] };
                edges.extend(std::iter::repeat_n(edge, balance.unsigned_abs() as usize));
            }
        }
        start = *end as usize;
    }
    edges
}

/// Joins edges into closed rings. As many edges leave each point as reach it, so every walk comes back to its start.
fn rings(mut edges: Vec<[u32; 2]>) -> Vec<Vec<u32>> {
    edges.sort_unstable();
    let mut unused: FxHashMap<u32, &[[u32; 2]]> =
        edges.chunk_by(|a, b| a[0] == b[0]).map(|out| (out[0][0], out)).collect();
    let mut leave = |from: u32| unused.get_mut(&from)?.split_off_first().map(|edge| edge[1]);
    let walks = edges.iter().map(|edge| std::iter::successors(Some(edge[0]), |from| leave(*from)).collect::<Vec<_>>());
    walks.filter(|ring| ring.len() > 3).collect()
}

/// Whether the rings are too many or cross too often for an exact outline, whose cost grows with the crossings.
fn is_tangled(rings: &Rings) -> bool {
    if rings.iter().map(Vec::len).sum::<usize>() > EDGE_LIMIT {
        return true;
    }
    let edge = |ends: &[Position]| Line::new([ends[0].east, ends[0].north], [ends[1].east, ends[1].north]);
    let edges = RTree::bulk_load(rings.iter().flat_map(|ring| ring.windows(2)).map(edge).collect());
    let parts = |edge: &Line<[f64; 2]>, other: &Line<[f64; 2]>| {
        let side = |at| doubled_area([edge.from, edge.to, at].map(|[east, north]| [north, east, 0.0]));
        side(other.from) * side(other.to) < 0.0
    };
    let mut crossings = 0;
    // Each pair comes up twice.
    edges.intersection_candidates_with_other_tree(&edges).enumerate().any(|(pairs, (a, b))| {
        crossings += usize::from(parts(a, b) && parts(b, a));
        pairs > 2 * PAIR_LIMIT || crossings > 2 * CROSSING_LIMIT
    })
}

fn hull(rings: &Rings) -> Vec<Position> {
    let hull = geo_line(&rings.concat()).convex_hull();
    hull.exterior().coords().map(|at| Position::east_north(at.x, at.y)).collect()
}

/// Puts the vertices that the overlay moved onto its grid back on the surface's own points.
fn snapped(mut areas: Vec<Rings>, rings: &Rings) -> Vec<Rings> {
    let Some(bounds) = Bounds::around(rings.iter().flatten().copied()) else { return areas };
    let grid_m = (bounds.east - bounds.west).max(bounds.north - bounds.south) * 4e-9;
    let points = RTree::bulk_load(rings.iter().flatten().map(|vertex| [vertex.east, vertex.north]).collect());
    for vertex in areas.iter_mut().flatten().flatten() {
        let nearest = points.nearest_neighbor([vertex.east, vertex.north]).map(|at| Position::east_north(at[0], at[1]));
        *vertex = nearest.filter(|nearest| nearest.distance_to(*vertex) <= grid_m).unwrap_or(*vertex);
    }
    areas
}
