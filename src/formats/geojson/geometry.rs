//! GeoJSON's geometry objects.

use std::io::{self, Write};

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::message::{Error, Result};
use crate::model::geometry::shape::{Rings, signed_area_m2};
use crate::model::{Position, Shape};

/// Collections nest no deeper than this.
const DEPTH_LIMIT: usize = 8;

/// The coordinates wait as text, since the type that says how to read them may come after.
#[derive(Deserialize)]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: String,
    #[serde(borrow)]
    coordinates: Option<&'a RawValue>,
    #[serde(borrow, default)]
    geometries: Vec<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(try_from = "Vec<f64>")]
struct Coordinates(Position);

impl TryFrom<Vec<f64>> for Coordinates {
    type Error = &'static str;

    fn try_from(numbers: Vec<f64>) -> std::result::Result<Self, Self::Error> {
        match numbers[..] {
            [east, north, ..] => Ok(Self(Position::east_north(east, north).with_height(numbers.get(2).copied()))),
            _ => Err("a position needs two numbers"),
        }
    }
}

/// Reads a geometry object. One without coordinates is an empty collection.
pub(super) fn parse(json: &str) -> Result<Shape> {
    parse_at(json, 0).map_err(|error| {
        Error::input(format!("the geometry is not GeoJSON: {}", super::members::cause(&error)))
            .next("Mend that feature.")
    })
}

fn parse_at(json: &str, depth: usize) -> serde_json::Result<Shape> {
    let object: Object = serde_json::from_str(json)?;
    let text = object.coordinates.map_or("[]", RawValue::get);
    let path = |path: Vec<Coordinates>| path.into_iter().map(|position| position.0).collect::<Vec<_>>();
    let paths = |paths: Vec<Vec<Coordinates>>| paths.into_iter().map(path).collect::<Vec<_>>();
    Ok(match object.kind.to_ascii_lowercase().as_str() {
        "point" if text == "[]" => Shape::Collection(Vec::new()),
        "point" => Shape::Point(serde_json::from_str::<Coordinates>(text)?.0),
        "multipoint" => Shape::MultiPoint(path(serde_json::from_str(text)?)),
        "linestring" => Shape::LineString(path(serde_json::from_str(text)?)),
        "multilinestring" => Shape::MultiLineString(paths(serde_json::from_str(text)?)),
        "polygon" => Shape::Polygon(paths(serde_json::from_str(text)?)),
        "multipolygon" => Shape::MultiPolygon(serde_json::from_str::<Vec<_>>(text)?.into_iter().map(paths).collect()),
        "geometrycollection" if depth < DEPTH_LIMIT => {
            let parts = object.geometries.iter().map(|part| parse_at(part.get(), depth + 1));
            Shape::Collection(parts.collect::<serde_json::Result<_>>()?)
        }
        "geometrycollection" => return Err(serde::de::Error::custom("collections nest too deeply")),
        _ => return Err(serde::de::Error::custom(format!("the type \"{}\" is unknown", object.kind))),
    })
}

pub(super) struct Writer<'a> {
    pub out: &'a mut dyn Write,
    /// Degrees get 11 decimals, which is a micrometre. Metres are written exactly.
    pub in_degrees: bool,
}

impl Writer<'_> {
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
            Shape::Polygon(rings) => self.area(rings),
            Shape::MultiLineString(lines) => self.list(lines, |writer, line| writer.list(line, Self::position)),
            Shape::MultiPolygon(areas) => self.list(areas, Self::area),
            Shape::Collection(parts) => self.list(parts, Self::shape),
        }?;
        self.out.write_all(b"}")
    }

    /// The outer ring runs counter-clockwise and holes clockwise, as the RFC asks.
    fn area(&mut self, rings: &Rings) -> io::Result<()> {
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
