//! Makes a dataset match the file that has been read: features that were found again are updated, new ones are added,
//! and those that the file no longer has are removed.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashSet;

use super::candidates::Candidates;
use super::feature_update::FeatureUpdate;
use super::matching::{FeatureSet, MatchKeys, unpaired};
use super::reading::{ReadInput, UidAssigner};
use crate::formats::is_lossy_copy;
use crate::ledger::Store;
use crate::ledger::history::{DATASET_CLASS, dataset_uid};
use crate::ledger::recorder::Recorder;
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{Feature, Layer, Name, Uid};

/// Two editions of one job may lie this far apart, as when its only point is moved.
const APART_M: f64 = 10.0;

/// Records what inputs bring, in one version.
pub(super) struct Updater<'a> {
    pub store: &'a Store,
    pub recorder: Recorder<'a>,
    /// Whether the user named the dataset, and so vouches that it is the same job.
    pub dataset_was_named: bool,
    /// The columns that the input in hand declares, for the classes that have had no feature yet.
    pub declared: BTreeMap<Name, Layer>,
    /// The features that an earlier input, or an earlier row, has already spoken for.
    spoken_for: FxHashSet<Uid>,
}

impl<'a> Updater<'a> {
    pub fn new(store: &'a Store, dataset_was_named: bool) -> Result<Self> {
        Ok(Self {
            store,
            recorder: Recorder::begin(store)?,
            dataset_was_named,
            declared: BTreeMap::new(),
            spoken_for: FxHashSet::default(),
        })
    }

    /// Adds the declared columns that a layer lacks. Only values ever widen a type.
    pub fn declare(&mut self, class: &Name) {
        let Some(declared) = self.declared.remove(class) else { return };
        let mut layer = self.recorder.layers().get(class).cloned().unwrap_or_else(|| Layer::new(class.clone()));
        let missing: Vec<_> =
            declared.columns.into_iter().filter(|column| layer.column(&column.name).is_none()).collect();
        layer.columns.extend(missing);
        self.recorder.set_layer(class, Some(layer));
    }

    pub fn record(&mut self, uid: Uid, before: Option<&Feature>, after: Option<&Feature>) -> Result<()> {
        if let Some(after) = after.filter(|after| !before.is_some_and(|before| before.is_same_as(after))) {
            self.declare(&after.class);
        }
        self.recorder.record(uid, before, after)
    }

    /// Adds a feature under the uid that it carries, or else under the first free one that follows from it.
    pub fn add(&mut self, mut feature: Feature, uids: &mut UidAssigner, warnings: &mut Warnings) -> Result<()> {
        let mut uid = feature.uid.unwrap_or_else(|| uids.next_uid(&feature));
        while self.store.history().live_place(uid)?.is_some() || !self.spoken_for.insert(uid) {
            if feature.uid.take().is_some() {
                warnings.case(message!("import-copied-uid"), || feature.subject());
            }
            uid = uids.next_uid(&feature);
        }
        self.record(uid, None, Some(&feature))
    }

    pub fn update(&mut self, input: &mut ReadInput, is_new: bool) -> Result<()> {
        let match_keys = input.held.match_keys()?;
        let is_export = input.is_own_export || match_keys.iter().any(|known| known.uid.is_some());
        let mut candidates = Candidates::new(self.store)?;
        if !is_new {
            candidates.add_dataset(&input.dataset)?;
        }
        let members = candidates.match_keys.len();
        candidates.add_by_uid(&match_keys)?;
        let held = &input.held;
        let incoming = FeatureSet { match_keys: &match_keys, fetch: &|index| held.get(index) };
        let partners = candidates.pair_with(&incoming, FeatureUpdate::tolerance(is_export))?;
        let mut paired = partners.iter().zip(&candidates.match_keys).take(members);
        if !paired.any(|(partner, known)| partner.is_some_and(|partner| match_keys[partner].uid == known.uid)) {
            self.ensure_same_job(input, &candidates)?;
        }
        let mut new: Vec<usize> = unpaired(&partners, match_keys.len()).collect();
        if is_new
            && input.is_own_export
            && !self.dataset_was_named
            && self.are_here_already(input, &match_keys, &new)?
        {
            new.clear();
        }
        for (index, partner) in partners.into_iter().enumerate() {
            let incoming = partner.map(|partner| input.held.get(partner)).transpose()?;
            self.follow(&candidates.get(index)?, incoming, index < members, is_export, input)?;
        }
        let mut uids = UidAssigner::default();
        new.iter().try_for_each(|index| self.add(input.held.get(*index)?, &mut uids, &mut input.warnings))?;
        // An export that only came home is no dataset, and its empty layers are no news.
        let came_home = is_export && new.is_empty() && !match_keys.is_empty();
        while let Some(class) = self.declared.keys().next().filter(|_| !came_home).cloned() {
            self.declare(&class);
        }
        self.declared.clear();
        self.update_extras(input, came_home)
    }

    /// Changes or removes a feature of the ledger, as the input has it.
    fn follow(
        &mut self,
        stored: &Feature,
        incoming: Option<Feature>,
        is_member: bool,
        is_export: bool,
        input: &mut ReadInput,
    ) -> Result<()> {
        let Some(uid) = stored.uid else { return Ok(()) };
        let after = match incoming {
            Some(mut incoming) => {
                if input.is_unedited && (incoming.definition == stored.definition || is_lossy_copy(stored, &incoming)) {
                    incoming.extras.clear();
                }
                let update = FeatureUpdate {
                    supplied: input.supplied.get(&incoming.class).unwrap_or(const { &BTreeSet::new() }),
                    is_export,
                };
                Some(update.apply(stored, incoming, &mut input.warnings))
            }
            // An export lacks a design's sections and surfaces where its format cannot hold them.
            None if !is_member
                || (is_export && stored.definition.is_some() && !input.supplied.contains_key(&stored.class)) =>
            {
                return Ok(());
            }
            None => None,
        };
        if after.as_ref().is_some_and(|after| after.is_same_as(stored)) {
            return Ok(());
        }
        if !self.spoken_for.insert(uid) {
            let cause = message!("import-changed-twice", feature = stored.subject());
            return Err(Error::input(cause).in_file(&input.label).next(message!("ledger-one-file-at-a-time")));
        }
        self.record(uid, Some(stored), after.as_ref())
    }

    fn ensure_same_job(&self, input: &ReadInput, dataset: &Candidates) -> Result<()> {
        let shares_a_class = input.supplied.keys().any(|class| dataset.classes.contains(class));
        let name = &input.dataset;
        let doubt = match dataset.bounds.zip(input.bounds).filter(|_| !self.dataset_was_named) {
            Some((stored, new)) if !stored.grown(APART_M).meets(&new) => {
                message!(
                    "import-other-place",
                    name = name,
                    metres = Argument::decimals(stored.centre().distance_to(new.centre()), 0)
                )
            }
            // A design and its completion plan often have one name.
            Some(_) if !shares_a_class => message!("import-other-classes", name = name),
            _ => return Ok(()),
        };
        let next = message!("import-other-job-next", name = name);
        Err(Error::protected(doubt).in_file(&input.label).next(next))
    }

    /// Whether the ledger has each of some features of our own export, although they carry no uid.
    fn are_here_already(&self, input: &ReadInput, match_keys: &[MatchKeys], indexes: &[usize]) -> Result<bool> {
        if indexes.is_empty() || indexes.iter().any(|index| match_keys[*index].uid.is_some()) {
            return Ok(false);
        }
        let mut candidates = Candidates::new(self.store)?;
        candidates.add_area(input.supplied.keys(), input.bounds, |feature| MatchKeys::of(feature).without_key())?;
        let match_keys: Vec<MatchKeys> = indexes.iter().map(|index| match_keys[*index]).collect();
        let fetch = |index: usize| input.held.get(indexes[index]);
        let mut twins = 0;
        for (index, partner) in candidates
            .pair_with(&FeatureSet { match_keys: &match_keys, fetch: &fetch }, Tolerance::EXPORTED)?
            .into_iter()
            .enumerate()
        {
            let Some(partner) = partner else { continue };
            let (stored, incoming) = (candidates.get(index)?, fetch(partner)?);
            let update = FeatureUpdate { supplied: &input.supplied[&incoming.class], is_export: true };
            twins += usize::from(
                update
                    .apply(&stored, Feature { uid: stored.uid, ..incoming }, &mut Warnings::default())
                    .is_same_as(&stored),
            );
        }
        Ok(twins == indexes.len())
    }

    fn update_extras(&mut self, input: &mut ReadInput, came_home: bool) -> Result<()> {
        let uid = dataset_uid(&input.dataset);
        let (stored, mut extras) = (self.store.history().current(uid)?, std::mem::take(&mut input.extras));
        if input.is_own_export || came_home {
            let mut kept = stored.as_ref().map(|stored| stored.extras.clone()).unwrap_or_default();
            extras.retain(|format, _| !came_home || kept.contains_key(format));
            extras.retain(|format, _| !input.is_unedited || !kept.contains_key(format));
            kept.append(&mut extras);
            extras = kept;
        }
        let record = Feature {
            uid: Some(uid),
            dataset: Some(input.dataset.clone()),
            extras,
            ..Feature::new(DATASET_CLASS, None)
        };
        self.recorder.record(uid, stored.as_ref(), Some(&record).filter(|record| !record.extras.is_empty()))
    }
}
