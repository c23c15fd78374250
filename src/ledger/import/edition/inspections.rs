//! Fits the inspections of an input to the rest of the ledger, since they belong to their facilities more than to their files.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Edition;
use crate::formats::Contents;
use crate::ledger::history::{History, SourceHistory};
use crate::ledger::import::candidates::Candidates;
use crate::ledger::import::importer::InputSummary;
use crate::ledger::import::matching::{MatchKeys, remove_paired};
use crate::ledger::merge::Sides;
use crate::ledger::recorder::SourceChange;
use crate::ledger::{Filter, Snapshot, Store};
use crate::message::{Error, Result, Warnings};
use crate::model::names::GIS_ID;
use crate::model::{Feature, Name, Uid, Value};
use crate::road::inspection::{FACILITY, INSPECTED_ON, INSPECTION, Inspection, RATING, id_key, key_of};

/// Has the last edition's inspections found by the facility and date that the office has since given them. A row that is just
/// as it was still finds its own, but any other under the old ones is another inspection.
pub(super) fn follow_office(history: History, last: &mut Candidates) -> Result<()> {
    for index in 0..last.keys.len() {
        let keys = last.keys[index];
        if let Some(uid) = keys.uid.filter(|_| keys.is_inspection && !last.is_current(index))
            && let Some(ours) = history.current(uid)?
        {
            last.keys[index] = keys.at_place_of(&MatchKeys::of(&ours));
        }
    }
    Ok(())
}

impl Edition<'_, '_> {
    /// Merges the inspections that are still new with those that the ledger has from any file, or from the office.
    pub(super) fn merge_with_other_inspections(&mut self, known: &mut FxHashSet<Uid>) -> Result<()> {
        let is_unnamed = |index: &usize| self.input.keys[*index].is_inspection && self.input.keys[*index].uid.is_none();
        let new = Vec::from_iter(self.new.iter().copied().filter(is_unnamed));
        if new.is_empty() {
            return Ok(());
        }
        let history = self.updater.history;
        let (stored, source) = (history.inspections()?, SourceHistory::new(history, &self.input.dataset)?);
        self.paired_inspections.extend(self.input.keys.iter().filter_map(|keys| keys.uid));
        let mut partners = Vec::new();
        for index in new {
            let row = self.input.held.get(index)?;
            let (stated, facility) = (Inspection::of(&row), id_key(row.get(FACILITY)).unwrap_or_default());
            let is_free = |uid: &Uid| !self.paired_inspections.contains(uid) && !self.updater.has_spoken_for(*uid);
            let same = stored
                .of(&facility)
                .iter()
                .filter(|it| it.is_at_time_of(&stated) && it.uid.as_ref().is_some_and(is_free));
            let likeliest = same.max_by_key(|it| (it.inspected_on == stated.inspected_on, it.rating == stated.rating));
            let Some(uid) = likeliest.and_then(|inspection| inspection.uid) else { continue };
            let Some(ours) = history.current(uid)? else { continue };
            let (before, theirs) = (source.state(uid)?, Feature { attributes: row.attributes, ..ours.clone() });
            let merged = self.merge_inspection(uid, before.as_ref(), &ours, &theirs);
            let change = SourceChange { source: &self.input.dataset, old: before.as_ref(), new: Some(&theirs) };
            self.updater.record(uid, (Some(&ours), merged.as_ref()), Some(change), &self.input.label)?;
            self.paired_inspections.insert(uid);
            known.insert(uid);
            partners.push(Some(index));
        }
        remove_paired(&mut self.new, &partners);
        Ok(())
    }

    /// Fills in blanks, and takes the more exact date. Of two values that have no base, only ratings are worth a conflict.
    fn merge_inspection(
        &mut self,
        uid: Uid,
        before: Option<&Feature>,
        ours: &Feature,
        theirs: &Feature,
    ) -> Option<Feature> {
        let (mut base, mut wanted) = (ours.clone(), ours.clone());
        for (column, value) in
            theirs.attributes.iter().filter(|(column, value)| !value.is_null() && !value.reads_as(ours.get(column)))
        {
            let (own, earlier) = (ours.get(column), before.map_or(&Value::Null, |before| before.get(column)));
            let is_taken = match &**column {
                FACILITY => false,
                INSPECTED_ON => Inspection::of(theirs).date().len() > Inspection::of(ours).date().len(),
                _ if self.updater.assurances.replace => true,
                _ if earlier.reads_as(value) => false,
                _ if own.reads_as(earlier) || own.is_null() => true,
                RATING => {
                    base.set(RATING, earlier.clone());
                    true
                }
                _ => {
                    self.input
                        .warnings
                        .case(message!("inspection-values-kept", column = column), || key_of(ours).unwrap_or_default());
                    false
                }
            };
            if is_taken {
                wanted.set(column.clone(), value.clone());
            }
        }
        self.updater.merge(uid, Sides { base: Some(&base), ours: Some(ours), theirs: Some(&wanted) })
    }
}

/// Looks for the facilities of the inspections that some inputs have brought, once their version is recorded.
///
/// A download has another name each year. So where `may_be_renamed`, one that doubles most of its facilities is refused.
pub(in crate::ledger::import) fn find_facilities(
    store: &Store,
    inputs: &[(&InputSummary, bool)],
    warnings: &mut Warnings,
) -> Result<()> {
    let ledger = Snapshot::new(store, store.history().head()?, Filter::default())?;
    // For each ID, the dataset of every feature that has it.
    let mut facilities: FxHashMap<String, Vec<Option<Name>>> = FxHashMap::default();
    let mut inspected: BTreeMap<Name, Vec<String>> = BTreeMap::new();
    ledger.each(INSPECTION, &mut |row| {
        let is_of_input = |dataset: &Name| inputs.iter().any(|(input, _)| input.dataset == *dataset);
        if let Some((id, dataset)) = id_key(row.get(FACILITY)).zip(row.dataset.filter(is_of_input)) {
            inspected.entry(dataset).or_default().push(id);
        }
        Ok(())
    })?;
    for layer in ledger.layers().iter().filter(|layer| &*layer.class != INSPECTION) {
        ledger.each(&layer.class, &mut |feature| {
            if let Some(id) = id_key(feature.get(GIS_ID)) {
                facilities.entry(id).or_default().push(feature.dataset);
            }
            Ok(())
        })?;
    }
    for (input, may_be_renamed) in inputs {
        if *may_be_renamed {
            ensure_not_doubled(input, &facilities)?;
        }
        let (mut ids, mut own) = (inspected.remove(&input.dataset).unwrap_or_default(), Warnings::default());
        ids.sort_unstable();
        ids.dedup();
        for id in ids {
            match facilities.get(&id).map_or(0, Vec::len) {
                0 => own.case(message!("inspection-unknown-facilities"), || id),
                1 => {}
                _ => own.case(message!("inspection-shared-ids"), || id),
            }
        }
        warnings.absorb(&input.file, own);
    }
    Ok(())
}

fn ensure_not_doubled(input: &InputSummary, facilities: &FxHashMap<String, Vec<Option<Name>>>) -> Result<()> {
    let (mut listed, mut shared) = (0, BTreeMap::<&Name, usize>::new());
    for datasets in facilities.values().filter(|datasets| datasets.contains(&Some(input.dataset.clone()))) {
        listed += 1;
        datasets
            .iter()
            .flatten()
            .filter(|other| **other != input.dataset)
            .for_each(|it| *shared.entry(it).or_default() += 1);
    }
    match shared.into_iter().max_by_key(|(_, count)| *count).filter(|(_, count)| count * 2 > listed) {
        Some((other, count)) => Err(Error::protected(message!("inspection-list-doubles", count = count, name = other))
            .in_file(&input.file)
            .next(message!("inspection-list-doubles-next", name = other, own = &input.dataset))),
        None => Ok(()),
    }
}
