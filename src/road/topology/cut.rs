//! Cuts an area into the part that other areas cover and the part that is left, as new pavement cuts old.
//!
//! The `geo` crate's overlay alone will not do for that. It moves every vertex onto a grid, drops those that lie in line, loses
//! heights, and leaves a hair of an area wherever two surveys of one kerb were rounded differently. So the rings are first
//! made to agree wherever they nearly do, and every vertex of the result is then put back where it belongs: on a vertex of the
//! old area, on one of its edges, or on a vertex of the cover. The two parts therefore fill the old outline exactly, and
//! neighbours that are cut by one line get the same new vertex.

use geo::algorithm::bool_ops::{FillRule, OpType};
use geo::line_intersection::{LineIntersection, line_intersection};
use geo::{BooleanOps, Coord, Line, MultiPolygon};

use super::fill::rings_of;
use super::{SNAP_M, Topology};
use crate::model::Position;
use crate::model::geometry::shape::{Rings, geo_polygon, path_length_m, signed_area_m2};
use crate::model::number::Maths;

/// A piece no wider than this comes from rounding, and is no area.
pub(crate) const SLIVER_M: f64 = 0.001;
/// A vertex this near an edge is on it, as far as floating point can tell.
const ON_EDGE_M: f64 = 1e-9;

/// The two parts of an area. Either may be empty.
#[derive(Debug, Default)]
pub(crate) struct Cut {
    pub covered: Vec<Rings>,
    pub left: Vec<Rings>,
}

/// Twice the area over the perimeter, which for a long strip is its width.
pub(crate) fn width_m(polygon: &Rings) -> f64 {
    let mut areas = polygon.iter().map(|ring| signed_area_m2(ring).abs());
    let area = areas.next().unwrap_or(0.0) - areas.sum::<f64>();
    2.0 * area / polygon.iter().map(|ring| path_length_m(ring)).sum::<f64>()
}

/// Whether two areas share more than a sliver. It is much cheaper than a [`cut`].
pub(crate) fn overlap(one: &[&Rings], other: &[&Rings]) -> bool {
    let [one, other] = [one, other].map(|area| area.iter().map(|rings| geo_polygon(rings)).collect::<MultiPolygon>());
    rings_of(&one.intersection(&other)).iter().any(|piece| width_m(piece) > SLIVER_M)
}

/// Cuts the polygons of `old` by those of `cover`, which may overlap each other.
pub(crate) fn cut(old: &[&Rings], cover: &[&Rings]) -> Cut {
    let agreed = in_agreement(old.iter().chain(cover).copied());
    let [subject, clip] = [&agreed[..old.len()], &agreed[old.len()..]]
        .map(|area| area.iter().map(|rings| geo_polygon(rings)).collect::<MultiPolygon>());
    let originals = Originals { old: edges(old), cover: edges(cover) };
    let [covered, left] = [OpType::Intersection, OpType::Difference].map(|operation| {
        let rough = rings_of(&subject.boolean_op_with_fill_rule(&clip, operation, FillRule::NonZero));
        // This takes the vertices off the grid again, and brings back those that lie in line.
        let pieces = in_agreement(agreed.iter().chain(&rough)).split_off(agreed.len());
        pieces.into_iter().filter_map(|piece| originals.restored(piece)).collect()
    });
    Cut { covered, left }
}

/// The polygons with the same vertices wherever they run together. Of two vertices that nearly coincide, the earlier stays.
fn in_agreement<'a>(polygons: impl Iterator<Item = &'a Rings>) -> Vec<Rings> {
    let topology = Topology::without_heights(&polygons.map(Vec::as_slice).collect::<Vec<_>>());
    topology.polygons.iter().map(|rings| rings.iter().map(|sides| topology.ring(sides)).collect()).collect()
}

/// An edge runs from its lesser end, so that two neighbours compute the very same point on it.
type Edge = (Position, Position);

fn edges(area: &[&Rings]) -> Vec<Edge> {
    let pairs = area.iter().copied().flatten().flat_map(|ring| ring.windows(2));
    let is_in_order = |pair: &[Position]| (pair[0].east, pair[0].north) <= (pair[1].east, pair[1].north);
    pairs.map(|pair| if is_in_order(pair) { (pair[0], pair[1]) } else { (pair[1], pair[0]) }).collect()
}

/// The edges as they were given.
struct Originals {
    old: Vec<Edge>,
    cover: Vec<Edge>,
}

impl Originals {
    /// The piece with every vertex in its true place, or `None` if it is a sliver.
    fn restored(&self, piece: Rings) -> Option<Rings> {
        let mut rings = piece.into_iter().map(|ring| {
            let mut ring: Vec<Position> = ring.into_iter().map(|vertex| self.true_place(vertex)).collect();
            ring.dedup();
            Some(vec![ring]).filter(|alone| alone[0].len() > 3 && width_m(alone) > SLIVER_M)?.pop()
        });
        let outline = rings.next()??;
        Some([outline].into_iter().chain(rings.flatten()).collect()).filter(|piece| width_m(piece) > SLIVER_M)
    }

    fn true_place(&self, vertex: Position) -> Position {
        let Some(edge @ (start, end)) = nearest(&self.old, vertex) else {
            return vertex.with_height(self.height_inside(vertex));
        };
        if let Some(corner) = [start, end].into_iter().find(|corner| corner.distance_to(vertex) <= SNAP_M) {
            return corner;
        }
        let on_edge = |place: Position| start.towards(end, place.share_along(start, end));
        let of_cover = nearest(&self.cover, vertex);
        let is_corner_of_cover =
            of_cover.is_some_and(|(start, end)| [start, end].iter().any(|it| it.distance_to(vertex) == 0.0));
        let crossing = of_cover.filter(|_| !is_corner_of_cover).and_then(|other| crossing(edge, other));
        match crossing.filter(|place| place.distance_to(vertex) <= SNAP_M) {
            Some(place) => place.with_height(on_edge(place).height),
            None if on_edge(vertex).distance_to(vertex) <= ON_EDGE_M => vertex.with_height(on_edge(vertex).height),
            None => on_edge(vertex),
        }
    }

    /// An outline says nothing of the heights inside it. This weighs those of its edges by length and nearness.
    fn height_inside(&self, vertex: Position) -> Option<f64> {
        let (mut sum, mut weights) = (0.0, 0.0);
        for (start, end) in &self.old {
            let foot = start.towards(*end, vertex.share_along(*start, *end));
            let weight = start.distance_to(*end).min(foot.distance_to(vertex)) / foot.distance_to(vertex).power(3);
            (sum, weights) = (sum + weight * foot.height?, weights + weight);
        }
        Some(sum / weights).filter(|height| height.is_finite())
    }
}

/// The edge that a vertex lies on, if there is one.
fn nearest(edges: &[Edge], vertex: Position) -> Option<Edge> {
    let distances = edges.iter().map(|edge| (vertex.distance_to_segment(edge.0, edge.1), edge));
    distances.filter(|(distance_m, _)| *distance_m <= SNAP_M).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, edge)| *edge)
}

fn crossing(one: Edge, other: Edge) -> Option<Position> {
    let line =
        |(start, end): Edge| Line::new(Coord { x: start.east, y: start.north }, Coord { x: end.east, y: end.north });
    match line_intersection(line(one), line(other))? {
        LineIntersection::SinglePoint { intersection, .. } => {
            Some(Position::east_north(intersection.x, intersection.y))
        }
        LineIntersection::Collinear { .. } => None,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::{Bounds, Shape};

    fn rectangle(west: f64, south: f64, east: f64, north: f64) -> Rings {
        vec![Bounds { west, south, east, north }.ring()]
    }

    fn area_m2(pieces: &[Rings]) -> f64 {
        Shape::MultiPolygon(pieces.to_vec()).area_m2()
    }

    fn vertices(pieces: &[Rings]) -> Vec<Position> {
        pieces.concat().concat()
    }

    #[test]
    fn a_kerb_that_was_rounded_differently_leaves_no_hair() {
        let Cut { covered, left } =
            cut(&[&rectangle(0.0, 0.0, 100.0, 7.0)], &[&rectangle(50.0, 0.0004, 150.0, 7.0004)]);
        assert_eq!(Bounds::around(vertices(&left)).unwrap().edges(), [0.0, 0.0, 50.0, 7.0]);
        assert_eq!((area_m2(&covered), area_m2(&left)), (350.0, 350.0));
    }

    #[test]
    fn a_patch_makes_a_hole_and_a_trench_two_pieces() {
        let road = rectangle(0.0, 0.0, 100.0, 7.0);
        let patched = cut(&[&road], &[&rectangle(10.1, 1.3, 20.1, 3.3)]);
        assert_eq!((patched.left.len(), patched.left[0].len()), (1, 2));
        assert!(patched.left[0][1].contains(&Position::east_north(10.1, 1.3)));
        let trenched = cut(&[&road], &[&rectangle(40.0, -5.0, 42.0, 12.0)]);
        assert_eq!((trenched.left.len(), area_m2(&trenched.left)), (2, 686.0));
    }

    #[test]
    fn vertices_in_line_and_heights_stay() {
        let outline = [(0.0, 0.0), (30.0, 0.0), (100.0, 0.0), (100.0, 7.0), (0.0, 7.0), (0.0, 0.0)];
        let sloping = outline.map(|(east, north)| Position::east_north(east, north).with_height(10.0 + east / 50.0));
        let left = vertices(&cut(&[&vec![sloping.to_vec()]], &[&rectangle(50.0, -1.0, 150.0, 8.0)]).left);
        assert!(
            left.contains(&sloping[1]) && left.contains(&Position::east_north(50.0, 7.0).with_height(11.0)),
            "{left:?}"
        );
    }

    proptest! {
        #![proptest_config(crate::model::strategies::config(200))]

        #[test]
        fn neighbours_still_share_their_edge_and_no_area_is_lost(turn in 0.0..6.3f64, skew in -0.9..0.9f64, start_m in 10.0..60.0f64) {
            let turned = |mut polygon: Rings, angle: f64, (east, north): (f64, f64)| {
                let (sin, cos) = angle.sine_cosine();
                for at in &mut polygon[0] {
                    *at = Position::east_north(east + at.east * cos - at.north * sin, north + at.east * sin + at.north * cos);
                }
                polygon
            };
            let placed = |polygon| turned(polygon, turn, (-12_345.678, -35_432.1));
            let (road, walk) = (placed(rectangle(0.0, 0.0, 100.0, 7.0)), placed(rectangle(0.0, 7.0, 100.0, 9.0)));
            let cover = placed(turned(rectangle(0.0, -40.0, 10.0, 40.0), skew, (start_m + 5.0, 0.0)));
            let [of_road, of_walk] = [&road, &walk].map(|old| cut(&[old], &[&cover]));
            // A strip 10 m wide crosses 7 m of road at an angle.
            prop_assert!((area_m2(&of_road.covered) - 70.0 / skew.cosine()).abs() < 1e-6);
            prop_assert!((area_m2(&of_road.covered) + area_m2(&of_road.left) - 700.0).abs() < 1e-6);
            let on_kerb = |at: &Position| at.distance_to_segment(walk[0][0], walk[0][1]) < 0.01;
            prop_assert!(vertices(&of_road.left).iter().filter(|at| on_kerb(at)).all(|at| vertices(&of_walk.left).contains(at)));
        }
    }
}
