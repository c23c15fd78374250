//! Keeps decompressed blocks for the length of a transaction, since a merge asks for one record after another and most
//! of them lie in a block that it has just read.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::block::Block;
use crate::message::Result;

/// Enough for every record of a million road polygons.
const CACHE_BYTES: usize = 128 << 20;

/// Blocks by the number of their first record.
#[derive(Default)]
pub(in crate::ledger) struct BlockCache {
    blocks: FxHashMap<i64, Arc<Block>>,
    /// The first record of the block that was asked for last.
    latest: i64,
    size_bytes: usize,
}

impl BlockCache {
    /// Returns the block that holds a record, and the record's index in it. `find` gives the first record of that block,
    /// and `load` reads a block that is not here.
    pub fn locate(
        &mut self,
        record: i64,
        find: impl FnOnce() -> Result<i64>,
        load: impl FnOnce(i64) -> Result<Block>,
    ) -> Result<(Arc<Block>, usize)> {
        let holds_record = |block: &Arc<Block>| (self.latest..self.latest + block.len() as i64).contains(&record);
        if !self.blocks.get(&self.latest).is_some_and(holds_record) {
            self.latest = find()?;
        }
        let first = self.latest;
        if let Some(block) = self.blocks.get(&first) {
            return Ok((block.clone(), (record - first) as usize));
        }
        let block = Arc::new(load(first)?);
        if self.size_bytes > CACHE_BYTES {
            *self = Self { latest: first, ..Self::default() };
        }
        self.size_bytes += block.size_bytes();
        self.blocks.insert(first, block.clone());
        Ok((block, (record - first) as usize))
    }
}
