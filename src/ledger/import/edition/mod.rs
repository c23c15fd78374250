//! Imports a new edition of a dataset, as a three-way merge.
//!
//! The file is matched with the edition before, as its source gave it, and not with the ledger. So it does not matter what the
//! office has since moved, renamed, split or removed. What differs between the two editions is then merged into the ledger.

pub(super) mod inspections;
mod stationed;

use rustc_hash::FxHashSet;

use crate::ledger::history::{History, SourceHistory};
use crate::ledger::import::candidates::Candidates;
use crate::ledger::import::feature_update::FeatureUpdate;
use crate::ledger::import::likely_base::likely_bases;
use crate::ledger::import::matching::{MatchKeys, remove_paired, unpaired};
use crate::ledger::import::reading::ReadInput;
use crate::ledger::import::updater::Updater;
use crate::ledger::merge::Sides;
use crate::ledger::recorder::SourceChange;
use crate::message::{Argument, Error, Message, Result};
use crate::model::names::INSTALLED_ON;
use crate::model::{Feature, Name, Uid};

/// Two editions of one job may lie this far apart, as when its only point is moved.
const APART_M: f64 = 10.0;
/// A file is another job's if it would do away with this many features, and leave at most one in ten where they are. One
/// feature is enough if its date of installation changes with its place.
const SEVERAL: usize = 2;

/// The edition before. It is loaded while the file is still being read.
pub(super) struct LastEdition<'a> {
    pub source: SourceHistory<'a>,
    features: Candidates<'a>,
}

impl<'a> LastEdition<'a> {
    pub fn load(history: History<'a>, dataset: &Name) -> Result<Self> {
        let source = SourceHistory::new(history, dataset)?;
        Ok(Self { features: Candidates::of_source(history, &source)?, source })
    }
}

/// The import of one edition.
struct Edition<'a, 'u> {
    updater: &'u mut Updater<'a>,
    input: &'u mut ReadInput,
    /// Whether another ledger exported it, so that it may be only a part and is rounded.
    is_export: bool,
    /// The held features that have not been matched yet.
    new: Vec<usize>,
    /// The stored inspections that a row of the file has been matched with.
    paired_inspections: FxHashSet<Uid>,
}

pub(super) fn import_edition<'a>(
    updater: &mut Updater<'a>,
    input: &mut ReadInput,
    mut last: Option<LastEdition<'a>>,
) -> Result<()> {
    if let Some(last) = last.as_mut().filter(|_| input.has_stationed_rows) {
        stationed::follow_office(updater.history, &mut last.features, input)?;
    }
    if let Some(last) = last.as_mut().filter(|_| input.has_inspections) {
        inspections::follow_office(updater.history, &mut last.features)?;
    }
    let (is_export, new) = (input.is_export(), (0..input.keys.len()).collect());
    let mut edition = Edition { updater, input, is_export, new, paired_inspections: FxHashSet::default() };
    let mut known = FxHashSet::default();
    if let Some(last) = &last {
        edition.merge_with(&last.features)?;
        // Most editions bring nothing new, and a million uids take a while to gather.
        if !edition.new.is_empty() || edition.updater.assurances.replace {
            known.extend(last.features.keys.iter().filter_map(|keys| keys.uid));
        }
    }
    edition.merge_by_uid(&mut known)?;
    edition.merge_with_other_inspections(&mut known)?;
    if let Some(last) = &last {
        edition.merge_with_additions(&last.source, &known)?;
    }
    let Edition { mut new, .. } = edition;
    if last.is_none() && input.is_own_export && !updater.assurances.dataset_was_named {
        // An export in a format without uids is known only by all its features being here.
        let mut strangers = new.clone();
        if new.iter().all(|index| input.keys[*index].uid.is_none()) {
            updater.remove_twins(input, &mut strangers)?;
        }
        new.retain(|_| !strangers.is_empty());
    }
    updater.add_all(input, &new, &input.dataset.clone(), &known)?;
    updater.finish_input(input, is_export && new.is_empty() && !input.keys.is_empty())
}

impl Edition<'_, '_> {
    /// What the file makes of a state: its values and its shape, and whatever else the state had.
    fn applied_to(&mut self, state: &Feature, index: usize) -> Result<Feature> {
        let mut feature = self.updater.apply_held(self.input, index, state, self.is_export)?;
        // An inspection's key is only its name in messages, and no reason for a new version.
        if self.input.keys[index].is_inspection {
            feature.key.clone_from(&state.key);
        }
        Ok(feature)
    }

    fn merge_with(&mut self, last: &Candidates) -> Result<()> {
        let tolerance = FeatureUpdate::tolerance(self.is_export);
        let partners = self.input.with_features(|held| last.pair_with(held, tolerance))?;
        self.new = unpaired(&partners, self.input.keys.len()).collect();
        let paired = partners.iter().zip(&last.keys).filter(|(partner, keys)| partner.is_some() && keys.is_inspection);
        self.paired_inspections.extend(paired.filter_map(|(_, keys)| keys.uid));
        let is_found_by_uid = |(partner, keys): (&Option<usize>, &MatchKeys)| {
            partner.is_some_and(|partner| self.input.keys[partner].uid == keys.uid)
        };
        let may_be_other_job =
            !self.updater.assurances.dataset_was_named && !partners.iter().zip(&last.keys).any(is_found_by_uid);
        if may_be_other_job {
            self.ensure_same_place(last)?;
        }
        let (mut displaced, mut lacking, mut is_redated) = (0, 0, false);
        let total = last.keys.iter().filter(|keys| !keys.is_inspection).count();
        for (index, partner) in partners.into_iter().enumerate() {
            if last.is_current(index)
                && partner.is_some_and(|partner| self.input.keys[partner].is_exactly(&last.keys[index]))
            {
                continue;
            }
            // The law has every inspection kept, and a list usually has only the latest.
            if partner.is_none() && last.keys[index].is_inspection {
                continue;
            }
            let base = last.get(index)?;
            let theirs = partner.map(|partner| self.applied_to(&base, partner)).transpose()?;
            if theirs.is_none() && self.is_export && !self.may_remove(&base) {
                lacking += u64::from(self.input.supplied.contains_key(&base.class) || base.definition.is_none());
                continue;
            }
            if !theirs.as_ref().is_some_and(|theirs| theirs.is_in_place_of(&base)) {
                displaced += 1;
                let dates = theirs.as_ref().and_then(|theirs| theirs.text(INSTALLED_ON)).zip(base.text(INSTALLED_ON));
                is_redated |= dates.is_some_and(|(new, old)| new != old);
            }
            self.merge_feature(&base, theirs, partner)?;
        }
        self.input.warnings.count(message!("import-export-lacks-features"), lacking);
        let staying = total.saturating_sub(displaced);
        if may_be_other_job && (displaced >= SEVERAL || is_redated) && staying * 10 <= total {
            let name = &self.input.dataset;
            return Err(self.other_job(message!(
                "import-other-features",
                name = name,
                count = displaced,
                total = total
            )));
        }
        Ok(())
    }

    /// An export removes only with `--replace`, and even then not the sections and surfaces that its format cannot hold.
    fn may_remove(&self, feature: &Feature) -> bool {
        self.updater.assurances.replace
            && (feature.definition.is_none() || self.input.supplied.contains_key(&feature.class))
    }

    fn merge_feature(&mut self, base: &Feature, theirs: Option<Feature>, partner: Option<usize>) -> Result<()> {
        let Some(uid) = base.uid else { return Ok(()) };
        let ours = self.updater.history.current(uid)?;
        // A row that has been drawn since the last edition is no news.
        let is_drawn_since = |theirs: &Feature| {
            theirs.is_only_redrawn_from(base) && ours.as_ref().is_none_or(|ours| ours.geometry.is_some())
        };
        if !self.updater.assurances.replace && theirs.as_ref().is_some_and(is_drawn_since) && base.geometry.is_none() {
            return Ok(());
        }
        if let Some((ours, theirs)) = ours.as_ref().zip(theirs.as_ref()).filter(|_| !self.updater.assurances.replace) {
            stationed::warn_of_other_stretch(base, ours, theirs, &mut self.input.warnings);
        }
        let merged = match (self.updater.assurances.replace, &ours, partner) {
            (false, ..) => {
                self.updater.merge(uid, Sides { base: Some(base), ours: ours.as_ref(), theirs: theirs.as_ref() })
            }
            // Columns that the file does not have are the office's own, and stay.
            (true, Some(ours), Some(partner)) if !ours.is_same_as(base) => Some(self.applied_to(ours, partner)?),
            (true, ..) => theirs.clone(),
        };
        let source = SourceChange { source: &self.input.dataset, old: Some(base), new: theirs.as_ref() };
        self.updater.record(uid, (ours.as_ref(), merged.as_ref()), Some(source), &self.input.label)
    }

    /// Merges the features that carry the uid of one that came from elsewhere, as when two ledgers imported the same file.
    fn merge_by_uid(&mut self, known: &mut FxHashSet<Uid>) -> Result<()> {
        let is_unknown = |index: &usize| self.input.keys[*index].uid.is_some_and(|uid| !known.contains(&uid));
        let carriers: Vec<usize> = self.new.iter().copied().filter(is_unknown).collect();
        let (mut partners, mut warnings) = (Vec::new(), std::mem::take(&mut self.input.warnings));
        let bases = likely_bases(self.updater.history, self.input, &carriers, &mut warnings)?;
        self.input.warnings = warnings;
        for (index, record) in bases {
            let Some(base) = self.updater.history.state_in_record(record)? else { continue };
            let Some(uid) = base.uid.filter(|uid| known.insert(*uid)) else { continue };
            let ours = self.updater.history.current(uid)?;
            let base = ours.as_ref().filter(|_| self.updater.assurances.replace).unwrap_or(&base);
            let theirs = self.applied_to(base, index)?;
            let merged = match self.updater.assurances.replace {
                true => Some(theirs),
                false => {
                    self.updater.merge(uid, Sides { base: Some(base), ours: ours.as_ref(), theirs: Some(&theirs) })
                }
            };
            self.updater.record(uid, (ours.as_ref(), merged.as_ref()), None, &self.input.label)?;
            partners.push(Some(index));
        }
        remove_paired(&mut self.new, &partners);
        Ok(())
    }

    /// Merges with the features that the office added to the dataset, some of which the source may have added too.
    fn merge_with_additions(&mut self, source: &SourceHistory, known: &FxHashSet<Uid>) -> Result<()> {
        let replace = self.updater.assurances.replace;
        if self.new.is_empty() && !replace {
            return Ok(());
        }
        // What the first edition recorded is all the source's own, and may be a million features.
        let first_edition = source.first_edition();
        let mut additions =
            Candidates::of_dataset(self.updater.history, &source.name, |block| Some(block.version) == first_edition)?;
        additions.retain(|keys| keys.uid.is_some_and(|uid| !known.contains(&uid)));
        let tolerance = FeatureUpdate::tolerance(self.is_export);
        let partners =
            self.input.with_features(|held| additions.pair_with_some((held, &self.new), |keys| keys, tolerance))?;
        remove_paired(&mut self.new, &partners);
        for (index, partner) in partners.into_iter().enumerate() {
            let ours = additions.get(index)?;
            let Some(uid) = ours.uid else { continue };
            let theirs = partner.map(|partner| self.input.held.get(partner)).transpose()?;
            let theirs = theirs.map(|theirs| Feature { uid: Some(uid), ..theirs });
            let merged = match partner {
                Some(partner) if replace => Some(self.applied_to(&ours, partner)?),
                Some(_) => self.updater.merge(uid, Sides { base: None, ours: Some(&ours), theirs: theirs.as_ref() }),
                None if additions.keys[index].is_inspection => continue,
                None if replace && (!self.is_export || self.may_remove(&ours)) => None,
                None => continue,
            };
            let source = SourceChange { source: &source.name, old: None, new: theirs.as_ref() };
            self.updater.record(uid, (Some(&ours), merged.as_ref()), Some(source), &self.input.label)?;
        }
        Ok(())
    }

    fn ensure_same_place(&self, last: &Candidates) -> Result<()> {
        let (name, classes) = (&self.input.dataset, &self.input.supplied);
        Err(self.other_job(match last.bounds.zip(self.input.bounds) {
            Some((stored, new)) if !stored.grown(APART_M).meets(&new) => {
                let metres = Argument::decimals(stored.centre().distance_to(new.centre()), 0);
                message!("import-other-place", name = name, metres = metres)
            }
            // A design and its completion plan often have one name.
            Some(_) if !classes.keys().any(|class| last.classes.contains(class)) => {
                message!("import-other-classes", name = name)
            }
            _ => return Ok(()),
        }))
    }

    fn other_job(&self, cause: Message) -> Error {
        Error::protected(cause)
            .in_file(&self.input.label)
            .next(message!("import-other-job-next", name = &self.input.dataset))
    }
}
