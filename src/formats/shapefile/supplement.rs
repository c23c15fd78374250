//! The file beside an exported Shapefile that says what was shortened, so that an import can restore it.
//!
//! It is JSON, and other programs pass it over. The names of its members must stay, since exports come back after years.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::model::{Column, Name};

pub(super) const EXTENSION: &str = "roadledger";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Supplement {
    pub class: Name,
    pub stamp: Option<String>,
    /// The column that each field stands for.
    pub fields: BTreeMap<String, Column>,
    /// By uid and field: what a cell reads as, and the text that it stands for as long as nobody edits it.
    pub cells: BTreeMap<String, BTreeMap<String, [String; 2]>>,
}

/// Whether one of [`Supplement::cells`] lost more than the spaces around it.
pub(super) fn is_cut([written, whole]: &[String; 2]) -> bool {
    written.len() < whole.trim().len()
}
