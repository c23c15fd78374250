//! Writes the shadows of a version: the states that later merges need as their base, where they differ from what the
//! version leaves in the layers. `history/source.rs` and `history/exported.rs` read them.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Recorder;
use crate::ledger::history::{Shadow, SourceHistory, is_feature_class};
use crate::ledger::store::block::Packer;
use crate::message::Result;
use crate::model::{Feature, Name, Uid};

/// What a source said of a feature the last time, and what it says now.
#[derive(Clone, Copy)]
pub(in crate::ledger) struct SourceChange<'a> {
    pub source: &'a Name,
    pub old: Option<&'a Feature>,
    pub new: Option<&'a Feature>,
}

#[derive(Default)]
pub(super) struct Shadows {
    /// The uids of the source shadows that have been noted.
    noted: FxHashSet<Uid>,
    /// By dataset, the features whose new records would be mistaken for their source's word.
    unchanged: BTreeMap<Name, Vec<Uid>>,
    committed: Packer,
    keeps_committed: bool,
}

impl Shadows {
    pub fn keep_source(&mut self, dataset: Name, uid: Uid) {
        self.unchanged.entry(dataset).or_default().push(uid);
    }
}

impl Recorder<'_> {
    /// Notes what becomes of a feature, and also what its source now says of it.
    pub fn record_from_source(
        &mut self,
        uid: Uid,
        (before, after): (Option<&Feature>, Option<&Feature>),
        SourceChange { source, old, new }: SourceChange,
    ) -> Result<()> {
        let is_claimed = self.edition_that_would_claim(before, after).as_ref() == Some(source);
        let needs_shadow = if is_claimed { !Feature::are_same(after, new) } else { !Feature::are_same(old, new) };
        if needs_shadow {
            self.note_source(source, uid, new);
        }
        if !is_claimed {
            return self.record(uid, before, after);
        }
        self.note(uid, before, after);
        self.flush_if_full()
    }

    /// Notes what a source says of a feature, whatever it said before.
    pub fn note_source(&mut self, source: &Name, uid: Uid, state: Option<&Feature>) {
        let shadow = Shadow::Source(source.clone());
        if self.shadows.noted.insert(shadow.uid(uid)) {
            self.changed.put(shadow.uid(uid), &shadow.record(uid, state));
        }
    }

    /// Notes a feature as its author committed it. That alone does not make a version worth keeping.
    pub fn note_committed(&mut self, uid: Uid, state: Option<&Feature>) {
        self.shadows.committed.put(Shadow::Committed.uid(uid), &Shadow::Committed.record(uid, state));
    }

    /// Makes those states enough for a version, even if it changes nothing.
    pub fn keep_committed_states(&mut self) {
        self.shadows.keeps_committed = true;
    }

    /// The dataset whose source's word the record of this change would be taken for, if there is one.
    pub(super) fn edition_that_would_claim(&self, before: Option<&Feature>, after: Option<&Feature>) -> Option<Name> {
        let recorded = after.or(before).filter(|feature| is_feature_class(&feature.class))?;
        let dataset = recorded.dataset.as_ref().filter(|dataset| self.editions.contains(*dataset))?;
        (!Feature::are_same(before, after)).then(|| dataset.clone())
    }

    pub(super) fn write_shadows(&mut self) -> Result<()> {
        for (dataset, uids) in std::mem::take(&mut self.shadows.unchanged) {
            if !self.editions.contains(&dataset) {
                continue;
            }
            let source = SourceHistory::new(self.store.history(), &dataset)?;
            for uid in uids {
                self.note_source(&dataset, uid, source.state(uid)?.as_ref());
                self.flush_if_full()?;
            }
        }
        self.flush()?;
        if self.shadows.keeps_committed
            || self.blocks > 0
            || self.layers != self.layers_before
            || self.has_more_than_records()
        {
            self.shadows.committed.drain().try_for_each(|block| self.put_block(block.compress()?))?;
        }
        Ok(())
    }
}
