//! Imports a drawing that was lent to a contractor and has come back. Only what differs between the lent file and the
//! returned one is applied, merged with what the office has done meanwhile.

use std::collections::BTreeSet;

use super::candidates::Candidates;
use super::feature_update::FeatureUpdate;
use super::matching::{FeatureSet, MatchKeys, pair, unpaired};
use super::reading::{ReadInput, UidAssigner};
use super::update::Updater;
use crate::ledger::merge::{MergeSession, Sides};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{Feature, Name, Resolutions, Uid};

impl Updater<'_> {
    /// Ours is the office's ledger, and theirs the returned drawing.
    pub fn merge_returned(
        &mut self,
        lent: &ReadInput,
        returned: &mut ReadInput,
        resolutions: &Resolutions,
    ) -> Result<()> {
        let (lent_keys, returned_keys) = (lent.held.match_keys()?, returned.held.match_keys()?);
        let lent_side = FeatureSet { match_keys: &lent_keys, fetch: &|index| lent.held.get(index) };
        let successors = pair(
            &lent_side,
            &FeatureSet { match_keys: &returned_keys, fetch: &|index| returned.held.get(index) },
            Tolerance::EXPORTED,
        )?;
        let uids = self.uids_of_lent(lent, &lent_side)?;
        let mut merging = MergeSession::new(resolutions);
        let mut new: Vec<usize> = unpaired(&successors, returned_keys.len()).collect();
        for (index, (successor, uid)) in successors.into_iter().zip(uids).enumerate() {
            let before = lent.held.get(index)?;
            let after = successor.map(|successor| returned.held.get(successor)).transpose()?;
            let (supplied, warnings) = (
                after.as_ref().map_or(const { &BTreeSet::new() }, |after| &returned.supplied[&after.class]),
                &mut returned.warnings,
            );
            let columns = changed_columns(&before, after.as_ref(), supplied);
            let has_new_form = |after: &Feature| {
                (&after.class, &after.definition) != (&before.class, &before.definition)
                    || !Tolerance::EXPORTED.holds(before.geometry.as_ref(), after.geometry.as_ref())
            };
            let reshaped = after.as_ref().is_none_or(has_new_form);
            match uid {
                _ if !reshaped && columns.is_empty() => {}
                Some(uid) => self.merge_feature(
                    uid,
                    before,
                    after.map(|after| Edited { after, columns, reshaped }),
                    &mut merging,
                    warnings,
                )?,
                None => {
                    warnings.case(message!("import-lent-feature-gone"), || before.subject());
                    new.extend(successor);
                }
            }
        }
        merging.finish()?;
        self.add_new(returned, &returned_keys, &new)
    }

    /// The ledger's uid for each lent feature. Those that carry none are found by their key or their geometry.
    fn uids_of_lent(&self, lent: &ReadInput, side: &FeatureSet) -> Result<Vec<Option<Uid>>> {
        let if_stored = |uid: Uid| self.store.history().latest_record(uid, i64::MAX).map(|record| record.map(|_| uid));
        let mut uids =
            side.match_keys.iter().map(|known| known.uid.map_or(Ok(None), if_stored)).collect::<Result<Vec<_>>>()?;
        if uids.contains(&None) {
            let mut candidates = Candidates::new(self.store)?;
            candidates.add_area(lent.supplied.keys(), lent.bounds, MatchKeys::of)?;
            for (known, partner) in candidates.match_keys.iter().zip(candidates.pair_with(side, Tolerance::EXPORTED)?) {
                partner.iter().for_each(|partner| uids[*partner] = uids[*partner].or(known.uid));
            }
        }
        if !uids.is_empty() && uids.iter().all(Option::is_none) {
            let next = message!("import-base-unrelated-next");
            return Err(Error::input(message!("import-base-unrelated")).in_file(&lent.label).next(next));
        }
        Ok(uids)
    }

    fn merge_feature(
        &mut self,
        uid: Uid,
        lent: Feature,
        edited: Option<Edited>,
        merging: &mut MergeSession,
        warnings: &mut Warnings,
    ) -> Result<()> {
        let life = self.store.history().states_of(uid)?;
        let ours = life.first().and_then(|(_, state)| state.as_ref());
        let Some(stored) = life.iter().find_map(|(_, state)| state.as_ref()) else { return Ok(()) };
        // The lent feature in the ledger's terms: what only the format did to it is taken back.
        let all: BTreeSet<Name> =
            stored.attributes.iter().chain(&lent.attributes).map(|(column, _)| column.clone()).collect();
        let lent = Feature { uid: Some(uid), ..lent };
        let mut base = FeatureUpdate { supplied: &all, is_export: true }.apply(stored, lent, &mut Warnings::default());
        base.extras = stored.extras.clone();
        let theirs = edited.map(|Edited { mut after, columns, reshaped }| {
            if !reshaped {
                (after.geometry, after.definition) = (base.geometry.clone(), None);
            }
            let mut theirs = FeatureUpdate { supplied: &columns, is_export: true }.apply(&base, after, warnings);
            // Where both sides made one change, the format's rounding is no difference between them.
            if reshaped
                && Tolerance::EXPORTED.holds(stored.geometry.as_ref(), theirs.geometry.as_ref())
                && theirs.definition == stored.definition
            {
                theirs.geometry = stored.geometry.clone();
            }
            theirs
        });
        let merged =
            merging.merge(uid, Sides { base: Some(&base), ours, theirs: theirs.as_ref() }, &mut self.recorder.settled);
        self.record(uid, ours, merged.as_ref())
    }

    /// Adds what the contractor drew, unless an earlier import of this drawing has.
    fn add_new(&mut self, returned: &mut ReadInput, match_keys: &[MatchKeys], indexes: &[usize]) -> Result<()> {
        let mut candidates = Candidates::new(self.store)?;
        candidates
            .add_area(returned.supplied.keys(), returned.bounds, |feature| MatchKeys::of(feature).without_key())?;
        let match_keys: Vec<MatchKeys> = indexes.iter().map(|index| match_keys[*index].without_uid()).collect();
        let fetch = |index: usize| returned.held.get(indexes[index]);
        let mut partners =
            candidates.pair_with(&FeatureSet { match_keys: &match_keys, fetch: &fetch }, Tolerance::EXPORTED)?;
        for (index, partner) in partners.iter_mut().enumerate() {
            let Some(incoming) = partner.map(fetch).transpose()? else { continue };
            let stored = candidates.get(index)?;
            partner.take_if(|_| {
                stored.dataset != incoming.dataset && stored.columns_differing_from(&incoming).next().is_some()
            });
        }
        let mut uids = UidAssigner::default();
        unpaired(&partners, indexes.len())
            .try_for_each(|index| self.add(returned.held.get(indexes[index])?, &mut uids, &mut returned.warnings))
    }
}

/// A lent feature as it came back.
struct Edited {
    after: Feature,
    columns: BTreeSet<Name>,
    reshaped: bool,
}

/// A column that the whole returned drawing lacks was dropped by the CAD program, not cleared by the contractor.
fn changed_columns(before: &Feature, after: Option<&Feature>, supplied: &BTreeSet<Name>) -> BTreeSet<Name> {
    supplied
        .iter()
        .filter(|column| after.is_some_and(|after| !before.get(column).reads_as(after.get(column))))
        .cloned()
        .collect()
}
