//! Turns the records of a Shapefile into shapes.
//!
//! A polygon record is a bare list of rings, with outer rings clockwise and holes counter-clockwise, so which hole lies
//! in which ring has to be found here. M values are dropped with a warning.

use geo::coordinate_position::{CoordPos, coord_pos_relative_to_ring};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};
use shapefile::{NO_DATA, Patch, Point, PointM, PointZ, PolygonRing};

use crate::message::Warnings;
use crate::model::geometry::shape::{Rings, geo_line, signed_area_m2};
use crate::model::{Bounds, Position, Shape};

trait Vertex {
    fn position(&self) -> Position;

    fn has_measure(&self) -> bool;
}

impl Vertex for Point {
    fn position(&self) -> Position {
        Position::east_north(self.x, self.y)
    }

    fn has_measure(&self) -> bool {
        false
    }
}

impl Vertex for PointM {
    fn position(&self) -> Position {
        Position::east_north(self.x, self.y)
    }

    fn has_measure(&self) -> bool {
        self.m > NO_DATA
    }
}

impl Vertex for PointZ {
    fn position(&self) -> Position {
        Position::east_north(self.x, self.y).with_height((self.z > NO_DATA).then_some(self.z))
    }

    fn has_measure(&self) -> bool {
        self.m > NO_DATA && self.m != 0.0
    }
}

/// A record without a shape gives an empty collection.
pub(super) fn convert(record: &shapefile::Shape, warnings: &mut Warnings) -> Shape {
    use shapefile::Shape as Record;
    let mut converter = Converter { has_measures: false };
    let shape = match record {
        Record::NullShape => Shape::Collection(Vec::new()),
        Record::Point(point) => Shape::Point(converter.position(point)),
        Record::PointM(point) => Shape::Point(converter.position(point)),
        Record::PointZ(point) => Shape::Point(converter.position(point)),
        Record::Multipoint(points) => Shape::MultiPoint(converter.path(points.points())),
        Record::MultipointM(points) => Shape::MultiPoint(converter.path(points.points())),
        Record::MultipointZ(points) => Shape::MultiPoint(converter.path(points.points())),
        Record::Polyline(line) => converter.lines(line.parts()),
        Record::PolylineM(line) => converter.lines(line.parts()),
        Record::PolylineZ(line) => converter.lines(line.parts()),
        Record::Polygon(polygon) => converter.polygons(polygon.rings()),
        Record::PolygonM(polygon) => converter.polygons(polygon.rings()),
        Record::PolygonZ(polygon) => converter.polygons(polygon.rings()),
        Record::Multipatch(patches) => converter.patches(patches.patches()),
    };
    warnings.count(message!("gis-m-values-left-out"), u64::from(converter.has_measures));
    shape
}

struct Converter {
    has_measures: bool,
}

impl Converter {
    fn position(&mut self, vertex: &impl Vertex) -> Position {
        self.has_measures |= vertex.has_measure();
        vertex.position()
    }

    fn path(&mut self, vertices: &[impl Vertex]) -> Vec<Position> {
        vertices.iter().map(|vertex| self.position(vertex)).collect()
    }

    fn lines(&mut self, parts: &[Vec<impl Vertex>]) -> Shape {
        match parts {
            [line] => Shape::LineString(self.path(line)),
            _ => Shape::MultiLineString(parts.iter().map(|line| self.path(line)).collect()),
        }
    }

    fn polygons(&mut self, rings: &[PolygonRing<impl Vertex>]) -> Shape {
        let mut polygons = nested(rings.iter().map(|ring| self.path(ring.points())).collect());
        if polygons.len() == 1 { Shape::Polygon(polygons.remove(0)) } else { Shape::MultiPolygon(polygons) }
    }

    fn patches(&mut self, patches: &[Patch]) -> Shape {
        let mut polygons: Vec<Rings> = Vec::new();
        for patch in patches {
            let path = self.path(patch.points());
            let triangle = |a: Position, rest: &[Position]| vec![vec![a, rest[0], rest[1], a]];
            match (patch, polygons.last_mut()) {
                (Patch::TriangleStrip(_), _) => {
                    polygons.extend(path.windows(3).map(|corners| triangle(corners[0], &corners[1..])))
                }
                (Patch::TriangleFan(_), _) => {
                    polygons.extend(path.windows(2).skip(1).map(|edge| triangle(path[0], edge)))
                }
                (Patch::InnerRing(_), Some(polygon)) => polygon.push(path),
                _ => polygons.push(vec![path]),
            }
        }
        Shape::MultiPolygon(polygons)
    }
}

/// Gives each counter-clockwise ring to the smallest clockwise one around it. With none, it is a polygon itself.
fn nested(rings: Rings) -> Vec<Rings> {
    let is_finite = |ring: &Vec<Position>| ring.iter().all(|at| at.east.abs() < 1e100 && at.north.abs() < 1e100);
    if rings.len() == 1 || !rings.iter().all(is_finite) {
        return vec![rings];
    }
    let corners =
        |ring: &[Position]| Bounds::around(ring.iter().copied()).map(|b| ([b.west, b.south], [b.east, b.north]));
    let (outers, holes): (Rings, Rings) = rings.into_iter().partition(|ring| signed_area_m2(ring) <= 0.0);
    let outlines: Vec<(geo::LineString, f64)> =
        outers.iter().map(|ring| (geo_line(ring), -signed_area_m2(ring))).collect();
    let boxes = outers.iter().enumerate().filter_map(|(index, ring)| {
        corners(ring).map(|(low, high)| GeomWithData::new(Rectangle::from_corners(low, high), index))
    });
    let index = RTree::bulk_load(boxes.collect());
    let mut polygons: Vec<Rings> = outers.into_iter().map(|ring| vec![ring]).collect();
    for hole in holes {
        let Some((low, high)) = corners(&hole) else { continue };
        let near = index.locate_in_envelope_intersecting(AABB::from_corners(low, high)).map(|found| found.data);
        let around = near.filter(|outer| encloses(&outlines[*outer].0, &hole));
        match around.min_by(|a, b| outlines[*a].1.total_cmp(&outlines[*b].1)) {
            Some(outer) => polygons[outer].push(hole),
            None => polygons.push(vec![hole]),
        }
    }
    polygons
}

/// Goes by the first vertex that is not on the outline, since a hole may touch it.
fn encloses(outline: &geo::LineString, ring: &[Position]) -> bool {
    let mut places = ring.iter().map(|at| coord_pos_relative_to_ring((at.east, at.north).into(), outline));
    outline.is_closed() && places.find(|place| *place != CoordPos::OnBoundary) != Some(CoordPos::Outside)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hole(low: f64, high: f64) -> Vec<Position> {
        Bounds { west: low, south: low, east: high, north: high }.ring()
    }

    fn outer(low: f64, high: f64) -> Vec<Position> {
        hole(low, high).into_iter().rev().collect()
    }

    #[test]
    fn holes_find_their_areas_in_any_order() {
        let rings = vec![hole(4.0, 5.0), outer(0.0, 10.0), outer(3.0, 6.0), hole(20.0, 21.0), hole(1.0, 9.0)];
        assert_eq!(
            nested(rings),
            [vec![outer(0.0, 10.0), hole(1.0, 9.0)], vec![outer(3.0, 6.0), hole(4.0, 5.0)], vec![hole(20.0, 21.0)]]
        );
    }
}
