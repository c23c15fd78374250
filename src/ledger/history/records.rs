//! Finds and decodes the records of the history: those of a class, a dataset or a version, and the states that one
//! feature has had.

use std::collections::BTreeSet;
use std::sync::Arc;

use rusqlite::{Row, params};

use super::History;
use super::hidden::Shadow;
use super::spans::{RecordLocation, Span};
use crate::ledger::store::block::Block;
use crate::ledger::store::sql::sql;
use crate::ledger::store::{damaged, undecodable};
use crate::message::Result;
use crate::model::{Bounds, Feature, Name, Uid};

/// What the ledger knows of a block without unpacking it.
#[derive(Clone, Debug)]
pub(in crate::ledger) struct BlockEntry {
    /// Records are numbered through the whole file, in the order they were written.
    pub first_record: i64,
    pub records: i64,
    pub version: u32,
    pub class: Name,
    pub dataset: Option<Name>,
    pub bounds: Option<Bounds>,
}

impl BlockEntry {
    fn from_row(row: &Row) -> rusqlite::Result<Self> {
        let bounds = row.get::<_, Option<f64>>(5)?.map(|west| -> rusqlite::Result<_> {
            Ok(Bounds { west, south: row.get(6)?, east: row.get(7)?, north: row.get(8)? })
        });
        Ok(Self {
            first_record: row.get(0)?,
            records: row.get(1)?,
            version: row.get(2)?,
            class: row.get(3)?,
            dataset: row.get(4)?,
            bounds: bounds.transpose()?,
        })
    }
}

impl History<'_> {
    /// A class's blocks up to a version, oldest first; only those that meet `area`, if one is given.
    pub(in crate::ledger) fn blocks_of_class(
        &self,
        class: &str,
        version: u32,
        area: Option<Bounds>,
    ) -> Result<Vec<BlockEntry>> {
        let edge = |pick: fn(Bounds) -> f64| area.map(pick);
        let parameters =
            params![class, version, edge(|b| b.west), edge(|b| b.south), edge(|b| b.east), edge(|b| b.north)];
        let mut entries = self.store.rows(sql!("blocks_of_class"), parameters, BlockEntry::from_row)?;
        entries.sort_unstable_by_key(|entry| entry.first_record);
        Ok(entries)
    }

    /// The blocks of any class, hidden ones too, that belong to a dataset.
    pub(in crate::ledger) fn blocks_with_dataset(&self, dataset: &str, version: u32) -> Result<Vec<BlockEntry>> {
        self.store.rows(sql!("blocks_with_dataset"), params![dataset, version], BlockEntry::from_row)
    }

    pub(in crate::ledger) fn blocks_of_version(&self, version: u32) -> Result<Vec<BlockEntry>> {
        self.store.rows(sql!("blocks_of_version"), [version], BlockEntry::from_row)
    }

    /// The number of the last record written up to a version.
    pub(in crate::ledger) fn last_record_at(&self, version: u32) -> Result<i64> {
        Ok(self.store.row(sql!("last_record_at"), [version], |row| row.get(0))?.unwrap_or(0))
    }

    pub(in crate::ledger) fn block_data(&self, first_record: i64) -> Result<Vec<u8>> {
        self.store
            .row(sql!("block_data"), [first_record], |row| row.get(0))?
            .ok_or_else(|| damaged(message!("ledger-damaged-block-missing")))
    }

    pub(in crate::ledger) fn block(&self, first_record: i64) -> Result<Block> {
        Block::decompress(&self.block_data(first_record)?).map_err(undecodable)
    }

    /// The first record and the version of the block that holds a record.
    fn block_holding(&self, record: i64) -> Result<(i64, u32)> {
        self.store
            .row(sql!("block_holding"), [record], |row| Ok((row.get(0)?, row.get(1)?)))?
            .ok_or_else(|| damaged(message!("ledger-damaged-block-missing")))
    }

    pub(in crate::ledger) fn version_of_record(&self, record: i64) -> Result<u32> {
        self.block_holding(record).map(|(_, version)| version)
    }

    /// The state of a feature that a record stands for, even if that record is a shadow.
    pub(in crate::ledger) fn state_in_record(&self, record: i64) -> Result<Option<Feature>> {
        let (block, index) = self.locate_record(record)?;
        Ok(block.state(index).map_err(undecodable)?.and_then(Shadow::state_in))
    }

    /// The block that holds a record, and its index there.
    pub(in crate::ledger) fn locate_record(&self, record: i64) -> Result<(Arc<Block>, usize)> {
        self.store.blocks.borrow_mut().locate(record, || Ok(self.block_holding(record)?.0), |first| self.block(first))
    }

    pub(in crate::ledger) fn feature(&self, record: i64) -> Result<Feature> {
        let (block, index) = self.locate_record(record)?;
        block.feature(index).map_err(undecodable)
    }

    /// Visits the records of some spans, as a block, an index in it and a place. Spans in order read each block once.
    pub(in crate::ledger) fn each_record(
        &self,
        spans: &[Span],
        mut visit: impl FnMut(&Block, usize, RecordLocation) -> Result<()>,
    ) -> Result<()> {
        let mut open: Option<(i64, Block)> = None;
        for span in spans {
            let (first, block) = match open.take() {
                Some((first, block)) if (first..first + block.len() as i64).contains(&span.first_record) => {
                    (first, block)
                }
                _ => {
                    let (first, _) = self.block_holding(span.first_record)?;
                    (first, self.block(first)?)
                }
            };
            span.places().try_for_each(|place| visit(&block, (place.record - first) as usize, place))?;
            open = Some((first, block));
        }
        Ok(())
    }

    /// The spans of some blocks that stand at a version.
    pub(in crate::ledger) fn standing(&self, blocks: &[BlockEntry], version: u32) -> Result<Vec<Span>> {
        let mut spans = Vec::new();
        for block in blocks {
            spans.append(&mut self.spans_standing(
                block.first_record,
                block.first_record + block.records - 1,
                version,
            )?);
        }
        Ok(spans)
    }

    /// The newest record of a uid that is numbered `last_record` or lower.
    pub(in crate::ledger) fn latest_record(&self, uid: Uid, last_record: i64) -> Result<Option<i64>> {
        self.store.row(sql!("latest_record"), params![uid.0, last_record], |row| row.get(0))
    }

    /// A feature as the records up to `last_record` leave it.
    pub(in crate::ledger) fn state(&self, uid: Uid, last_record: i64) -> Result<Option<Feature>> {
        let Some(record) = self.latest_record(uid, last_record)? else { return Ok(None) };
        let (block, index) = self.locate_record(record)?;
        block.state(index).map_err(undecodable)
    }

    /// A feature as it stands now.
    pub(in crate::ledger) fn current(&self, uid: Uid) -> Result<Option<Feature>> {
        self.state(uid, i64::MAX)
    }

    /// The datasets that any version up to this one has had.
    pub fn dataset_names(&self, version: u32) -> Result<BTreeSet<Name>> {
        Ok(self.store.rows(sql!("dataset_names"), [version], |row| row.get(0))?.into_iter().collect())
    }

    /// A box around the features that the versions up to this one recorded and that still stand, and perhaps a little more.
    pub fn extent(&self, version: u32) -> Result<Option<Bounds>> {
        let read =
            |row: &Row| Ok(Bounds { west: row.get(0)?, south: row.get(1)?, east: row.get(2)?, north: row.get(3)? });
        self.store.row(sql!("extent"), [version], read)
    }

    /// Whether any feature of any version has had a shape.
    pub(in crate::ledger) fn has_had_shapes(&self) -> Result<bool> {
        Ok(self.store.row(sql!("block_with_shapes"), [], |_| Ok(()))?.is_some())
    }

    /// Every version that touched a feature, newest first, with the state that it left.
    pub fn states_of(&self, uid: Uid) -> Result<Vec<(u32, Option<Feature>)>> {
        let (mut life, mut last_record) = (Vec::new(), i64::MAX);
        while let Some(record) = self.latest_record(uid, last_record)? {
            life.push((self.block_holding(record)?.1, self.state(uid, record)?));
            last_record = record - 1;
        }
        Ok(life)
    }
}
