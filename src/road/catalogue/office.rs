//! The classes that an office keeps for itself, such as its register of routes and its sections. `office.toml` lists them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::{Attribute, Colour, folded};
use crate::model::document::DOCUMENT;
use crate::model::{Column, Name};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OfficeClass {
    pub key: Name,
    pub japanese: String,
    pub other_names: Vec<String>,
    pub colour: Colour,
    /// One of them may be a common column, under the heading that it has in this class.
    #[serde(rename = "column", deserialize_with = "attributes")]
    pub attributes: Vec<Attribute>,
}

/// What a column of an office's class holds. `office.toml` explains each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Form {
    Text,
    Code,
    Metres,
    Station,
    Date,
    Year,
    Rating,
    Flag,
    Label,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct OfficeTable {
    #[serde(rename = "class")]
    pub classes: Vec<OfficeClass>,
    flags: Flags,
    pub headings: BTreeMap<String, String>,
}

#[derive(Deserialize)]
struct Flags {
    yes: Vec<String>,
    no: Vec<String>,
}

pub(super) fn table() -> &'static OfficeTable {
    static BUILT_IN: LazyLock<OfficeTable> =
        LazyLock::new(|| toml::from_str(include_str!("office.toml")).expect("the built-in table is tested"));
    &BUILT_IN
}

impl OfficeTable {
    pub fn flag(&self, text: &str) -> Option<bool> {
        let word = folded(text);
        [(&self.flags.yes, true), (&self.flags.no, false)]
            .into_iter()
            .find(|(words, _)| words.contains(&word))
            .map(|it| it.1)
    }
}

impl OfficeClass {
    pub fn all() -> &'static [Self] {
        &table().classes
    }

    pub fn by_key(key: &str) -> Option<&'static Self> {
        table().classes.iter().find(|class| &*class.key == key)
    }

    /// Whether a table of this name is of the class. None is of documents, which only `attach` makes, so that an office's own
    /// list called 資料 stays its own.
    pub fn is_called(&self, name: &str) -> bool {
        &*self.key != DOCUMENT && self.has_name(name)
    }

    pub fn has_name(&self, name: &str) -> bool {
        let name = folded(name);
        *self.key == name || self.japanese == name || self.other_names.contains(&name)
    }

    pub fn attribute(&self, column: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| &*attribute.column == column)
    }

    pub fn columns(&self) -> impl Iterator<Item = Column> {
        self.attributes.iter().map(|own| Column { name: own.column.clone(), kind: own.kind() })
    }
}

fn attributes<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Vec<Attribute>, D::Error> {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Entry {
        column: Name,
        japanese: String,
        form: Form,
        #[serde(default)]
        labels: Vec<String>,
    }
    let attribute = |Entry { column, japanese, form, labels }| Attribute {
        column,
        japanese,
        unit: matches!(form, Form::Metres | Form::Station).then(|| "m".to_owned()),
        form: Some(form),
        labels,
        ..Attribute::default()
    };
    Ok(Vec::<Entry>::deserialize(deserializer)?.into_iter().map(attribute).collect())
}
