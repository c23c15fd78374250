//! Looks for damage in a ledger. It recomputes every hash, works the indexes out again from the blocks, and compares
//! the layers and their R-trees with the history.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::history::BlockEntry;
use super::history::id_of;
use super::store::block::Block;
use super::store::sql::sql;
use super::tables::tracking;
use super::{Store, Version};
use crate::gpkg::{self, rtree};
use crate::message::{ErrorKind, Message, Result, Warnings};
use crate::model::document::Document;
use crate::model::{Bounds, Geometry, Layer, Name, Uid};

/// What is damaged.
#[derive(Debug, Default)]
pub(crate) struct Damage {
    /// In the file, the history or its indexes. Only a copy or the hub can mend it.
    pub history: Warnings,
    /// In the layers and their R-trees, which can be built anew from a sound history.
    pub layers: Warnings,
}

/// Uncommitted edits are no damage.
pub(crate) fn verify(store: &Store) -> Result<Damage> {
    let mut damage = Damage::default();
    noting(&mut damage.history, |found| verify_pages(store, found))?;
    noting(&mut damage.history, |found| verify_history(store, found))?;
    if damage.history.messages().is_empty() {
        noting(&mut damage.layers, |found| {
            store.worktree().each_unseen_edit(&mut |class, fid| {
                found.case(message!("ledger-verify-rows-differ", class = class), || format!("fid {fid}"))
            })
        })?;
        for class in store.history().layers_at(store.history().head()?)?.keys() {
            noting(&mut damage.layers, |found| {
                verify_rtree(store, class, found)
                    .map_err(|error| error.about(message!("ledger-verify-rtree-of", class = class)))
            })?;
        }
    }
    if damage.history.messages().is_empty() {
        noting(&mut damage.history, |found| verify_documents(store, found))?;
    }
    Ok(damage)
}

/// A row that names bytes which were never attached is no damage.
fn verify_documents(store: &Store, found: &mut Warnings) -> Result<()> {
    let history = store.history();
    let rows = history.document_rows(history.head()?)?;
    let names: FxHashMap<String, String> = rows.iter().map(Document::of).map(|it| (it.sha256, it.name)).collect();
    for manifest in history.manifests()? {
        if !history.copy_file(&manifest, &mut std::io::sink())? {
            found
                .case(message!("documents-verify-damaged"), || names.get(&manifest.sha256).unwrap_or(&manifest.sha256));
        }
    }
    Ok(())
}

fn verify_pages(store: &Store, found: &mut Warnings) -> Result<()> {
    let lines: Vec<String> = store.rows("PRAGMA quick_check(10)", [], |row| row.get(0))?;
    // The R-trees have a check of their own below.
    let faults = lines.iter().flat_map(|lines| lines.lines()).filter(|line| *line != "ok" && !line.starts_with("***"));
    if !lines.iter().all(|lines| lines.contains("RTree")) {
        faults.for_each(|fault| found.note(message!("ledger-verify-file-damaged", fault = Message::foreign(fault))));
    }
    Ok(())
}

fn verify_history(store: &Store, found: &mut Warnings) -> Result<()> {
    let (mut expected, mut parent, mut forms) = (ExpectedIndexes::default(), None, BTreeMap::new());
    let (head, mut crs) = (store.history().head()?, None);
    for (version, number) in store.history().versions(0..=head)?.into_iter().zip(1..) {
        let mut fault = |what: Message| found.case(what, || message!("ledger-verify-version", number = version.number));
        if id_of(&version.text) != version.id {
            fault(message!("ledger-verify-header-hash"));
        }
        if version.number != number || version.header.parent != parent {
            fault(message!("ledger-version-out-of-line"));
        }
        let (before, after) =
            (version.header.previous_crs.as_ref().unwrap_or(&version.header.crs), &version.header.crs);
        let follows = crs.replace(after.clone()).is_none_or(|crs| crs == *before);
        if !follows || (version.number == head && store.crs()?.map(|crs| crs.code()) != crs) {
            fault(message!("ledger-verify-other-crs"));
        }
        verify_blocks(store, &version, &mut expected, &mut fault)?;
        forms.extend(version.header.layers.into_iter().map(|(class, form)| ((class, version.number), form)));
        parent = Some(version.id);
    }
    if store.history().last_record_at(u32::MAX)? != store.history().last_record_at(head)?
        || store.history().tags()?.values().any(|version| *version > head)
    {
        found.note(message!("ledger-verify-lost-versions", head = head));
    }
    if found.messages().is_empty() {
        verify_indexes(store, &expected, &forms, found)?;
    }
    Ok(())
}

fn verify_blocks(
    store: &Store,
    version: &Version,
    expected: &mut ExpectedIndexes,
    fault: &mut dyn FnMut(Message),
) -> Result<()> {
    let mut content = blake3::Hasher::new();
    for entry in store.history().blocks_of_version(version.number)? {
        let data = store.history().block_data(entry.first_record)?;
        content.update(blake3::hash(&data).as_bytes());
        match Block::decompress(&data).and_then(|block| expected.take(&block, &entry)) {
            Ok(true) => {}
            Ok(false) => fault(message!("ledger-verify-block-index", class = &entry.class)),
            Err(_) => fault(message!("ledger-verify-block-unreadable", class = &entry.class)),
        }
    }
    if content.finalize().to_hex().as_str() != version.header.content {
        fault(message!("ledger-verify-content-hash"));
    }
    Ok(())
}

fn verify_indexes(
    store: &Store,
    expected: &ExpectedIndexes,
    forms: &BTreeMap<(Name, u32), Option<Layer>>,
    found: &mut Warnings,
) -> Result<()> {
    let read_form = |row: &rusqlite::Row| {
        let form = row.get::<_, Option<String>>(2)?.and_then(|form| serde_json::from_str(&form).ok());
        Ok(((row.get(0)?, row.get(1)?), form))
    };
    if store.rows(sql!("all_layer_forms"), [], read_form)?.into_iter().collect::<BTreeMap<_, _>>() != *forms {
        found.note(message!("ledger-verify-form-index"));
    }
    let life = |record: i64| expected.lives.get(usize::try_from(record - 1).ok()?);
    let uids = store
        .rows(sql!("all_uids"), [], |row| Ok(life(row.get(1)?).map(|life| life.uid) == row.get(0).ok().map(Uid)))?;
    if uids.len() != expected.lives.len() || uids.contains(&false) {
        found.note(message!("ledger-verify-uid-index"));
    }
    if !store.history().is_route_index_sound()? {
        found.note(message!("ledger-verify-route-index"));
    }
    let (mut spanned, mut next_record, mut agree) = (0, 1, true);
    for span in store.history().spans_standing(i64::MIN, i64::MAX, 0)? {
        let class = expected.classes.get(&span.class);
        agree &= span.first_record >= next_record
            && span.places().all(|place| {
                life(place.record)
                    .is_some_and(|life| life.class.as_ref() == class && class.is_some() && life.until == span.until)
            });
        (spanned, next_record) = (span.records.saturating_add(spanned), span.first_record.saturating_add(span.records));
    }
    if !agree || spanned != expected.lives.iter().filter(|life| life.class.is_some()).count() as i64 {
        found.note(message!("ledger-verify-span-index"));
    }
    Ok(())
}

fn verify_rtree(store: &Store, class: &str, found: &mut Warnings) -> Result<()> {
    if !tracking::is_watched(store, class)? {
        return Ok(());
    }
    let mut fault = |what: Message| found.case(message!("ledger-verify-rtree-damaged", class = class), || what);
    let verdict: String =
        store.row("SELECT rtreecheck(?1)", [rtree::name(class)], |row| row.get(0))?.unwrap_or_default();
    verdict.lines().filter(|line| *line != "ok").for_each(|line| fault(Message::foreign(line)));
    let mut boxes: FxHashMap<i64, [f32; 4]> =
        rtree::entries(&store.db, class)?.into_iter().map(|entry| (entry.id, entry.edges)).collect();
    let touched: BTreeSet<i64> = tracking::touched(store, class, -1)?.into_iter().collect();
    let mut statement =
        store.db.prepare(&format!("SELECT fid, geom FROM {} WHERE geom NOT NULL", gpkg::quoted(class)))?;
    let mut rows = statement.query([])?;
    while let Some(row) = rows.next()? {
        let (fid, blob) = (row.get(0)?, row.get_ref(1)?.as_blob().unwrap_or_default());
        let geometry = gpkg::blob::split(blob).and_then(|(_, wkb)| Geometry::from_wkb(wkb)).ok().flatten();
        let fits =
            geometry.zip(boxes.remove(&fid)).is_some_and(|(geometry, edges)| is_box_of(edges, geometry.bounds()));
        if !fits && !touched.contains(&fid) {
            fault(message!("ledger-verify-box-wrong", fid = fid));
        }
    }
    boxes
        .keys()
        .filter(|fid| !touched.contains(fid))
        .for_each(|fid| fault(message!("ledger-verify-box-without-shape", fid = *fid)));
    Ok(())
}

/// SQLite rounds an edge outwards by a few steps of an `f32`.
fn is_box_of(edges: [f32; 4], bounds: Bounds) -> bool {
    let [west, east, south, north] = edges.map(f64::from);
    let stored = Bounds { west, south, east, north };
    stored.contains(bounds)
        && stored.edges().into_iter().zip(bounds.edges()).all(|(a, b)| (a - b).abs() <= 1e-6 * b.abs().max(1.0))
}

/// Runs a check. If what it reads is too damaged to go on, that is its finding.
fn noting(found: &mut Warnings, check: impl FnOnce(&mut Warnings) -> Result<()>) -> Result<()> {
    match check(found) {
        Err(error) if error.kind() == ErrorKind::Input => found.note(error.message().clone()),
        other => other?,
    }
    Ok(())
}

/// What the indexes should say, worked out from the blocks alone.
#[derive(Default)]
struct ExpectedIndexes {
    /// By record, from the first.
    lives: Vec<RecordLife>,
    latest: FxHashMap<Uid, usize>,
    classes: FxHashMap<Name, u32>,
}

struct RecordLife {
    uid: Uid,
    /// `None` for a removal.
    class: Option<u32>,
    until: Option<u32>,
}

impl ExpectedIndexes {
    /// Tells whether the block is as its entry says.
    fn take(&mut self, block: &Block, entry: &BlockEntry) -> Result<bool> {
        let (next_class, first_record, mut bounds) = (self.classes.len() as u32, self.lives.len() as i64 + 1, None);
        let class = *self.classes.entry(block.class.clone()).or_insert(next_class);
        for index in 0..block.len() {
            let (uid, state) = (block.uid(index)?, block.state(index)?);
            if let Some(earlier) = self.latest.insert(uid, self.lives.len()) {
                self.lives[earlier].until = Some(entry.version);
            }
            self.lives.push(RecordLife { uid, class: state.as_ref().map(|_| class), until: None });
            bounds =
                Bounds::merged(bounds, state.and_then(|feature| feature.geometry).map(|geometry| geometry.bounds()));
        }
        Ok((first_record, block.len() as i64, bounds) == (entry.first_record, entry.records, entry.bounds)
            && (&block.class, &block.dataset) == (&entry.class, &entry.dataset))
    }
}
