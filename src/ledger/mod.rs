//! The ledger: one GeoPackage that holds the layers that people edit, and the history of every version.
//!
//! `docs/file-format.md` describes the file. From the bottom up, `store` is the SQLite file, `history` reads its versions,
//! `tables` keeps the layers in step with them, `recorder` writes the next one, `setup` guards what the office has set
//! up, and `placing` draws rows from their stations. On these stand the things that make a version (`worktree`, `merge`,
//! `import`, `derive`) and those that read one (`select`, `verify`). `documents` does both, for attached files.

mod derive;
mod documents;
mod history;
mod import;
mod merge;
mod placing;
mod recorder;
mod select;
mod setup;
mod store;
mod tables;
mod verify;
mod worktree;

pub(crate) use derive::derive;
pub(crate) use documents::{attach, extract, files_to_attach, selected_documents};
pub(crate) use history::{
    Change, ColumnChange, Counts, History, LayerChange, Signature, Version, VisitChange, is_tag_name,
};
pub(crate) use import::{ImportRequest, Imported, Importer, InputSummary};
pub(crate) use merge::{LocalVersions, record_settled, replay, revert, set_aside};
pub use placing::Keep;
pub(crate) use placing::{restation, warn_of_drift_since};
pub(crate) use recorder::Recorded;
pub(crate) use recorder::transfer::{IncomingVersion, receive_version, send_version};
pub use select::Selection;
pub(crate) use select::{Filter, Snapshot, class_named, date};
pub(crate) use setup::{name_what_stays, record_settings, restate_crs};
#[cfg(fuzzing)]
pub(crate) use store::block::features_in;
pub(crate) use store::{Store, is_ledger, random_bytes};
pub(crate) use verify::verify;
pub(crate) use worktree::{Restoring, Worktree};

impl Store {
    pub fn history(&self) -> History<'_> {
        History { store: self }
    }

    pub fn worktree(&self) -> Worktree<'_> {
        Worktree { store: self }
    }

    pub fn importer(&self) -> Importer<'_> {
        Importer { store: self }
    }
}
