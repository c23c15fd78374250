//! An area that features are tested against by their true geometry, and not only by their bounding boxes.

use geo::{Distance, Euclidean, Intersects};
use rstar::primitives::{GeomWithData, Line};
use rstar::{AABB, RTree};
use rustc_hash::FxHashSet;

use crate::model::geometry::shape::{geo_polygon, segments};
use crate::model::{Bounds, Geometry, Position, Shape};

/// A cross section that lies on a strip's end is in the strip, whichever way the arithmetic rounds.
const TOUCH_M: f64 = 1e-6;

/// An edge, with the number of the area that it bounds.
type Edge = GeomWithData<Line<[f64; 2]>, Option<usize>>;

/// The union of some shapes. Its edges are indexed, so a strip 100 km long tests as fast as a box.
pub(super) struct Region {
    edges: RTree<Edge>,
    pub bounds: Bounds,
}

impl Region {
    pub fn new(shapes: &[Shape]) -> Option<Self> {
        let edges_of = |path: &[Position], area: Option<usize>| -> Vec<Edge> {
            segments(path)
                .map(|(start, end)| Edge::new(Line::new([start.east, start.north], [end.east, end.north]), area))
                .collect()
        };
        let areas = shapes.iter().flat_map(Shape::polygons).enumerate();
        let mut edges: Vec<Edge> =
            areas.flat_map(|(area, rings)| rings.iter().flat_map(move |ring| edges_of(ring, Some(area)))).collect();
        edges.extend(shapes.iter().flat_map(Shape::lines).flat_map(|line| edges_of(line, None)));
        edges.extend(shapes.iter().flat_map(Shape::points).flat_map(|point| edges_of(&[point], None)));
        Some(Self {
            bounds: Bounds::around(shapes.iter().flat_map(Shape::positions))?.grown(TOUCH_M),
            edges: RTree::bulk_load(edges),
        })
    }

    pub fn meets(&self, geometry: &Geometry) -> bool {
        if !self.bounds.meets(&geometry.bounds()) {
            return false;
        }
        let shape = geometry.shape();
        let paths = shape.paths();
        paths.iter().filter_map(|path| path.first()).any(|first| self.holds(*first))
            || (self.edges_in(geometry.bounds()).next().is_some()
                && (paths.iter().any(|path| self.is_crossed_by(path))
                    || shape.polygons().iter().any(|rings| self.reaches_into(rings))))
    }

    fn edges_in(&self, bounds: Bounds) -> impl Iterator<Item = &Edge> {
        let Bounds { west, south, east, north } = bounds.grown(TOUCH_M);
        self.edges.locate_in_envelope_intersecting(AABB::from_corners([west, south], [east, north]))
    }

    /// A ray from inside an area crosses that area's edges an odd number of times.
    fn holds(&self, point: Position) -> bool {
        // A ray along a long strip would meet most of its edges, so it goes the short way out.
        let is_wide = self.bounds.east - self.bounds.west > self.bounds.north - self.bounds.south;
        let (along, across) = if is_wide { (1, 0) } else { (0, 1) };
        let ray = if is_wide {
            Bounds { north: self.bounds.north, ..Bounds::at(point) }
        } else {
            Bounds { east: self.bounds.east, ..Bounds::at(point) }
        };
        let (point, mut inside) = ([point.east, point.north], FxHashSet::default());
        for edge in self.edges_in(ray) {
            let Line { from, to } = *edge.geom();
            let share = (point[across] - from[across]) / (to[across] - from[across]);
            let is_crossed = (from[across] > point[across]) != (to[across] > point[across])
                && from[along] + share * (to[along] - from[along]) > point[along];
            if let Some(area) = edge.data.filter(|area| is_crossed && !inside.remove(area)) {
                inside.insert(area);
            }
        }
        !inside.is_empty()
    }

    fn is_crossed_by(&self, path: &[Position]) -> bool {
        segments(path).any(|(start, end)| {
            let segment = geo::Line::new((start.east, start.north), (end.east, end.north));
            let mut near = self.edges_in(Bounds::at(start).union(Bounds::at(end)));
            near.any(|edge| Euclidean.distance(&segment, &geo::Line::new(edge.geom().from, edge.geom().to)) <= TOUCH_M)
        })
    }

    /// Whether some part of the region lies inside an area whose rings it does not cross.
    fn reaches_into(&self, rings: &[Vec<Position>]) -> bool {
        let (Some(bounds), polygon) =
            (rings.first().and_then(|ring| Bounds::around(ring.iter().copied())), geo_polygon(rings))
        else {
            return false;
        };
        self.edges_in(bounds).any(|edge| polygon.intersects(&geo::Coord::from(edge.geom().from)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::config;

    /// A closed ring of three corners, each within `size` of a place near the origin.
    fn triangle(size: f64) -> impl Strategy<Value = Vec<Position>> {
        ((-50.0..50.0, -50.0..50.0), proptest::array::uniform3((-size..size, -size..size))).prop_map(
            |((east, north), corners): ((f64, f64), _)| {
                let corners = corners.map(|(right, up)| Position::east_north(east + right, north + up));
                [&corners[..], &corners[..1]].concat()
            },
        )
    }

    fn any_shape() -> impl Strategy<Value = Shape> {
        let path = || prop_oneof![triangle(3.0), triangle(200.0)];
        prop_oneof![
            path().prop_map(|path| Shape::Point(path[0])),
            path().prop_map(|path| Shape::LineString(path[1..].to_vec())),
            path().prop_map(|path| Shape::Polygon(vec![path])),
        ]
    }

    proptest! {
        #![proptest_config(config(3000))]

        #[test]
        fn it_agrees_with_the_geo_crate(corners in triangle(30.0), shape in any_shape()) {
            let frame = |size| Bounds::at(Position::default()).grown(size).ring();
            let areas = [Shape::Polygon(vec![corners]), Shape::Polygon(vec![frame(40.0), frame(30.0)])];
            let expected = areas.iter().any(|area| area.to_geo().intersects(&shape.to_geo()));
            let geometry = Geometry::from_shape(&shape).unwrap().unwrap();
            prop_assert_eq!(Region::new(&areas).unwrap().meets(&geometry), expected);
        }
    }
}
