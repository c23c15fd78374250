//! Gathers the stored features that those of an input might be: the ones that its source had the last time, the members of
//! its dataset, the ones whose uids it carries, or whatever lies in its area.

use rustc_hash::FxHashSet;

use super::matching::{FeatureSet, MatchKeys, pair};
use crate::ledger::history::{BlockEntry, History, SourceHistory, SourceRecord, is_feature_class};
use crate::ledger::store::damaged;
use crate::message::Result;
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{Bounds, Feature, Name};

/// States from the history, known by their hashes and fetched when needed. A million take about 100 MB.
pub(super) struct Candidates<'a> {
    history: History<'a>,
    pub keys: Vec<MatchKeys>,
    /// Each one's record, and whether that is what the ledger holds now.
    records: Vec<(i64, bool)>,
    pub bounds: Option<Bounds>,
    pub classes: FxHashSet<Name>,
}

impl<'a> Candidates<'a> {
    pub fn new(history: History<'a>) -> Self {
        Self { history, keys: Vec::new(), records: Vec::new(), bounds: None, classes: FxHashSet::default() }
    }

    /// The features as a source last gave them.
    pub fn of_source(history: History<'a>, source: &SourceHistory) -> Result<Self> {
        let mut candidates = Self::new(history);
        source.each(|SourceRecord { feature, record, is_current }| {
            candidates.push(&feature, MatchKeys::of(&feature), (record, is_current));
            Ok(())
        })?;
        Ok(candidates)
    }

    /// The features that a dataset has now, but for those in the blocks that `skip` names.
    pub fn of_dataset(history: History<'a>, dataset: &str, skip: impl Fn(&BlockEntry) -> bool) -> Result<Self> {
        let (mut candidates, head) = (Self::new(history), history.head()?);
        let mut blocks = history.blocks_with_dataset(dataset, head)?;
        blocks.retain(|block| is_feature_class(&block.class) && !skip(block));
        blocks.sort_unstable_by_key(|block| block.first_record);
        candidates.add_blocks(&blocks, head, MatchKeys::of).map(|()| candidates)
    }

    /// The features of some classes about an area at a version, whatever their dataset.
    pub fn of_area<'n>(
        history: History<'a>,
        version: u32,
        (classes, area): (impl Iterator<Item = &'n Name>, Option<Bounds>),
        keys_of: fn(&Feature) -> MatchKeys,
    ) -> Result<Self> {
        let (mut candidates, area) = (Self::new(history), area.map(|area| area.grown(Tolerance::EXPORTED.tolerance_m)));
        for class in classes {
            candidates.add_blocks(&history.blocks_of_class(class, version, area)?, version, keys_of)?;
        }
        Ok(candidates)
    }

    /// Adds the state in a record, if it is no removal. Only its uid can find it.
    pub fn add_record(&mut self, record: i64) -> Result<bool> {
        let state = self.history.state_in_record(record)?;
        state.iter().for_each(|feature| self.push(feature, MatchKeys::of(feature).only_by_uid(), (record, false)));
        Ok(state.is_some())
    }

    fn add_blocks(&mut self, blocks: &[BlockEntry], version: u32, keys_of: fn(&Feature) -> MatchKeys) -> Result<()> {
        let (history, is_current) = (self.history, version == self.history.head()?);
        history.each_record(&history.standing(blocks, version)?, |block, index, place| {
            let feature = block.feature(index)?;
            self.push(&feature, keys_of(&feature), (place.record, is_current));
            Ok(())
        })
    }

    fn push(&mut self, feature: &Feature, keys: MatchKeys, record: (i64, bool)) {
        self.bounds = Bounds::merged(self.bounds, feature.geometry.as_ref().map(|geometry| geometry.bounds()));
        self.keys.push(keys);
        self.records.push(record);
        if !self.classes.contains(&feature.class) {
            self.classes.insert(feature.class.clone());
        }
    }

    pub fn retain(&mut self, keep: impl Fn(&MatchKeys) -> bool) {
        (self.keys, self.records) = self.keys.iter().zip(&self.records).filter(|(keys, _)| keep(keys)).unzip();
    }

    pub fn get(&self, index: usize) -> Result<Feature> {
        let state = self.history.state_in_record(self.record(index))?;
        state.ok_or_else(|| damaged(message!("ledger-damaged-record-missing")))
    }

    pub fn record(&self, index: usize) -> i64 {
        self.records[index].0
    }

    /// Whether the ledger holds the candidate just so. It may also do so when this is false.
    pub fn is_current(&self, index: usize) -> bool {
        self.records[index].1
    }

    /// For each candidate, the incoming feature that it has become.
    pub fn pair_with(&self, incoming: &FeatureSet, tolerance: Tolerance) -> Result<Vec<Option<usize>>> {
        pair(&FeatureSet { keys: &self.keys, fetch: &|index| self.get(index) }, incoming, tolerance)
    }

    /// The same, for only some of the incoming features, known by the keys that `keys_of` leaves them.
    pub fn pair_with_some(
        &self,
        (incoming, indexes): (&FeatureSet, &[usize]),
        keys_of: fn(MatchKeys) -> MatchKeys,
        tolerance: Tolerance,
    ) -> Result<Vec<Option<usize>>> {
        let keys: Vec<MatchKeys> = indexes.iter().map(|index| keys_of(incoming.keys[*index])).collect();
        let partners =
            self.pair_with(&FeatureSet { keys: &keys, fetch: &|index| (incoming.fetch)(indexes[index]) }, tolerance)?;
        Ok(partners.into_iter().map(|partner| partner.map(|partner| indexes[partner])).collect())
    }
}
