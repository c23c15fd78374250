//! Numbers, names and `Feature` properties, as LandXML writes them.

use std::fmt::Display;

use crate::formats::io::xml::Element;
use crate::message::{Error, Result};
use crate::model::names::parse_number;
use crate::road::Point;

/// No coordinate, distance or quantity of a real design comes near this.
pub(super) const NUMBER_LIMIT: f64 = 1e9;

/// What is wrong in a file. An import stops at the first; a check reports them all.
#[derive(Debug, Default)]
pub(crate) struct Faults(pub Vec<Error>);

impl Faults {
    /// The value, or `None` once its error has been noted.
    pub fn take<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    /// Those of the elements that can be read.
    pub fn each<'a, T>(
        &mut self,
        elements: impl Iterator<Item = &'a Element>,
        read: impl Fn(&'a Element) -> Result<T>,
    ) -> Vec<T> {
        elements.filter_map(|element| self.take(read(element))).collect()
    }

    pub fn first(self) -> Result<()> {
        self.0.into_iter().min_by_key(Error::line).map_or(Ok(()), Err)
    }
}

/// An error about an element: `<CgPoint name="K1"> has …`.
pub(super) fn fault(element: &Element, cause: impl Display) -> Error {
    let named = ["name", "label"].into_iter().find_map(|key| Some((key, element.attribute(key)?)));
    let named = named.map_or_else(String::new, |(key, name)| format!(" {key}=\"{name:.60}\""));
    Error::input(format!("<{}{named}> {cause}", element.name()))
        .at_line(element.line)
        .next("Mend that line, or correct the design in the program that made it and export it again.")
}

/// One word as a number. The error is the cause, to follow the name of an element.
pub(super) fn sensible(word: &str) -> std::result::Result<f64, String> {
    match parse_number(word) {
        Some(number) if number.abs() <= NUMBER_LIMIT => Ok(number + 0.0),
        Some(_) => Err(format!("holds {word:.40}, which is too large to be a coordinate or a measure")),
        None => Err(format!("holds \"{word:.40}\" where a number is due")),
    }
}

/// The numbers in an element's text, or in a property's value.
pub(super) fn numbers(element: &Element) -> Result<Vec<f64>> {
    let text =
        if element.name() == "Property" { element.attribute("value").unwrap_or_default() } else { &element.text };
    text.split_whitespace().map(|word| sensible(word).map_err(|cause| fault(element, cause))).collect()
}

pub(super) fn wrong_count(element: &Element, found: usize, due: &str) -> Error {
    fault(element, format!("holds {found} number{}, where {due} are due", if found == 1 { "" } else { "s" }))
}

/// The one number in an element or property, if it is there and not empty.
pub(super) fn number_in(element: Option<&Element>) -> Result<Option<f64>> {
    let Some(element) = element else { return Ok(None) };
    match numbers(element)?[..] {
        [] => Ok(None),
        [number] => Ok(Some(number)),
        ref several => Err(fault(element, format!("holds {} numbers, where one is due", several.len()))),
    }
}

pub(super) fn optional_number(element: &Element, name: &str) -> Result<Option<f64>> {
    let parse = |word| sensible(word).map_err(|cause| fault(element, format!("{name} {cause}")));
    element.attribute(name).filter(|word| !word.is_empty()).map(parse).transpose()
}

pub(super) fn required_number(element: &Element, name: &str) -> Result<f64> {
    optional_number(element, name)?.ok_or_else(|| fault(element, format!("has no {name}")))
}

pub(super) fn optional_text(element: &Element, name: &str) -> Option<String> {
    element.attribute(name).filter(|text| !text.is_empty()).map(str::to_owned)
}

pub(crate) fn name_of(element: &Element) -> &str {
    element.attribute("name").unwrap_or_default()
}

pub(crate) fn read_point(element: &Element) -> Result<Point> {
    let name = optional_text(element, "name");
    match (&numbers(element)?[..], element.attribute("pntRef")) {
        (&[north, east], _) => Ok(Point { north, east, height: None, name }),
        (&[north, east, height], _) => Ok(Point { north, east, height: Some(height), name }),
        ([], Some(wanted)) => {
            Err(fault(element, format!("refers to the point \"{wanted}\", which is not in the file")))
        }
        (other, _) => Err(wrong_count(element, other.len(), "north, east and perhaps a height")),
    }
}

pub(super) fn point_element(tag: &str, point: &Point) -> Element {
    let text = joined([point.north, point.east].into_iter().chain(point.height));
    Element::new(tag).with_optional("name", point.name.as_ref()).with_text(text)
}

/// Numbers with the fewest digits that read back the same, and a space between.
pub(super) fn joined(numbers: impl IntoIterator<Item = impl Display>) -> String {
    use std::fmt::Write;
    let mut text = String::new();
    for number in numbers {
        let space = if text.is_empty() { "" } else { " " };
        // Writing to a string cannot fail.
        let _ = write!(text, "{space}{number}");
    }
    text
}

/// Takes off the noise that arithmetic leaves in the last digits.
pub(super) fn rounded(number: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    if (number * scale).abs() < 9e15 { (number * scale).round() / scale + 0.0 } else { number }
}

/// Whether two keywords are the same but for case and spaces, in which programs differ.
pub(super) fn same_word(a: &str, b: &str) -> bool {
    fn plain(word: &str) -> impl Iterator<Item = u8> {
        word.bytes().filter(|byte| *byte != b' ').map(|byte| byte.to_ascii_lowercase())
    }
    plain(a).eq(plain(b))
}

pub(super) fn has_word(element: &Element, attribute: &str, word: &str) -> bool {
    element.attribute(attribute).is_some_and(|own| same_word(own, word))
}

pub(super) fn is_infinite(word: &str) -> bool {
    ["INF", "Infinity", "1.#INF", "∞"].iter().any(|own| same_word(own, word.trim_start_matches(['+', '-'])))
}

pub(super) fn is_true(word: Option<&str>) -> bool {
    word.is_some_and(|word| same_word(word, "true") || word == "1")
}

/// The properties with a label in an element's features: those of one name, or with `None` all of them.
pub(crate) fn properties<'a>(
    owner: &'a Element,
    feature: Option<&'a str>,
    label: &'a str,
) -> impl Iterator<Item = &'a Element> {
    let features =
        owner.children_named("Feature").filter(move |own| feature.is_none_or(|name| has_word(own, "name", name)));
    features.flat_map(move |feature| feature.children.iter().filter(move |property| has_word(property, "label", label)))
}

pub(crate) fn property_text<'a>(owner: &'a Element, feature: Option<&'a str>, label: &'a str) -> Option<&'a str> {
    properties(owner, feature, label).next()?.attribute("value").filter(|value| !value.is_empty())
}

pub(super) fn property_number(owner: &Element, feature: Option<&str>, label: &str) -> Result<Option<f64>> {
    number_in(properties(owner, feature, label).next())
}

pub(super) fn property(label: &str, value: impl Display) -> Element {
    Element::new("Property").with("label", label).with("value", value)
}

pub(super) fn optional_property(label: &str, value: Option<impl Display>) -> Option<Element> {
    value.map(|value| property(label, value))
}

/// A `Feature`, unless it would be empty.
pub(super) fn feature(name: Option<&str>, properties: impl IntoIterator<Item = Option<Element>>) -> Option<Element> {
    let feature = Element::new("Feature").with_optional("name", name).with_children(properties.into_iter().flatten());
    (!feature.children.is_empty()).then_some(feature)
}

/// Takes the properties with a label out of an element's features, and any feature that this empties.
pub(super) fn remove_property(owner: &mut Element, label: &str) {
    owner.children.retain_mut(|child| {
        if child.name() != "Feature" || child.children.is_empty() {
            return true;
        }
        child.children.retain(|property| !has_word(property, "label", label));
        !child.children.is_empty()
    });
}

/// Changes a property where it stands, or adds it in a feature of its own.
pub(super) fn set_property(owner: &mut Element, feature_name: Option<&str>, label: &str, value: impl Display) {
    let features = owner.children.iter_mut().filter(|child| child.name() == "Feature");
    match features.flat_map(|feature| &mut feature.children).find(|property| has_word(property, "label", label)) {
        Some(property) => property.set("value", value),
        None => owner.children.extend(feature(feature_name, [Some(property(label, value))])),
    }
}

pub(super) fn children_mut<'a>(parent: &'a mut Element, name: &'a str) -> impl Iterator<Item = &'a mut Element> {
    parent.children.iter_mut().filter(move |child| child.name() == name)
}

/// Takes the children of one name out of an element.
pub(super) fn take_children(parent: &mut Element, name: &str) -> Vec<Element> {
    parent.children.extract_if(.., |child| child.name() == name).collect()
}

/// Adds children ahead of the `Feature` elements, which the schemas want last.
pub(super) fn insert_before_features(parent: &mut Element, children: impl IntoIterator<Item = Element>) {
    let index = parent.children.iter().position(|child| child.name() == "Feature").unwrap_or(parent.children.len());
    parent.children.splice(index..index, children);
}

/// Calls a function on an element and on all below it.
pub(super) fn visit_mut(element: &mut Element, visit: &mut impl FnMut(&mut Element)) {
    visit(element);
    element.children.iter_mut().for_each(|child| visit_mut(child, visit));
}
