//! Fits the inspections of an input to the rest of the ledger, since they belong to their facilities more than to their files.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::Edition;
use crate::formats::Contents;
use crate::ledger::import::candidates::Candidates;
use crate::ledger::import::importer::InputSummary;
use crate::ledger::import::matching::{MatchKeys, remove_paired};
use crate::ledger::merge::Sides;
use crate::ledger::recorder::SourceChange;
use crate::ledger::{Filter, Snapshot, Store};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::names::GIS_ID;
use crate::model::{Feature, Name};
use crate::road::inspection::{FACILITY, INSPECTION, id_key};

impl Edition<'_, '_> {
    /// Merges the inspections that are new to the dataset with those that another file, or the office, has brought already.
    pub(super) fn merge_with_other_inspections(&mut self) -> Result<()> {
        let is_unnamed = |index: &usize| self.input.keys[*index].is_inspection && self.input.keys[*index].uid.is_none();
        let new = Vec::from_iter(self.new.iter().copied().filter(is_unnamed));
        if new.is_empty() {
            return Ok(());
        }
        let (history, class) = (self.updater.history, Name::from(INSPECTION));
        let mut others = Candidates::of_area(history, history.head()?, ([&class].into_iter(), None), MatchKeys::of)?;
        others.retain(|keys| keys.is_inspection);
        let mut partners =
            self.input.with_features(|held| others.pair_with_some((held, &new), |keys| keys, Tolerance::EXPORTED))?;
        for (index, partner) in partners.iter_mut().enumerate() {
            let Some(held) = *partner else { continue };
            let ours = others.get(index)?;
            // Within a dataset, a second row for one day is meant as a second row.
            let Some(uid) = ours.uid.filter(|_| ours.dataset.as_ref() != Some(&self.input.dataset)) else {
                *partner = None;
                continue;
            };
            let stated = self.input.held.get(held)?;
            let theirs = Feature { attributes: stated.attributes, ..ours.clone() };
            let mut merged = ours.clone();
            // The two name one facility, however each spells its ID.
            let filled = theirs.attributes.iter().filter(|(column, value)| !value.is_null() && &**column != FACILITY);
            filled.for_each(|(column, value)| merged.set(column.clone(), value.clone()));
            // Blanks are filled in. Two values for one cell have no base to say which is newer.
            let mut base = ours.clone();
            base.attributes.retain(|(column, value)| merged.get(column) == value);
            let merged = match self.updater.assurances.replace {
                true => Some(merged),
                false => self.updater.merge(uid, Sides { base: Some(&base), ours: Some(&ours), theirs: Some(&merged) }),
            };
            let source = SourceChange { source: &self.input.dataset, old: None, new: Some(&theirs) };
            self.updater.record(uid, (Some(&ours), merged.as_ref()), Some(source), &self.input.label)?;
        }
        remove_paired(&mut self.new, &partners);
        Ok(())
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
