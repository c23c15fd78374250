//! Makes the first pass over a file, before any feature is built.
//!
//! It collects the geometry and dates that features may refer to, the types of their columns, the coordinate system and
//! the file's metadata. The features themselves are not held, so they take no memory.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;
use serde::de::value::StrDeserializer;

use super::crs::FileCrs;
use super::properties::{Content, properties};
use super::spatial::{self, Spatial};
use super::tags::{self, role};
use super::time::{self, Time};
use super::walk::{Kind, ObjectMode, walk};
use crate::formats::Source;
use crate::formats::io::xml::Element;
use crate::formats::jpgis::{CLASS_TAG, COLUMN_TAG, SOURCE_TAG, SourceMetadata, TOOL};
use crate::message::{Error, Result};
use crate::model::limits;
use crate::model::{Column, ColumnType, Name};

const CLASS_LIMIT: usize = 2000;
/// Digits under a name that ends so are a label, such as a lot number.
const LABEL_ENDINGS: [&str; 10] = ["Code", "Cd", "コード", "番号", "地番", "名", "Name", "name", "Id", "fid"];

pub(super) enum Object {
    Spatial(Spatial),
    Time(Time),
    /// An object that cannot be read. It stops the import only if a feature uses it.
    Broken(Error),
}

pub(super) type Objects = FxHashMap<Box<str>, Object>;

/// A class as our own file declares it.
pub(super) struct Declared {
    pub class: Name,
    pub columns: Vec<Column>,
    /// From tag to index in `columns`.
    pub by_tag: FxHashMap<String, usize>,
}

#[derive(Default)]
pub(super) struct FirstPass {
    pub crs: FileCrs,
    pub objects: Objects,
    /// The identifiers of features and of systems.
    pub other_ids: FxHashSet<Box<str>>,
    /// The targets of references that are no objects.
    pub referred_to: FxHashSet<Box<str>>,
    /// By the feature's tag, then by property. `None` while every value has been blank.
    pub types: FxHashMap<String, FxHashMap<String, Option<ColumnType>>>,
    /// By the feature's tag.
    pub declared: FxHashMap<String, Declared>,
    pub header: SourceMetadata,
    pub is_own_export: bool,
}

impl FirstPass {
    pub fn of(source: &Source) -> Result<Self> {
        let mut first_pass = Self::default();
        walk(source, ObjectMode::Wanted, &mut |kind, element| first_pass.note(kind, element))?;
        first_pass.referred_to.retain(|id| !first_pass.objects.contains_key(id));
        // Inline geometry is nearly never referred to, so it is kept only where a reference is still open.
        if first_pass.referred_to.iter().any(|id| !first_pass.other_ids.contains(id)) {
            walk(source, ObjectMode::Wanted, &mut |_, element| {
                first_pass.keep_inline_targets(element);
                Ok(())
            })?;
        }
        Ok(first_pass)
    }

    fn note(&mut self, kind: Kind, element: &Element) -> Result<()> {
        self.crs.note(element)?;
        if kind != Kind::Object {
            self.other_ids.extend(tags::id(element).map(Box::from));
        }
        match kind {
            Kind::Object => self.keep(element),
            Kind::Header => self.note_header(element),
            Kind::Feature => self.note_types(element).map_err(|error| error.at_line(element.line))?,
        }
        for target in element.descendants().filter(|part| role(part) != "proxy").filter_map(tags::reference) {
            if !self.objects.contains_key(target) && !self.referred_to.contains(target) {
                self.referred_to.insert(target.into());
            }
        }
        Ok(())
    }

    fn keep(&mut self, element: &Element) {
        let Some(id) = tags::id(element) else { return };
        let object = match tags::is_time(element.name()) || time::is_bare(element) {
            true => Object::Time(Time::parse(element)),
            false => Spatial::parse(element).map_or_else(Object::Broken, Object::Spatial),
        };
        match self.objects.entry(id.into()) {
            Entry::Vacant(place) => drop(place.insert(object)),
            Entry::Occupied(mut earlier) => match (earlier.get(), &object) {
                (Object::Spatial(a), Object::Spatial(b)) if a == b => {}
                (Object::Time(a), Object::Time(b)) if a == b => {}
                _ => {
                    let error = Error::input(message!("jpgis-repeated-id", id = id));
                    earlier.insert(Object::Broken(error.at_line(element.line)));
                }
            },
        }
    }

    fn keep_inline_targets(&mut self, element: &Element) {
        for part in element.descendants().skip(1) {
            let is_object = || {
                let is_ring = matches!(role(part), "exterior" | "interior" | "boundary");
                let name = part.name();
                is_ring
                    || tags::is_geometry(name)
                    || tags::is_time(name)
                    || spatial::is_bare(part)
                    || time::is_bare(part)
            };
            if tags::id(part).is_some_and(|id| self.referred_to.contains(id)) && is_object() {
                self.keep(part);
            }
        }
    }

    fn note_header(&mut self, element: &Element) {
        self.is_own_export |=
            element.name() == "exchangeMetadata" && tags::text_below(element, "toolName") == Some(TOOL);
        let attribute = |part: &Element, name| part.attribute(name).unwrap_or_default().to_owned();
        match element.name() {
            CLASS_TAG => drop(self.declared.insert(attribute(element, "tag"), declaration(element))),
            SOURCE_TAG => {
                self.header.extend(element.children.iter().map(|item| (attribute(item, "name"), item.text.clone())))
            }
            _ if self.is_own_export => {}
            _ => add_texts(element, role(element), &mut self.header),
        }
    }

    fn note_types(&mut self, feature: &Element) -> Result<()> {
        if self.declared.contains_key(feature.name()) {
            return Ok(());
        }
        let types = self.types.entry(feature.name().to_owned()).or_default();
        for property in properties(feature) {
            let code_list = property.element.attribute("codeSpace");
            if let Some(list) = code_list.filter(|_| !types.contains_key(&property.name)) {
                self.header.push((format!("{}/{}/codeSpace", feature.name(), property.name), list.to_owned()));
            }
            let is_label = code_list.is_some() || LABEL_ENDINGS.iter().any(|end| property.name.ends_with(end));
            let own = match property.content {
                Content::Text(text) if text.trim().is_empty() => None,
                Content::Text(text) if !is_label && property.repeat == 0 => Some(plain_type(text.trim())),
                _ => Some(ColumnType::Text),
            };
            let known = types.entry(property.name).or_default();
            *known = known.iter().copied().chain(own).reduce(|a, b| match (a, b) {
                (ColumnType::Boolean, _) | (_, ColumnType::Boolean) if a != b => ColumnType::Text,
                _ => a.joined(b),
            });
        }
        if types.len() > limits::LAYER_COLUMNS {
            return Err(Error::input(message!(
                "jpgis-too-many-properties",
                tag = feature.name(),
                limit = limits::LAYER_COLUMNS
            )));
        }
        if self.types.len() > CLASS_LIMIT {
            return Err(Error::input(message!("jpgis-too-many-classes", limit = CLASS_LIMIT)));
        }
        Ok(())
    }
}

fn declaration(element: &Element) -> Declared {
    let name = |part: &Element| Name::from(part.attribute("name").unwrap_or(part.name()));
    let mut declared = Declared { class: name(element), columns: Vec::new(), by_tag: FxHashMap::default() };
    for column in element.children_named(COLUMN_TAG).take(limits::LAYER_COLUMNS) {
        let stated = StrDeserializer::<serde::de::value::Error>::new(column.attribute("type").unwrap_or_default());
        declared.by_tag.insert(column.attribute("tag").unwrap_or_default().to_owned(), declared.columns.len());
        declared
            .columns
            .push(Column { name: name(column), kind: ColumnType::deserialize(stated).unwrap_or(ColumnType::Text) });
    }
    declared
}

fn add_texts(element: &Element, path: &str, header: &mut SourceMetadata) {
    if !element.text.trim().is_empty() {
        header.push((path.to_owned(), element.text.trim().to_owned()));
    }
    element.children.iter().for_each(|child| add_texts(child, &format!("{path:.200}/{}", role(child)), header));
}

/// The type of a text. It is a number only where no digit would be lost, so `015` stays text.
fn plain_type(text: &str) -> ColumnType {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').map_or((unsigned, None), |(whole, rest)| (whole, Some(rest)));
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = is_digits(whole) && whole.len() <= 15 && (whole == "0" || !whole.starts_with('0'));
    match fraction {
        None if is_number => ColumnType::Integer,
        Some(fraction) if is_number && is_digits(fraction) && unsigned.len() <= 20 => ColumnType::Real,
        _ if matches!(text, "true" | "false") => ColumnType::Boolean,
        _ => ColumnType::Text,
    }
}
