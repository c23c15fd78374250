//! Makes a dataset match the file that has been read.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashSet;

use super::intake::{Arrival, Naming};
use super::matching::{Side, Trace, unpaired};
use super::overlay::Overlay;
use super::pool::Pool;
use crate::ledger::Store;
use crate::ledger::history::{DATASET_CLASS, dataset_uid};
use crate::ledger::recorder::Recorder;
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{Feature, Layer, Name, Uid};
use crate::road::is_plainer_copy;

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
    pub fn add(&mut self, mut feature: Feature, naming: &mut Naming, warnings: &mut Warnings) -> Result<()> {
        let mut uid = feature.uid.unwrap_or_else(|| naming.next_uid(&feature));
        while self.store.live_place(uid)?.is_some() || !self.spoken_for.insert(uid) {
            if feature.uid.take().is_some() {
                warnings
                    .case("has the uid of another feature, as a copy does, and is added with one of its own", || {
                        feature.label()
                    });
            }
            uid = naming.next_uid(&feature);
        }
        self.record(uid, None, Some(&feature))
    }

    pub fn update(&mut self, arrival: &mut Arrival, is_new: bool) -> Result<()> {
        let traces = arrival.held.traces()?;
        let is_export = arrival.is_own_export || traces.iter().any(|trace| trace.uid.is_some());
        let mut pool = Pool::new(self.store)?;
        if !is_new {
            pool.add_dataset(&arrival.dataset)?;
        }
        let members = pool.traces.len();
        pool.add_carried(&traces)?;
        let held = &arrival.held;
        let incoming = Side { traces: &traces, fetch: &|index| held.get(index) };
        let partners = pool.pair_with(&incoming, Overlay::likeness(is_export))?;
        let mut paired = partners.iter().zip(&pool.traces).take(members);
        if !paired.any(|(partner, trace)| partner.is_some_and(|partner| traces[partner].uid == trace.uid)) {
            self.ensure_same_job(arrival, &pool)?;
        }
        let mut new: Vec<usize> = unpaired(&partners, traces.len()).collect();
        if is_new
            && arrival.is_own_export
            && !self.dataset_was_named
            && self.are_here_already(arrival, &traces, &new)?
        {
            new.clear();
        }
        for (index, partner) in partners.into_iter().enumerate() {
            let incoming = partner.map(|partner| arrival.held.get(partner)).transpose()?;
            self.follow(&pool.get(index)?, incoming, index < members, is_export, arrival)?;
        }
        let mut naming = Naming::default();
        new.iter().try_for_each(|index| self.add(arrival.held.get(*index)?, &mut naming, &mut arrival.warnings))?;
        // An export that only came home is no dataset, and its empty layers are no news.
        let came_home = is_export && new.is_empty() && !traces.is_empty();
        while let Some(class) = self.declared.keys().next().filter(|_| !came_home).cloned() {
            self.declare(&class);
        }
        self.declared.clear();
        self.update_extras(arrival, came_home)
    }

    /// Changes or removes a feature of the ledger, as the input has it.
    fn follow(
        &mut self,
        stored: &Feature,
        incoming: Option<Feature>,
        is_member: bool,
        is_export: bool,
        arrival: &mut Arrival,
    ) -> Result<()> {
        let Some(uid) = stored.uid else { return Ok(()) };
        let after = match incoming {
            Some(mut incoming) => {
                if arrival.is_unedited
                    && (incoming.definition == stored.definition || is_plainer_copy(stored, &incoming))
                {
                    incoming.extras.clear();
                }
                let overlay = Overlay {
                    supplied: arrival.supplied.get(&incoming.class).unwrap_or(const { &BTreeSet::new() }),
                    is_export,
                };
                Some(overlay.apply(stored, incoming, &mut arrival.warnings))
            }
            // An export lacks a design's sections and surfaces where its format cannot hold them.
            None if !is_member
                || (is_export && stored.definition.is_some() && !arrival.supplied.contains_key(&stored.class)) =>
            {
                return Ok(());
            }
            None => None,
        };
        if after.as_ref().is_some_and(|after| after.is_same_as(stored)) {
            return Ok(());
        }
        if !self.spoken_for.insert(uid) {
            let cause = format!("{} is changed by another of the files too", stored.label());
            return Err(Error::input(cause).in_file(&arrival.label).next("Import the files one at a time."));
        }
        self.record(uid, Some(stored), after.as_ref())
    }

    fn ensure_same_job(&self, arrival: &Arrival, dataset: &Pool) -> Result<()> {
        let shares_a_class = arrival.supplied.keys().any(|class| dataset.classes.contains(class));
        let doubt = match dataset.bounds.zip(arrival.bounds).filter(|_| !self.dataset_was_named) {
            Some((stored, new)) if !stored.grown(APART_M).meets(&new) => {
                format!("lies {:.0} m from", stored.centre().distance_to(new.centre()))
            }
            // A design and its completion plan often have one name.
            Some(_) if !shares_a_class => "has no class in common with".to_owned(),
            _ => return Ok(()),
        };
        let name = &arrival.dataset;
        let next = format!(
            "Give it a name of its own with --dataset NAME. To replace that dataset, say --dataset \"{name}\"."
        );
        Err(Error::protected(format!("{doubt} the dataset \"{name}\", which it would replace"))
            .in_file(&arrival.label)
            .next(next))
    }

    /// Whether the ledger has each of some features of our own export, although they carry no uid.
    fn are_here_already(&self, arrival: &Arrival, traces: &[Trace], indexes: &[usize]) -> Result<bool> {
        if indexes.is_empty() || indexes.iter().any(|index| traces[*index].uid.is_some()) {
            return Ok(false);
        }
        let mut pool = Pool::new(self.store)?;
        pool.add_area(arrival.supplied.keys(), arrival.bounds, |feature| Trace::of(feature).without_key())?;
        let traces: Vec<Trace> = indexes.iter().map(|index| traces[*index]).collect();
        let fetch = |index: usize| arrival.held.get(indexes[index]);
        let mut twins = 0;
        for (index, partner) in
            pool.pair_with(&Side { traces: &traces, fetch: &fetch }, Tolerance::EXPORTED)?.into_iter().enumerate()
        {
            let Some(partner) = partner else { continue };
            let (stored, incoming) = (pool.get(index)?, fetch(partner)?);
            let overlay = Overlay { supplied: &arrival.supplied[&incoming.class], is_export: true };
            twins += usize::from(
                overlay
                    .apply(&stored, Feature { uid: stored.uid, ..incoming }, &mut Warnings::default())
                    .is_same_as(&stored),
            );
        }
        Ok(twins == indexes.len())
    }

    fn update_extras(&mut self, arrival: &mut Arrival, came_home: bool) -> Result<()> {
        let uid = dataset_uid(&arrival.dataset);
        let (stored, mut extras) = (self.store.current(uid)?, std::mem::take(&mut arrival.extras));
        if arrival.is_own_export || came_home {
            let mut kept = stored.as_ref().map(|stored| stored.extras.clone()).unwrap_or_default();
            extras.retain(|format, _| !came_home || kept.contains_key(format));
            extras.retain(|format, _| !arrival.is_unedited || !kept.contains_key(format));
            kept.append(&mut extras);
            extras = kept;
        }
        let record = Feature {
            uid: Some(uid),
            dataset: Some(arrival.dataset.clone()),
            extras,
            ..Feature::new(DATASET_CLASS, None)
        };
        self.recorder.record(uid, stored.as_ref(), Some(&record).filter(|record| !record.extras.is_empty()))
    }
}
