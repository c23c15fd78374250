//! Takes the versions that the hub lacks off the line, and holds them until they are replayed. Their blocks wait in a
//! temporary table, so a large import does not have to fit in memory.

use std::collections::{BTreeMap, BTreeSet};

use crate::ledger::history::{BlockEntry, Shadow, Span, is_feature_class};
use crate::ledger::store::block::Block;
use crate::ledger::store::sql::sql;
use crate::ledger::store::{damaged, undecodable};
use crate::ledger::tables::LayerTables;
use crate::ledger::{Store, Version};
use crate::message::Result;
use crate::model::{Feature, Name, Uid};

/// Local versions that wait to be replayed, inside the transaction that set them aside.
pub(crate) struct LocalVersions {
    /// The newest version that the ledger and the hub share.
    pub(super) common: u32,
    pub(super) versions: Vec<LocalVersion>,
    /// Where the local records lay in their layers, so that features keep their fids.
    spans: Vec<Span>,
}

pub(super) struct LocalVersion {
    pub version: Version,
    pub blocks: Vec<BlockEntry>,
    /// The datasets that it is an edition of.
    pub editions: BTreeSet<Name>,
    pub tags: Vec<String>,
}

/// One record of a local version. A shadow is given as the feature that it stands for.
pub(super) struct LocalRecord {
    pub number: i64,
    pub uid: Uid,
    pub state: Option<Feature>,
}

/// Takes the ledger back to version `common`. The layers must have no uncommitted edits.
pub(crate) fn set_aside(store: &Store, common: u32) -> Result<LocalVersions> {
    let history = store.history();
    let (last_common, tags) = (history.last_record_at(common)?, history.tags()?);
    let local = |version: Version| {
        Ok(LocalVersion {
            blocks: history.blocks_of_version(version.number)?,
            editions: history.editions_in(&version)?.into_iter().map(|source| source.name).collect(),
            tags: tags.iter().filter(|(_, tagged)| **tagged == version.number).map(|(name, _)| name.clone()).collect(),
            version,
        })
    };
    let aside = LocalVersions {
        common,
        versions: history.versions(common + 1..=u32::MAX)?.into_iter().map(local).collect::<Result<_>>()?,
        spans: history.spans_standing(last_common + 1, i64::MAX, 0)?,
    };
    store.run(sql!("open_aside"), [])?;
    store.run(sql!("clear_aside"), [])?;
    store.run(sql!("fill_aside"), [last_common])?;
    aside.rewind(store, last_common)?;
    Ok(aside)
}

impl LocalVersions {
    fn rewind(&self, store: &Store, last_common: i64) -> Result<()> {
        let (history, head) = (store.history(), store.history().head()?);
        let (mut tables, layers) =
            (LayerTables::new(store, history.layers_at(head)?)?, history.layers_at(self.common)?);
        if let Some(crs) = history.crs_at(self.common)? {
            tables.set_crs(crs)?;
            store.set_crs(crs)?;
        }
        for span in self.spans.iter().filter(|span| span.until.is_none() && is_feature_class(&span.class)) {
            span.places().try_for_each(|place| tables.delete(&span.class, place.fid))?;
        }
        let mut revived: BTreeMap<Name, Vec<Span>> = BTreeMap::new();
        for span in history.spans_ended(self.common, head)? {
            revived.entry(span.class.clone()).or_default().push(span);
        }
        for (layer, spans) in revived.iter().filter_map(|(class, spans)| Some((layers.get(class)?, spans))) {
            tables.insert_spans(layer, spans)?;
        }
        for entry in self.versions.iter().flat_map(|local| &local.blocks) {
            let block = history.block(entry.first_record)?;
            (0..block.len()).try_for_each(|index| store.run(sql!("forget_uid"), (block.uid(index)?.0, last_common)))?;
        }
        history.ensure_route_index()?;
        [sql!("rewind_blocks"), sql!("rewind_spans"), sql!("rewind_route_index")]
            .iter()
            .try_for_each(|sql| store.run(sql, [last_common]))?;
        let by_version = [sql!("rewind_endings"), sql!("rewind_layers"), sql!("rewind_tags"), sql!("rewind_versions")];
        by_version.iter().try_for_each(|sql| store.run(sql, [self.common]))?;
        history.seal_route_index()?;
        store.blocks.take();
        tables.finish(&layers)
    }

    /// The fid under which a local record lay in its layer.
    pub(super) fn fid_of(&self, record: i64) -> Option<i64> {
        let span = &self.spans[self.spans.partition_point(|span| span.first_record <= record).checked_sub(1)?];
        span.holds(record).then(|| span.first_fid + (record - span.first_record))
    }
}

fn block(store: &Store, entry: &BlockEntry) -> Result<Block> {
    let data: Option<Vec<u8>> = store.row(sql!("aside_data"), [entry.first_record], |row| row.get(0))?;
    Block::decompress(&data.ok_or_else(|| damaged(message!("ledger-damaged-block-missing")))?).map_err(undecodable)
}

/// The records of a block that has been set aside.
pub(super) fn records(store: &Store, entry: &BlockEntry) -> Result<Vec<LocalRecord>> {
    let (block, shadow) = (block(store, entry)?, Shadow::of(&entry.class, &entry.dataset));
    let record = |(index, number)| {
        let uid = block.uid(index)?;
        let uid = shadow.as_ref().map_or(uid, |shadow| shadow.uid(uid));
        Ok(LocalRecord { number, uid, state: block.state(index)?.and_then(Shadow::state_in) })
    };
    (0..block.len()).zip(entry.first_record..).map(record).collect()
}
