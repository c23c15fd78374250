//! The history: the line of versions, and the records that each of them wrote.
//!
//! A record is the whole state of one feature, or its removal. Records are numbered through the file in the order in which
//! they were written, and stored in compressed blocks. Every command reads versions from here and never from the layers,
//! so an old version costs no more than the newest, and uncommitted edits cannot leak into an answer.

mod changes;
mod documents;
mod exported;
mod hidden;
mod inspections;
mod layer_change;
mod network;
mod records;
mod revision;
mod route_index;
mod source;
mod spans;
mod version;

pub(super) use changes::digest;
pub(crate) use changes::{Change, ColumnChange, VisitChange};
pub(super) use documents::Manifest;
pub(super) use exported::ExportedVersion;
pub(super) use hidden::{
    DATASET_CLASS, MANIFEST_CLASS, SETTING_CLASS, Shadow, dataset_uid, is_feature_class, is_known_hidden_class,
};
pub(crate) use layer_change::LayerChange;
pub(super) use network::Network;
pub(super) use records::BlockEntry;
pub(crate) use revision::is_tag_name;
pub(super) use route_index::{RoutePart, route_entry};
pub(super) use source::{SourceHistory, SourceRecord};
pub(super) use spans::{RecordLocation, Span};
pub(crate) use version::{Counts, Signature, SourceFile, Version};
pub(super) use version::{EarlierForm, VersionHeader, id_of, renamed_uid};

use super::Store;

/// The versions of an open ledger.
#[derive(Clone, Copy)]
pub(crate) struct History<'a> {
    pub(super) store: &'a Store,
}
