//! Parses geometry as the file states it, before its references are followed.
//!
//! It takes both the `GM_` types of JPGIS and those of GML. An element is told by the properties that it has, so the
//! wrappers that some flavours leave out do not matter.

use super::tags::{self, has_role, role, with_role};
use crate::formats::io::xml::Element;
use crate::message::{Error, Message, Result};
use crate::model::Position;
use crate::model::names::parse_number;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Spatial {
    Reference(Box<str>),
    Point(Position),
    /// Points, joined by straight lines.
    Path(Vec<Spatial>),
    /// Points, with a circular arc through each three.
    Arcs(Vec<Spatial>),
    /// Curves that follow one another.
    Chain(Vec<Spatial>),
    Reversed(Box<Spatial>),
    /// Rings, the outer one first.
    Polygon(Vec<Spatial>),
    Several(Vec<Spatial>),
}

const MEMBERS: [&str; 10] = [
    "element",
    "generator",
    "pointMember",
    "pointMembers",
    "curveMember",
    "curveMembers",
    "surfaceMember",
    "surfaceMembers",
    "geometryMember",
    "geometryMembers",
];
const PATCHES: [&str; 3] = ["patch", "patches", "boundary"];
const LINKS: [&str; 4] = ["segment", "segments", "generator", "curveMember"];
const BASES: [&str; 3] = ["primitive", "baseCurve", "baseSurface"];
const VERTICES: [&str; 5] = ["controlPoint", "posList", "pos", "pointProperty", "pointRep"];
/// These add nothing to the shape.
const ASIDES: [&str; 7] = ["CRS", "proxy", "orientation", "dimension", "interpolation", "name", "description"];

/// Whether a feature's property holds geometry.
pub(super) fn is_inline(property: &Element) -> bool {
    property.children.iter().any(|child| tags::is_geometry(child.name())) || is_bare(property)
}

/// Whether the property itself stands for the geometry, as in the older files of 基盤地図情報.
pub(super) fn is_bare(property: &Element) -> bool {
    let mut parts = with_role(property, &["segment", "patch", "position"]);
    parts.any(|part| part.descendants().any(|below| matches!(role(below), "coordinate" | "column" | "generator")))
}

impl Spatial {
    pub fn parse(element: &Element) -> Result<Self> {
        parse(element, 2)
    }
}

fn parse(element: &Element, dimension: usize) -> Result<Spatial> {
    if let Some(target) = tags::reference(element).filter(|_| element.children.is_empty()) {
        return Ok(Spatial::Reference(target.into()));
    }
    let stated = element.attribute("srsDimension").and_then(|text| text.trim().parse().ok());
    let shape = parse_unoriented(element, stated.unwrap_or(dimension))?;
    let sign = element.attribute("orientation").or_else(|| Some(&with_role(element, &["orientation"]).next()?.text));
    match sign.map(str::trim) {
        None | Some("+" | "") => Ok(shape),
        Some("-") => Ok(Spatial::Reversed(Box::new(shape))),
        Some(other) => {
            Err(fault(element, message!("jpgis-bad-orientation", tag = element.name(), text = format!("{other:.20}"))))
        }
    }
}

fn parse_unoriented(element: &Element, dimension: usize) -> Result<Spatial> {
    let name = element.name().trim_start_matches("GM_");
    let parts = |roles: &[&str]| -> Result<Vec<Spatial>> {
        with_role(element, roles).flat_map(members).map(|part| parse(part, dimension)).collect()
    };
    let alone_or = |many: fn(Vec<Spatial>) -> Spatial, parts: Vec<Spatial>| match <[Spatial; 1]>::try_from(parts) {
        Ok([only]) => only,
        Err(parts) => many(parts),
    };
    let is_type = !name.contains('.');
    Ok(match name {
        _ if is_type && (name.starts_with("Multi") || ["Aggregate", "Complex", "CompositeSurface"].contains(&name)) => {
            Spatial::Several(parts(&MEMBERS)?)
        }
        "Solid" => return Err(unsupported(element)),
        "LineString" | "LineStringSegment" | "LinearRing" => Spatial::Path(vertices(element, dimension)?),
        "Arc" | "ArcString" => Spatial::Arcs(vertices(element, dimension)?),
        _ if has_role(element, &["exterior"]) => {
            Spatial::Polygon([parts(&["exterior"])?, parts(&["interior"])?].concat())
        }
        _ if has_role(element, &PATCHES) => alone_or(Spatial::Several, parts(&PATCHES)?),
        _ if has_role(element, &LINKS) => alone_or(Spatial::Chain, parts(&LINKS)?),
        "segment" if has_role(element, &VERTICES) => Spatial::Path(vertices(element, dimension)?),
        _ if has_role(element, &["X"]) => Spatial::Point(named_position(element)?),
        _ if element.children.is_empty() && matches!(role(element), "coordinate" | "pos") => {
            Spatial::Point(position(element, &numbers(element)?)?)
        }
        _ => {
            let is_base = |child: &&Element| BASES.contains(&role(child));
            let mut inner = element.children.iter().filter(|child| !ASIDES.contains(&role(child)) && !is_base(child));
            match (inner.next().or_else(|| element.children.iter().find(is_base)), inner.next()) {
                (Some(only), None) if !has_role(element, &["controlPoint", "posList"]) => parse(only, dimension)?,
                (None, _) => return Err(no_coordinates(element)),
                _ => return Err(unsupported(element)),
            }
        }
    })
}

/// The objects that a property holds, or the property itself where it is a reference or stands for its object.
fn members(property: &Element) -> &[Element] {
    let is_type = |child: &Element| role(child).starts_with(char::is_uppercase) && role(child) != "CRS";
    match property.children.first() {
        Some(_) if property.children.iter().all(is_type) => &property.children,
        _ => std::slice::from_ref(property),
    }
}

fn vertices(line: &Element, dimension: usize) -> Result<Vec<Spatial>> {
    let mut vertices = Vec::new();
    for holder in with_role(line, &VERTICES) {
        match role(holder) {
            "posList" => vertices.extend(position_list(holder, dimension)?.into_iter().map(Spatial::Point)),
            "controlPoint" => {
                for column in members(holder).iter().flat_map(|array| with_role(array, &["column"])) {
                    vertices.push(parse(column, dimension)?);
                }
            }
            _ => vertices.push(parse(holder, dimension)?),
        }
    }
    vertices.shrink_to_fit();
    if vertices.is_empty() { Err(no_coordinates(line)) } else { Ok(vertices) }
}

fn position_list(list: &Element, dimension: usize) -> Result<Vec<Position>> {
    let stated = list.attribute("srsDimension").and_then(|text| text.trim().parse().ok());
    numbers(list)?.chunks(stated.unwrap_or(dimension).clamp(2, 4)).map(|numbers| position(list, numbers)).collect()
}

fn position(element: &Element, numbers: &[f64]) -> Result<Position> {
    match *numbers {
        [north, east] => Ok(Position::east_north(east, north)),
        [north, east, height] => Ok(Position::east_north(east, north).with_height(height)),
        _ => Err(fault(element, message!("jpgis-bad-position", tag = element.name(), count = numbers.len()))),
    }
}

fn named_position(element: &Element) -> Result<Position> {
    let mut all = Vec::new();
    for axis in ["X", "Y", "Z"].into_iter().filter_map(|axis| element.child(axis)) {
        all.extend(numbers(axis)?);
    }
    position(element, &all)
}

fn numbers(element: &Element) -> Result<Vec<f64>> {
    let number = |word| {
        parse_number(word).ok_or_else(|| {
            fault(element, message!("jpgis-not-a-number", tag = element.name(), text = format!("{word:.40}")))
        })
    };
    element.text.split_whitespace().map(number).collect()
}

fn fault(element: &Element, cause: Message) -> Error {
    Error::input(cause).at_line(element.line)
}

fn unsupported(element: &Element) -> Error {
    fault(element, message!("jpgis-unsupported-geometry", tag = element.name()))
}

fn no_coordinates(element: &Element) -> Error {
    fault(element, message!("jpgis-no-coordinates", tag = element.name()))
}

/// The four corners of a map sheet (図郭) of 法務省地図XML, counter-clockwise.
pub(super) const SHEET_CORNERS: [&str; 4] = ["左下座標", "右下座標", "右上座標", "左上座標"];

pub(super) fn sheet_outline(sheet: &Element) -> Option<Result<Spatial>> {
    let corners: Option<Vec<&Element>> = SHEET_CORNERS.iter().map(|corner| sheet.child(corner)).collect();
    let ring: Result<Vec<Spatial>> = corners?.into_iter().cycle().take(5).map(Spatial::parse).collect();
    Some(ring.map(|ring| Spatial::Polygon(vec![Spatial::Path(ring)])))
}
