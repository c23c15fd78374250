//! The layers as people edit them, in QGIS or any other program. A [`Worktree`] compares them with the newest version,
//! and then records the edits as a version or throws them away.

mod commit;
mod compare;
mod doubts;
mod restore;
mod scan;

use compare::{Edit, RowPairing};
pub(crate) use restore::Restoring;
use scan::EditedLayer;

use crate::ledger::tables::tracking;
use crate::ledger::{Counts, LayerChange, Store, VisitChange};
use crate::message::{Error, Result};
use crate::model::Layer;

/// A command that only reads compares this many rows at most, to tell whether there are edits.
const QUICK_LOOK_ROWS: u64 = 20_000;

/// The layers of an open ledger, as other programs may have changed them.
#[derive(Clone, Copy)]
pub(crate) struct Worktree<'a> {
    pub(super) store: &'a Store,
}

/// How the layers differ from the newest version.
#[derive(Debug, Default)]
pub(crate) struct Status {
    pub counts: Counts,
    pub layers: Vec<LayerChange>,
    /// The edits that cannot be recorded.
    pub faults: Vec<Error>,
}

impl Status {
    pub fn is_clean(&self) -> bool {
        self.counts == Counts::default() && self.layers.is_empty() && self.faults.is_empty()
    }
}

impl RowPairing<'_> {
    /// Counts the edits, and hands each on.
    fn status(&self, edited_layers: &[EditedLayer], visit: &mut dyn FnMut(Edit) -> Result<()>) -> Result<Status> {
        let mut status = Status {
            counts: Counts::default(),
            layers: edited_layers
                .iter()
                .filter_map(|edited| LayerChange::between(edited.before.as_ref(), edited.after()))
                .collect(),
            faults: edited_layers.iter().filter_map(|edited| edited.fault.clone()).collect(),
        };
        self.each_edit(&mut |mut edit| {
            status.counts.tally(edit.change.before.is_some(), edit.change.after.is_some());
            status.faults.extend(edit.fault.take());
            visit(edit)
        })?;
        Ok(status)
    }
}

impl Worktree<'_> {
    /// Visits the uncommitted edits.
    pub fn status(&self, visit: VisitChange) -> Result<Status> {
        self.status_of(&self.scan(false)?, visit)
    }

    /// The forms of the edited layers as they are in the file.
    pub fn edited_forms(&self) -> Result<Vec<Layer>> {
        Ok(self.scan(false)?.iter().filter_map(EditedLayer::after).cloned().collect())
    }

    fn status_of(&self, edited_layers: &[EditedLayer], visit: VisitChange) -> Result<Status> {
        RowPairing::new(self.store, edited_layers)?.status(edited_layers, &mut |edit| visit(edit.change))
    }

    /// Whether there are uncommitted edits. Where a look would take long, a layer that was touched counts as edited.
    pub fn seems_edited(&self) -> Result<bool> {
        let edited_layers = self.scan(false)?;
        for edited in &edited_layers {
            let rows = edited
                .touched
                .as_ref()
                .map_or_else(|| self.store.history().live_count(&edited.class), |fids| Ok(fids.len() as u64))?;
            if rows > QUICK_LOOK_ROWS || edited.before.as_ref() != edited.after() {
                return Ok(true);
            }
        }
        Ok(!self.status_of(&edited_layers, &mut |_| Ok(()))?.is_clean())
    }

    /// Stops a command that would overwrite uncommitted edits. Otherwise leaves every layer watched and in order.
    pub fn ensure_committed(&self) -> Result<()> {
        self.store.write(|store| {
            let edited_layers = self.scan(false)?;
            if !self.status_of(&edited_layers, &mut |_| Ok(()))?.is_clean() {
                let next = message!("ledger-uncommitted-edits-next");
                return Err(Error::protected(message!("ledger-uncommitted-edits"))
                    .in_file(store.path().display())
                    .next(next));
            }
            self.discard(&edited_layers)
        })
    }

    /// Visits each row that differs from the history although the triggers saw no edit, with its fid.
    pub(super) fn each_unseen_edit(&self, visit: &mut dyn FnMut(&str, i64)) -> Result<()> {
        let mut edited_layers = Vec::new();
        let mut touched = rustc_hash::FxHashSet::default();
        for edited in self.scan(true)? {
            if tracking::is_watched(self.store, &edited.class)? {
                touched.extend(
                    tracking::touched(self.store, &edited.class, -1)?
                        .into_iter()
                        .map(|fid| (edited.class.clone(), fid)),
                );
                edited_layers.push(edited);
            }
        }
        RowPairing::new(self.store, &edited_layers)?.each_edit(&mut |Edit { change, fid, .. }| {
            let class = change.feature().map(|feature| feature.class.clone()).unwrap_or_default();
            if !touched.contains(&(class.clone(), fid)) {
                visit(&class, fid);
            }
            Ok(())
        })
    }
}
