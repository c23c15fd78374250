//! Recomputes every hash, and compares the indexes, the layers and their R-trees with the history.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::block::Block;
use super::history::BlockEntry;
use super::sql::sql;
use super::version::id_of;
use super::{Store, Version};
use crate::gpkg::{self, rtree};
use crate::message::{ErrorKind, Result, Warnings};
use crate::model::{Bounds, Geometry, Layer, Name, Uid};

/// What is damaged.
#[derive(Debug, Default)]
pub(crate) struct Damage {
    /// In the file, the history or its indexes. Only a copy or the hub can mend it.
    pub history: Warnings,
    /// In the layers and their R-trees, which can be built anew from a sound history.
    pub layers: Warnings,
}

impl Store {
    /// Uncommitted edits are no damage.
    pub fn verify(&self) -> Result<Damage> {
        let mut damage = Damage::default();
        noting(&mut damage.history, |found| self.verify_pages(found))?;
        noting(&mut damage.history, |found| self.verify_history(found))?;
        if damage.history.lines().is_empty() {
            noting(&mut damage.layers, |found| {
                self.each_unseen_edit(&mut |class, fid| {
                    found.case(format!("layer {class} differs from the history in rows that no edit touched"), || {
                        format!("fid {fid}")
                    })
                })
            })?;
            for class in self.layers_at(self.head()?)?.keys() {
                noting(&mut damage.layers, |found| {
                    self.verify_rtree(class, found).map_err(|error| error.about(format!("the R-tree of {class}")))
                })?;
            }
        }
        Ok(damage)
    }

    fn verify_pages(&self, found: &mut Warnings) -> Result<()> {
        let lines: Vec<String> = self.rows("PRAGMA quick_check(10)", [], |row| row.get(0))?;
        // The R-trees have a check of their own below.
        let faults =
            lines.iter().flat_map(|lines| lines.lines()).filter(|line| *line != "ok" && !line.starts_with("***"));
        if !lines.iter().all(|lines| lines.contains("RTree")) {
            faults.for_each(|fault| found.note(format!("the database file is damaged: {fault}")));
        }
        Ok(())
    }

    fn verify_history(&self, found: &mut Warnings) -> Result<()> {
        let (mut replay, mut parent, mut forms) = (Replay::default(), None, BTreeMap::new());
        let (head, crs) = (self.head()?, self.crs()?.map(|crs| crs.code()));
        for (version, number) in self.versions(0..=head)?.into_iter().zip(1..) {
            let mut fault = |what: &str| found.case(what, || format!("version {}", version.number));
            if id_of(&version.text) != version.id {
                fault("a header does not have the hash that is its id");
            }
            if version.number != number || version.header.parent != parent {
                fault("a version does not follow the one before it");
            }
            if crs.as_ref() != Some(&version.header.crs) {
                fault("a version is in another coordinate system than the ledger");
            }
            self.verify_blocks(&version, &mut replay, &mut fault)?;
            forms.extend(version.header.layers.into_iter().map(|(class, form)| ((class, version.number), form)));
            parent = Some(version.id);
        }
        if self.last_record_at(u32::MAX)? != self.last_record_at(head)?
            || self.tags()?.values().any(|version| *version > head)
        {
            found.note(format!("there are traces of versions after {head}, which are missing"));
        }
        if found.lines().is_empty() {
            self.verify_indexes(&replay, &forms, found)?;
        }
        Ok(())
    }

    fn verify_blocks(&self, version: &Version, replay: &mut Replay, fault: &mut dyn FnMut(&str)) -> Result<()> {
        let mut content = blake3::Hasher::new();
        for entry in self.blocks_of_version(version.number)? {
            let data = self.block_data(entry.first_record)?;
            content.update(blake3::hash(&data).as_bytes());
            match Block::unseal(&data).and_then(|block| replay.take(&block, &entry)) {
                Ok(true) => {}
                Ok(false) => fault(&format!("a block of {} is not as its index says", entry.class)),
                Err(_) => fault(&format!("a block of {} cannot be read", entry.class)),
            }
        }
        if content.finalize().to_hex().as_str() != version.header.content {
            fault("a version's blocks do not have the hash in its header");
        }
        Ok(())
    }

    fn verify_indexes(
        &self,
        replay: &Replay,
        forms: &BTreeMap<(Name, u32), Option<Layer>>,
        found: &mut Warnings,
    ) -> Result<()> {
        let read_form = |row: &rusqlite::Row| {
            let form = row.get::<_, Option<String>>(2)?.and_then(|form| serde_json::from_str(&form).ok());
            Ok(((row.get(0)?, row.get(1)?), form))
        };
        if self.rows(sql!("all_layer_forms"), [], read_form)?.into_iter().collect::<BTreeMap<_, _>>() != *forms {
            found.note("the index of the layers' forms does not agree with the history");
        }
        let fate = |record: i64| replay.fates.get(usize::try_from(record - 1).ok()?);
        let uids = self
            .rows(sql!("all_uids"), [], |row| Ok(fate(row.get(1)?).map(|fate| fate.uid) == row.get(0).ok().map(Uid)))?;
        if uids.len() != replay.fates.len() || uids.contains(&false) {
            found.note("the index of uids does not agree with the history");
        }
        let (mut spanned, mut next_record, mut agree) = (0, 1, true);
        for span in self.spans_standing(i64::MIN, i64::MAX, 0)? {
            let class = replay.classes.get(&span.class);
            agree &= span.first_record >= next_record
                && span.places().all(|place| {
                    fate(place.record)
                        .is_some_and(|fate| fate.class.as_ref() == class && class.is_some() && fate.until == span.until)
                });
            (spanned, next_record) =
                (span.records.saturating_add(spanned), span.first_record.saturating_add(span.records));
        }
        if !agree || spanned != replay.fates.iter().filter(|fate| fate.class.is_some()).count() as i64 {
            found.note("the index of which records stand at each version does not agree with the history");
        }
        Ok(())
    }

    fn verify_rtree(&self, class: &str, found: &mut Warnings) -> Result<()> {
        if !self.is_watched(class)? {
            return Ok(());
        }
        let mut fault = |what: String| found.case(format!("the R-tree of {class} is damaged"), || what);
        let verdict: String =
            self.row("SELECT rtreecheck(?1)", [rtree::name(class)], |row| row.get(0))?.unwrap_or_default();
        verdict.lines().filter(|line| *line != "ok").for_each(|line| fault(line.to_owned()));
        let mut boxes: FxHashMap<i64, [f32; 4]> =
            rtree::entries(&self.db, class)?.into_iter().map(|entry| (entry.id, entry.edges)).collect();
        let touched: BTreeSet<i64> = self.touched(class, -1)?.into_iter().collect();
        let mut statement =
            self.db.prepare(&format!("SELECT fid, geom FROM {} WHERE geom NOT NULL", gpkg::quoted(class)))?;
        let mut rows = statement.query([])?;
        while let Some(row) = rows.next()? {
            let (fid, blob) = (row.get(0)?, row.get_ref(1)?.as_blob().unwrap_or_default());
            let geometry = gpkg::blob::split(blob).and_then(|(_, wkb)| Geometry::from_wkb(wkb)).ok().flatten();
            let fits =
                geometry.zip(boxes.remove(&fid)).is_some_and(|(geometry, edges)| is_box_of(edges, geometry.bounds()));
            if !fits && !touched.contains(&fid) {
                fault(format!("the box of fid {fid} is wrong or missing"));
            }
        }
        boxes
            .keys()
            .filter(|fid| !touched.contains(fid))
            .for_each(|fid| fault(format!("fid {fid} has a box but no shape")));
        Ok(())
    }
}

/// SQLite rounds an edge outwards by a few steps of an `f32`.
fn is_box_of(edges: [f32; 4], bounds: Bounds) -> bool {
    let [west, east, south, north] = edges.map(f64::from);
    let stored = Bounds { west, south, east, north };
    stored.union(bounds) == stored
        && stored.edges().into_iter().zip(bounds.edges()).all(|(a, b)| (a - b).abs() <= 1e-6 * b.abs().max(1.0))
}

/// Runs a check. If what it reads is too damaged to go on, that is its finding.
fn noting(found: &mut Warnings, check: impl FnOnce(&mut Warnings) -> Result<()>) -> Result<()> {
    match check(found) {
        Err(error) if error.kind() == ErrorKind::Input => found.note(error.cause()),
        other => other?,
    }
    Ok(())
}

/// What the indexes should say, worked out from the blocks alone.
#[derive(Default)]
struct Replay {
    /// By record, from the first.
    fates: Vec<Fate>,
    latest: FxHashMap<Uid, usize>,
    classes: FxHashMap<Name, u32>,
}

struct Fate {
    uid: Uid,
    /// `None` for a removal.
    class: Option<u32>,
    until: Option<u32>,
}

impl Replay {
    /// Tells whether the block is as its entry says.
    fn take(&mut self, block: &Block, entry: &BlockEntry) -> Result<bool> {
        let (next_class, first_record, mut bounds) = (self.classes.len() as u32, self.fates.len() as i64 + 1, None);
        let class = *self.classes.entry(block.class.clone()).or_insert(next_class);
        for index in 0..block.len() {
            let (uid, state) = (block.uid(index)?, block.state(index)?);
            if let Some(earlier) = self.latest.insert(uid, self.fates.len()) {
                self.fates[earlier].until = Some(entry.version);
            }
            self.fates.push(Fate { uid, class: state.as_ref().map(|_| class), until: None });
            bounds =
                Bounds::merged(bounds, state.and_then(|feature| feature.geometry).map(|geometry| geometry.bounds()));
        }
        Ok((first_record, block.len() as i64, bounds) == (entry.first_record, entry.records, entry.bounds)
            && (&block.class, &block.dataset) == (&entry.class, &entry.dataset))
    }
}
