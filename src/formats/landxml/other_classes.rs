//! Features that LandXML has no element for, as `PlanFeature` elements that any reader can draw.
//!
//! Each point is a `Location`, and each line or ring a `CoordGeom`. The `shape` property tells how they fit together.

use std::io::Write;

use super::carried::{self, Carried, Classes, MARK};
use super::destination::Destination;
use super::values::*;
use crate::formats::Source;
use crate::formats::io::xml::{Element, Reader, Writer};
use crate::message::Result;
use crate::model::{Feature, Geometry, Name, Position, Shape};

const DEPTH_LIMIT: usize = 16;

pub(super) fn start_class(out: &mut Writer<impl Write>, class: &str) -> Result<()> {
    Ok(out.start("PlanFeatures", &[("name", class), ("desc", MARK)])?)
}

pub(super) fn element(feature: &Feature, to: &Destination) -> Element {
    let shape = feature.geometry.as_ref().map(Geometry::shape);
    let path = |path: &[Position]| match path {
        [] => Element::new("Location"),
        [point] => Element::new("Location").with_text(to.coordinates(*point)),
        [first, .., last] => {
            let list = Element::new(if first.height.is_some() { "PntList3D" } else { "PntList2D" });
            let line = Element::new("IrregularLine").with_children([
                Element::new("Start").with_text(to.coordinates(*first)),
                Element::new("End").with_text(to.coordinates(*last)),
                list.with_text(joined(path.iter().map(|position| to.coordinates(*position)))),
            ]);
            Element::new("CoordGeom").with_child(line)
        }
    };
    // A list holds heights for all its positions or for none.
    let has_heights = shape.iter().flat_map(Shape::positions).all(|position| position.height.is_some());
    let levelled =
        |own: &[Position]| own.iter().map(|at| at.with_height(at.height.filter(|_| has_heights))).collect::<Vec<_>>();
    let structure = shape.as_ref().map(describe);
    let more = [("key", feature.key.as_deref()), ("shape", structure.as_deref())];
    Element::new("PlanFeature")
        .with_optional("name", feature.name())
        .with_children(shape.iter().flat_map(Shape::paths).map(|own| path(&levelled(own))))
        .with_children(carried::element(feature, more, to.columns(&feature.class)))
}

/// Such as `areas 2 1 3`: two areas, of one ring and of three.
fn describe(shape: &Shape) -> String {
    match shape {
        Shape::Point(_) => "point".to_owned(),
        Shape::LineString(_) => "line".to_owned(),
        Shape::Polygon(rings) => format!("area {}", rings.len()),
        Shape::MultiPoint(points) => format!("points {}", points.len()),
        Shape::MultiLineString(lines) => format!("lines {}", lines.len()),
        Shape::MultiPolygon(areas) => format!("areas {} {}", areas.len(), joined(areas.iter().map(Vec::len))),
        Shape::Collection(parts) => format!("collection {} {}", parts.len(), joined(parts.iter().map(describe))),
    }
}

/// Puts paths together as a description says.
struct Builder<'a> {
    words: std::str::SplitWhitespace<'a>,
    paths: std::vec::IntoIter<Vec<Position>>,
}

impl Builder<'_> {
    fn shape(&mut self, depth: usize) -> Option<Shape> {
        Some(match self.words.next().filter(|_| depth < DEPTH_LIMIT)? {
            "point" => Shape::Point(self.point()?),
            "line" => Shape::LineString(self.paths.next()?),
            "area" => Shape::Polygon(self.rings()?),
            "points" => Shape::MultiPoint(self.several(Self::point)?),
            "lines" => Shape::MultiLineString(self.several(|own| own.paths.next())?),
            "areas" => Shape::MultiPolygon(self.several(Self::rings)?),
            "collection" => Shape::Collection(self.several(|own| own.shape(depth + 1))?),
            _ => return None,
        })
    }

    fn several<T>(&mut self, mut one: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.words.next()?.parse::<usize>().ok()?).map(|_| one(self)).collect()
    }

    fn point(&mut self) -> Option<Position> {
        self.paths.next().filter(|path| path.len() == 1)?.pop()
    }

    fn rings(&mut self) -> Option<Vec<Vec<Position>>> {
        self.several(|own| own.paths.next())
    }
}

/// Streams them in a pass of their own, since there may be millions.
pub(super) fn read(
    source: &Source,
    to_tp_m: f64,
    classes: &Classes,
    give: &mut dyn FnMut(Feature) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::open(source)?;
    while reader.next_child(1)? {
        if reader.name() != "PlanFeatures" || reader.attribute("desc") != Some(MARK) {
            continue;
        }
        let class = reader.attribute("name").filter(|name| !name.trim().is_empty()).map(Name::from);
        let class = class.ok_or_else(|| reader.error("<PlanFeatures> has lost the name of its class"))?;
        while reader.next_child(2)? {
            let mut element = reader.element()?;
            if element.name() == "PlanFeature" {
                let carried = Carried::take(&mut element);
                let mut feature = Feature::new(class.clone(), geometry(&element, carried.get("shape"), to_tp_m)?);
                feature.key = carried.key();
                carried.apply(&mut feature, classes);
                give(feature).map_err(|error| error.at_line(element.line))?;
            }
        }
    }
    Ok(())
}

fn geometry(element: &Element, description: Option<&str>, to_tp_m: f64) -> Result<Option<Geometry>> {
    let lists = element.descendants().filter(|list| matches!(list.name(), "Location" | "PntList2D" | "PntList3D"));
    let paths: Vec<_> = lists.map(|list| read_path(list, to_tp_m)).collect::<Result<_>>()?;
    let Some(description) = description.or((!paths.is_empty()).then_some("")) else { return Ok(None) };
    let mut builder = Builder { words: description.split_whitespace(), paths: paths.into_iter() };
    let shape = builder.shape(0).filter(|_| builder.paths.len() == 0);
    Geometry::from_shape(
        &shape.ok_or_else(|| fault(element, "has other lines and points than its shape property describes"))?,
    )
}

fn read_path(list: &Element, to_tp_m: f64) -> Result<Vec<Position>> {
    let numbers = numbers(list)?;
    let size = if list.name() == "PntList3D" || (list.name(), numbers.len()) == ("Location", 3) { 3 } else { 2 };
    if numbers.len() % size != 0 {
        return Err(wrong_count(list, numbers.len(), "whole positions"));
    }
    let position =
        |own: &[f64]| Position::east_north(own[1], own[0]).with_height(own.get(2).map(|height| height + to_tp_m));
    Ok(numbers.chunks_exact(size).map(position).collect())
}
