//! Reads and writes the small values of LandXML: numbers, names, points, and the `Property` elements of a `Feature`
//! (J-LandXML 1.6, 4-3-2 and 4-3-3). It also makes the errors about them, which name the element and its line. Every
//! other module of the format builds on these helpers.

use std::fmt::Display;

use crate::formats::io::xml::Element;
use crate::message::{Error, Message, Result};
use crate::model::limits;
use crate::model::names::parse_number;
use crate::model::number::Maths;
use crate::road::Point;

/// What is wrong in a file. An import stops at the first; a check reports them all.
#[derive(Debug, Default)]
pub(crate) struct Faults(pub Vec<Error>);

impl Faults {
    /// Returns the value, or notes the error and returns `None`.
    pub fn take<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    /// Reads each element, notes the errors, and returns the values that could be read.
    pub fn each<'a, T>(
        &mut self,
        elements: impl Iterator<Item = &'a Element>,
        read: impl Fn(&'a Element) -> Result<T>,
    ) -> Vec<T> {
        elements.filter_map(|element| self.take(read(element))).collect()
    }

    /// Fails with the fault on the earliest line, if there is any.
    pub fn first(self) -> Result<()> {
        self.0.into_iter().min_by_key(Error::line).map_or(Ok(()), Err)
    }
}

/// Names an element in a message, as in `<CgPoint name="K1">`.
pub(crate) fn start_tag(element: &Element) -> String {
    let named = ["name", "label"].into_iter().find_map(|key| Some((key, element.attribute(key)?)));
    let named = named.map_or_else(String::new, |(key, name)| format!(" {key}=\"{name:.60}\""));
    format!("<{}{named}>", element.name())
}

/// An input error at the line of an element, with the usual advice.
pub(crate) fn fault(element: &Element, cause: Message) -> Error {
    Error::input(cause).at_line(element.line).next(message!("landxml-element-next"))
}

/// Parses one word as a number within [`limits::DESIGN_NUMBER`].
///
/// `element` gives the start tag for the message, and `attribute` is `None` for a word of the element's text.
pub(crate) fn parse_measure(
    word: &str,
    element: impl FnOnce() -> String,
    attribute: Option<&str>,
) -> std::result::Result<f64, Message> {
    let number = parse_number(word);
    if let Some(number) = number.filter(|number| number.abs() <= limits::DESIGN_NUMBER) {
        return Ok(number + 0.0);
    }
    let (element, text) = (element(), format!("{word:.40}"));
    Err(match (number, attribute) {
        (Some(_), None) => message!("landxml-number-too-large", element = element, text = text),
        (Some(_), Some(name)) => {
            message!("landxml-attribute-too-large", element = element, attribute = name, text = text)
        }
        (None, None) => message!("landxml-not-a-number", element = element, text = text),
        (None, Some(name)) => {
            message!("landxml-attribute-not-a-number", element = element, attribute = name, text = text)
        }
    })
}

/// The numbers in an element's text, or in a property's value.
pub(crate) fn numbers(element: &Element) -> Result<Vec<f64>> {
    let text =
        if element.name() == "Property" { element.attribute("value").unwrap_or_default() } else { &element.text };
    let parse = |word| parse_measure(word, || start_tag(element), None).map_err(|cause| fault(element, cause));
    text.split_whitespace().map(parse).collect()
}

/// The error for an element with too few or too many numbers. `expected` is a noun phrase for what it should hold.
pub(crate) fn wrong_count(element: &Element, count: usize, expected: Message) -> Error {
    fault(element, message!("landxml-wrong-count", element = start_tag(element), count = count, expected = expected))
}

/// The one number in an element or property, if it is there and not empty.
pub(crate) fn number_in(element: Option<&Element>) -> Result<Option<f64>> {
    let Some(element) = element else { return Ok(None) };
    match numbers(element)?[..] {
        [] => Ok(None),
        [number] => Ok(Some(number)),
        ref several => Err(fault(
            element,
            message!("landxml-several-numbers", element = start_tag(element), count = several.len()),
        )),
    }
}

pub(crate) fn optional_number(element: &Element, name: &str) -> Result<Option<f64>> {
    let parse = |word| parse_measure(word, || start_tag(element), Some(name)).map_err(|cause| fault(element, cause));
    element.attribute(name).filter(|word| !word.is_empty()).map(parse).transpose()
}

pub(crate) fn required_number(element: &Element, name: &str) -> Result<f64> {
    optional_number(element, name)?.ok_or_else(|| {
        fault(element, message!("landxml-missing-attribute", element = start_tag(element), attribute = name))
    })
}

pub(crate) fn optional_text(element: &Element, name: &str) -> Option<String> {
    element.attribute(name).filter(|text| !text.is_empty()).map(str::to_owned)
}

pub(crate) fn name_of(element: &Element) -> &str {
    element.attribute("name").unwrap_or_default()
}

/// Reads an element whose text is north, east and perhaps a height. A `pntRef` must have been resolved before.
pub(crate) fn read_point(element: &Element) -> Result<Point> {
    let name = optional_text(element, "name");
    match (&numbers(element)?[..], element.attribute("pntRef")) {
        (&[north, east], _) => Ok(Point { north, east, height: None, name }),
        (&[north, east, height], _) => Ok(Point { north, east, height: Some(height), name }),
        ([], Some(wanted)) => {
            Err(fault(element, message!("landxml-missing-point", element = start_tag(element), name = wanted)))
        }
        (other, _) => Err(wrong_count(element, other.len(), message!("landxml-expected-point"))),
    }
}

pub(crate) fn point_element(tag: &str, point: &Point) -> Element {
    let text = joined([point.north, point.east].into_iter().chain(point.height));
    Element::new(tag).with_optional("name", point.name.as_ref()).with_text(text)
}

/// Joins values with spaces. A number gets the fewest digits that read back the same.
pub(crate) fn joined(numbers: impl IntoIterator<Item = impl Display>) -> String {
    use std::fmt::Write;
    let mut text = String::new();
    for number in numbers {
        let space = if text.is_empty() { "" } else { " " };
        // Writing to a string cannot fail.
        let _ = write!(text, "{space}{number}");
    }
    text
}

/// Rounds to so many decimals, and turns -0 into 0. A number too large to have such decimals is left as it is.
pub(crate) fn rounded(number: f64, decimals: i32) -> f64 {
    let scale = 10f64.power(decimals);
    if (number * scale).abs() < 9e15 { (number * scale).round() / scale + 0.0 } else { number }
}

/// Whether two keywords are the same but for case and spaces, in which programs differ.
pub(crate) fn same_word(a: &str, b: &str) -> bool {
    fn plain(word: &str) -> impl Iterator<Item = u8> {
        word.bytes().filter(|byte| *byte != b' ').map(|byte| byte.to_ascii_lowercase())
    }
    plain(a).eq(plain(b))
}

pub(crate) fn has_word(element: &Element, attribute: &str, word: &str) -> bool {
    element.attribute(attribute).is_some_and(|own| same_word(own, word))
}

pub(crate) fn is_infinite(word: &str) -> bool {
    ["INF", "Infinity", "1.#INF", "∞"].iter().any(|own| same_word(own, word.trim_start_matches(['+', '-'])))
}

pub(crate) fn is_true(word: Option<&str>) -> bool {
    word.is_some_and(|word| same_word(word, "true") || word == "1")
}

/// Finds the `Property` elements with a label among the `Feature` children of `owner`. With `Some` name for `feature`,
/// only those of that name are searched.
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

pub(crate) fn property_number(owner: &Element, feature: Option<&str>, label: &str) -> Result<Option<f64>> {
    number_in(properties(owner, feature, label).next())
}

pub(crate) fn property(label: &str, value: impl Display) -> Element {
    Element::new("Property").with("label", label).with("value", value)
}

pub(crate) fn optional_property(label: &str, value: Option<impl Display>) -> Option<Element> {
    value.map(|value| property(label, value))
}

/// Makes a `Feature` of the properties that are `Some`. Returns `None` if it would be empty.
pub(crate) fn feature(name: Option<&str>, properties: impl IntoIterator<Item = Option<Element>>) -> Option<Element> {
    let feature = Element::new("Feature").with_optional("name", name).with_children(properties.into_iter().flatten());
    (!feature.children.is_empty()).then_some(feature)
}

/// Takes the properties with a label out of an element's features, and any feature that this empties.
pub(crate) fn remove_property(owner: &mut Element, label: &str) {
    owner.children.retain_mut(|child| {
        if child.name() != "Feature" || child.children.is_empty() {
            return true;
        }
        child.children.retain(|property| !has_word(property, "label", label));
        !child.children.is_empty()
    });
}

/// Changes a property where it stands, or adds it in a feature of its own.
pub(crate) fn set_property(owner: &mut Element, feature_name: Option<&str>, label: &str, value: impl Display) {
    let features = owner.children.iter_mut().filter(|child| child.name() == "Feature");
    match features.flat_map(|feature| &mut feature.children).find(|property| has_word(property, "label", label)) {
        Some(property) => property.set("value", value),
        None => owner.children.extend(feature(feature_name, [Some(property(label, value))])),
    }
}

pub(crate) fn children_mut<'a>(parent: &'a mut Element, name: &'a str) -> impl Iterator<Item = &'a mut Element> {
    parent.children.iter_mut().filter(move |child| child.name() == name)
}

/// Takes the children of one name out of an element.
pub(crate) fn take_children(parent: &mut Element, name: &str) -> Vec<Element> {
    parent.children.extract_if(.., |child| child.name() == name).collect()
}

/// Adds children ahead of the `Feature` elements, which the schemas want last.
pub(crate) fn insert_before_features(parent: &mut Element, children: impl IntoIterator<Item = Element>) {
    let index = parent.children.iter().position(|child| child.name() == "Feature").unwrap_or(parent.children.len());
    parent.children.splice(index..index, children);
}

/// Calls a function on an element and on all below it.
pub(crate) fn visit_mut(element: &mut Element, visit: &mut impl FnMut(&mut Element)) {
    visit(element);
    element.children.iter_mut().for_each(|child| visit_mut(child, visit));
}
