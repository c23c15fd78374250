//! Decides what each record of a local version becomes when it is replayed.
//!
//! Where the hub has changed the same feature, the local state is merged with the hub's, from the state that both began
//! with. Only the office's last state can conflict, since the earlier ones did not last. But they were committed, so each is
//! put on the line as it was, even against the hub's value, and stays there for `log` and `--at` to find.

use rustc_hash::FxHashMap;

use super::local::LocalRecord;
use crate::ledger::history::{History, SETTING_CLASS};
use crate::ledger::merge::three_way::{MergeSession, Sides, merge};
use crate::message::{Conflict, Result, Side, Warnings};
use crate::model::{Feature, Name, Uid};

pub(super) struct FeatureMerger<'a> {
    history: History<'a>,
    pub session: MergeSession<'a>,
    /// Set when a state loses a value to a conflict that a later version settles.
    pub has_overruled: bool,
    last_common: i64,
    last_of_hub: i64,
    /// The features that both sides touched, each with its last local record.
    contested: FxHashMap<Uid, LocalRecord>,
    /// What local imports made of those features, each with the number of its record.
    imported: FxHashMap<Uid, Vec<(i64, Option<Feature>)>>,
    /// The states left by local versions that the hub has already, where later local versions build on them.
    bases: FxHashMap<Uid, Option<Feature>>,
}

impl<'a> FeatureMerger<'a> {
    /// Make it when the hub's versions are in, and before any local one is replayed.
    pub fn new(history: History<'a>, common: u32, session: MergeSession<'a>) -> Result<Self> {
        let (last_common, last_of_hub) = (history.last_record_at(common)?, history.last_record_at(history.head()?)?);
        Ok(Self {
            history,
            session,
            has_overruled: false,
            last_common,
            last_of_hub,
            contested: FxHashMap::default(),
            imported: FxHashMap::default(),
            bases: FxHashMap::default(),
        })
    }

    /// Give it every record that will be replayed, in order.
    pub fn expect(&mut self, record: LocalRecord, is_imported: bool) -> Result<()> {
        if self.history.latest_record(record.uid, i64::MAX)? > Some(self.last_common) {
            if is_imported {
                self.imported.entry(record.uid).or_default().push((record.number, record.state.clone()));
            }
            self.contested.insert(record.uid, record);
        }
        Ok(())
    }

    /// Then give it every record of the local versions that the hub has already, in order.
    pub fn build_on(&mut self, record: LocalRecord) {
        if self.contested.contains_key(&record.uid) {
            self.bases.insert(record.uid, record.state);
        }
    }

    pub fn is_contested(&self, uid: Uid) -> bool {
        self.contested.contains_key(&uid)
    }

    /// The state to record. Conflicts that the user has settled go to `settled`.
    pub fn merge(
        &mut self,
        ours: &LocalRecord,
        settled: &mut Vec<Conflict>,
        warnings: &mut Warnings,
    ) -> Result<Option<Feature>> {
        let uid = ours.uid;
        let Some(last) = self.contested.get(&uid) else { return Ok(ours.state.clone()) };
        let base = self.bases.get(&uid).cloned().map_or_else(|| self.history.state(uid, self.last_common), Ok)?;
        let theirs = self.history.state(uid, self.last_of_hub)?;
        let earlier = self.imported.get(&uid).into_iter().flatten().filter(|(number, _)| *number < last.number);
        let base = earlier.fold(base, |base, (_, ours)| with_shared_changes(base, ours.as_ref(), theirs.as_ref()));
        let sides = |ours| Sides { base: base.as_ref(), ours, theirs: theirs.as_ref() };
        if [&base, &theirs, &ours.state].into_iter().flatten().any(|state| &*state.class == SETTING_CLASS) {
            return Ok(merge_setting(sides(ours.state.as_ref()), warnings).cloned());
        }
        if last.number == ours.number {
            return Ok(self.session.merge(uid, sides(ours.state.as_ref()), settled));
        }
        // What this state shares with the last is settled as the last is. In all else it stands.
        let (standing, _) = merge(uid, sides(ours.state.as_ref()), Some(Side::Ours));
        let (last_standing, _) = merge(uid, sides(last.state.as_ref()), Some(Side::Ours));
        let (last_settled, _) = merge(uid, sides(last.state.as_ref()), self.session.side_of(uid));
        let sides = Sides { base: last_standing.as_ref(), ours: standing.as_ref(), theirs: last_settled.as_ref() };
        let merged = merge(uid, sides, Some(Side::Ours)).0;
        self.has_overruled |= !Feature::are_same(merged.as_ref(), standing.as_ref());
        Ok(merged)
    }
}

/// Moves the base on by what an import did here and the hub has too, as when both sides imported one file. What the office did to
/// the feature after that is then a change of its own, even if it only went back to the old value or removed the feature again.
///
/// Edits by hand get no such treatment: two offices that typed the same value did not build on each other's work.
fn with_shared_changes(base: Option<Feature>, ours: Option<&Feature>, theirs: Option<&Feature>) -> Option<Feature> {
    if Feature::are_same(ours, theirs) {
        return theirs.cloned();
    }
    let (Some(ours), Some(theirs)) = (ours, theirs) else { return base };
    let mut base = base.unwrap_or_else(|| Feature { uid: ours.uid, ..Feature::default() });
    let shared: Vec<Name> =
        base.columns_differing_from(ours).filter(|it| ours.get(it) == theirs.get(it)).cloned().collect();
    shared.into_iter().for_each(|column| base.set(column.clone(), ours.get(&column).clone()));
    if (&ours.geometry, &ours.definition) == (&theirs.geometry, &theirs.definition) {
        (base.geometry, base.definition) = (ours.geometry.clone(), ours.definition.clone());
    }
    Some(base)
}

/// A style never stops a sync. Of two changes the later one stands whole, and the other stays in the history.
fn merge_setting<'a>(sides: Sides<Option<&'a Feature>>, warnings: &mut Warnings) -> Option<&'a Feature> {
    let Sides { base, ours, theirs } = sides;
    if Feature::are_same(ours, base) {
        return theirs;
    }
    if !Feature::are_same(theirs, base) && !Feature::are_same(theirs, ours) {
        let key = ours.or(theirs).and_then(|setting| setting.key.as_deref());
        let parts: Vec<String> = key.and_then(|key| serde_json::from_str(key).ok()).unwrap_or_default();
        warnings.case(message!("sync-setting-replaced"), || parts.join("/"));
    }
    ours
}
