//! Keeps the history one line when two offices have worked at once.
//!
//! The local versions are taken off the line, the hub's go in, and the local ones are then recorded again on top, merged with
//! what has arrived. Each remembers the id that it had, so it is known again if a restored backup brings it a second time.

mod features;
mod local;
mod renames;
mod sources;

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;

use self::features::FeatureMerger;
use self::local::{LocalRecord, LocalVersion};
pub(crate) use self::local::{LocalVersions, set_aside};
use self::renames::Renames;
use self::sources::SourceWords;
use super::three_way::{MergeSession, Sides, merge_layer};
use crate::ledger::history::{BlockEntry, EarlierForm, Shadow, SourceFile, is_feature_class};
use crate::ledger::recorder::Recorder;
use crate::ledger::store::damaged;
use crate::ledger::store::sql::sql;
use crate::ledger::tables::SqlNames;
use crate::ledger::{Recorded, Signature, Store};
use crate::message::{Conflict, Result, Side, Warnings};
use crate::model::{Crs, Feature, Layer, Name, Resolutions};

/// What became of the local versions.
#[derive(Default)]
pub(crate) struct Replayed {
    /// Each version's old number and its new one; `None` if the hub already had all that it did.
    pub renumbered: Vec<(u32, Option<u32>)>,
    /// The first ids of the versions that were dropped just now. The hub must learn them, to know them again.
    pub absorbed: Vec<String>,
    /// The conflicts that were settled on the way.
    pub settled: Vec<Conflict>,
    pub warnings: Warnings,
}

/// Puts settled conflicts on record in a version that changes nothing.
pub(crate) fn record_settled(store: &Store, settled: Vec<Conflict>, signature: Signature) -> Result<Recorded> {
    let mut recorder = Recorder::begin(store)?;
    recorder.settled = settled;
    recorder.finish(signature)
}

/// Records the versions again, merged with what has arrived since, with their authors, times and tags.
///
/// `absorbed` holds the first ids of versions that an earlier sync dropped. A tag that has arrived under the same name as a
/// local one is overwritten.
pub(crate) fn replay(
    store: &Store,
    aside: LocalVersions,
    absorbed: &BTreeSet<String>,
    resolutions: &Resolutions,
) -> Result<Replayed> {
    let history = store.history();
    let (hub, arrived) = (history.head()?, history.versions(aside.common + 1..=u32::MAX)?);
    let on_hub: FxHashMap<&str, _> = arrived.iter().map(|version| (version.first_id(), version)).collect();
    let is_known = |local: &&LocalVersion| {
        on_hub.contains_key(local.version.first_id()) || absorbed.contains(local.version.first_id())
    };
    let (known, new): (Vec<&LocalVersion>, Vec<&LocalVersion>) = aside.versions.iter().partition(is_known);
    let mut renamed_before = BTreeMap::new();
    for local in &known {
        let forms = on_hub.get(local.version.first_id()).into_iter().flat_map(|copy| &copy.header.earlier);
        renamed_before.extend(forms.skip(local.version.header.earlier.len()).flat_map(|form| form.renamed.clone()));
    }
    let mut replay = Replay {
        store,
        aside: &aside,
        features: FeatureMerger::new(history, aside.common, MergeSession::new(resolutions))?,
        renames: Renames::decide(store, aside.common, &new, renamed_before)?,
        hub,
        common_layers: history.layers_at(aside.common)?,
        hub_layers: history.layers_at(hub)?,
        parent: history.versions(aside.common..=aside.common)?.pop().map(|version| version.id),
        done: Replayed::default(),
    };
    replay.prepare(&known, &new)?;
    for local in &aside.versions {
        let number = match is_known(&local) {
            true => on_hub.get(local.version.first_id()).map(|copy| copy.number),
            false => replay.version(local)?,
        };
        if number.is_some() {
            replay.parent = Some(local.version.id.clone());
        }
        replay.done.renumbered.push((local.version.number, number));
        local.tags.iter().try_for_each(|name| history.set_tag(name, number.map_or_else(|| history.head(), Ok)?))?;
    }
    store.run(sql!("clear_aside"), [])?;
    replay.features.session.finish().map(|()| replay.done)
}

struct Replay<'a> {
    store: &'a Store,
    aside: &'a LocalVersions,
    features: FeatureMerger<'a>,
    renames: Renames,
    /// The newest of the hub's versions.
    hub: u32,
    /// The layers as they were before the first version that is replayed.
    common_layers: BTreeMap<Name, Layer>,
    hub_layers: BTreeMap<Name, Layer>,
    /// The old id of the last version that was not dropped.
    parent: Option<String>,
    done: Replayed,
}

impl Replay<'_> {
    /// Learns which features are contested, and what the versions that are replayed were built on.
    fn prepare(&mut self, known: &[&LocalVersion], new: &[&LocalVersion]) -> Result<()> {
        let mut sql_names = SqlNames::of(self.hub_layers.values());
        let is_shadow = |block: &&BlockEntry| Shadow::of(&block.class, &block.dataset).is_some();
        for local in new {
            for block in local.blocks.iter().filter(|block| !is_shadow(block)) {
                let is_imported = block.dataset.as_ref().is_some_and(|dataset| local.editions.contains(dataset));
                for record in self.records(block, &mut sql_names)? {
                    self.features.expect(record, is_imported)?;
                }
            }
        }
        for local in known {
            for block in local.blocks.iter().filter(|block| !is_shadow(block)) {
                self.records(block, &mut sql_names)?.into_iter().for_each(|record| self.features.build_on(record));
            }
            for (class, layer) in &local.version.header.layers {
                self.common_layers.remove(class);
                self.common_layers.extend(layer.clone().map(|layer| (class.clone(), layer)));
            }
        }
        for (old, new) in &self.renames.datasets {
            self.done.warnings.note(message!("sync-dataset-renamed", old = old, new = new));
        }
        Ok(())
    }

    fn records(&self, block: &BlockEntry, sql_names: &mut SqlNames) -> Result<Vec<LocalRecord>> {
        let mut records = local::records(self.store, block)?;
        for record in &mut records {
            self.renames.apply(record);
            record.state.iter_mut().for_each(|feature| sql_names.record(feature));
        }
        Ok(records)
    }

    /// Returns the version's new number, or `None` if nothing was left for it to change.
    fn version(&mut self, local: &LocalVersion) -> Result<Option<u32>> {
        let (header, mut recorder) = (&local.version.header, Recorder::begin(self.store)?);
        let mut sql_names = SqlNames::of(recorder.layers().values());
        let renamed =
            |source: &SourceFile| SourceFile { dataset: self.renames.dataset(&source.dataset), ..source.clone() };
        recorder.sources = header.sources.iter().map(renamed).collect();
        recorder.editions = local.editions.iter().map(|name| self.renames.dataset(name)).collect();
        (recorder.settled, recorder.earlier) = (header.settled.clone(), header.earlier.clone());
        recorder.earlier.push(EarlierForm {
            id: local.version.id.clone(),
            parent: self.parent.clone(),
            tags: local.tags.clone(),
            renamed: self.renames.datasets.clone(),
        });
        self.coordinate_system(local, &mut recorder)?;
        for (class, ours) in &header.layers {
            let (class, ours) = (sql_names.class(class), ours.clone().map(|layer| sql_names.layer(layer)));
            let sides = Sides {
                base: self.common_layers.get(&class),
                ours: ours.as_ref(),
                theirs: self.hub_layers.get(&class),
            };
            recorder.set_layer(&class, merge_layer(&class, sides));
        }
        self.replay_records(local, &mut recorder, &mut sql_names)?;
        self.done.settled.extend_from_slice(&recorder.settled[header.settled.len()..]);
        // A version whose edits were all overruled stays, since an export may have been written from it.
        let was_overruled =
            local.blocks.iter().all(|block| Shadow::of(&block.class, &block.dataset) == Some(Shadow::Committed));
        if std::mem::take(&mut self.features.has_overruled) || (was_overruled && !local.blocks.is_empty()) {
            recorder.keep_committed_states();
        }
        let number = recorder.finish(header.signature.clone())?.version;
        self.done.absorbed.extend(number.is_none().then(|| local.version.first_id().to_owned()));
        for tag in &local.tags {
            self.done.warnings.note(message!("sync-tag-merged", tag = tag));
        }
        Ok(number)
    }

    /// Replays a restatement of the coordinate system, and warns if the hub's has overtaken this version's features.
    fn coordinate_system(&mut self, local: &LocalVersion, recorder: &mut Recorder) -> Result<()> {
        let parse = |code: &str| code.parse::<Crs>().map_err(|_| damaged(message!("ledger-damaged-crs")));
        let (ours, theirs) = (parse(&local.version.header.crs)?, self.store.crs()?.unwrap_or(Crs::Local));
        let Some(base) = local.version.header.previous_crs.as_deref().map(parse).transpose()? else {
            if ours != theirs && local.blocks.iter().any(|block| block.bounds.is_some()) {
                self.done.warnings.note(message!("sync-crs-restated", old = ours, new = theirs));
            }
            return Ok(());
        };
        let conflict = Conflict::about_ledger("crs", [base, ours, theirs].map(|crs| json!(crs.code())));
        let is_agreed = theirs == base || theirs == ours;
        if is_agreed || self.features.session.settle(conflict, &mut recorder.settled) == Side::Ours {
            recorder.restate_crs(ours)?;
        }
        Ok(())
    }

    fn replay_records(
        &mut self,
        local: &LocalVersion,
        recorder: &mut Recorder,
        sql_names: &mut SqlNames,
    ) -> Result<()> {
        let mut sources = SourceWords::new(self.store.history(), self.aside.common, self.hub)?;
        let mut has_committed_state = FxHashSet::default();
        let (shadows, own): (Vec<_>, Vec<_>) = local
            .blocks
            .iter()
            .map(|block| (block, Shadow::of(&block.class, &block.dataset)))
            .partition(|it| it.1.is_some());
        for (block, shadow) in shadows {
            for LocalRecord { uid, state, .. } in self.records(block, sql_names)? {
                if let Some(Shadow::Source(name)) = &shadow {
                    sources.stated.insert((self.renames.dataset(name), uid), state);
                } else {
                    has_committed_state.insert(uid);
                    recorder.note_committed(uid, state.as_ref());
                }
            }
        }
        for (block, _) in own {
            let is_feature = is_feature_class(&block.class);
            let dataset = block.dataset.as_ref().map(|name| self.renames.dataset(name));
            let edition = dataset.filter(|name| is_feature && recorder.editions.contains(name));
            for record in self.records(block, sql_names)? {
                let (uid, current) = (record.uid, self.store.history().current(record.uid)?);
                let merged = self.features.merge(&record, &mut recorder.settled, &mut self.done.warnings)?;
                if is_feature
                    && !Feature::are_same(merged.as_ref(), record.state.as_ref())
                    && !has_committed_state.contains(&uid)
                {
                    recorder.note_committed(uid, record.state.as_ref());
                }
                if let (None, Some(feature), Some(fid)) = (&current, &merged, self.aside.fid_of(record.number))
                    && is_feature
                    && feature.class == block.class
                {
                    recorder.keep_fid(uid, &block.class, fid)?;
                }
                let change = (current.as_ref(), merged.as_ref());
                match &edition {
                    Some(name) => sources.record(recorder, name, record, change, self.features.is_contested(uid))?,
                    None => recorder.record(uid, change.0, change.1)?,
                }
            }
        }
        sources.record_the_rest(recorder)
    }
}
