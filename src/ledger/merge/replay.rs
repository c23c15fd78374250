//! Keeps the history one line when two offices have worked at once. The local versions are taken off the line, the
//! hub's go in, and the local ones are then recorded again on top, merged with what has arrived.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::three_way::{MergeSession, Sides, merge, merge_layer};
use crate::ledger::history::{DATASET_CLASS, Span};
use crate::ledger::recorder::Recorder;
use crate::ledger::store::block::Block;
use crate::ledger::store::sql::sql;
use crate::ledger::store::{damaged, undecodable};
use crate::ledger::tables::LayerTables;
use crate::ledger::tables::SqlNames;
use crate::ledger::{Recorded, Signature, Store, Version};
use crate::message::{Conflict, Result};
use crate::model::{Layer, Name, Resolutions, Uid};

/// Local versions that wait to be replayed, inside the transaction that set them aside.
pub(crate) struct LocalVersions {
    common: u32,
    /// Each version, with the first record of each of its blocks.
    versions: Vec<(Version, Vec<i64>)>,
    /// The tags that named those versions.
    pub tags: BTreeMap<String, u32>,
    /// Where the local records lay in their layers, so that features keep their fids.
    spans: Vec<Span>,
}

/// Each local version's old number and its new one; `None` if the hub already had all that it did.
pub(crate) struct Replayed {
    pub renumbered: Vec<(u32, Option<u32>)>,
    /// The conflicts that were settled on the way.
    pub settled: Vec<Conflict>,
}

/// Takes the ledger back to version `common`. The layers must have no uncommitted edits.
pub(crate) fn set_aside(store: &Store, common: u32) -> Result<LocalVersions> {
    let (head, last_common) = (store.history().head()?, store.history().last_record_at(common)?);
    let with_blocks = |version: Version| {
        Ok((
            store.history().blocks_of_version(version.number)?.iter().map(|block| block.first_record).collect(),
            version,
        ))
    };
    let versions =
        store.history().versions(common + 1..=head)?.into_iter().map(with_blocks).collect::<Result<Vec<_>>>()?;
    let aside = LocalVersions {
        common,
        versions: versions.into_iter().map(|(blocks, version)| (version, blocks)).collect(),
        tags: store.history().tags()?.into_iter().filter(|(_, version)| *version > common).collect(),
        spans: store.history().spans_standing(last_common + 1, i64::MAX, 0)?,
    };
    store.run(sql!("open_aside"), [])?;
    store.run(sql!("clear_aside"), [])?;
    store.run(sql!("fill_aside"), [last_common])?;
    rewind(store, &aside, head, last_common)?;
    Ok(aside)
}

/// Puts settled conflicts on record in a version that changes nothing.
pub(crate) fn record_settled(store: &Store, settled: Vec<Conflict>, signature: Signature) -> Result<Recorded> {
    let mut recorder = Recorder::begin(store)?;
    recorder.settled = settled;
    recorder.finish(signature)
}

fn rewind(store: &Store, aside: &LocalVersions, head: u32, last_common: i64) -> Result<()> {
    let (mut tables, layers) =
        (LayerTables::new(store, store.history().layers_at(head)?)?, store.history().layers_at(aside.common)?);
    for span in aside.spans.iter().filter(|span| span.until.is_none() && &*span.class != DATASET_CLASS) {
        span.places().try_for_each(|place| tables.delete(&span.class, place.fid))?;
    }
    let mut revived: BTreeMap<Name, Vec<Span>> = BTreeMap::new();
    for span in store.history().spans_ended(aside.common, head)? {
        revived.entry(span.class.clone()).or_default().push(span);
    }
    for (layer, spans) in revived.iter().filter_map(|(class, spans)| Some((layers.get(class)?, spans))) {
        tables.insert_spans(layer, spans)?;
    }
    for first_record in aside.versions.iter().flat_map(|(_, blocks)| blocks) {
        let block = store.history().block(*first_record)?;
        (0..block.len()).try_for_each(|index| store.run(sql!("forget_uid"), (block.uid(index)?.0, last_common)))?;
    }
    [sql!("rewind_blocks"), sql!("rewind_spans")].iter().try_for_each(|sql| store.run(sql, [last_common]))?;
    let by_version = [sql!("rewind_endings"), sql!("rewind_layers"), sql!("rewind_tags"), sql!("rewind_versions")];
    by_version.iter().try_for_each(|sql| store.run(sql, [aside.common]))?;
    store.blocks.take();
    tables.finish(&layers)
}

/// Records the versions again, merged with what has arrived since, with their authors, times and tags.
/// A tag that has arrived under the same name is overwritten.
pub(crate) fn replay(store: &Store, aside: LocalVersions, resolutions: &Resolutions) -> Result<Replayed> {
    let hub = store.history().head()?;
    let mut replay = Replay {
        store,
        aside: &aside,
        resolutions,
        merging: MergeSession::new(resolutions),
        last_common: store.history().last_record_at(aside.common)?,
        last_of_hub: store.history().last_record_at(hub)?,
        common_layers: store.history().layers_at(aside.common)?,
        hub_layers: store.history().layers_at(hub)?,
        contested: FxHashMap::default(),
        settled: Vec::new(),
    };
    replay.find_contested()?;
    let mut renumbered = Vec::new();
    for (version, blocks) in &aside.versions {
        renumbered.push((version.number, replay.version(version, blocks)?));
        for (name, _) in aside.tags.iter().filter(|(_, tagged)| **tagged == version.number) {
            store.history().set_tag(name, store.history().head()?)?;
        }
    }
    store.run(sql!("clear_aside"), [])?;
    replay.merging.finish().map(|()| Replayed { renumbered, settled: replay.settled })
}

struct Replay<'a> {
    store: &'a Store,
    aside: &'a LocalVersions,
    resolutions: &'a Resolutions,
    merging: MergeSession<'a>,
    last_common: i64,
    last_of_hub: i64,
    common_layers: BTreeMap<Name, Layer>,
    hub_layers: BTreeMap<Name, Layer>,
    /// The features that both sides touched, each with its last local record.
    contested: FxHashMap<Uid, i64>,
    settled: Vec<Conflict>,
}

impl Replay<'_> {
    fn block(&self, first_record: i64) -> Result<Block> {
        let data: Option<Vec<u8>> = self.store.row(sql!("aside_data"), [first_record], |row| row.get(0))?;
        Block::decompress(&data.ok_or_else(|| damaged(message!("ledger-damaged-block-missing")))?).map_err(undecodable)
    }

    fn find_contested(&mut self) -> Result<()> {
        for first_record in self.aside.versions.iter().flat_map(|(_, blocks)| blocks) {
            let block = self.block(*first_record)?;
            for (index, record) in (0..block.len()).zip(*first_record..) {
                let uid = block.uid(index)?;
                if self.store.history().latest_record(uid, i64::MAX)? > Some(self.last_common) {
                    self.contested.insert(uid, record);
                }
            }
        }
        Ok(())
    }

    fn version(&mut self, version: &Version, blocks: &[i64]) -> Result<Option<u32>> {
        let mut recorder = Recorder::begin(self.store)?;
        let mut sql_names = SqlNames::of(recorder.layers().values());
        (recorder.sources, recorder.settled) = (version.header.sources.clone(), version.header.settled.clone());
        for (class, ours) in &version.header.layers {
            let (class, ours) = (sql_names.class(class), ours.clone().map(|layer| sql_names.layer(layer)));
            let sides = Sides {
                base: self.common_layers.get(&class),
                ours: ours.as_ref(),
                theirs: self.hub_layers.get(&class),
            };
            recorder.set_layer(&class, merge_layer(&class, sides));
        }
        for first_record in blocks {
            let block = self.block(*first_record)?;
            for (index, record) in (0..block.len()).zip(*first_record..) {
                let (uid, mut ours) = (block.uid(index)?, block.state(index)?);
                ours.iter_mut().for_each(|feature| sql_names.record(feature));
                // Each local state is merged from the common one. Only the last can conflict: the others did not last.
                if let Some(last_local) = self.contested.get(&uid) {
                    let (base, theirs) = (
                        self.store.history().state(uid, self.last_common)?,
                        self.store.history().state(uid, self.last_of_hub)?,
                    );
                    let sides = Sides { base: base.as_ref(), ours: ours.as_ref(), theirs: theirs.as_ref() };
                    ours = match *last_local == record {
                        true => self.merging.merge(uid, sides, &mut recorder.settled),
                        false => merge(uid, sides, self.resolutions.side_of(uid)).0,
                    };
                }
                let current = self.store.history().current(uid)?;
                if let (None, Some(feature), Some(fid)) = (&current, &ours, self.old_fid(record))
                    && feature.class == block.class
                    && &*block.class != DATASET_CLASS
                {
                    recorder.keep_fid(uid, &block.class, fid)?;
                }
                recorder.record(uid, current.as_ref(), ours.as_ref())?;
            }
        }
        self.settled.extend_from_slice(&recorder.settled[version.header.settled.len()..]);
        Ok(recorder.finish(version.header.signature.clone())?.version)
    }

    fn old_fid(&self, record: i64) -> Option<i64> {
        let spans = &self.aside.spans;
        let span = &spans[spans.partition_point(|span| span.first_record <= record).checked_sub(1)?];
        (record < span.first_record + span.records).then(|| span.first_fid + (record - span.first_record))
    }
}
