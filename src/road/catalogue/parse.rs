//! This module reads a catalogue from its TOML and indexes the classes by their names. Users edit that file by hand, so
//! it refuses entries that would send features to the wrong layer or column, and names the line at fault.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;
use toml::Spanned;

use super::class::{BAD_COLOUR, BAD_XML_TAG};
use super::{Attribute, Catalogue, Class, OtherLayer, SafNames, XmlNames, folded};
use crate::message::{Argument, Error, Message, Result};
use crate::model::GeometryKind;
use crate::model::names::{self, COMMON_COLUMNS, OWN_COLUMNS};

/// The layers that hold designs and drawings.
const TAKEN_KEYS: [&str; 10] = [
    names::ALIGNMENT,
    names::CROSS_SECTION,
    names::SURVEY_POINT,
    names::SURFACE,
    names::SURFACE_FACE,
    names::STATION_MARK,
    names::DRAWING_POINT,
    names::DRAWING_LINE,
    names::DRAWING_AREA,
    names::DRAWING_TEXT,
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CatalogueFile {
    saf: SafNames,
    xml: XmlNames,
    common: Vec<Spanned<Attribute>>,
    class: Vec<Spanned<Class>>,
    #[serde(default)]
    layers: BTreeMap<String, OtherLayer>,
    #[serde(default)]
    headings: BTreeMap<String, String>,
}

pub(super) fn catalogue(text: &str) -> Result<Catalogue> {
    let fault = |offset: usize, cause: Message| {
        let line = 1 + text.bytes().take(offset).filter(|byte| *byte == b'\n').count();
        Error::input(cause).at_line(line as u64).next(message!("road-catalogue-next"))
    };
    let table: CatalogueFile = toml::from_str(text).map_err(|error| {
        fault(error.span().map_or(0, |span| span.start), toml_fault(text, error.message())).caused_by(error)
    })?;
    if let Some(odd) = table.common.iter().find(|common| !COMMON_COLUMNS.contains(&&*common.get_ref().column)) {
        let cause = message!("road-catalogue-not-common", columns = Argument::list(COMMON_COLUMNS));
        return Err(fault(odd.span().start, cause));
    }
    let common: Vec<Attribute> = table.common.into_iter().map(Spanned::into_inner).collect();
    let keys = table.class.iter().enumerate().map(|(index, class)| (class.get_ref().key.to_string(), index));
    let by_key: FxHashMap<String, usize> = keys.collect();
    let (mut by_name, mut tags) = (FxHashMap::default(), FxHashSet::default());
    for (index, entry) in table.class.iter().enumerate() {
        let class = entry.get_ref();
        let is_taken = |name: &&str| by_name.insert(folded(name), vec![index]).is_some_and(|old| old != [index]);
        let repeated = [&*class.key, &class.japanese].into_iter().find(is_taken);
        let repeated = repeated.or((!tags.insert(&class.xml_tag)).then_some(&class.xml_tag));
        let cause = repeated.map(|name| message!("road-catalogue-name-taken", name = name));
        if let Some(cause) = cause.or_else(|| class_fault(class, &by_key)).or_else(|| attribute_fault(class, &common)) {
            return Err(fault(entry.span().start, cause.about(message!("road-subject-class", key = &class.key))));
        }
    }
    let classes: Vec<Class> = table.class.into_iter().map(Spanned::into_inner).collect();
    add_other_names(&classes, &mut by_name);
    let CatalogueFile { saf, xml, layers, headings, .. } = table;
    Ok(Catalogue { saf, xml, common, classes, layers, headings, by_key, by_name, text: text.to_owned() })
}

/// Puts the usual failures of the TOML parser and of serde in our own words. They come only as English text, in which
/// names stand between backticks.
fn toml_fault(text: &str, detail: &str) -> Message {
    let mut quoted = detail.split('`').skip(1).step_by(2);
    let name = quoted.next().unwrap_or_default();
    if let Some(tag) = detail.strip_prefix(BAD_XML_TAG) {
        message!("road-catalogue-bad-xml-tag", text = tag)
    } else if let Some(colour) = detail.strip_prefix(BAD_COLOUR) {
        message!("road-catalogue-bad-colour", text = colour)
    } else if detail.starts_with("unknown field") {
        message!("road-catalogue-unknown-field", name = name, known = Argument::list(quoted))
    } else if detail.starts_with("missing field") {
        message!("road-catalogue-missing-field", name = name)
    } else if detail.starts_with("unknown variant") {
        // `geometry` is the only field that takes one of several words.
        message!("road-catalogue-bad-geometry")
    } else if detail.starts_with("invalid type") {
        message!("road-catalogue-wrong-type")
    } else if detail.starts_with("duplicate key") {
        message!("road-catalogue-field-repeated")
    } else if text.parse::<toml::Table>().is_err() {
        message!("road-catalogue-not-toml")
    } else {
        Message::foreign(detail)
    }
}

/// Indexes the classes by their `other_names`, except for a name that is some class's key or Japanese name.
fn add_other_names(classes: &[Class], by_name: &mut FxHashMap<String, Vec<usize>>) {
    let mut others: FxHashMap<String, Vec<usize>> = FxHashMap::default();
    for (index, class) in classes.iter().enumerate() {
        class.other_names.iter().for_each(|name| others.entry(folded(name)).or_default().push(index));
    }
    for (name, sharing) in others {
        by_name.entry(name).or_insert(sharing);
    }
}

fn class_fault(class: &Class, by_key: &FxHashMap<String, usize>) -> Option<Message> {
    let is_simple =
        |kind: &GeometryKind| matches!(kind, GeometryKind::Point | GeometryKind::LineString | GeometryKind::Polygon);
    if class.key.trim().is_empty() || class.japanese.trim().is_empty() {
        Some(message!("road-catalogue-unnamed"))
    } else if TAKEN_KEYS.contains(&folded(&class.key).as_str()) {
        Some(message!("road-catalogue-key-reserved"))
    } else if class.geometry.is_empty() || !class.geometry.iter().all(is_simple) {
        Some(message!("road-catalogue-bad-geometry"))
    } else if class.sxf_layer().trim().is_empty() {
        Some(message!("road-catalogue-no-sxf-layer"))
    } else {
        let unknown = class.not_beside.iter().find(|key| !by_key.contains_key(&***key));
        unknown.map(|key| message!("road-catalogue-unknown-neighbour", key = key))
    }
}

fn attribute_fault(class: &Class, common: &[Attribute]) -> Option<Message> {
    let mut columns: FxHashSet<String> = OWN_COLUMNS.iter().chain(&COMMON_COLUMNS).map(|name| folded(name)).collect();
    let mut saf_names: FxHashSet<&str> = common.iter().map(|attribute| attribute.japanese.as_str()).collect();
    let mut tags: FxHashSet<&str> = common.iter().map(|attribute| attribute.xml_tag.as_str()).collect();
    class.attributes.iter().find_map(|own| {
        let labels: FxHashSet<&String> = own.codes.values().collect();
        if own.column.trim().is_empty() || !columns.insert(folded(&own.column)) {
            Some(message!("road-catalogue-column-taken", column = &own.column))
        } else if !saf_names.insert(&own.japanese) || !tags.insert(&own.xml_tag) {
            Some(message!("road-catalogue-attribute-name-taken", column = &own.column))
        } else if labels.len() < own.codes.len() {
            Some(message!("road-catalogue-label-repeated", column = &own.column))
        } else {
            None
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edited_table_takes_effect() {
        let text = Catalogue::built_in().text().replace("\"歩道部\"", "\"歩行者道\"").replace('\n', "\r\n");
        let edited = Catalogue::parse(&format!("\u{feff}{text}")).unwrap();
        assert_eq!([edited.key_for("歩行者道"), edited.key_for("歩道部")], [Some("sidewalk"), None]);
    }

    #[test]
    fn a_fault_is_reported_at_its_line_or_at_the_head_of_its_class() {
        let text = Catalogue::built_in().text();
        for (old, new, place, cause) in [
            ("#e8c9a0", "beige", "#e8c9a0", "not a colour"),
            ("rf.Tunnel", "rf Tunnel", "rf.Tunnel", "XML element"),
            ("not_beside =", "not_besides =", "not_beside =", "unknown field"),
            ("\"トンネル\"", "\"橋梁\"", "[[class]]\nkey = \"tunnel\"", "already has the name"),
            ("\"shed\"", "\"alignment\"", "[[class]]\nkey = \"shed\"", "design or drawing layer"),
            ("[\"sidewalk\"]", "[\"footway\"]", "[[class]]\nkey = \"island\"", "no class's key"),
            ("colour = \"#e8c9a0\"", "colour = 5", "#e8c9a0", "wrong type"),
            ("\"#e8c9a0\"", "\"#e8c9a0", "#e8c9a0", "not valid TOML"),
            ("[\"point\"]", "[\"dot\"]", "[\"point\"]", "one or more of"),
            ("key = \"shed\"", "", "[[class]]\nkey = \"shed\"", "missing field `key`"),
            ("\"prefix\"", "\"UID\"", "[[class]]\nkey = \"mile_post\"", "column of its own"),
        ] {
            let error = Catalogue::parse(&text.replace(old, new)).unwrap_err();
            let line = 1 + text[..text.find(place).unwrap()].matches('\n').count();
            assert!(error.to_string().contains(cause), "{error}");
            assert_eq!(error.line(), Some(line as u64), "{error}");
        }
    }
}
