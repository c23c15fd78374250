//! Flattens the nested and repeated elements of a feature into named properties.
//!
//! A layer has only flat columns, so a nested element is named by its path, and the values of a repeated one are
//! joined. Both passes use this, and so agree on the names.

use rustc_hash::FxHashMap;

use super::spatial::{self, SHEET_CORNERS};
use super::tags::{self, role};
use super::time;
use crate::formats::io::xml::{Element, local_name};

/// Goes between the values of an element that is repeated.
const SEPARATOR: &str = " | ";
/// XML attributes that hold the structure of the file, and no value of a feature.
const STRUCTURAL_ATTRIBUTES: [&str; 8] = ["id", "idref", "href", "type", "nil", "codeSpace", "schemaLocation", "key"];

pub(super) struct Property<'a> {
    /// The roles on the way to it, joined by `_`.
    pub name: String,
    pub element: &'a Element,
    pub content: Content<'a>,
    /// Which of its repeats it lies in, counted at the outermost element that is repeated.
    pub repeat: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Content<'a> {
    Text(&'a str),
    Reference(&'a str),
    Geometry,
    Time,
}

pub(super) fn properties(feature: &Element) -> Vec<Property<'_>> {
    let mut found = Vec::with_capacity(feature.children.len());
    add_attributes(feature, "", 0, &mut found);
    add_children(feature, "", 0, &mut found);
    if SHEET_CORNERS.iter().all(|corner| feature.child(corner).is_some()) {
        found.retain(|property| !SHEET_CORNERS.iter().any(|corner| property.name.starts_with(corner)));
    }
    found
}

fn add_children<'a>(parent: &'a Element, path: &str, outer_repeat: usize, found: &mut Vec<Property<'a>>) {
    let (mut previous, mut repeats) = ("", 0);
    for element in &parent.children {
        repeats = if element.tag == previous { repeats + 1 } else { 0 };
        previous = &element.tag;
        let (name, repeat) = (joined(path, role(element)), outer_repeat.max(repeats));
        let content = match tags::reference(element) {
            Some(target) if element.children.is_empty() => Content::Reference(target),
            _ if element.children.is_empty() => Content::Text(&element.text),
            _ if time::is_inline(element) || tags::is_time(element.name()) => Content::Time,
            _ if spatial::is_inline(element) || tags::is_geometry(element.name()) => Content::Geometry,
            _ => {
                add_attributes(element, &name, repeat, found);
                add_children(element, &name, repeat, found);
                continue;
            }
        };
        if let Content::Text(_) = content {
            add_attributes(element, &name, repeat, found);
        }
        found.push(Property { name, element, content, repeat });
    }
}

fn add_attributes<'a>(element: &'a Element, path: &str, repeat: usize, found: &mut Vec<Property<'a>>) {
    for (key, text) in &element.attributes {
        if !key.starts_with("xmlns") && !STRUCTURAL_ATTRIBUTES.contains(&local_name(key)) {
            found.push(Property { name: joined(path, local_name(key)), element, content: Content::Text(text), repeat });
        }
    }
}

/// Every name below repeats the path, so its length is bounded.
fn joined(path: &str, name: &str) -> String {
    if path.is_empty() { name.to_owned() } else { format!("{path:.200}_{name}") }
}

/// The texts of a feature by property, with repeats joined. A repeat that lacks the property leaves a blank, so that
/// the columns of one group stay in step.
#[derive(Default)]
pub(super) struct Cells<'a> {
    pub cells: Vec<Cell<'a>>,
    by_name: FxHashMap<String, usize>,
}

pub(super) struct Cell<'a> {
    pub name: String,
    pub tag: &'a str,
    pub text: String,
    pub repeat: usize,
}

impl<'a> Cells<'a> {
    pub fn add(&mut self, name: String, tag: &'a str, repeat: usize, text: &str) {
        const BLANK_LIMIT: usize = 1000;
        match self.by_name.get(&name) {
            Some(index) => {
                let cell = &mut self.cells[*index];
                let steps = repeat.saturating_sub(cell.repeat).clamp(1, BLANK_LIMIT);
                cell.text = std::mem::take(&mut cell.text) + &SEPARATOR.repeat(steps) + text.trim();
                cell.repeat = repeat;
            }
            None => {
                self.by_name.insert(name.clone(), self.cells.len());
                self.cells.push(Cell { name, tag, text: SEPARATOR.repeat(repeat.min(BLANK_LIMIT)) + text, repeat });
            }
        }
    }
}
