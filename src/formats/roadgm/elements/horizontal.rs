//! Maps `Horizontal` (RoadGM 1.1, 5-3-3) to the horizontal part of an alignment, and back. That is its station
//! equations, main points, IP points and elements. An arc has no centre in RoadGM, so it is placed by its ends and its
//! radius.

use std::f64::consts::PI;

use rustc_hash::FxHashMap;

use super::values::{
    DISTANCE, UniqueNames, fault, lacks, list, listed, number, point_element, read_point, read_station, required,
    start_tag, text, tidy, with_range, with_station,
};
use super::vertical::{read_slopes, superelevation_element};
use crate::formats::io::xml::Element;
use crate::message::{Error, Result, Warnings};
use crate::road::{self, Alignment, Curve, Piece, Point, Route, StationEquation};

/// Reads a `Horizontal` as an alignment that still lacks its name, profiles, ground lines and height datum.
pub(crate) fn read_horizontal(horizontal: &Element, warnings: &mut Warnings) -> Result<Alignment> {
    let interval = listed(horizontal, "StationEquation", "Interval").next();
    let interval_m = |attribute| interval.map_or(Ok(None), |interval| number(interval, attribute));
    let main_interval_m = interval_m("Main")?;
    let equations =
        listed(horizontal, "StationEquation", "Brake").map(|equation| read_station_equation(equation, main_interval_m));
    Ok(Alignment {
        start_m: required(horizontal, DISTANCE)?,
        elements: read_elements(horizontal, warnings)?,
        intersection_points: listed(horizontal, "PIs", "PI").map(read_point).collect::<Result<_>>()?,
        main_interval_m,
        sub_interval_m: interval_m("Sub")?,
        station_equations: equations.collect::<Result<_>>()?,
        slopes: read_slopes(horizontal, warnings)?,
        ..Alignment::default()
    })
}

fn read_station_equation(equation: &Element, interval_m: Option<f64>) -> Result<StationEquation> {
    let interval_m = interval_m
        .ok_or_else(|| fault(equation, message!("roadgm-missing-interval", element = start_tag(equation))))?;
    Ok(StationEquation {
        distance_m: required(equation, DISTANCE)?,
        back_m: read_station(equation, "Before", interval_m)?,
        ahead_m: read_station(equation, "After", interval_m)?.ok_or_else(|| lacks(equation, "AfterStationNO"))?,
    })
}

fn read_elements(horizontal: &Element, warnings: &mut Warnings) -> Result<Vec<road::Element>> {
    let mut points: FxHashMap<&str, (Point, bool)> = FxHashMap::default();
    for element in listed(horizontal, "ElementPnts", "ElementPnt") {
        let point = read_point(element)?;
        let earlier = points.insert(text(element, "Name").unwrap_or_default(), (point.clone(), false));
        if earlier.is_some_and(|(earlier, _)| earlier.position() != point.position()) {
            return Err(fault(element, message!("roadgm-repeated-point-name", element = start_tag(element))));
        }
    }
    let mut read = |element: &Element| {
        let [start, end] = ["StartElementPnt", "EndElementPnt"].map(|attribute| {
            let name = text(element, attribute).unwrap_or_default();
            let missing = || {
                let name = format!("{name:.60}");
                fault(
                    element,
                    message!("roadgm-missing-point", element = start_tag(element), attribute = attribute, name = name),
                )
            };
            let (point, is_used) = points.get_mut(name).ok_or_else(missing)?;
            *is_used = true;
            Ok::<_, Error>(point.clone())
        });
        read_element(element, start?, end?)
    };
    let elements = horizontal.children_named("GmElement").map(&mut read).collect::<Result<_>>()?;
    let unused = points.values().filter(|(_, is_used)| !is_used).count();
    warnings.count(message!("roadgm-unused-points-left-out"), unused as u64);
    Ok(elements)
}

fn read_element(element: &Element, start: Point, end: Point) -> Result<road::Element> {
    let shape = element.children.iter().find(|child| matches!(child.name(), "Line" | "Curve" | "Clothoid"));
    let shape =
        shape.ok_or_else(|| fault(element, message!("roadgm-missing-geometry", element = start_tag(element))))?;
    let length_m = number(shape, "Length")?;
    let clockwise = || match text(shape, "Direction").map(str::to_lowercase).as_deref() {
        Some("cw") => Ok(true),
        Some("ccw") => Ok(false),
        _ => Err(fault(shape, message!("roadgm-missing-direction", element = start_tag(shape)))),
    };
    match shape.name() {
        "Line" => Ok(road::Element { start, end, length_m, curve: Curve::Line }),
        "Curve" => road::Element::arc_by_radius(start, end, required(shape, "Radius")?, clockwise()?, length_m)
            .map_err(|error| error.at_line(shape.line)),
        _ => {
            let radius_m = |attribute| required(shape, attribute).map(|radius| (radius != 0.0).then_some(radius.abs()));
            let (start_radius_m, end_radius_m) = (radius_m("StartRadius")?, radius_m("EndRadius")?);
            let change = (start_radius_m.map_or(0.0, f64::recip) - end_radius_m.map_or(0.0, f64::recip)).abs();
            let length_m =
                length_m.map_or_else(|| required(shape, "A").map(|parameter| parameter * parameter * change), Ok)?;
            let curve = Curve::Spiral {
                clockwise: clockwise()?,
                start_radius_m,
                end_radius_m,
                tangent_point: None,
                other_type: None,
            };
            Ok(road::Element { start, end, length_m: Some(length_m), curve })
        }
    }
}

pub(crate) fn horizontal_element(route: &Route, design: &Alignment) -> Element {
    let stationing = &route.stationing;
    let interval =
        Element::new("Interval").with("Main", stationing.interval_m).with_optional("Sub", design.sub_interval_m);
    let equations = design.station_equations.iter().map(|equation| {
        let stated = equation.back_m.iter().map(|back_m| ("Before", *back_m)).chain([("After", equation.ahead_m)]);
        let element = Element::new("Brake").with(DISTANCE, equation.distance_m);
        stated.fold(element, |element, (prefix, station_m)| with_station(element, prefix, station_m, stationing))
    });
    let intersection_points =
        design.intersection_points.iter().zip(1..).map(|(point, count)| {
            point_element("PI", &point.name.clone().unwrap_or_else(|| format!("IP{count}")), point)
        });
    let (points, elements) = point_and_course_elements(route, design);
    with_range(Element::new("Horizontal").with("Name", ""), [route.start_m(), route.end_m()], stationing)
        .with("Method", "要素法")
        .with_child(Element::new("StationEquation").with_child(interval).with_children(equations))
        .with_children(list("ElementPnts", points))
        .with_children(list("PIs", intersection_points))
        .with_children(elements)
        .with_children(superelevation_element(route))
}

fn point_and_course_elements(route: &Route, design: &Alignment) -> (Vec<Element>, Vec<Element>) {
    let (mut points, mut elements, mut names) = (Vec::new(), Vec::new(), UniqueNames::default());
    let mut last: Option<(Point, String)> = None;
    let mut name_of = |point: &Point| match &last {
        Some((known, name))
            if known.position() == point.position() && (known.name == point.name || point.name.is_none()) =>
        {
            name.clone()
        }
        _ => {
            let name = names.take(&point.name.clone().unwrap_or_else(|| format!("P{}", points.len() + 1)));
            points.push(point_element("ElementPnt", &name, point));
            last.insert((point.clone(), name)).1.clone()
        }
    };
    for piece in route.pieces() {
        // A full circle's two points and radius would not tell where it lies.
        for part in design.elements[piece.element].in_arcs_within(1.9 * PI) {
            let element = Element::new("GmElement")
                .with("Name", format_args!("E{}", elements.len() + 1))
                .with("StartElementPnt", name_of(&part.start))
                .with("EndElementPnt", name_of(&part.end));
            elements.push(element.with_child(shape_element(&part, piece)));
        }
    }
    (points, elements)
}

fn shape_element(element: &road::Element, piece: &Piece) -> Element {
    let direction = |clockwise: &bool| if *clockwise { "cw" } else { "ccw" };
    // A stated value is written only where it agrees with the points, since a reader has no centre to go by.
    let agreed = |stated: Option<f64>, measured: f64| {
        stated.filter(|stated| (stated - measured).abs() < 0.002).unwrap_or(tidy(measured))
    };
    let length_m = agreed(element.length_m, element.measured_length_m());
    let shape = match &element.curve {
        Curve::Line => Element::new("Line"),
        Curve::Arc { clockwise, radius_m, .. } => Element::new("Curve")
            .with("Direction", direction(clockwise))
            .with("Radius", agreed(*radius_m, piece.sharpest_curvature().recip())),
        Curve::Spiral { clockwise, start_radius_m, end_radius_m, .. } => Element::new("Clothoid")
            .with("Direction", direction(clockwise))
            .with("StartRadius", start_radius_m.map_or(0.0, f64::abs))
            .with("EndRadius", end_radius_m.map_or(0.0, f64::abs))
            .with("A", format_args!("{:.3}", piece.parameter_m().unwrap_or(0.0))),
    };
    let is_needed = element.length_m.is_some() || piece.sharpest_curvature() * piece.length_m > PI / 2.0;
    shape.with_optional("Length", is_needed.then_some(length_m))
}
