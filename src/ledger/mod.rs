//! The SQLite file: layers, history, selection, and the one three-way merge. `docs/file-format.md` describes it.

mod block;
mod derive;
mod edits;
mod history;
mod import;
mod layer_change;
mod merge;
mod recorder;
mod replay;
mod revert;
mod select;
mod spelling;
mod sql;
mod store;
mod tables;
mod transfer;
mod verify;
mod version;

#[cfg(fuzzing)]
pub(crate) use block::features_in;
pub(crate) use edits::{Restoring, Status};
pub(crate) use history::{Change, ColumnChange, VisitChange};
pub(crate) use import::{ImportRequest, Imported};
pub(crate) use layer_change::LayerChange;
pub(crate) use recorder::Recorded;
pub(crate) use replay::Aside;
pub use select::Selection;
pub(crate) use select::{Filter, Snapshot};
pub(crate) use store::Store;
pub(crate) use transfer::Arriving;
pub(crate) use version::{Counts, Signature, SourceFile, Version, is_tag_name};
