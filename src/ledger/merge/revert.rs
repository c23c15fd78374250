//! Undoes one version with a new one. It is a merge, so what later versions did to the same features stays.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use serde_json::json;

use super::three_way::{MergeSession, Sides, merge_layer};
use crate::ledger::history::{MANIFEST_CLASS, SETTING_CLASS, Shadow, SourceHistory, is_feature_class};
use crate::ledger::recorder::{Recorded, Recorder, SourceChange};
use crate::ledger::setup::revert_settings;
use crate::ledger::tables::SqlNames;
use crate::ledger::{Counts, Signature, Store, Version};
use crate::message::{Conflict, Error, Result, Side};
use crate::model::{Feature, Name, Resolutions, Uid};

/// Takes back what a version changed, and keeps what later ones did. Ours is today's value, theirs the old one.
///
/// Reverting an import also takes back the edition, so importing that file again brings it in again.
pub(crate) fn revert(store: &Store, number: u32, signature: Signature, resolutions: &Resolutions) -> Result<Recorded> {
    let Some(earlier) = number.checked_sub(1) else {
        return Err(Error::input(message!("ledger-revert-empty")).next(message!("ledger-revert-empty-next")));
    };
    store.worktree().ensure_committed()?;
    let (history, mut recorder, mut session) =
        (store.history(), Recorder::begin(store)?, MergeSession::new(resolutions));
    let mut sql_names = SqlNames::of(recorder.layers().values());
    let (reverted, old_layers) = (history.version(number)?, history.layers_at(earlier)?);
    revert_crs(store, &reverted, &mut recorder, &mut session)?;
    for (class, layer) in &reverted.header.layers {
        let (class, old) = (sql_names.class(class), old_layers.get(class).map(|old| sql_names.layer(old.clone())));
        let sides = Sides { base: layer.as_ref(), ours: recorder.layers().get(&class), theirs: old.as_ref() };
        recorder.set_layer(&class, merge_layer(&class, sides));
    }
    let mut words = SourceReversal::new(store, &reverted)?;
    recorder.editions = history.editions_in(&reverted)?.into_iter().map(|source| source.name).collect();
    let mut settings = Vec::new();
    history.changes(earlier, number, |_| true, &mut |mut change| {
        if change.feature().is_some_and(|record| &*record.class == SETTING_CLASS) {
            settings.push(change);
            return Ok(());
        }
        // The bytes of a document stay for the versions that had it, and for any other row that names them.
        if change.feature().is_some_and(|record| &*record.class == MANIFEST_CLASS) {
            return Ok(());
        }
        let Some(uid) =
            change.feature().filter(|it| Shadow::of(&it.class, &it.dataset).is_none()).and_then(|it| it.uid)
        else {
            return Ok(());
        };
        change.before.iter_mut().chain(&mut change.after).for_each(|feature| sql_names.record(feature));
        let current = history.current(uid)?;
        let sides = Sides { base: change.after.as_ref(), ours: current.as_ref(), theirs: change.before.as_ref() };
        let merged = session.merge(uid, sides, &mut recorder.settled);
        let dataset = change.feature().filter(|it| is_feature_class(&it.class)).and_then(|it| it.dataset.as_ref());
        words.record(&mut recorder, dataset, uid, (current.as_ref(), merged.as_ref()))
    })?;
    words.record_the_rest(&mut recorder)?;
    // A style that merely went along with some edits is not what the user means to take back.
    if reverted.header.counts == Counts::default() && reverted.header.layers.is_empty() {
        revert_settings(store, &settings, &mut recorder)?;
    }
    session.finish()?;
    let message = || format!("Revert version {number}: {}", reverted.header.signature.message);
    recorder.finish(signature.or_message(message))
}

fn revert_crs(store: &Store, reverted: &Version, recorder: &mut Recorder, session: &mut MergeSession) -> Result<()> {
    let history = store.history();
    let systems = [history.crs_at(reverted.number)?, store.crs()?, history.crs_at(reverted.number - 1)?];
    let [Some(base), Some(ours), Some(theirs)] = systems else { return Ok(()) };
    let conflict = Conflict::about_ledger("crs", [base, ours, theirs].map(|crs| json!(crs.code())));
    if base != theirs
        && ours != theirs
        && (ours == base || session.settle(conflict, &mut recorder.settled) == Side::Theirs)
    {
        recorder.restate_crs(theirs)?;
    }
    Ok(())
}

/// Takes back what the reverted version said of its sources, except where a later edition has spoken since.
struct SourceReversal<'a> {
    /// The last records before the version and of it.
    last_before: i64,
    last_of_version: i64,
    /// Each source, with the features that have not been dealt with yet.
    sources: BTreeMap<Name, (SourceHistory<'a>, BTreeSet<Uid>)>,
}

impl<'a> SourceReversal<'a> {
    fn new(store: &'a Store, reverted: &Version) -> Result<Self> {
        let (history, mut sources) = (store.history(), BTreeMap::new());
        for name in history.blocks_of_version(reverted.number)?.into_iter().filter_map(|block| block.dataset) {
            if let Entry::Vacant(entry) = sources.entry(name) {
                let source = SourceHistory::new(history, entry.key())?;
                let uids = source.uids_in(reverted.number)?;
                entry.insert((source, uids));
            }
        }
        let [last_before, last_of_version] =
            [reverted.number - 1, reverted.number].map(|it| history.last_record_at(it));
        Ok(Self { last_before: last_before?, last_of_version: last_of_version?, sources })
    }

    fn record(
        &mut self,
        recorder: &mut Recorder,
        dataset: Option<&Name>,
        uid: Uid,
        change: (Option<&Feature>, Option<&Feature>),
    ) -> Result<()> {
        let spoken_of = dataset.filter(|name| self.sources.get_mut(*name).is_some_and(|(_, uids)| uids.remove(&uid)));
        let Some(name) = spoken_of else { return recorder.record(uid, change.0, change.1) };
        let (old, new) = self.old_and_new(&self.sources[name].0, uid)?;
        recorder.record_from_source(uid, change, SourceChange { source: name, old: old.as_ref(), new: new.as_ref() })
    }

    fn record_the_rest(self, recorder: &mut Recorder) -> Result<()> {
        for (name, (source, uids)) in &self.sources {
            for uid in uids {
                let (old, new) = self.old_and_new(source, *uid)?;
                let change = SourceChange { source: name, old: old.as_ref(), new: new.as_ref() };
                recorder.record_from_source(*uid, (None, None), change)?;
            }
        }
        Ok(())
    }

    fn old_and_new(&self, source: &SourceHistory, uid: Uid) -> Result<(Option<Feature>, Option<Feature>)> {
        let now = source.state(uid)?;
        let still_stands = Feature::are_same(now.as_ref(), source.state_at(uid, self.last_of_version)?.as_ref());
        let new = if still_stands { source.state_at(uid, self.last_before)? } else { now.clone() };
        Ok((now, new))
    }
}
