//! The ledger: one GeoPackage that holds the layers that people edit, and the history of every version.
//!
//! `docs/file-format.md` describes the file. From the bottom up, `store` is the SQLite file, `history` reads its versions,
//! `tables` keeps the layers in step with them, and `recorder` writes the next one. On these stand the things that make a
//! version (`worktree`, `merge`, `import`, `derive`, `transfer`) and those that read one (`select`, `verify`).

mod derive;
mod history;
mod import;
mod merge;
mod recorder;
mod select;
mod store;
mod tables;
mod transfer;
mod verify;
mod worktree;

pub(crate) use derive::derive;
pub(crate) use history::{
    Change, ColumnChange, Counts, History, LayerChange, Signature, Version, VisitChange, is_tag_name,
};
pub(crate) use import::{ImportRequest, Imported, Importer};
pub(crate) use merge::{LocalVersions, record_settled, replay, revert, set_aside};
pub(crate) use recorder::Recorded;
pub use select::Selection;
pub(crate) use select::{Filter, Snapshot, class_named};
#[cfg(fuzzing)]
pub(crate) use store::block::features_in;
pub(crate) use store::{Store, is_ledger, random_bytes};
pub(crate) use transfer::{IncomingVersion, receive_version, send_version};
pub(crate) use verify::verify;
pub(crate) use worktree::{Restoring, Status, Worktree};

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

// TRANSITION: call `store.history()`, `store.worktree()`, `store.importer()` and the functions of this module.
#[rustfmt::skip]
#[allow(dead_code)]
mod transition {
    use super::*;
    use crate::message::Result;
    use crate::model::*;
    use std::collections::*;
    impl Store {
        pub fn head(&self) -> Result<u32> { self.history().head() }
        pub fn version(&self, n: u32) -> Result<Version> { self.history().version(n) }
        pub fn versions(&self, n: std::ops::RangeInclusive<u32>) -> Result<Vec<Version>> { self.history().versions(n) }
        pub fn layers_at(&self, n: u32) -> Result<BTreeMap<Name, Layer>> { self.history().layers_at(n) }
        pub fn tags(&self) -> Result<BTreeMap<String, u32>> { self.history().tags() }
        pub fn add_tag(&self, name: &str, n: u32) -> Result<()> { self.history().add_tag(name, n) }
        pub fn resolve(&self, r: Option<&str>) -> Result<u32> { self.history().resolve(r) }
        pub fn life_of(&self, uid: Uid) -> Result<Vec<(u32, Option<Feature>)>> { self.history().states_of(uid) }
        pub fn live_count(&self, c: &str) -> Result<u64> { self.history().live_count(c) }
        pub fn layer_changes(&self, a: u32, b: u32) -> Result<Vec<LayerChange>> { self.history().layer_changes(a, b) }
        pub fn dataset_names(&self, n: u32) -> Result<BTreeSet<Name>> { self.history().dataset_names(n) }
        pub fn extent(&self, n: u32) -> Result<Option<Bounds>> { self.history().extent(n) }
        pub fn changes(&self, a: u32, b: u32, f: &Filter, v: VisitChange) -> Result<()> { f.changes(self, a, b, v) }
        pub fn snapshot(&self, s: &Selection) -> Result<Snapshot<'_>> { Snapshot::select(self, s) }
        pub fn class_named(&self, n: &str, l: &[Layer]) -> Result<Name> { class_named(self, n, l) }
        pub fn status(&self, v: VisitChange) -> Result<Status> { self.worktree().status(v) }
        pub fn edited_layers(&self) -> Result<Vec<Layer>> { self.worktree().edited_forms() }
        pub fn seems_edited(&self) -> Result<bool> { self.worktree().seems_edited() }
        pub fn ensure_committed(&self) -> Result<()> { self.worktree().ensure_committed() }
        pub fn commit(&self, s: Signature) -> Result<Recorded> { self.worktree().commit(s) }
        pub fn restore(&self, r: &Restoring) -> Result<Status> { self.worktree().restore(r) }
        pub fn import(&self, r: &ImportRequest, s: Signature) -> Result<Imported> { self.importer().import(r, s) }
        pub fn revert(&self, n: u32, s: Signature, r: &Resolutions) -> Result<Recorded> { revert(self, n, s, r) }
        pub fn derive(&self, r: Option<&str>, d: Option<&str>, s: Signature) -> Result<Imported> { derive(self, r, d, s) }
        pub fn verify(&self) -> Result<verify::Damage> { verify(self) }
    }
}
