//! The ledger's features that an input's might be.

use rustc_hash::FxHashSet;

use super::matching::{Side, Trace, pair};
use crate::ledger::Store;
use crate::ledger::history::BlockEntry;
use crate::message::Result;
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{Bounds, Feature, Name, Uid};

/// Features of the newest version, known by their traces and fetched when needed.
pub(super) struct Pool<'a> {
    store: &'a Store,
    head: u32,
    pub traces: Vec<Trace>,
    records: Vec<i64>,
    uids: FxHashSet<Uid>,
    pub bounds: Option<Bounds>,
    pub classes: FxHashSet<Name>,
}

impl<'a> Pool<'a> {
    pub fn new(store: &'a Store) -> Result<Self> {
        Ok(Self {
            store,
            head: store.head()?,
            traces: Vec::new(),
            records: Vec::new(),
            uids: FxHashSet::default(),
            bounds: None,
            classes: FxHashSet::default(),
        })
    }

    pub fn add_dataset(&mut self, dataset: &str) -> Result<()> {
        for class in self.store.layers_at(self.head)?.keys() {
            self.add_blocks(&self.store.blocks_of_dataset(class, dataset, self.head)?, Trace::of)?;
        }
        Ok(())
    }

    /// Adds the features of some classes about an area, whatever their dataset.
    pub fn add_area<'n>(
        &mut self,
        classes: impl Iterator<Item = &'n Name>,
        area: Option<Bounds>,
        trace: fn(&Feature) -> Trace,
    ) -> Result<()> {
        let area = area.map(|area| area.grown(Tolerance::EXPORTED.tolerance_m));
        classes
            .into_iter()
            .try_for_each(|class| self.add_blocks(&self.store.blocks_of_class(class, self.head, area)?, trace))
    }

    /// Adds the features whose uids an input carries. Nothing else can find them.
    pub fn add_carried(&mut self, incoming: &[Trace]) -> Result<()> {
        let mut found = Vec::new();
        for uid in incoming.iter().filter_map(|trace| trace.uid).filter(|uid| self.uids.insert(*uid)) {
            found.extend(self.store.live_place(uid)?.map(|(_, place)| place.record));
        }
        found.sort_unstable();
        for record in found {
            self.traces.push(Trace::of(&self.store.feature(record)?).only_by_uid());
            self.records.push(record);
        }
        Ok(())
    }

    fn add_blocks(&mut self, blocks: &[BlockEntry], trace: fn(&Feature) -> Trace) -> Result<()> {
        self.store.each_record(&self.store.standing(blocks, self.head)?, |block, index, place| {
            if self.uids.insert(block.uid(index)?) {
                let feature = block.feature(index)?;
                self.bounds = Bounds::merged(self.bounds, feature.geometry.as_ref().map(|geometry| geometry.bounds()));
                self.traces.push(trace(&feature));
                self.records.push(place.record);
                self.classes.insert(feature.class);
            }
            Ok(())
        })
    }

    pub fn get(&self, index: usize) -> Result<Feature> {
        self.store.feature(self.records[index])
    }

    /// For each feature of the pool, the incoming one that it has become.
    pub fn pair_with(&self, incoming: &Side, likeness: Tolerance) -> Result<Vec<Option<usize>>> {
        pair(&Side { traces: &self.traces, fetch: &|index| self.get(index) }, incoming, likeness)
    }
}
