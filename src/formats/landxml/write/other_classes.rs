//! Writes the classes that LandXML has no element for as `PlanFeature` elements, which any reader can draw. Each point
//! is a `Location`, each line or ring a `CoordGeom`, and the `shape` property tells an import how they fit together.
//! J-LandXML has no such element.

use std::io::Write;

use super::destination::Destination;
use crate::formats::io::xml::{Element, Writer};
use crate::formats::landxml::PROGRAM_NAME;
use crate::formats::landxml::elements::values::joined;
use crate::formats::landxml::round_trip::embedded_ids;
use crate::message::Result;
use crate::model::{Feature, Geometry, Position, Shape};

pub(super) fn start_class(out: &mut Writer<impl Write>, class: &str) -> Result<()> {
    Ok(out.start("PlanFeatures", &[("name", class), ("desc", PROGRAM_NAME)])?)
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
        .with_children(embedded_ids::element(feature, more, to.columns(&feature.class)))
}

/// Makes the `shape` property. `areas 2 1 3` means two polygons, of one ring and of three.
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
