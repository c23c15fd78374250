//! Edits that other programs made to the layers: seeing, recording and discarding them.

mod commit;
mod compare;
mod restore;
mod survey;

use compare::{Edit, Pairing};
pub(crate) use restore::Restoring;
use survey::Suspect;

use super::{Counts, LayerChange, Store, VisitChange};
use crate::message::{Error, Result};
use crate::model::Layer;

/// A command that only reads compares this many rows at most, to tell whether there are edits.
const QUICK_LOOK_ROWS: u64 = 20_000;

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

impl Pairing<'_> {
    /// Counts the edits, and hands each on.
    fn status(&self, suspects: &[Suspect], visit: &mut dyn FnMut(Edit) -> Result<()>) -> Result<Status> {
        let mut status = Status {
            counts: Counts::default(),
            layers: suspects
                .iter()
                .filter_map(|suspect| LayerChange::between(suspect.before.as_ref(), suspect.after()))
                .collect(),
            faults: suspects.iter().filter_map(|suspect| suspect.fault.clone()).collect(),
        };
        self.each_edit(&mut |mut edit| {
            status.counts.tally(edit.change.before.is_some(), edit.change.after.is_some());
            status.faults.extend(edit.fault.take());
            visit(edit)
        })?;
        Ok(status)
    }
}

impl Store {
    /// Visits the uncommitted edits.
    pub fn status(&self, visit: VisitChange) -> Result<Status> {
        self.status_of(&self.suspects(false)?, visit)
    }

    /// The forms of the edited layers as they are in the file.
    pub fn edited_layers(&self) -> Result<Vec<Layer>> {
        Ok(self.suspects(false)?.iter().filter_map(Suspect::after).cloned().collect())
    }

    fn status_of(&self, suspects: &[Suspect], visit: VisitChange) -> Result<Status> {
        Pairing::new(self, suspects)?.status(suspects, &mut |edit| visit(edit.change))
    }

    /// Whether there are uncommitted edits. Where a look would take long, a layer that was touched counts as edited.
    pub fn seems_edited(&self) -> Result<bool> {
        let suspects = self.suspects(false)?;
        for suspect in &suspects {
            let rows = suspect
                .touched
                .as_ref()
                .map_or_else(|| self.live_count(&suspect.class), |fids| Ok(fids.len() as u64))?;
            if rows > QUICK_LOOK_ROWS || suspect.before.as_ref() != suspect.after() {
                return Ok(true);
            }
        }
        Ok(!self.status_of(&suspects, &mut |_| Ok(()))?.is_clean())
    }

    /// Stops a command that would overwrite uncommitted edits. Otherwise leaves every layer watched and in order.
    pub fn ensure_committed(&self) -> Result<()> {
        self.write(|store| {
            let suspects = store.suspects(false)?;
            if !store.status_of(&suspects, &mut |_| Ok(()))?.is_clean() {
                let next = "See them with `roadledger diff`. Then record them with `commit -m MESSAGE`, or discard them with `restore`.";
                return Err(Error::protected("has uncommitted edits").in_file(store.path().display()).next(next));
            }
            store.discard(&suspects)
        })
    }

    /// Visits each row that differs from the history although the triggers saw no edit, with its fid.
    pub(super) fn each_unseen_edit(&self, visit: &mut dyn FnMut(&str, i64)) -> Result<()> {
        let mut suspects = Vec::new();
        let mut touched = rustc_hash::FxHashSet::default();
        for suspect in self.suspects(true)? {
            if self.is_watched(&suspect.class)? {
                touched.extend(self.touched(&suspect.class, -1)?.into_iter().map(|fid| (suspect.class.clone(), fid)));
                suspects.push(suspect);
            }
        }
        Pairing::new(self, &suspects)?.each_edit(&mut |Edit { change, fid, .. }| {
            let class = change.feature().map(|feature| feature.class.clone()).unwrap_or_default();
            if !touched.contains(&(class.clone(), fid)) {
                visit(&class, fid);
            }
            Ok(())
        })
    }
}
