//! Finds the objects, metadata and features of a file at any depth, for both passes of the reader.
//!
//! The containers of the known products are streamed. One of another name is read whole, and then taken apart.

use super::{spatial, tags, time};
use crate::formats::Source;
use crate::formats::io::xml::{Element, Reader};
use crate::formats::jpgis::{CLASS_TAG, SOURCE_TAG};
use crate::message::Result;

const CONTAINERS: [&str; 8] =
    ["dataset", "object", "AA01", "OBJ", "空間属性", "主題属性", "featureMember", "featureMembers"];
const HEADERS: [&str; 5] = ["exchangeMetadata", "boundedBy", "GenbaJoho", CLASS_TAG, SOURCE_TAG];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Geometry or time, for features to refer to.
    Object,
    /// Something about the whole file.
    Header,
    Feature,
}

/// Whether a walk visits geometry and time objects, or saves the work of reading them.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ObjectMode {
    Wanted,
    Skipped,
}

type Visit<'a> = &'a mut dyn FnMut(Kind, &Element) -> Result<()>;

pub(super) fn walk(source: &Source, objects: ObjectMode, visit: Visit) -> Result<()> {
    let mut reader = Reader::open(source)?;
    stream(&mut reader, objects, visit).map_err(|error| reader.place(error))?;
    reader.finish()
}

fn stream(reader: &mut Reader, objects: ObjectMode, visit: Visit) -> Result<()> {
    let depth = reader.depth();
    while reader.next_child(depth)? {
        if CONTAINERS.contains(&reader.name()) {
            stream(reader, objects, visit)?;
        } else if objects == ObjectMode::Wanted || !is_object(reader.name()) {
            take_apart(&reader.element()?, visit)?;
        }
    }
    Ok(())
}

fn take_apart(element: &Element, visit: Visit) -> Result<()> {
    match kind(element) {
        Kind::Feature if is_container(element) => element.children.iter().try_for_each(|part| take_apart(part, visit)),
        kind => visit(kind, element),
    }
}

fn is_object(name: &str) -> bool {
    tags::is_geometry(name) || tags::is_time(name)
}

fn kind(element: &Element) -> Kind {
    let name = element.name();
    let is_plain = element.children.is_empty() && tags::id(element).or(element.attribute("uuid")).is_none();
    match name {
        _ if is_object(name) => Kind::Object,
        _ if is_plain || HEADERS.contains(&name) || tags::is_system(name) => Kind::Header,
        _ => Kind::Feature,
    }
}

/// A container holds features, or several objects side by side. But a feature too may hold another inline, and is
/// told by its identifier and its own values.
fn is_container(element: &Element) -> bool {
    let has_values = || element.children.iter().any(|child| !child.text.trim().is_empty());
    let has_reference = || element.children.iter().any(|child| tags::reference(child).is_some());
    let objects = element.children.iter().filter(|child| is_object(child.name())).count();
    match tags::id(element) {
        Some(_) if has_values() && objects == 0 => false,
        Some(_) if has_reference() => objects > 1 || features_below(element) > 1,
        _ => objects > 1 || features_below(element) > 0,
    }
}

/// Counts elements with an identifier, but for the geometry and dates that some flavours give one too.
fn features_below(element: &Element) -> usize {
    let count = |child: &Element| match tags::id(child) {
        _ if is_object(child.name()) || spatial::is_bare(child) || time::is_bare(child) => 0,
        Some(_) => usize::from(kind(child) == Kind::Feature),
        None => features_below(child),
    };
    element.children.iter().map(count).sum()
}
