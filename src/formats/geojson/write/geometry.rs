//! Writes shapes as the geometry objects of GeoJSON (RFC 7946, section 3.1).
//!
//! The text goes straight to the output with no JSON tree between, since an export may have millions of positions. The
//! caller has already moved them to their coordinate system.

use std::io::{self, Write};

use crate::model::geometry::shape::{Rings, signed_area_m2};
use crate::model::{Position, Shape};

pub(super) struct GeometryWriter<'a> {
    pub out: &'a mut dyn Write,
    /// Degrees get 11 decimals, which is a micrometre. Metres are written exactly.
    pub in_degrees: bool,
}

impl GeometryWriter<'_> {
    pub fn shape(&mut self, shape: &Shape) -> io::Result<()> {
        let (kind, member) = match shape {
            Shape::Point(_) => ("Point", "coordinates"),
            Shape::LineString(_) => ("LineString", "coordinates"),
            Shape::Polygon(_) => ("Polygon", "coordinates"),
            Shape::MultiPoint(_) => ("MultiPoint", "coordinates"),
            Shape::MultiLineString(_) => ("MultiLineString", "coordinates"),
            Shape::MultiPolygon(_) => ("MultiPolygon", "coordinates"),
            Shape::Collection(_) => ("GeometryCollection", "geometries"),
        };
        write!(self.out, r#"{{"type":"{kind}","{member}":"#)?;
        match shape {
            Shape::Point(point) => self.position(point),
            Shape::LineString(path) | Shape::MultiPoint(path) => self.list(path, Self::position),
            Shape::Polygon(rings) => self.polygon(rings),
            Shape::MultiLineString(lines) => self.list(lines, |writer, line| writer.list(line, Self::position)),
            Shape::MultiPolygon(polygons) => self.list(polygons, Self::polygon),
            Shape::Collection(parts) => self.list(parts, Self::shape),
        }?;
        self.out.write_all(b"}")
    }

    /// The outer ring runs counter-clockwise and holes clockwise, as section 3.1.6 asks.
    fn polygon(&mut self, rings: &Rings) -> io::Result<()> {
        self.list(rings.iter().enumerate(), |writer, (index, ring)| {
            if (signed_area_m2(ring) < 0.0) == (index == 0) {
                writer.list(ring.iter().rev(), Self::position)
            } else {
                writer.list(ring, Self::position)
            }
        })
    }

    fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        put: impl Fn(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.out.write_all(b"[")?;
        for (index, item) in items.into_iter().enumerate() {
            self.out.write_all(if index == 0 { b"" } else { b"," })?;
            put(self, item)?;
        }
        self.out.write_all(b"]")
    }

    fn position(&mut self, Position { east, north, height }: &Position) -> io::Result<()> {
        if self.in_degrees {
            write!(self.out, "[{east:.11},{north:.11}")
        } else {
            write!(self.out, "[{east},{north}")
        }?;
        match height {
            Some(height) => write!(self.out, ",{height}]"),
            None => self.out.write_all(b"]"),
        }
    }
}
