//! Gathers the features of the ledger that those of an input might be: the members of its dataset, the features whose
//! uids it carries, or whatever lies in its area.

use rustc_hash::FxHashSet;

use super::matching::{FeatureSet, MatchKeys, pair};
use crate::ledger::Store;
use crate::ledger::history::BlockEntry;
use crate::message::Result;
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{Bounds, Feature, Name, Uid};

/// Features of the newest version, known by their hashes and fetched when needed.
pub(super) struct Candidates<'a> {
    store: &'a Store,
    head: u32,
    pub match_keys: Vec<MatchKeys>,
    records: Vec<i64>,
    uids: FxHashSet<Uid>,
    pub bounds: Option<Bounds>,
    pub classes: FxHashSet<Name>,
}

impl<'a> Candidates<'a> {
    pub fn new(store: &'a Store) -> Result<Self> {
        Ok(Self {
            store,
            head: store.history().head()?,
            match_keys: Vec::new(),
            records: Vec::new(),
            uids: FxHashSet::default(),
            bounds: None,
            classes: FxHashSet::default(),
        })
    }

    pub fn add_dataset(&mut self, dataset: &str) -> Result<()> {
        for class in self.store.history().layers_at(self.head)?.keys() {
            self.add_blocks(&self.store.history().blocks_of_dataset(class, dataset, self.head)?, MatchKeys::of)?;
        }
        Ok(())
    }

    /// Adds the features of some classes about an area, whatever their dataset.
    pub fn add_area<'n>(
        &mut self,
        classes: impl Iterator<Item = &'n Name>,
        area: Option<Bounds>,
        known: fn(&Feature) -> MatchKeys,
    ) -> Result<()> {
        let area = area.map(|area| area.grown(Tolerance::EXPORTED.tolerance_m));
        classes.into_iter().try_for_each(|class| {
            self.add_blocks(&self.store.history().blocks_of_class(class, self.head, area)?, known)
        })
    }

    /// Adds the features whose uids an input carries. Nothing else can find them.
    pub fn add_by_uid(&mut self, incoming: &[MatchKeys]) -> Result<()> {
        let mut found = Vec::new();
        for uid in incoming.iter().filter_map(|known| known.uid).filter(|uid| self.uids.insert(*uid)) {
            found.extend(self.store.history().live_place(uid)?.map(|(_, place)| place.record));
        }
        found.sort_unstable();
        for record in found {
            self.match_keys.push(MatchKeys::of(&self.store.history().feature(record)?).only_by_uid());
            self.records.push(record);
        }
        Ok(())
    }

    fn add_blocks(&mut self, blocks: &[BlockEntry], known: fn(&Feature) -> MatchKeys) -> Result<()> {
        self.store.history().each_record(&self.store.history().standing(blocks, self.head)?, |block, index, place| {
            if self.uids.insert(block.uid(index)?) {
                let feature = block.feature(index)?;
                self.bounds = Bounds::merged(self.bounds, feature.geometry.as_ref().map(|geometry| geometry.bounds()));
                self.match_keys.push(known(&feature));
                self.records.push(place.record);
                self.classes.insert(feature.class);
            }
            Ok(())
        })
    }

    pub fn get(&self, index: usize) -> Result<Feature> {
        self.store.history().feature(self.records[index])
    }

    /// For each feature of the candidates, the incoming one that it has become.
    pub fn pair_with(&self, incoming: &FeatureSet, tolerance: Tolerance) -> Result<Vec<Option<usize>>> {
        pair(&FeatureSet { match_keys: &self.match_keys, fetch: &|index| self.get(index) }, incoming, tolerance)
    }
}
