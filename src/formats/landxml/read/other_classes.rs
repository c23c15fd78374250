//! Reads back the `PlanFeature` elements in which an export holds the classes that LandXML has no element for. Each
//! point is a `Location`, each line or ring a `CoordGeom`, and the `shape` property tells how they fit together.

use crate::formats::Source;
use crate::formats::io::xml::{Element, Reader};
use crate::formats::landxml::PROGRAM_NAME;
use crate::formats::landxml::elements::values::{fault, numbers, start_tag, wrong_count};
use crate::formats::landxml::round_trip::embedded_ids::{DeclaredColumns, EmbeddedIds};
use crate::message::Result;
use crate::model::limits;
use crate::model::{Feature, Geometry, Name, Position, Shape};

/// Puts paths together as the words of a `shape` property say.
struct ShapeBuilder<'a> {
    words: std::str::SplitWhitespace<'a>,
    paths: std::vec::IntoIter<Vec<Position>>,
}

impl ShapeBuilder<'_> {
    fn shape(&mut self, depth: usize) -> Option<Shape> {
        Some(match self.words.next().filter(|_| depth < limits::COLLECTION_DEPTH)? {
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

/// Gives each such feature of a file. It streams them in a pass of its own, since there may be millions.
pub(super) fn read(
    source: &Source,
    to_tp_m: f64,
    classes: &DeclaredColumns,
    give: &mut dyn FnMut(Feature) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::open(source)?;
    while reader.next_child(1)? {
        if reader.name() != "PlanFeatures" || reader.attribute("desc") != Some(PROGRAM_NAME) {
            continue;
        }
        let class = reader.attribute("name").filter(|name| !name.trim().is_empty()).map(Name::from);
        let class = class.ok_or_else(|| reader.error(message!("landxml-missing-class")))?;
        while reader.next_child(2)? {
            let mut element = reader.element()?;
            if element.name() == "PlanFeature" {
                let embedded = EmbeddedIds::take(&mut element);
                let mut feature = Feature::new(class.clone(), geometry(&element, embedded.get("shape"), to_tp_m)?);
                feature.key = embedded.key();
                embedded.apply(&mut feature, classes);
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
    let mut builder = ShapeBuilder { words: description.split_whitespace(), paths: paths.into_iter() };
    let shape = builder.shape(0).filter(|_| builder.paths.len() == 0);
    Geometry::from_shape(
        &shape.ok_or_else(|| fault(element, message!("landxml-shape-mismatch", element = start_tag(element))))?,
    )
}

fn read_path(list: &Element, to_tp_m: f64) -> Result<Vec<Position>> {
    let numbers = numbers(list)?;
    let size = if list.name() == "PntList3D" || (list.name(), numbers.len()) == ("Location", 3) { 3 } else { 2 };
    if numbers.len() % size != 0 {
        return Err(wrong_count(list, numbers.len(), message!("landxml-expected-positions")));
    }
    let position =
        |own: &[f64]| Position::east_north(own[1], own[0]).with_height(own.get(2).map(|height| height + to_tp_m));
    Ok(numbers.chunks_exact(size).map(position).collect())
}
