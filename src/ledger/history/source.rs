//! What a source said the last time that it was imported, which is the base for merging its next edition.
//!
//! Nearly always that is simply what the import recorded. A version names the datasets that it is an edition of, and its
//! records of those datasets count as the source's word. Only where a merge made the ledger differ from the file does the
//! version also hold a [`Shadow`] with the file's state. So the base costs next to no room, travels with the history, and is
//! there for datasets that were imported in format 1 too.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::History;
use super::hidden::{Shadow, is_feature_class};
use super::records::BlockEntry;
use super::version::Version;
use crate::message::Result;
use crate::model::{Feature, Name, Uid};

/// The successive editions of one dataset, or the successive returns of one export.
pub(in crate::ledger) struct SourceHistory<'a> {
    history: History<'a>,
    pub name: Name,
    shadow: Shadow,
    /// The blocks that hold the source's word, newest first. Within a version, shadows go before features.
    blocks: Vec<BlockEntry>,
    /// The versions that are editions of the dataset.
    editions: BTreeSet<u32>,
    /// The first version that has records under the name.
    first_version: Option<u32>,
}

/// A feature as its source last gave it.
pub(in crate::ledger) struct SourceRecord {
    pub feature: Feature,
    pub record: i64,
    /// Whether the ledger still holds that very record, so that the office has not touched the feature.
    pub is_current: bool,
}

impl<'a> SourceHistory<'a> {
    pub fn new(history: History<'a>, name: &Name) -> Result<Self> {
        let head = history.head()?;
        let mut blocks = history.blocks_with_dataset(name, head)?;
        let versions: BTreeSet<u32> = blocks.iter().map(|block| block.version).collect();
        let mut editions = BTreeSet::new();
        for number in &versions {
            if is_edition(&history.version(*number)?, name, Some(number) == versions.first()) {
                editions.insert(*number);
            }
        }
        let shadow = Shadow::Source(name.clone());
        let is_shadow = |block: &BlockEntry| Shadow::of(&block.class, &block.dataset).as_ref() == Some(&shadow);
        blocks
            .retain(|block| is_shadow(block) || (is_feature_class(&block.class) && editions.contains(&block.version)));
        blocks.sort_by_cached_key(|block| (std::cmp::Reverse(block.version), !is_shadow(block), block.first_record));
        Ok(Self { history, name: name.clone(), shadow, blocks, editions, first_version: versions.first().copied() })
    }

    pub fn is_edition(&self, version: u32) -> bool {
        self.editions.contains(&version)
    }

    /// The version that made the dataset, if an edition did.
    pub fn first_edition(&self) -> Option<u32> {
        self.editions.first().copied().filter(|first| Some(*first) == self.first_version)
    }

    /// Visits every feature that the source had the last time.
    pub fn each(&self, mut visit: impl FnMut(SourceRecord) -> Result<()>) -> Result<()> {
        let (head, mut seen) = (self.history.head()?, FxHashSet::default());
        for entry in &self.blocks {
            let (block, is_shadow) = (self.history.block(entry.first_record)?, !is_feature_class(&entry.class));
            let standing = self.history.standing(std::slice::from_ref(entry), head)?;
            // Nothing comes after the features of the first edition, so they need not be remembered.
            let hides_others = is_shadow || self.blocks.last().is_some_and(|last| last.version < entry.version);
            for (index, record) in (0..block.len()).zip(entry.first_record..) {
                let uid = if is_shadow { self.shadow.uid(block.uid(index)?) } else { block.uid(index)? };
                let is_latest = if hides_others { seen.insert(uid) } else { !seen.contains(&uid) };
                if is_latest && let Some(feature) = block.state(index)?.and_then(Shadow::state_in) {
                    let is_current = !is_shadow && standing.iter().any(|span| span.holds(record));
                    visit(SourceRecord { feature, record, is_current })?;
                }
            }
        }
        Ok(())
    }

    /// The uids of which one version gives the source's word.
    pub fn uids_in(&self, version: u32) -> Result<BTreeSet<Uid>> {
        let mut uids = BTreeSet::new();
        for entry in self.blocks.iter().filter(|entry| entry.version == version) {
            let block = self.history.block(entry.first_record)?;
            for index in 0..block.len() {
                let uid = block.uid(index)?;
                uids.insert(if is_feature_class(&entry.class) { uid } else { self.shadow.uid(uid) });
            }
        }
        Ok(uids)
    }

    /// One feature as the source last gave it, or `None` if the source does not have it.
    pub fn state(&self, uid: Uid) -> Result<Option<Feature>> {
        self.state_at(uid, i64::MAX)
    }

    /// The same, going by the records up to `last_record`.
    pub fn state_at(&self, uid: Uid, last_record: i64) -> Result<Option<Feature>> {
        Ok(self.word_on(uid, last_record)?.flatten())
    }

    /// `None` if the source has never spoken of the feature, and `Some(None)` if it has said that it is gone.
    pub fn word_on(&self, uid: Uid, last_record: i64) -> Result<Option<Option<Feature>>> {
        let history = self.history;
        if self.blocks.is_empty() {
            return Ok(None);
        }
        let shadow = history.latest_record(self.shadow.uid(uid), last_record)?;
        let shadow_version = shadow.map(|record| history.version_of_record(record)).transpose()?;
        let mut next = history.latest_record(uid, last_record)?;
        while let Some(record) = next {
            let version = history.version_of_record(record)?;
            if Some(version) <= shadow_version {
                break;
            }
            if self.is_edition(version) {
                let (block, index) = history.locate_record(record)?;
                if block.dataset.as_ref() == Some(&self.name) {
                    return block.state(index).map(Some);
                }
            }
            next = history.latest_record(uid, record - 1)?;
        }
        shadow.map(|record| history.state_in_record(record)).transpose()
    }
}

/// Format 1 did not name editions. An import shows by its sources, and `derive` by its message or by making the dataset.
fn is_edition(version: &Version, dataset: &Name, made_the_dataset: bool) -> bool {
    let header = &version.header;
    if header.format > 1 {
        return header.editions.contains(dataset);
    }
    let may_be_derived = dataset.starts_with("derived/") && header.sources.is_empty();
    header.sources.iter().any(|source| source.dataset == *dataset)
        || (may_be_derived && (made_the_dataset || header.signature.message.starts_with("Derive ")))
}

impl<'a> History<'a> {
    /// The datasets that a version is an edition of, each with its history.
    pub(in crate::ledger) fn editions_in(&self, version: &Version) -> Result<Vec<SourceHistory<'a>>> {
        let datasets: BTreeSet<Name> =
            self.blocks_of_version(version.number)?.into_iter().filter_map(|block| block.dataset).collect();
        let may_be_edition = datasets.iter().filter(|dataset| is_edition(version, dataset, true));
        let mut sources =
            may_be_edition.map(|dataset| SourceHistory::new(*self, dataset)).collect::<Result<Vec<_>>>()?;
        sources.retain(|source| source.is_edition(version.number));
        Ok(sources)
    }
}
