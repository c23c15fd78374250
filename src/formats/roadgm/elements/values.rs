//! Reads and writes the small values of RoadGM: numbers, points, stations and angles. It also makes the errors about
//! them, which name the element and its line.

use std::collections::BTreeSet;

use crate::formats::io::xml::Element;
use crate::message::{Error, Message, Result};
use crate::model::names::{half_width, parse_number};
use crate::model::number::rounded;
use crate::road::{Point, Stationing};

pub(crate) const DISTANCE: &str = "CumulativeDist";

/// Names an element in a message, as in `<ElementPnt Name="BP">`.
pub(crate) fn start_tag(element: &Element) -> String {
    let name = text(element, "Name").map(|name| format!(" Name=\"{name:.60}\"")).unwrap_or_default();
    format!("<{}{name}>", element.name())
}

/// An input error at the line of an element, with the usual advice.
pub(crate) fn fault(element: &Element, cause: Message) -> Error {
    Error::input(cause).at_line(element.line).next(message!("roadgm-element-next"))
}

/// The error for an element that lacks the attribute or the child `name`.
pub(crate) fn lacks(element: &Element, name: &str) -> Error {
    fault(element, message!("roadgm-missing-part", element = start_tag(element), name = name))
}

/// An attribute, trimmed, unless it is empty.
pub(crate) fn text<'a>(element: &'a Element, attribute: &str) -> Option<&'a str> {
    element.attribute(attribute).map(str::trim).filter(|text| !text.is_empty())
}

pub(crate) fn child_text<'a>(element: &'a Element, child: &str) -> Option<&'a str> {
    element.child(child).map(|child| child.text.trim()).filter(|text| !text.is_empty())
}

/// The children of one name in all the lists of another, such as each `PI` of `PIs`.
pub(crate) fn listed<'a>(parent: &'a Element, list: &'a str, item: &'a str) -> impl Iterator<Item = &'a Element> {
    parent.children_named(list).flat_map(move |list| list.children_named(item))
}

/// Makes a list element of these items. Returns `None` if it would be empty.
pub(crate) fn list(tag: &str, items: impl IntoIterator<Item = Element>) -> Option<Element> {
    Some(Element::new(tag).with_children(items)).filter(|list| !list.children.is_empty())
}

pub(crate) fn number(element: &Element, attribute: &str) -> Result<Option<f64>> {
    let unreadable = |word: &str| {
        let text = format!("{word:.40}");
        fault(
            element,
            message!("roadgm-not-a-number", element = start_tag(element), attribute = attribute, text = text),
        )
    };
    let parse = |word| parse_number(word).ok_or_else(|| unreadable(word));
    text(element, attribute).map(parse).transpose()
}

pub(crate) fn required(element: &Element, attribute: &str) -> Result<f64> {
    number(element, attribute)?.ok_or_else(|| lacks(element, attribute))
}

/// Rounds away the noise that arithmetic leaves below a hundredth of a micrometre.
pub(crate) fn tidy(number: f64) -> f64 {
    rounded(number, 8)
}

/// Reads a point from its attributes. RoadGM's `x` is north, `y` is east, and `E` is the height.
pub(crate) fn read_point(element: &Element) -> Result<Point> {
    Ok(Point {
        north: required(element, "x")?,
        east: required(element, "y")?,
        height: number(element, "E")?,
        name: text(element, "Name").map(str::to_owned),
    })
}

pub(crate) fn point_element(tag: &str, name: &str, point: &Point) -> Element {
    Element::new(tag).with("Name", name).with("x", point.north).with("y", point.east).with_optional("E", point.height)
}

/// Reads a station in metres from `{prefix}StationNO` and `{prefix}AddDist`. The sign of the number also applies to the
/// added distance.
pub(crate) fn read_station(element: &Element, prefix: &str, interval_m: f64) -> Result<Option<f64>> {
    let Some(count) = number(element, &format!("{prefix}StationNO"))? else { return Ok(None) };
    let added_m = number(element, &format!("{prefix}AddDist"))?.unwrap_or(0.0);
    Ok(Some(tidy(count * interval_m + if count.is_sign_negative() { -added_m.abs() } else { added_m })))
}

pub(crate) fn with_station(element: Element, prefix: &str, station_m: f64, stationing: &Stationing) -> Element {
    let (negative, count, added_m) = stationing.split(station_m, 1e-8);
    element
        .with(&format!("{prefix}StationNO"), format_args!("{}{count}", if negative { "-" } else { "" }))
        .with(&format!("{prefix}AddDist"), tidy(added_m))
}

/// Adds the station and the cumulative distance of a place.
pub(crate) fn with_place(element: Element, prefix: &str, distance_m: f64, stationing: &Stationing) -> Element {
    with_station(element, prefix, stationing.station_m(distance_m), stationing).with(DISTANCE, distance_m)
}

/// Adds the start and the end of a horizontal or vertical alignment.
pub(crate) fn with_range(element: Element, [start_m, end_m]: [f64; 2], stationing: &Stationing) -> Element {
    let element = with_place(element, "Start", start_m, stationing);
    with_station(element, "End", stationing.station_m(end_m), stationing).with("Length", tidy(end_m - start_m))
}

/// Degrees from `129-30-04.194`.
pub(crate) fn parse_angle(text: &str) -> Option<f64> {
    let parts: Vec<f64> = half_width(text).split('-').map(parse_number).collect::<Option<_>>()?;
    (parts.len() <= 3).then(|| tidy(parts.iter().rev().fold(0.0, |smaller, part| part + smaller / 60.0)))
}

pub(crate) fn angle_text(degrees: f64) -> String {
    let thousandths = (degrees.rem_euclid(360.0) * 3_600_000.0).round() as u64 % 1_296_000_000;
    let (seconds, fraction) = (thousandths / 1000, thousandths % 1000);
    format!("{}-{:02}-{:02}.{fraction:03}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

/// Names that other elements refer to, and that must therefore differ.
#[derive(Default)]
pub(crate) struct UniqueNames(BTreeSet<String>);

impl UniqueNames {
    /// The name, with a number behind it if it is taken.
    pub fn take(&mut self, name: &str) -> String {
        let numbered = (self.0.len() + 1..).map(|count| format!("{name} ({count})"));
        let free =
            [name.to_owned()].into_iter().chain(numbered).find(|name| !self.0.contains(name)).unwrap_or_default();
        self.0.insert(free.clone());
        free
    }
}
