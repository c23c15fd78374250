//! Maps `Line`, `Curve` and `Spiral` (J-LandXML 1.6, 4-3-14 to 4-3-21) to the elements of a horizontal alignment, and
//! back. Directions are taken from the points alone, since programs disagree on what `dir` means.

use super::values::*;
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::model::limits;
use crate::model::names::parse_number;
use crate::road::{self, Curve, Point};

/// The children of an alignment's `CoordGeom` that are meant to be geometry.
pub(crate) fn pieces(alignment: &Element) -> impl Iterator<Item = &Element> {
    let all = alignment.children_named("CoordGeom").flat_map(|geometry| &geometry.children);
    all.filter(|piece| piece.name() != "Feature" && !piece.tag.contains(':'))
}

pub(crate) fn read(piece: &Element) -> Result<road::Element> {
    if !matches!(piece.name(), "Line" | "Curve" | "Spiral") {
        return Err(fault(piece, message!("landxml-unknown-geometry", element = start_tag(piece))));
    }
    let end_point = |name: &str| {
        let missing = || fault(piece, message!("landxml-missing-end-point", element = start_tag(piece), child = name));
        read_point(piece.child(name).ok_or_else(missing)?)
    };
    let length_m = optional_number(piece, "length")?;
    if length_m.is_some_and(|length| length < 0.0) {
        return Err(fault(
            piece,
            message!("landxml-negative-length", element = start_tag(piece), attribute = "length"),
        ));
    }
    let line = road::Element { start: end_point("Start")?, end: end_point("End")?, length_m, curve: Curve::Line };
    match piece.name() {
        "Curve" => read_arc(piece, line),
        "Spiral" => read_spiral(piece, line),
        _ => Ok(line),
    }
}

fn optional_point(piece: &Element, name: &str) -> Result<Option<Point>> {
    let stated = |point: &&Element| !point.text.is_empty() || point.attribute("pntRef").is_some();
    piece.child(name).filter(stated).map(read_point).transpose()
}

/// Whether a curve turns right. Without a `rot`, the side of the chord on which its `PI` lies decides.
fn turns_clockwise(piece: &Element, chord: &road::Element) -> Result<bool> {
    match (piece.attribute("rot"), optional_point(piece, "PI")?) {
        (Some(word), _) if same_word(word, "cw") => Ok(true),
        (Some(word), _) if same_word(word, "ccw") => Ok(false),
        (None, Some(corner)) => {
            let (start, end) = (&chord.start, &chord.end);
            Ok((corner.north - start.north) * (end.east - start.east)
                > (corner.east - start.east) * (end.north - start.north))
        }
        _ => Err(fault(piece, message!("landxml-missing-rotation", element = start_tag(piece)))),
    }
}

fn read_arc(piece: &Element, chord: road::Element) -> Result<road::Element> {
    let (clockwise, radius_m) = (turns_clockwise(piece, &chord)?, optional_number(piece, "radius")?);
    match (optional_point(piece, "Center")?, radius_m) {
        (Some(centre), _) => Ok(road::Element { curve: Curve::Arc { clockwise, centre, radius_m }, ..chord }),
        (None, Some(radius_m)) => {
            road::Element::arc_by_radius(chord.start, chord.end, radius_m, clockwise, chord.length_m)
                .map_err(|error| fault(piece, error.message().clone().about(start_tag(piece))))
        }
        (None, None) => Err(fault(piece, message!("landxml-missing-radius", element = start_tag(piece)))),
    }
}

fn read_spiral(piece: &Element, chord: road::Element) -> Result<road::Element> {
    required_number(piece, "length")?;
    let curve = Curve::Spiral {
        clockwise: turns_clockwise(piece, &chord)?,
        start_radius_m: spiral_radius(piece, "radiusStart")?,
        end_radius_m: spiral_radius(piece, "radiusEnd")?,
        tangent_point: None,
        other_type: optional_text(piece, "spiType").filter(|kind| !same_word(kind, "clothoid")),
    };
    let mut spiral = road::Element { curve, ..chord };
    // A point that the writer had to compute must not come back as a change.
    let stated = optional_point(piece, "PI")?.filter(|stated| *stated != computed_tangent_point(&spiral));
    if let Curve::Spiral { tangent_point, .. } = &mut spiral.curve {
        *tangent_point = stated;
    }
    Ok(spiral)
}

/// Reads the radius at one end of a spiral. Returns `None` at a straight end, which programs write as `INF`, as 0 or as
/// a huge number.
fn spiral_radius(piece: &Element, name: &str) -> Result<Option<f64>> {
    let word = piece.attribute(name).unwrap_or_default();
    if is_infinite(word)
        || parse_number(word).is_some_and(|radius| radius == 0.0 || radius.abs() >= limits::DESIGN_NUMBER)
    {
        return Ok(None);
    }
    required_number(piece, name).map(|radius| Some(radius.abs()))
}

fn computed_tangent_point(spiral: &road::Element) -> Point {
    let at = spiral.tangent_point();
    Point::north_east(rounded(at.north, 8), rounded(at.east, 8))
}

pub(crate) fn write(element: &road::Element) -> Element {
    let rotation = |clockwise: bool| if clockwise { "cw" } else { "ccw" };
    let radius = |radius: Option<f64>| radius.map_or_else(|| "INF".to_owned(), |radius| radius.to_string());
    let (start, end) = (point_element("Start", &element.start), point_element("End", &element.end));
    match &element.curve {
        Curve::Line => Element::new("Line").with_optional("length", element.length_m).with_children([start, end]),
        Curve::Arc { clockwise, centre, radius_m } => Element::new("Curve")
            .with("rot", rotation(*clockwise))
            .with_optional("radius", *radius_m)
            .with_optional("length", element.length_m)
            .with_children([start, point_element("Center", centre), end]),
        Curve::Spiral { clockwise, start_radius_m, end_radius_m, tangent_point, other_type } => {
            let corner = tangent_point.clone().unwrap_or_else(|| computed_tangent_point(element));
            let parameter = element.parameter_a().filter(|_| other_type.is_none()).map(|a| rounded(a, 6));
            Element::new("Spiral")
                .with("length", element.length_m.unwrap_or_default())
                .with("radiusStart", radius(*start_radius_m))
                .with("radiusEnd", radius(*end_radius_m))
                .with("rot", rotation(*clockwise))
                .with("spiType", other_type.as_deref().unwrap_or("clothoid"))
                .with_children([start, point_element("PI", &corner), end])
                .with_children(feature(None, [optional_property("A", parameter)]))
        }
    }
}
