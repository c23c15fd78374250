//! Writes one version: its blocks, the indexes of the history, and the rows of the layers. Every version goes through a
//! [`Recorder`], whether it comes from an import, a commit, a revert or a hub.

mod shadows;
pub(super) mod transfer;

use std::collections::{BTreeMap, BTreeSet};

use rusqlite::params;
use rustc_hash::FxHashMap;

use self::shadows::Shadows;
pub(super) use self::shadows::SourceChange;
use crate::gpkg::batch;
use crate::ledger::Store;
use crate::ledger::history::{BlockEntry, Network, RecordLocation, RoutePart, Span, is_feature_class, route_entry};
use crate::ledger::history::{Counts, EarlierForm, Signature, SourceFile, VersionHeader};
use crate::ledger::store::FORMAT;
use crate::ledger::store::block::{CompressedBlock, Packer};
use crate::ledger::store::sql::sql;
use crate::ledger::tables::LayerTables;
use crate::ledger::tables::{check_layers, check_width};
use crate::message::{Conflict, Error, Result};
use crate::model::names::{ALIGNMENT, CENTRE_LINE};
use crate::model::{Bounds, Crs, Feature, Layer, Name, Uid};

/// What a command recorded.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
pub(crate) struct Recorded {
    /// `None` if there was nothing to record.
    pub version: Option<u32>,
    #[serde(flatten)]
    pub counts: Counts,
}

/// The next version, while it is written. Lookups in the store see the version before it until the end.
pub(super) struct Recorder<'a> {
    store: &'a Store,
    number: u32,
    pub tables: LayerTables<'a>,
    pub sources: Vec<SourceFile>,
    pub settled: Vec<Conflict>,
    /// The datasets that this version is an edition of. Name them before recording any of their features.
    pub editions: BTreeSet<Name>,
    /// What the version was before a sync replayed it.
    pub earlier: Vec<EarlierForm>,
    previous_crs: Option<Crs>,
    shadows: Shadows,
    layers_before: BTreeMap<Name, Layer>,
    layers: BTreeMap<Name, Layer>,
    /// Classes whose form was set from outside, and may be too narrow for features that stay.
    narrowed: BTreeSet<Name>,
    added: Packer,
    changed: Packer,
    removed: Packer,
    kept_fids: FxHashMap<Uid, (Name, i64)>,
    next_record: i64,
    written: Vec<(Uid, i64)>,
    ended: Vec<i64>,
    content: blake3::Hasher,
    blocks: u64,
    /// What the blocks so far do to each class.
    classes: BTreeMap<Name, Counts>,
    /// The keys of the routes that had or have one of the lines in those blocks.
    redrawn_routes: BTreeSet<String>,
}

impl<'a> Recorder<'a> {
    pub fn begin(store: &'a Store) -> Result<Self> {
        let head = store.history().head()?;
        let layers = store.history().layers_at(head)?;
        store.history().ensure_route_index()?;
        Ok(Self {
            store,
            number: head + 1,
            tables: LayerTables::new(store, layers.clone())?,
            sources: Vec::new(),
            settled: Vec::new(),
            editions: BTreeSet::new(),
            earlier: Vec::new(),
            previous_crs: None,
            shadows: Shadows::default(),
            layers_before: layers.clone(),
            layers,
            narrowed: BTreeSet::new(),
            added: Packer::by_place(),
            changed: Packer::in_order(),
            removed: Packer::in_order(),
            kept_fids: FxHashMap::default(),
            next_record: store.history().last_record_at(head)? + 1,
            written: Vec::new(),
            ended: Vec::new(),
            content: blake3::Hasher::new(),
            blocks: 0,
            classes: BTreeMap::new(),
            redrawn_routes: BTreeSet::new(),
        })
    }

    pub fn layers(&self) -> &BTreeMap<Name, Layer> {
        &self.layers
    }

    /// Sets the system of a ledger that has none yet.
    pub fn set_crs(&mut self, crs: Crs) -> Result<()> {
        self.tables.set_crs(crs)?;
        self.store.set_crs(crs)
    }

    /// Declares that the ledger's numbers are in another system than it has stated so far. None of them changes.
    pub fn restate_crs(&mut self, crs: Crs) -> Result<()> {
        self.previous_crs = self.store.crs()?.filter(|previous| *previous != crs);
        self.set_crs(crs)
    }

    /// Gives a class a form, or drops it. It is widened again as far as the features that stay need.
    pub fn set_layer(&mut self, class: &Name, layer: Option<Layer>) {
        let old = match layer.clone() {
            Some(layer) => self.layers.insert(class.clone(), layer),
            None => self.layers.remove(class),
        };
        if old.is_some_and(|old| !layer.is_some_and(|layer| layer.covers(&old))) {
            self.narrowed.insert(class.clone());
        }
    }

    /// Has a new feature take a fid that no other can have.
    pub fn keep_fid(&mut self, uid: Uid, class: &Name, fid: i64) -> Result<()> {
        self.kept_fids.insert(uid, (class.clone(), fid));
        self.tables.reserve_fid(class, fid)
    }

    /// Notes what becomes of a feature, whose names must be spelt as the ledger's. It is held, packed, until a flush.
    pub fn note(&mut self, uid: Uid, before: Option<&Feature>, after: Option<&Feature>) {
        match (before, after) {
            (None, Some(after)) => self.added.put(uid, after),
            (Some(before), Some(after)) if !before.is_same_as(after) => self.changed.put(uid, after),
            (Some(before), None) => self.removed.remove(uid, &before.class, &before.dataset),
            _ => {}
        }
    }

    /// Notes what becomes of a feature, and writes what has gathered once it is much. What the feature's source said of
    /// it stays as it was.
    pub fn record(&mut self, uid: Uid, before: Option<&Feature>, after: Option<&Feature>) -> Result<()> {
        if let Some(dataset) = self.edition_that_would_claim(before, after) {
            self.shadows.keep_source(dataset, uid);
        }
        self.note(uid, before, after);
        self.flush_if_full()
    }

    fn flush_if_full(&mut self) -> Result<()> {
        if self.added.is_full() || self.changed.is_full() { self.flush() } else { Ok(()) }
    }

    /// What the version does to each class, as far as it has been noted.
    pub fn classes(&mut self) -> Result<BTreeMap<Name, Counts>> {
        self.flush().map(|()| self.classes.clone())
    }

    /// A class's blocks, with those of this version as far as it has been noted.
    pub fn blocks_of_class(&mut self, class: &str) -> Result<Vec<BlockEntry>> {
        self.flush()?;
        self.store.history().blocks_of_class(class, self.number, None)
    }

    /// The records that those blocks replace. The history still shows them as standing.
    pub fn replaced_records(&self) -> BTreeSet<i64> {
        self.ended.iter().copied().collect()
    }

    /// The routes as they are with all that has been noted so far.
    pub fn network(&mut self) -> Result<Network<'a>> {
        self.flush()?;
        Network::unfinished(self.store.history(), self.layers.clone(), self.replaced_records())
    }

    /// The keys of the routes that have gained, lost or changed a line so far.
    pub fn redrawn_routes(&mut self) -> Result<BTreeSet<String>> {
        self.flush().map(|()| self.redrawn_routes.clone())
    }

    fn flush(&mut self) -> Result<()> {
        let mut blocks = self.removed.drain().chain(self.changed.drain()).chain(self.added.drain());
        blocks.try_for_each(|block| self.put_block(block.compress()?))
    }

    /// Writes a block as it is. Each record takes the place of the feature with its uid.
    pub fn put_block(&mut self, CompressedBlock { block, data }: CompressedBlock) -> Result<()> {
        let (class, first_record) = (&block.class, self.next_record);
        let is_feature = is_feature_class(class);
        let (mut rows, mut spans, mut bounds) = (Vec::with_capacity(block.len()), Vec::<Span>::new(), None);
        let mut counts = self.classes.get(class).copied().unwrap_or_default();
        for (index, record) in (0..block.len()).zip(first_record..) {
            let (uid, state) = (block.uid(index)?, block.state(index)?);
            self.written.push((uid, record));
            let old = self.end_old(uid)?;
            counts.tally(old.is_some(), state.is_some());
            let Some(feature) = state else { continue };
            let fid = match old.filter(|(old_class, _)| old_class == class) {
                Some((_, fid)) => fid,
                None if is_feature => self.fid_for_new(uid, class)?,
                None => record,
            };
            match spans.last_mut() {
                Some(span) if (span.first_record + span.records, span.first_fid + span.records) == (record, fid) => {
                    span.records += 1
                }
                _ => spans.push(RecordLocation { record, fid }.as_span(class)),
            }
            if let Some(entry) = is_feature.then(|| route_entry(&feature)).flatten() {
                self.store.history().add_route_entry(&entry, record)?;
                self.redrawn_routes.extend((entry.1 == RoutePart::Line).then_some(entry.0));
            }
            bounds = Bounds::merged(bounds, feature.geometry.as_ref().map(|geometry| geometry.bounds()));
            rows.push((fid, feature));
        }
        self.classes.extend(is_feature.then(|| (class.clone(), counts)));
        if is_feature && !rows.is_empty() {
            let layer = self.layers.entry(class.clone()).or_insert_with(|| Layer::new(class.clone()));
            rows.iter().for_each(|(_, feature)| layer.admit(feature));
            check_width(layer)?;
            self.tables.insert(layer, &rows)?;
        }
        spans.iter().try_for_each(|span| self.store.history().put_span(span))?;
        let edge = |pick: fn(Bounds) -> f64| bounds.map(pick);
        let (west, south, east, north) = (edge(|b| b.west), edge(|b| b.south), edge(|b| b.east), edge(|b| b.north));
        let records = block.len() as i64;
        self.store.run(
            sql!("add_block"),
            params![first_record, self.number, class, block.dataset, west, south, east, north, records, data],
        )?;
        self.content.update(blake3::hash(&data).as_bytes());
        self.blocks += 1;
        self.next_record += records;
        Ok(())
    }

    /// Takes away the feature that has a uid now, and gives its class and fid.
    fn end_old(&mut self, uid: Uid) -> Result<Option<(Name, i64)>> {
        let Some((class, place)) =
            (self.number > 1).then(|| self.store.history().live_place(uid)).transpose()?.flatten()
        else {
            return Ok(None);
        };
        self.ended.push(place.record);
        if [ALIGNMENT, CENTRE_LINE].contains(&&*class) {
            self.redrawn_routes.extend(route_entry(&self.store.history().feature(place.record)?).map(|(key, _)| key));
        }
        if is_feature_class(&class) {
            self.tables.delete(&class, place.fid)?;
        }
        Ok(Some((class, place.fid)))
    }

    fn fid_for_new(&mut self, uid: Uid, class: &Name) -> Result<i64> {
        match self.kept_fids.get(&uid) {
            Some((kept_class, fid)) if kept_class == class => Ok(*fid),
            _ => self.tables.new_fid(class),
        }
    }

    /// Records the version, unless it changes nothing and settles nothing.
    pub fn finish(mut self, signature: Signature) -> Result<Recorded> {
        self.write_shadows()?;
        let header = self.close(signature)?;
        let is_empty = header.blocks == 0 && header.layers.is_empty() && !self.has_more_than_records();
        let recorded = Recorded { version: Some(self.number).filter(|_| !is_empty), counts: header.counts };
        if !is_empty {
            self.set_crs(self.store.crs()?.unwrap_or(Crs::Local))?;
            self.store_header(&header, &serde_json::to_string(&header).map_err(std::io::Error::from)?)?;
        }
        self.tables.finish(&self.layers).map(|()| recorded)
    }

    /// Whether the version is worth keeping even if it changes no record. A replayed version that has a tag is.
    fn has_more_than_records(&self) -> bool {
        !self.settled.is_empty() || self.previous_crs.is_some() || self.earlier.iter().any(|form| !form.tags.is_empty())
    }

    /// Records a version that was made elsewhere, if the blocks came to what its header says.
    pub fn finish_as(mut self, expected: &VersionHeader, text: &str) -> Result<()> {
        (self.sources, self.settled) = (expected.sources.clone(), expected.settled.clone());
        (self.editions, self.earlier) = (expected.editions.clone(), expected.earlier.clone());
        if (VersionHeader { format: expected.format, ..self.close(expected.signature.clone())? }) != *expected {
            return Err(Error::input(message!("ledger-version-content-differs")));
        }
        self.store_header(expected, text)?;
        self.tables.finish(&self.layers)
    }

    /// Brings the indexes up to date, and gives the header.
    fn close(&mut self, signature: Signature) -> Result<VersionHeader> {
        self.flush()?;
        self.index_uids()?;
        self.store.history().end_records(std::mem::take(&mut self.ended), self.number)?;
        for class in std::mem::take(&mut self.narrowed) {
            self.store.history().each_record(&self.store.history().spans_live(&class)?, |block, index, _| {
                self.layers
                    .entry(class.clone())
                    .or_insert_with(|| Layer::new(class.clone()))
                    .admit(&block.feature(index)?);
                Ok(())
            })?;
        }
        check_layers(self.layers.iter())?;
        let classes = self.layers.keys().chain(self.layers_before.keys());
        let reshaped = classes.filter(|class| self.layers.get(*class) != self.layers_before.get(*class));
        Ok(VersionHeader {
            format: FORMAT,
            parent: self.store.history().head_id()?,
            signature,
            crs: self.store.crs()?.unwrap_or(Crs::Local).code(),
            previous_crs: self.previous_crs.map(Crs::code),
            sources: std::mem::take(&mut self.sources),
            editions: self.editions.clone(),
            earlier: self.earlier.clone(),
            layers: reshaped.map(|class| (class.clone(), self.layers.get(class).cloned())).collect(),
            counts: self.classes.values().copied().sum(),
            settled: self.settled.clone(),
            blocks: self.blocks,
            content: self.content.finalize().to_hex().to_string(),
        })
    }

    fn index_uids(&mut self) -> Result<()> {
        let mut written = std::mem::take(&mut self.written);
        written.sort_unstable_by_key(|(uid, _)| uid.number());
        if let Some(pair) = written.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::input(message!("ledger-feature-twice", uid = pair[0].0.to_string()))
                .next(message!("ledger-one-file-at-a-time")));
        }
        batch::insert(&self.store.db, sql!("add_uids"), 2, &written, |statement, first, (uid, record)| {
            statement.raw_bind_parameter(first, uid.0)?;
            Ok(statement.raw_bind_parameter(first + 1, record)?)
        })
    }

    fn store_header(&self, header: &VersionHeader, text: &str) -> Result<()> {
        // An older ledger keeps its format, and so opens in the older release, until it gets a version that needs more.
        if header.format == FORMAT {
            self.store.set_setting("format", &FORMAT.to_string())?;
        }
        for (class, layer) in &header.layers {
            let form = layer.as_ref().map(serde_json::to_string).transpose().map_err(std::io::Error::from)?;
            self.store.run(sql!("add_layer_form"), params![class, self.number, form])?;
        }
        self.store.run(sql!("add_version"), params![self.number, blake3::hash(text.as_bytes()).as_bytes(), text])?;
        self.store.history().seal_route_index()
    }
}
