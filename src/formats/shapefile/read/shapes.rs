//! Turns the records of a Shapefile into shapes.
//!
//! A polygon record is a bare list of rings, so which hole lies in which ring has to be found here. Outer rings should run
//! clockwise, but many programs pay no heed, so only their places count. M values are dropped with a warning.

use geo::coordinate_position::{CoordPos, coord_pos_relative_to_ring};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{Envelope, RTree, RTreeObject};
use shapefile::{NO_DATA, Patch, Point, PointM, PointZ, PolygonRing};

use crate::formats::gis::values::is_placeholder_number;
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
        Position::east_north(self.x, self.y)
            .with_height(Some(self.z).filter(|z| *z > NO_DATA && !is_placeholder_number(*z)))
    }

    fn has_measure(&self) -> bool {
        self.m > NO_DATA && self.m != 0.0
    }
}

/// A record without a shape gives an empty collection.
pub(super) fn convert(record: &shapefile::Shape, warnings: &mut Warnings) -> Shape {
    use shapefile::Shape as Record;
    let mut converter = Converter { has_measures: false, is_wrongly_wound: false };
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
    warnings.count(message!("gis-rings-rewound"), u64::from(converter.is_wrongly_wound));
    match shape {
        // ArcGIS writes an empty point with the smallest number that there is.
        Shape::Point(at) if at.east < NO_DATA || at.north < NO_DATA => Shape::Collection(Vec::new()),
        shape => shape,
    }
}

struct Converter {
    has_measures: bool,
    is_wrongly_wound: bool,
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
        let runs_wrongly =
            |(index, ring): (usize, &Vec<Position>)| signed_area_m2(ring) * if index == 0 { 1.0 } else { -1.0 } > 0.0;
        self.is_wrongly_wound |=
            polygons.iter().any(|rings| rings.len() > 1 && rings.iter().enumerate().any(runs_wrongly));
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

/// Makes each ring a hole of the smallest ring around it, unless that is a hole itself.
fn nested(rings: Rings) -> Vec<Rings> {
    let is_finite = |ring: &Vec<Position>| ring.iter().all(|at| at.east.abs() < 1e100 && at.north.abs() < 1e100);
    if rings.len() == 1 || !rings.iter().all(is_finite) {
        return vec![rings];
    }
    let envelope = |ring: &[Position]| Bounds::around(ring.iter().copied()).map(|bounds| bounds.envelope());
    let boxes = rings
        .iter()
        .enumerate()
        .filter_map(|(index, ring)| Some(GeomWithData::new(Rectangle::from_aabb(envelope(ring)?), index)));
    let tree = RTree::bulk_load(boxes.collect());
    let outlines: Vec<geo::LineString> = rings.iter().map(|ring| geo_line(ring)).collect();
    let areas: Vec<f64> = rings.iter().map(|ring| signed_area_m2(ring).abs()).collect();
    let mut largest_first: Vec<usize> = (0..rings.len()).collect();
    largest_first.sort_by(|a, b| areas[*b].total_cmp(&areas[*a]));
    let mut outer_of: Vec<Option<usize>> = vec![None; rings.len()];
    for index in largest_first {
        let Some(own) = envelope(&rings[index]) else { continue };
        let near = tree.locate_in_envelope_intersecting(own).filter(|found| found.envelope().contains_envelope(&own));
        let mut larger: Vec<usize> =
            near.map(|found| found.data).filter(|other| areas[*other] > areas[index]).collect();
        larger.sort_by(|a, b| areas[*a].total_cmp(&areas[*b]));
        let around = larger.into_iter().find(|other| encloses(&outlines[*other], &rings[index]));
        outer_of[index] = around.filter(|other| outer_of[*other].is_none());
    }
    // The outer rings go first, each into a polygon of its own.
    let mut polygons = vec![Rings::new(); rings.len()];
    let (outers, holes): (Vec<_>, Vec<_>) =
        rings.into_iter().enumerate().partition(|(index, _)| outer_of[*index].is_none());
    outers.into_iter().chain(holes).for_each(|(index, ring)| polygons[outer_of[index].unwrap_or(index)].push(ring));
    polygons.retain(|rings| rings.first().is_some_and(|outer| !outer.is_empty()));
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
    fn a_hole_is_one_whichever_way_the_rings_run() {
        for rings in
            [[outer(0.0, 9.0), outer(1.0, 2.0)], [hole(0.0, 9.0), outer(1.0, 2.0)], [hole(0.0, 9.0), hole(1.0, 2.0)]]
        {
            assert_eq!(Shape::MultiPolygon(nested(rings.to_vec())).area_m2(), 80.0);
        }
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
