//! The attribute file (SAF, 属性ファイル) is the XML file beside a drawing that gives its figures their names and attributes.
//! This module has the types for what it says, and its children read and write both the Ver3.0 and the Ver3.1 grammar.

mod read;
mod write;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub(crate) use self::read::read;
pub(crate) use self::write::write;
use crate::road::catalogue::SafSet;

const ROOT: &str = "SxfAttributeXML";
/// The attribute by which Ver3.1 links one figure to another.
pub(crate) const TARGET: &str = "ターゲット";

/// What is said about one figure of a drawing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Description {
    /// The figure number.
    pub id: String,
    pub name: String,
    /// The attributes, in the order of the file. A name can repeat.
    pub attributes: Vec<Attr>,
    /// The numbers of the figures that bound it.
    pub targets: Vec<String>,
    pub line: u64,
}

impl Description {
    /// Lists the values of its attributes and the numbers of its targets.
    pub fn texts(&self) -> impl Iterator<Item = &String> {
        self.attributes.iter().map(|attr| &attr.value).chain(&self.targets)
    }
}

/// One `<Attr>` element: a named value of a figure.
#[derive(Clone, Debug)]
pub(crate) struct Attr {
    pub heading: Heading,
    pub value: String,
    pub line: u64,
}

/// All of an attribute but its value. It is stored in features' extras, so its fields' names must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Heading {
    pub set: Arc<AttributeSet>,
    pub groups: Arc<[String]>,
    pub name: String,
    #[serde(rename = "type", default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
}

/// An attribute set (属性セット): a named family of attributes, and who defined it.
#[derive(Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct AttributeSet {
    pub name: String,
    pub version: String,
    pub designed_by: String,
}

impl AttributeSet {
    pub fn of(set: &SafSet) -> Arc<Self> {
        Arc::new(Self { name: set.name.clone(), version: set.version.clone(), designed_by: set.designed_by.clone() })
    }

    /// A set that this program has designed.
    pub fn ours(name: &str) -> Arc<Self> {
        Arc::new(Self { name: name.to_owned(), version: "1.0".to_owned(), designed_by: "roadledger".to_owned() })
    }

    fn identity(&self) -> [(&str, &str); 3] {
        [("name", &self.name), ("version", &self.version), ("designedBy", &self.designed_by)]
    }
}
