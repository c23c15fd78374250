//! Reads the catalogue's TOML, and refuses a table that would send features to the wrong place.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;
use toml::Spanned;

use super::{Attribute, Catalogue, Class, OtherLayer, SafNames, XmlNames, folded};
use crate::message::{Error, Result};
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
struct Table {
    saf: SafNames,
    xml: XmlNames,
    common: Vec<Spanned<Attribute>>,
    class: Vec<Spanned<Class>>,
    #[serde(default)]
    layers: BTreeMap<String, OtherLayer>,
    #[serde(default)]
    headings: BTreeMap<String, String>,
}

pub(super) fn parse(text: &str) -> Result<Catalogue> {
    let fault = |offset: usize, cause: String| {
        let line = 1 + text.bytes().take(offset).filter(|byte| *byte == b'\n').count();
        Error::input(cause).at_line(line as u64).next("Mend that entry. `roadledger catalogue` prints a sound table.")
    };
    let table: Table = toml::from_str(text)
        .map_err(|error| fault(error.span().map_or(0, |span| span.start), error.message().to_owned()))?;
    if let Some(odd) = table.common.iter().find(|common| !COMMON_COLUMNS.contains(&&*common.get_ref().column)) {
        return Err(fault(odd.span().start, format!("a common column is one of {}", COMMON_COLUMNS.join(", "))));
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
        let cause = repeated.map(|name| format!("an earlier class already has the name \"{name}\""));
        if let Some(cause) = cause.or_else(|| class_fault(class, &by_key)).or_else(|| attribute_fault(class, &common)) {
            return Err(fault(entry.span().start, format!("class \"{}\": {cause}", class.key)));
        }
    }
    let classes: Vec<Class> = table.class.into_iter().map(Spanned::into_inner).collect();
    add_other_names(&classes, &mut by_name);
    let Table { saf, xml, layers, headings, .. } = table;
    Ok(Catalogue { saf, xml, common, classes, layers, headings, by_key, by_name, text: text.to_owned() })
}

/// A class's own name beats another's other name.
fn add_other_names(classes: &[Class], by_name: &mut FxHashMap<String, Vec<usize>>) {
    let mut others: FxHashMap<String, Vec<usize>> = FxHashMap::default();
    for (index, class) in classes.iter().enumerate() {
        class.other_names.iter().for_each(|name| others.entry(folded(name)).or_default().push(index));
    }
    for (name, sharing) in others {
        by_name.entry(name).or_insert(sharing);
    }
}

fn class_fault(class: &Class, by_key: &FxHashMap<String, usize>) -> Option<String> {
    let is_simple =
        |kind: &GeometryKind| matches!(kind, GeometryKind::Point | GeometryKind::LineString | GeometryKind::Polygon);
    if class.key.trim().is_empty() || class.japanese.trim().is_empty() {
        Some("it needs a key and a Japanese name".to_owned())
    } else if TAKEN_KEYS.contains(&folded(&class.key).as_str()) {
        Some("that key is a design or drawing layer".to_owned())
    } else if class.geometry.is_empty() || !class.geometry.iter().all(is_simple) {
        Some("its geometry is one or more of \"point\", \"line\" and \"area\"".to_owned())
    } else if class.sxf_layer().trim().is_empty() {
        Some("it needs an SXF layer".to_owned())
    } else {
        let unknown = class.not_beside.iter().find(|key| !by_key.contains_key(&***key));
        unknown.map(|key| format!("not_beside names \"{key}\", which is no class's key"))
    }
}

fn attribute_fault(class: &Class, common: &[Attribute]) -> Option<String> {
    let mut columns: FxHashSet<String> = OWN_COLUMNS.iter().chain(&COMMON_COLUMNS).map(|name| folded(name)).collect();
    let mut saf_names: FxHashSet<&str> = common.iter().map(|attribute| attribute.japanese.as_str()).collect();
    let mut tags: FxHashSet<&str> = common.iter().map(|attribute| attribute.xml_tag.as_str()).collect();
    class.attributes.iter().find_map(|own| {
        let labels: FxHashSet<&String> = own.codes.values().collect();
        let cause = if own.column.trim().is_empty() || !columns.insert(folded(&own.column)) {
            "needs a column of its own"
        } else if !saf_names.insert(&own.japanese) || !tags.insert(&own.xml_tag) {
            "needs a Japanese name and an XML tag of its own"
        } else if labels.len() < own.codes.len() {
            "has two codes with one label"
        } else {
            return None;
        };
        Some(format!("attribute \"{}\" {cause}", own.column))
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
            ("\"prefix\"", "\"UID\"", "[[class]]\nkey = \"mile_post\"", "column of its own"),
        ] {
            let error = Catalogue::parse(&text.replace(old, new)).unwrap_err();
            let line = 1 + text[..text.find(place).unwrap()].matches('\n').count();
            assert!(error.cause().contains(cause), "{error}");
            assert_eq!(error.line(), Some(line as u64), "{error}");
        }
    }
}
