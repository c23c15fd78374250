//! Parses the geometry objects of GeoJSON (RFC 7946, section 3.1) into shapes.
//!
//! It is more lenient than the RFC: a type may be in any letter case, and numbers after the height are ignored. The
//! rings are checked later, as those of every GIS format are.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::json_error;
use crate::message::{Error, Message, Result};
use crate::model::limits;
use crate::model::{Position, Shape};

/// The coordinates wait as text, since the type that says how to read them may come after.
#[derive(Deserialize)]
struct GeometryObject<'a> {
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
            _ => Err(json_error::SHORT_POSITION),
        }
    }
}

/// Reads a geometry object. One without coordinates is an empty collection.
pub(super) fn parse(json: &str) -> Result<Shape> {
    parse_at(json, 0)
}

fn bad_geometry(cause: Message) -> Error {
    Error::input(message!("gis-geojson-bad-geometry", cause = cause)).next(message!("gis-geojson-bad-feature-next"))
}

fn from_json<'a, T: Deserialize<'a>>(json: &'a str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| bad_geometry(json_error::cause(&error)).caused_by(error))
}

fn parse_at(json: &str, depth: usize) -> Result<Shape> {
    let object: GeometryObject = from_json(json)?;
    let text = object.coordinates.map_or("[]", RawValue::get);
    let path = |path: Vec<Coordinates>| path.into_iter().map(|position| position.0).collect::<Vec<_>>();
    let paths = |paths: Vec<Vec<Coordinates>>| paths.into_iter().map(path).collect::<Vec<_>>();
    Ok(match object.kind.to_ascii_lowercase().as_str() {
        "point" if text == "[]" => Shape::Collection(Vec::new()),
        "point" => Shape::Point(from_json::<Coordinates>(text)?.0),
        "multipoint" => Shape::MultiPoint(path(from_json(text)?)),
        "linestring" => Shape::LineString(path(from_json(text)?)),
        "multilinestring" => Shape::MultiLineString(paths(from_json(text)?)),
        "polygon" => Shape::Polygon(paths(from_json(text)?)),
        "multipolygon" => Shape::MultiPolygon(from_json::<Vec<_>>(text)?.into_iter().map(paths).collect()),
        "geometrycollection" if depth < limits::COLLECTION_DEPTH => {
            let parts = object.geometries.iter().map(|part| parse_at(part.get(), depth + 1));
            Shape::Collection(parts.collect::<Result<_>>()?)
        }
        "geometrycollection" => return Err(bad_geometry(message!("gis-geojson-too-deep"))),
        _ => return Err(bad_geometry(message!("gis-geojson-unknown-type", name = object.kind))),
    })
}
