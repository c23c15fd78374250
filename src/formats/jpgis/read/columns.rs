//! Gives a feature its class, and its texts their columns and types.
//!
//! Our own files declare both. For any other file the catalogue is asked by tag or Japanese name, and what it does not
//! know keeps its own name and the type that the first pass found.

use base64::Engine;
use rustc_hash::FxHashMap;

use super::first_pass::{Declared, FirstPass};
use super::properties::Cell;
use super::tags::text_below;
use crate::formats::Sink;
use crate::formats::io::xml::Element;
use crate::message::Warnings;
use crate::model::names::{self, GIS_ID, INSTALLED_ON, NAME, REMOVED_ON};
use crate::model::{ColumnType, Date, Feature, Name, Uid, Value};
use crate::road::catalogue::{Catalogue, Class};

/// The properties that fill the common columns. The first is the one that does, where a feature has several.
const COMMON: [(&str, &[&str]); 4] = [
    (NAME, &["name", "Name", "名称"]),
    (GIS_ID, &["gis_id", "GIS_ID"]),
    (INSTALLED_ON, &[INSTALLED_ON, "lfSpanFr"]),
    (REMOVED_ON, &[REMOVED_ON, "lfSpanTo"]),
];
/// Together they name a parcel of 法務省地図XML.
const PARCEL_KEY: [&str; 5] = ["大字コード", "丁目コード", "小字コード", "予備コード", "地番"];

pub(super) struct Columns<'a> {
    first_pass: &'a FirstPass,
    catalogue: &'a Catalogue,
    classes: FxHashMap<String, Name>,
    columns: FxHashMap<String, Name>,
}

impl<'a> Columns<'a> {
    pub fn new(first_pass: &'a FirstPass, catalogue: &'a Catalogue) -> Self {
        Self { first_pass, catalogue, classes: FxHashMap::default(), columns: FxHashMap::default() }
    }

    /// A feature with its class and identity, and as yet no values.
    pub fn begin(&mut self, element: &Element, sink: &mut dyn Sink) -> Feature {
        let declared = self.first_pass.declared.get(element.name());
        let road_class = self.road_class(element).filter(|_| declared.is_none());
        let class = declared.map(|declared| &*declared.class).or(road_class.map(|class| &*class.key));
        let class = class.unwrap_or(element.name());
        let class = self.classes.get(class).cloned().unwrap_or_else(|| {
            let columns = declared.map(|declared| declared.columns.clone()).or(road_class.map(Class::columns));
            sink.columns(class, &columns.unwrap_or_default());
            self.classes.entry(class.to_owned()).or_insert(class.into()).clone()
        });
        let columns = declared.into_iter().flat_map(|declared| &declared.columns);
        let attributes = columns.map(|column| (column.name.clone(), Value::Null)).collect();
        Feature {
            class,
            uid: element.attribute("uuid").and_then(Uid::parse),
            key: key(element),
            attributes,
            ..Feature::default()
        }
    }

    fn road_class(&self, element: &Element) -> Option<&'a Class> {
        let catalogue = self.catalogue;
        match element.name() {
            // 道路区分面 of 基盤地図情報.
            "RdSgmtA" => catalogue.named(&element.child("type")?.text).filter(|class| class.road_surface),
            name if !name.is_ascii() && catalogue.named(name).is_some() => catalogue.named(name),
            // The `rf.` of a tag may be a namespace prefix.
            name => catalogue.by_xml_tag(name).or_else(|| catalogue.by_xml_tag(&element.tag.replace(':', "."))),
        }
    }

    pub fn fill(&mut self, feature: &mut Feature, element: &Element, cells: Vec<Cell>, warnings: &mut Warnings) {
        let declared = self.first_pass.declared.get(element.name());
        let types = self.first_pass.types.get(element.name());
        for cell in cells {
            if (cell.name == "uuid" && feature.uid.is_some()) || fill_declared(feature, declared, &cell) {
                continue;
            }
            if !self.fill_known(feature, &cell, warnings) {
                let kind = types.and_then(|types| *types.get(&cell.name)?).unwrap_or(ColumnType::Text);
                let value = if cell.text.trim().is_empty() { Value::Null } else { typed(cell.text.trim(), kind) };
                let column = self.columns.entry(cell.name).or_insert_with_key(|name| names::column_for(name));
                feature.set(column.clone(), value);
            }
        }
    }

    /// Fills a column of the catalogue or a common one, unless it has a value already.
    fn fill_known(&self, feature: &mut Feature, cell: &Cell, warnings: &mut Warnings) -> bool {
        let class = self.catalogue.class(&feature.class);
        let mut attributes = class.into_iter().flat_map(|class| self.catalogue.attributes(class));
        let attribute = attributes.find(|known| known.has_xml_tag(cell.tag) || known.japanese == cell.name);
        let common = || COMMON.iter().find(|(_, names)| names.contains(&&*cell.name)).map(|(column, _)| *column);
        let column = attribute.map(|attribute| attribute.column.clone()).or_else(|| common().map(Name::from));
        let Some(column) = column.filter(|column| feature.get(column).is_null()) else { return false };
        let value = match attribute {
            Some(attribute) => attribute.value(&cell.text),
            None if [INSTALLED_ON, REMOVED_ON].contains(&&*column) && !cell.text.trim().is_empty() => {
                Date::parse(&cell.text).map(|date| date.to_string().into())
            }
            None => Some(Value::trimmed(&cell.text)),
        };
        let value = value.unwrap_or_else(|| {
            let expected = attribute.map_or_else(|| ColumnType::Date.noun(), |attribute| attribute.expected_value());
            warnings.case(message!("jpgis-misfit-kept", column = &column, expected = expected), || cell.text.clone());
            Value::trimmed(&cell.text)
        });
        feature.set(column, value);
        true
    }
}

/// Fills a column that our own file declares, with the text untrimmed. Returns `false` for any other cell.
fn fill_declared(feature: &mut Feature, declared: Option<&Declared>, cell: &Cell) -> bool {
    let Some((declared, index)) = declared.and_then(|class| Some((class, *class.by_tag.get(cell.tag)?))) else {
        return false;
    };
    feature.attributes[index].1 = typed(&cell.text, declared.columns[index].kind);
    true
}

fn typed(text: &str, kind: ColumnType) -> Value {
    let plain = text.trim();
    let value = match kind {
        ColumnType::Boolean => plain.parse().ok().map(Value::Boolean),
        ColumnType::Integer => plain.parse().ok().map(Value::Integer),
        ColumnType::Real => plain.parse().ok().filter(|number: &f64| !number.is_nan()).map(Value::Real),
        ColumnType::Blob => base64::engine::general_purpose::STANDARD.decode(plain).ok().map(Value::Blob),
        ColumnType::Text | ColumnType::Date | ColumnType::DateTime => None,
    };
    value.unwrap_or_else(|| text.into())
}

/// What the publisher knows the feature by. Its `id` is not that: it is good only within one file.
fn key(element: &Element) -> Option<String> {
    let foreign_uuid = element.attribute("uuid").filter(|uuid| Uid::parse(uuid).is_none());
    let stated = element.attribute("key").or(foreign_uuid).or_else(|| Some(element.child("fid")?.text.trim()));
    let parcel = || PARCEL_KEY.map(|part| text_below(element, part).unwrap_or_default()).join("/");
    stated.filter(|key| !key.is_empty()).map(str::to_owned).or_else(|| (element.name() == "筆").then(parcel))
}
