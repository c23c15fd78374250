//! Carries what a local version said of its sources into the version that replays it. A merge with the hub's work can make
//! a feature differ from its file, and the file's state must then be recorded beside it, as the base for the next edition.

use std::collections::BTreeMap;

use super::local::LocalRecord;
use crate::ledger::history::{History, SourceHistory};
use crate::ledger::recorder::{Recorder, SourceChange};
use crate::message::Result;
use crate::model::{Feature, Name, Uid};

pub(super) struct SourceWords<'a> {
    history: History<'a>,
    last_common: i64,
    last_of_hub: i64,
    /// The version's source shadows that have not been recorded yet.
    pub stated: BTreeMap<(Name, Uid), Option<Feature>>,
    sources: BTreeMap<Name, SourceHistory<'a>>,
}

impl<'a> SourceWords<'a> {
    pub fn new(history: History<'a>, common: u32, hub: u32) -> Result<Self> {
        let (last_common, last_of_hub) = (history.last_record_at(common)?, history.last_record_at(hub)?);
        Ok(Self { history, last_common, last_of_hub, stated: BTreeMap::new(), sources: BTreeMap::new() })
    }

    /// Records a change that comes from a record of an edition of the dataset `source`.
    pub fn record(
        &mut self,
        recorder: &mut Recorder,
        source: &Name,
        LocalRecord { uid, state, .. }: LocalRecord,
        change: (Option<&Feature>, Option<&Feature>),
        is_contested: bool,
    ) -> Result<()> {
        let (old, new) = match self.stated.remove(&(source.clone(), uid)) {
            // The record goes in as it was, and so speaks for itself.
            None if !is_contested => (None, state),
            stated => {
                let (old, new) = self.old_and_new(source, uid, stated.unwrap_or(state))?;
                (old.flatten(), new)
            }
        };
        recorder.record_from_source(uid, change, SourceChange { source, old: old.as_ref(), new: new.as_ref() })
    }

    /// Records the shadows whose features the version did not change.
    pub fn record_the_rest(mut self, recorder: &mut Recorder) -> Result<()> {
        for ((source, uid), state) in std::mem::take(&mut self.stated) {
            let (old, new) = self.old_and_new(&source, uid, state)?;
            if !old.is_some_and(|old| Feature::are_same(old.as_ref(), new.as_ref())) {
                recorder.note_source(&source, uid, new.as_ref());
            }
        }
        Ok(())
    }

    /// The source's word as it stands, if there is any, and what it is to become. A local word that only repeats the one
    /// that both sides began with gives way to a newer one from the hub.
    fn old_and_new(
        &mut self,
        name: &Name,
        uid: Uid,
        local: Option<Feature>,
    ) -> Result<(Option<Option<Feature>>, Option<Feature>)> {
        if !self.sources.contains_key(name) {
            self.sources.insert(name.clone(), SourceHistory::new(self.history, name)?);
        }
        let source = &self.sources[name];
        let is_repeat = Feature::are_same(source.state_at(uid, self.last_common)?.as_ref(), local.as_ref());
        Ok((source.word_on(uid, i64::MAX)?, if is_repeat { source.state_at(uid, self.last_of_hub)? } else { local }))
    }
}
