//! A document is a file that is kept with a feature. Its row holds no bytes: it names them by their SHA-256.

use crate::model::names::NAME;
use crate::model::{Feature, Layer, Uid};

pub(crate) const DOCUMENT: &str = "document";
pub(crate) const TARGET: &str = "target";
pub(crate) const SIZE: &str = "size";
pub(crate) const SHA256: &str = "sha256";

/// What a row of the class `document` says. Anyone can type into such a row, so none of it is trusted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Document {
    /// The feature that it belongs to.
    pub target: Option<Uid>,
    pub name: String,
    /// In lower-case hexadecimal.
    pub sha256: String,
}

impl Document {
    pub fn of(row: &Feature) -> Self {
        Self {
            target: row.text(TARGET).and_then(Uid::parse),
            name: row.get(NAME).to_string(),
            sha256: row.get(SHA256).to_string().trim().to_ascii_lowercase(),
        }
    }
}

impl Layer {
    /// Whether its rows are documents. An office may have a layer of its own under the same name.
    pub fn holds_documents(&self) -> bool {
        &*self.class == DOCUMENT && [TARGET, SHA256].iter().all(|name| self.column(name).is_some())
    }
}
