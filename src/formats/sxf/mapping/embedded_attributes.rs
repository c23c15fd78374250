//! An export embeds in the SAF whatever the drawing and the road attribute set have no place for: the uid, a point's
//! height, other columns, and the true value of anything that had to be altered. They go in an attribute set named
//! `roadledger`. An import reads them back, so that importing an export changes nothing.

use std::sync::{Arc, LazyLock};

use base64::Engine;

use crate::formats::sxf::saf::{Attr, AttributeSet, Heading};
use crate::formats::{ExportStamp, STAMP_NAME};
use crate::model::names::{OWN_COLUMNS, column_for, parse_number};
use crate::model::{Column, ColumnType, Name, Uid, Value};

/// The figure name of an element of the `drawing_*` layers that has no other.
pub(crate) const PLAIN_FIGURE: &str = "作図要素";
/// The name of the single attribute (ATRU) of such an element, where its uid is all that there is to embed.
pub(crate) const UID_ATTRIBUTE: &str = "roadledger_uid";

static SET: LazyLock<Arc<AttributeSet>> = LazyLock::new(|| AttributeSet::ours("roadledger"));

const FEATURE: &str = "feature";
const COLUMNS: &str = "columns";
/// The group for text that XML or CAD would alter, which is written as a JSON string.
const QUOTED: &str = "quoted";
const STAND_INS: &str = "drawn_as";
/// The SAF's types for these kinds of column are not known to us, so each gets a group of its own.
const TYPED_GROUPS: [(&str, ColumnType); 4] = [
    ("boolean", ColumnType::Boolean),
    ("date", ColumnType::Date),
    ("date_time", ColumnType::DateTime),
    ("base64", ColumnType::Blob),
];

/// What our own attribute set says about one feature.
#[derive(Debug, Default)]
pub(crate) struct EmbeddedAttributes {
    pub uid: Option<Uid>,
    /// The class, where the figure's name does not tell it.
    pub class: Option<Name>,
    pub key: Option<String>,
    /// The height of a point.
    pub height: Option<f64>,
    pub columns: Vec<(Column, Value)>,
    /// Style columns that SXF could not hold, each with the JSON of what was drawn in its place. The true value in
    /// `columns` holds only while the element still looks like that.
    pub stand_ins: Vec<(Name, String)>,
    /// The feature's stored extras, after the digest of those that the drawing gives. They too hold only while that
    /// digest matches.
    pub extra: Option<(String, String)>,
}

/// Says whether text comes back from a SAF exactly as it went in.
pub(crate) fn is_plain(text: &str) -> bool {
    !text.is_empty() && text.trim() == text && text != "$$$" && !text.chars().any(is_awkward)
}

fn is_awkward(character: char) -> bool {
    character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// Spells a value as JSON, with every character that XML cannot hold escaped.
pub(crate) fn json(value: &Value) -> String {
    let text = serde_json::to_string(value).unwrap_or_default();
    text.chars().map(|c| if is_awkward(c) { format!("\\u{:04x}", c as u32) } else { c.to_string() }).collect()
}

impl EmbeddedAttributes {
    /// Says whether an attribute is one that an export embedded.
    pub fn owns(attr: &Attr) -> bool {
        attr.heading.set.name == SET.name || attr.heading.name == UID_ATTRIBUTE
    }

    /// Collects the embedded attributes among these. A uid, key or height that was edited into nonsense is ignored.
    pub fn read(attributes: &[Attr]) -> Self {
        let mut embedded = Self::default();
        for Attr { heading, value: text, .. } in attributes.iter().filter(|attr| Self::owns(attr)) {
            let (group, text) = (heading.groups.first().map_or(FEATURE, String::as_str), text.trim());
            match (group, heading.name.as_str()) {
                (FEATURE, "uid" | UID_ATTRIBUTE) => embedded.uid = Uid::parse(text),
                (FEATURE, "class") => embedded.class = Some(text).filter(|text| !text.is_empty()).map(Name::from),
                (FEATURE, "key") => embedded.key = serde_json::from_str(text).ok(),
                (FEATURE, "height") => embedded.height = parse_number(text),
                (FEATURE, "extra") => {
                    embedded.extra = text
                        .split_once(' ')
                        .and_then(|(digest, stored)| Some((digest.to_owned(), serde_json::from_str(stored).ok()?)));
                }
                (FEATURE, STAMP_NAME) => {}
                (STAND_INS, name) => embedded.stand_ins.push((name.into(), text.to_owned())),
                (_, name) => {
                    let (kind, value) = read_value(group, heading.kind.as_deref(), text);
                    let is_ours = name.is_empty() || OWN_COLUMNS.iter().any(|own| own.eq_ignore_ascii_case(name));
                    embedded
                        .columns
                        .push((Column { name: if is_ours { column_for(name) } else { name.into() }, kind }, value));
                }
            }
        }
        embedded
    }

    pub fn attributes(&self) -> Vec<Attr> {
        let mut attributes = Vec::new();
        attributes.extend(self.uid.map(|uid| attr(FEATURE, "uid", "STR", uid.to_string())));
        attributes.extend(self.class.as_ref().map(|class| attr(FEATURE, "class", "STR", class.to_string())));
        attributes.extend(self.key.as_deref().map(|key| attr(FEATURE, "key", "STR", json(&key.into()))));
        attributes.extend(self.height.map(|height| attr(FEATURE, "height", "RNN", height.to_string())));
        let extra = self.extra.as_ref().map(|(digest, stored)| format!("{digest} {}", json(&stored.as_str().into())));
        attributes.extend(extra.map(|extra| attr(FEATURE, "extra", "STR", extra)));
        attributes.extend(self.columns.iter().map(|(column, value)| {
            let typed = TYPED_GROUPS.iter().find(|(_, kind)| *kind == column.kind).map(|(group, _)| *group);
            match value {
                Value::Integer(_) => attr(COLUMNS, &column.name, "INN", value.to_string()),
                Value::Real(_) => attr(COLUMNS, &column.name, "RNN", value.to_string()),
                Value::Text(text) if !is_plain(text) => attr(QUOTED, &column.name, "STR", json(value)),
                _ => attr(typed.unwrap_or(COLUMNS), &column.name, "STR", value.to_string()),
            }
        }));
        attributes.extend(self.stand_ins.iter().map(|(name, drawn)| attr(STAND_INS, name, "STR", drawn.clone())));
        attributes
    }
}

fn attr(group: &str, name: &str, kind: &str, value: String) -> Attr {
    let (groups, kind) = (Arc::from([group.to_owned()]), Some(kind.to_owned()));
    Attr { heading: Heading { set: SET.clone(), groups, name: name.to_owned(), kind, unit: None }, value, line: 0 }
}

pub(crate) fn stamp_attribute(stamp: &ExportStamp) -> Attr {
    attr(FEATURE, STAMP_NAME, "STR", stamp.to_string())
}

/// Reads back a [`stamp_attribute`].
pub(crate) fn stamp_in(attr: &Attr) -> Option<ExportStamp> {
    ExportStamp::parse(&attr.value).filter(|_| attr.heading.name == STAMP_NAME)
}

/// Parses an embedded column's value. One that was edited into something that is not of its type stays text.
fn read_value(group: &str, saf_type: Option<&str>, text: &str) -> (ColumnType, Value) {
    let kind = match (TYPED_GROUPS.iter().find(|(name, _)| *name == group), saf_type) {
        (Some((_, kind)), _) => *kind,
        (None, Some("INN")) => ColumnType::Integer,
        (None, Some("RNN")) => ColumnType::Real,
        _ => ColumnType::Text,
    };
    let value = match kind {
        _ if group == QUOTED => serde_json::from_str(text).ok().map(Value::Text),
        ColumnType::Boolean => text.parse().ok().map(Value::Boolean),
        ColumnType::Integer => text.parse().ok().map(Value::Integer),
        ColumnType::Real => text.parse().ok().filter(|number: &f64| !number.is_nan()).map(Value::Real),
        ColumnType::Blob => base64::engine::general_purpose::STANDARD.decode(text).ok().map(Value::Blob),
        _ => None,
    };
    (kind, value.unwrap_or_else(|| Value::trimmed(text)))
}
