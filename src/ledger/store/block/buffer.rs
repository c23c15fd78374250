//! Holds features in memory in the compact form of records, in the order in which they came. An import needs that for a
//! file whose features must be matched before any of them can be recorded.

use rustc_hash::FxHashMap;

use super::record;
use crate::message::Result;
use crate::model::{Feature, Name, Uid};

/// Stands for no uid.
const NO_UID: Uid = Uid([0; Uid::BYTES]);
/// The bytes lie in pieces of about this size, so that growing never copies them all.
const PIECE_BYTES: usize = 4 << 20;

#[derive(Default)]
pub(in crate::ledger) struct FeatureBuffer {
    groups: Vec<Group>,
    group_index: FxHashMap<(Name, Option<Name>), u32>,
    pieces: Vec<Vec<u8>>,
    entries: Vec<Entry>,
}

/// What the records of one class and dataset share.
struct Group {
    class: Name,
    dataset: Option<Name>,
    columns: Vec<Name>,
}

struct Entry {
    group: u32,
    piece: u32,
    bytes: std::ops::Range<u32>,
}

impl FeatureBuffer {
    pub fn push(&mut self, feature: &Feature) {
        let group = *self.group_index.entry((feature.class.clone(), feature.dataset.clone())).or_insert_with(|| {
            self.groups.push(Group {
                class: feature.class.clone(),
                dataset: feature.dataset.clone(),
                columns: Vec::new(),
            });
            self.groups.len() as u32 - 1
        });
        if self.pieces.last().is_none_or(|piece| piece.len() > PIECE_BYTES - PIECE_BYTES / 16) {
            self.pieces.push(Vec::with_capacity(PIECE_BYTES));
        }
        let piece = self.pieces.len() - 1;
        let (bytes, columns) = (&mut self.pieces[piece], &mut self.groups[group as usize].columns);
        let start = bytes.len() as u32;
        record::put(bytes, feature.uid.unwrap_or(NO_UID), feature, columns);
        self.entries.push(Entry { group, piece: piece as u32, bytes: start..bytes.len() as u32 });
    }

    /// The feature that came at that index, without its empty columns.
    pub fn get(&self, index: usize) -> Result<Feature> {
        let Entry { group, piece, bytes } = &self.entries[index];
        let Group { class, dataset, columns } = &self.groups[*group as usize];
        let record = &self.pieces[*piece as usize][bytes.start as usize..bytes.end as usize];
        let feature = record::read(record, class, dataset, columns)?;
        Ok(Feature { uid: feature.uid.filter(|uid| *uid != NO_UID), ..feature })
    }

    pub fn iter(&self) -> impl Iterator<Item = Result<Feature>> {
        (0..self.entries.len()).map(|index| self.get(index))
    }
}
