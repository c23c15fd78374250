//! A feature as the library shows it.

use std::collections::BTreeMap;

use crate::model::{Feature, Value};

/// One feature of a version.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// Its identity, the same in every copy of the ledger.
    pub uid: String,
    /// Its layer, such as `carriageway`.
    pub class: String,
    /// The dataset that brought it, unless it was drawn by hand.
    pub dataset: Option<String>,
    /// The columns that have a value.
    pub attributes: BTreeMap<String, Value>,
    /// Its geometry as ISO WKB in the ledger's metres, with east as x.
    pub wkb: Option<Vec<u8>>,
}

impl Record {
    pub(super) fn new(feature: Feature) -> Self {
        Self {
            uid: feature.uid.map(|uid| uid.to_string()).unwrap_or_default(),
            class: feature.class.to_string(),
            dataset: feature.dataset.map(|dataset| dataset.to_string()),
            attributes: feature.attributes.into_iter().map(|(column, value)| (column.to_string(), value)).collect(),
            wkb: feature.geometry.map(|geometry| geometry.wkb().to_vec()),
        }
    }
}
