//! Embeds the uid, key and columns of each feature in an export, and reads them back. They travel in `Feature` elements
//! that bear this program's name, which other programs pass over. With them, importing an export finds the same
//! features again.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rustc_hash::FxHashMap;

use crate::formats::io::xml::Element;
use crate::formats::landxml::PROGRAM_NAME;
use crate::formats::landxml::elements::values::{feature, name_of, optional_property, property};
use crate::model::{Column, ColumnType, Feature, Name, Uid, Value};

/// In front of a column's name in a label.
const COLUMN: &str = "column:";

/// Whether an element is a `Feature` that this program embedded.
pub(crate) fn is_ours(element: &Element) -> bool {
    element.name() == "Feature" && name_of(element) == PROGRAM_NAME
}

/// The properties of one of our `Feature` elements.
#[derive(Debug, Default)]
pub(crate) struct EmbeddedIds(Vec<(String, String)>);

impl EmbeddedIds {
    /// Removes the embedded `Feature` elements from among the children of `owner`, and returns their properties.
    pub fn take_all(owner: &mut Element) -> Vec<Self> {
        let pair = |mut property: Element| property.remove("label").zip(property.remove("value"));
        let ours = owner.children.extract_if(.., |child| is_ours(child));
        ours.map(|feature| Self(feature.children.into_iter().filter_map(pair).collect())).collect()
    }

    /// Like [`Self::take_all`], for an element that has only one. Without any, the properties are empty.
    pub fn take(owner: &mut Element) -> Self {
        Self::take_all(owner).pop().unwrap_or_default()
    }

    pub fn get(&self, label: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == label).map(|(_, value)| value.as_str())
    }

    /// The key by which the feature's source knew it. It is written in Base64, so that no reader takes an old name for
    /// the present one.
    pub fn key(&self) -> Option<String> {
        String::from_utf8(STANDARD.decode(self.get("key")?).ok()?).ok()
    }

    fn columns(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().filter_map(|(label, value)| Some((label.strip_prefix(COLUMN)?, value.as_str())))
    }

    /// Gives a feature its uid and columns.
    pub fn apply(&self, feature: &mut Feature, classes: &DeclaredColumns) {
        feature.uid = self.get("uid").and_then(Uid::parse);
        let Some(columns) = classes.0.get(&feature.class).filter(|_| feature.uid.is_some()) else { return };
        let values: FxHashMap<_, _> = self.columns().collect();
        for column in columns {
            feature.set(
                column.name.clone(),
                values.get(&*column.name).map_or(Value::Null, |text| value_of(text, column.kind)),
            );
        }
    }
}

/// The columns of each class whose values an export embeds, as its `Project` declares them.
#[derive(Debug, Default)]
pub(crate) struct DeclaredColumns(pub FxHashMap<Name, Vec<Column>>);

impl DeclaredColumns {
    pub fn declared(declarations: &[EmbeddedIds]) -> Self {
        let columns = |declaration: &EmbeddedIds| {
            let column = |(name, kind): (&str, &str)| Column {
                name: name.into(),
                kind: serde_json::from_value(kind.into()).unwrap_or(ColumnType::Text),
            };
            let is_attribute =
                |(name, _): &(&str, &str)| !crate::model::names::OWN_COLUMNS.contains(name) && !name.is_empty();
            declaration.columns().filter(is_attribute).map(column).collect()
        };
        Self(declarations.iter().filter_map(|own| Some((own.get("class")?.into(), columns(own)))).collect())
    }
}

/// States a class's columns and their types.
pub(crate) fn declaration(class: &str, columns: &[Column]) -> Option<Element> {
    let column = |column: &Column| {
        let kind = serde_json::to_value(column.kind).ok()?;
        Some(property(&format!("{COLUMN}{}", column.name), kind.as_str()?))
    };
    feature(Some(PROGRAM_NAME), std::iter::once(Some(property("class", class))).chain(columns.iter().map(column)))
}

/// Makes the `Feature` to embed for a feature: its uid, the `more` properties that have a value, and its values in
/// `columns`.
pub(crate) fn element<'a>(
    own: &Feature,
    more: impl IntoIterator<Item = (&'a str, Option<&'a str>)>,
    columns: &[Column],
) -> Option<Element> {
    let values = columns.iter().map(|column| {
        let value = Some(own.get(&column.name)).filter(|value| !value.is_null())?;
        Some(property(&format!("{COLUMN}{}", column.name), value))
    });
    let more = more.into_iter().map(|(label, value)| match label {
        "key" => optional_property(label, value.map(|key| STANDARD.encode(key))),
        _ => optional_property(label, value),
    });
    feature(Some(PROGRAM_NAME), std::iter::once(optional_property("uid", own.uid)).chain(more).chain(values))
}

/// Parses a value of a column's type. Text that does not fit the type stays text.
fn value_of(text: &str, kind: ColumnType) -> Value {
    let typed = match kind {
        ColumnType::Boolean => text.parse().ok().map(Value::Boolean),
        ColumnType::Integer => text.parse().ok().map(Value::Integer),
        ColumnType::Real => text.parse().ok().filter(|number: &f64| !number.is_nan()).map(Value::Real),
        ColumnType::Blob => STANDARD.decode(text).ok().map(Value::Blob),
        ColumnType::Text | ColumnType::Date | ColumnType::DateTime => None,
    };
    typed.unwrap_or_else(|| text.into())
}
