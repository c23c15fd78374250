//! What every kind of import does with a feature once it has been matched: merge it with what the office has done, add it,
//! or leave it. An [`Updater`] gathers that for all the inputs of one import, into one version.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashSet;

use super::candidates::Candidates;
use super::feature_update::FeatureUpdate;
use super::matching::{MatchKeys, remove_paired};
use super::reading::ReadInput;
use crate::ledger::Store;
use crate::ledger::history::{DATASET_CLASS, History, dataset_uid};
use crate::ledger::merge::{MergeSession, Sides};
use crate::ledger::placing::Placer;
use crate::ledger::recorder::{Recorder, SourceChange};
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{ColumnType, Feature, Layer, Name, Resolutions, Uid};
use crate::road::catalogue::Catalogue;

/// What the user has vouched for.
#[derive(Clone, Copy, Default)]
pub(super) struct Assurances {
    /// The user named the dataset, so the file is of the same job.
    pub dataset_was_named: bool,
    /// The file is to stand whatever the office has done.
    pub replace: bool,
}

pub(super) struct Updater<'a> {
    pub history: History<'a>,
    pub recorder: Recorder<'a>,
    pub session: MergeSession<'a>,
    pub assurances: Assurances,
    /// The columns that the input in hand declares, for the classes that have had no feature yet.
    pub declared: BTreeMap<Name, Layer>,
    /// The number of features in which the office's change stood against a file.
    pub kept: u64,
    /// Knows the routes as the inputs before this one have left them.
    pub placer: Placer<'a>,
    /// What concerns the ledger's own features, and no one input.
    pub warnings: Warnings,
    catalogue: &'static Catalogue,
    /// Every column that each layer has ever had.
    former_columns: BTreeMap<Name, BTreeSet<Name>>,
    /// The features that an earlier input, or an earlier row, has already spoken for.
    spoken_for: FxHashSet<Uid>,
}

impl<'a> Updater<'a> {
    pub fn new(store: &'a Store, assurances: Assurances, resolutions: &'a Resolutions) -> Result<Self> {
        let mut recorder = Recorder::begin(store)?;
        Ok(Self {
            history: store.history(),
            placer: Placer::new(recorder.network()?),
            recorder,
            session: MergeSession::new(resolutions),
            assurances,
            declared: BTreeMap::new(),
            kept: 0,
            warnings: Warnings::default(),
            catalogue: store.catalogue(),
            former_columns: store.history().columns_ever_had()?,
            spoken_for: FxHashSet::default(),
        })
    }

    /// Places an input's stationed rows, on the routes as they are with all that has been imported so far.
    pub fn place_rows(&mut self, input: &mut ReadInput) -> Result<()> {
        if input.has_stationed_rows {
            self.placer = Placer::new(self.recorder.network()?);
        }
        input.place_rows(&mut self.placer)
    }

    /// What a held feature of an input makes of a stored state. A row whose stations were edited in an export is drawn again.
    pub fn apply_held(
        &mut self,
        input: &mut ReadInput,
        index: usize,
        stored: &Feature,
        is_export: bool,
    ) -> Result<Feature> {
        let mut feature = FeatureUpdate::apply_held(input, index, stored, is_export)?;
        if input.keys[index].uid.is_some() {
            self.placer.follow(Some(stored), &mut feature, &mut input.warnings)?;
        }
        Ok(feature)
    }

    /// Whether the ledger has ever had a class of this name, or the catalogue knows one.
    pub fn is_class(&self, name: &str) -> bool {
        self.former_columns.contains_key(name) || self.catalogue.title(name).is_some()
    }

    /// Adds the declared columns that a layer lacks. Only values ever widen a type.
    pub fn declare(&mut self, class: &Name) {
        let Some(mut declared) = self.declared.remove(class) else { return };
        // A layer or a column that the office has dropped stays dropped until a file brings a value for it.
        if let Some(former) = self.former_columns.get(class) {
            declared.columns.retain(|column| !former.contains(&column.name));
            if !self.recorder.layers().contains_key(class) && declared.columns.is_empty() {
                return;
            }
        }
        let mut layer = self.recorder.layers().get(class).cloned().unwrap_or_else(|| Layer::new(class.clone()));
        let missing: Vec<_> =
            declared.columns.into_iter().filter(|column| layer.column(&column.name).is_none()).collect();
        layer.columns.extend(missing);
        self.recorder.set_layer(class, Some(layer));
    }

    /// Merges what the file makes of a feature with what the ledger has, and counts it if the office's change stands.
    pub fn merge(&mut self, uid: Uid, sides: Sides<Option<&Feature>>) -> Option<Feature> {
        let Sides { base, ours, theirs } = sides;
        // Details that no column shows, such as a figure's number in a drawing, are not worth a conflict. They follow the
        // file, and do not bring back what the office removed.
        let (theirs, ours_with_details) = match (base, ours, theirs) {
            (Some(base), None, Some(theirs)) if looks_the_same(base, theirs) => (Some(base), None),
            (Some(base), Some(ours), Some(theirs)) if base.extras != theirs.extras => {
                (Some(theirs), Some(Feature { extras: base.extras.clone(), ..ours.clone() }.with_place_of(ours)))
            }
            _ => (theirs, None),
        };
        let sides = Sides { base, ours: ours_with_details.as_ref().or(ours), theirs };
        let merged = self.session.merge(uid, sides, &mut self.recorder.settled);
        self.kept += u64::from(match (&merged, theirs) {
            (Some(merged), Some(theirs)) => !shows_all_of(merged, theirs),
            (merged, theirs) => merged.is_some() != theirs.is_some(),
        });
        merged
    }

    /// Whether this import has changed a feature already.
    pub fn has_spoken_for(&self, uid: Uid) -> bool {
        self.spoken_for.contains(&uid)
    }

    /// Records a change, with what its source now says of the feature, if it has a source.
    pub fn record(
        &mut self,
        uid: Uid,
        (before, after): (Option<&Feature>, Option<&Feature>),
        source: Option<SourceChange>,
        file: &str,
    ) -> Result<()> {
        if !Feature::are_same(before, after) {
            if let Some(stored) = before.or(after).filter(|_| !self.spoken_for.insert(uid)) {
                let cause = message!("import-changed-twice", feature = stored.subject());
                return Err(Error::input(cause).in_file(file).next(message!("ledger-one-file-at-a-time")));
            }
            after.iter().for_each(|after| self.declare(&after.class));
            if let Some((before, after)) = before.zip(after) {
                self.placer.warn_of_stale_distance(before, after, &mut self.warnings)?;
            }
        }
        match source {
            Some(source) => self.recorder.record_from_source(uid, (before, after), source),
            None => self.recorder.record(uid, before, after),
        }
    }

    /// Adds some held features, each under the uid that it carries, or else under the first free one that follows from it.
    /// A uid in `reserved` is not free, although no feature has it now.
    pub fn add_all(
        &mut self,
        input: &mut ReadInput,
        indexes: &[usize],
        source: &Name,
        reserved: &FxHashSet<Uid>,
    ) -> Result<()> {
        let mut uids = std::mem::take(&mut input.uids);
        for index in indexes {
            let mut feature = input.held.get(*index)?;
            feature.class = input.true_classes.get(&feature.class).unwrap_or(&feature.class).clone();
            if feature.uid.is_some() {
                self.placer.follow(None, &mut feature, &mut input.warnings)?;
            }
            let mut uid = feature.uid.unwrap_or_else(|| uids.next_uid(&feature));
            while self.spoken_for.contains(&uid) || reserved.contains(&uid) || self.history.live_place(uid)?.is_some() {
                if feature.uid.take().is_some() {
                    input.warnings.case(message!("import-copied-uid"), || feature.subject());
                }
                uid = uids.next_uid(&feature);
            }
            feature.uid = Some(uid);
            let change = SourceChange { source, old: None, new: Some(&feature) };
            self.record(uid, (None, Some(&feature)), Some(change), &input.label)?;
        }
        Ok(())
    }

    /// Takes those features out of `indexes` that the ledger has already, with the same shape and values, under any uid.
    pub fn remove_twins(&self, input: &ReadInput, indexes: &mut Vec<usize>) -> Result<()> {
        if indexes.is_empty() {
            return Ok(());
        }
        let (head, area) = (self.history.head()?, (input.supplied.keys(), input.bounds));
        let mut nearby = Candidates::of_area(self.history, head, area, |feature| MatchKeys::of(feature).without_key())?;
        // A row that was copied within the file is new, however like its original it is.
        let carried: FxHashSet<Uid> = input.keys.iter().filter_map(|keys| keys.uid).collect();
        nearby.retain(|keys| keys.uid.is_none_or(|uid| !carried.contains(&uid)));
        let mut partners = input.with_features(|held| {
            nearby.pair_with_some((held, indexes), MatchKeys::without_uid, Tolerance::EXPORTED)
        })?;
        for (index, partner) in partners.iter_mut().enumerate() {
            let Some(incoming) = partner.map(|partner| input.held.get(partner)).transpose()? else { continue };
            let (stored, update) =
                (nearby.get(index)?, FeatureUpdate::of(&input.supplied, &incoming.class, true, input.is_spreadsheet));
            partner.take_if(|_| !looks_the_same(&update.apply(&stored, incoming, &mut Warnings::default()), &stored));
        }
        remove_paired(indexes, &partners);
        Ok(())
    }

    /// Names the columns that turn to text for all their features, and those that an edited export adds. Both are more often a slip
    /// in a spreadsheet than meant.
    pub fn warn_of_new_forms(&mut self, has_export: bool, warnings: &mut Warnings) -> Result<()> {
        let before = self.history.layers_at(self.history.head()?)?;
        for class in self.recorder.classes()?.into_keys() {
            let Some((old, new)) = before.get(&class).zip(self.recorder.layers().get(&class)) else { continue };
            for column in &new.columns {
                let name =
                    || message!("import-column-of-class", class = Argument::class(&class), column = &column.name);
                match old.column(&column.name) {
                    None if has_export => warnings.case(message!("import-export-adds-columns"), name),
                    Some(was) if was.kind != column.kind && column.kind == ColumnType::Text => {
                        warnings.case(message!("import-columns-become-text"), name)
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// Ends an input: makes the layers that it only declared, and records what belongs to its whole dataset.
    ///
    /// An export that only `came_home` is no dataset, and its empty layers are no news.
    pub fn finish_input(&mut self, input: &mut ReadInput, came_home: bool) -> Result<()> {
        while let Some(class) = self.declared.keys().next().filter(|_| !came_home).cloned() {
            self.declare(&class);
        }
        self.declared.clear();
        let uid = dataset_uid(&input.dataset);
        let (stored, mut extras) = (self.history.current(uid)?, std::mem::take(&mut input.extras));
        if input.is_own_export || came_home {
            let mut known = stored.as_ref().map(|stored| stored.extras.clone()).unwrap_or_default();
            extras.retain(|format, _| !came_home || known.contains_key(format));
            extras.retain(|format, _| !input.is_unedited || !known.contains_key(format));
            known.append(&mut extras);
            extras = known;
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

/// Whether two states are the same in all that a user can see in a layer.
pub(super) fn looks_the_same(first: &Feature, second: &Feature) -> bool {
    shows_all_of(first, second) && shows_all_of(second, first)
}

/// Whether `merged` has the file's shape and values. Columns that only the office has filled do not count.
fn shows_all_of(merged: &Feature, theirs: &Feature) -> bool {
    (&merged.class, &merged.geometry, &merged.definition) == (&theirs.class, &theirs.geometry, &theirs.definition)
        && theirs.attributes.iter().all(|(column, value)| merged.get(column).reads_as(value))
}
