//! The history: the line of versions, and the records that each of them wrote.
//!
//! A record is the whole state of one feature, or its removal. Records are numbered through the file in the order in which
//! they were written, and stored in compressed blocks. Every command reads versions from here and never from the layers,
//! so an old version costs no more than the newest, and uncommitted edits cannot leak into an answer.

mod changes;
mod layer_change;
mod records;
mod revision;
mod spans;
mod version;

pub(super) use changes::digest;
pub(crate) use changes::{Change, ColumnChange, VisitChange};
pub(crate) use layer_change::LayerChange;
pub(super) use records::{BlockEntry, dataset_uid};
pub(crate) use revision::is_tag_name;
pub(super) use spans::{RecordLocation, Span};
pub(crate) use version::{Counts, Signature, SourceFile, Version};
pub(super) use version::{VersionHeader, id_of};

use super::Store;

/// The class of the records that hold what belongs to a whole dataset. No layer can have this name.
pub(super) const DATASET_CLASS: &str = "";

/// The versions of an open ledger.
#[derive(Clone, Copy)]
pub(crate) struct History<'a> {
    pub(super) store: &'a Store,
}
