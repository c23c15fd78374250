//! Works out which feature of the history each row of an edited table is, and what differs. A row is known by its fid
//! while its table is the one that we made, else by its uid, and where that was wiped too, by its geometry.

use rustc_hash::FxHashMap;

use super::scan::{EditedLayer, LayerTable, SOURCE_UID};
use crate::ledger::history::RecordLocation;
use crate::ledger::{Change, Store};
use crate::message::{Error, Result};
use crate::model::{ColumnType, Feature, Geometry, Layer, Uid};

/// A row that differs from the history, or a feature that has no row any more.
pub(crate) struct Edit {
    /// A new row has a uid only if it brought one that is free.
    pub change: Change,
    /// The row's, or the one that a removed feature had.
    pub fid: i64,
    /// Why it cannot be recorded.
    pub fault: Option<Error>,
}

/// Which record each row of the edited layers stands for.
pub(super) struct RowPairing<'a> {
    store: &'a Store,
    edited_layers: &'a [EditedLayer],
    rows: Vec<PairedRow>,
    /// The records that no row has claimed, each with its edited.
    unclaimed: FxHashMap<Uid, (usize, RecordLocation)>,
}

struct PairedRow {
    edited: usize,
    fid: i64,
    uid: Option<Uid>,
    record: Option<i64>,
    /// Whether it is its record's row, but under another fid or without its uid.
    displaced: bool,
}

impl<'a> RowPairing<'a> {
    pub fn new(store: &'a Store, edited_layers: &'a [EditedLayer]) -> Result<Self> {
        let mut pairing = Self { store, edited_layers, rows: Vec::new(), unclaimed: FxHashMap::default() };
        for (index, edited) in edited_layers.iter().enumerate() {
            if edited.table.as_ref().is_none_or(LayerTable::has_key) {
                pairing.gather(index, edited)?;
            }
        }
        // A split copies the uid, which stays with the row that had it. A row may also have moved to another layer.
        pairing.claim_by_uid(|row, (edited, place)| (edited, place.fid) == (row.edited, row.fid));
        pairing.claim_by_fid()?;
        pairing.claim_by_uid(|row, (edited, _)| edited == row.edited);
        pairing.claim_by_uid(|_, _| true);
        pairing.claim_without_uid()?;
        Ok(pairing)
    }

    fn gather(&mut self, index: usize, edited: &EditedLayer) -> Result<()> {
        let store = self.store;
        match &edited.touched {
            Some(fids) => {
                for place in fids.iter().filter_map(|fid| store.history().place_of_fid(&edited.class, *fid).transpose())
                {
                    let place = place?;
                    let (block, slot) = store.history().locate_record(place.record)?;
                    self.unclaimed.insert(block.uid(slot)?, (index, place));
                }
            }
            None => {
                store.history().each_record(&store.history().spans_live(&edited.class)?, |block, slot, place| {
                    self.unclaimed.insert(block.uid(slot)?, (index, place));
                    Ok(())
                })?
            }
        }
        let rows = edited.table.as_ref().map(|table| table.uids(store, edited.touched.as_deref())).transpose()?;
        let paired = |(fid, uid)| PairedRow { edited: index, fid, uid, record: None, displaced: false };
        self.rows.extend(rows.into_iter().flatten().map(paired));
        Ok(())
    }

    fn claim_by_uid(&mut self, may_claim: impl Fn(&PairedRow, (usize, RecordLocation)) -> bool) {
        for row in self.rows.iter_mut().filter(|row| row.record.is_none()) {
            let Some((uid, &(edited, place))) = row.uid.and_then(|uid| Some((uid, self.unclaimed.get(&uid)?))) else {
                continue;
            };
            if may_claim(row, (edited, place)) {
                (row.record, row.displaced) = (Some(place.record), edited == row.edited && place.fid != row.fid);
                self.unclaimed.remove(&uid);
            }
        }
    }

    /// QGIS's tools that merge features or attributes write one row's uid over another's. The row is still itself.
    fn claim_by_fid(&mut self) -> Result<()> {
        let history = self.store.history();
        let by_fid: FxHashMap<(usize, i64), Uid> =
            self.unclaimed.iter().map(|(uid, (edited, place))| ((*edited, place.fid), *uid)).collect();
        for row in self.rows.iter_mut().filter(|row| row.record.is_none()) {
            let table = self.edited_layers[row.edited].table.as_ref().filter(|table| table.keeps_fids);
            let Some((table, uid)) = table.zip(by_fid.get(&(row.edited, row.fid))) else { continue };
            let (_, own) = self.unclaimed[uid];
            // But a layer that was emptied and filled again from an export has the export's fids. Its shapes tell.
            if let Some((_, named)) = row.uid.and_then(|uid| self.unclaimed.get(&uid)) {
                let feature = table.feature(self.store, row.fid)?.0;
                let has_shape_of =
                    |record| history.feature(record).map(|stored| has_same_geometry(&stored, &feature, table));
                if has_shape_of(named.record)? && !has_shape_of(own.record)? {
                    continue;
                }
            }
            (row.record, row.displaced) = (Some(own.record), true);
            self.unclaimed.remove(uid);
        }
        Ok(())
    }

    /// Where a table was overwritten and its uids were wiped, a row is known by its geometry.
    fn claim_without_uid(&mut self) -> Result<()> {
        let (store, edited_layers) = (self.store, self.edited_layers);
        let overwritten =
            |edited: usize| edited_layers[edited].table.as_ref().filter(|_| edited_layers[edited].touched.is_none());
        let is_nameless =
            |row: &PairedRow| row.record.is_none() && row.uid.is_none() && overwritten(row.edited).is_some();
        if self.unclaimed.is_empty() || !self.rows.iter().any(is_nameless) {
            return Ok(());
        }
        let mark = |edited: usize, feature: Feature| {
            let geometry = as_held(feature.geometry?, &overwritten(edited)?.form);
            Some(Uid::derived(&[&edited.to_le_bytes(), geometry.wkb()]))
        };
        let mut by_mark: FxHashMap<Uid, Vec<Uid>> = FxHashMap::default();
        for (uid, (edited, place)) in self.unclaimed_in_order().into_iter().rev() {
            if let Some(mark) = mark(edited, store.history().feature(place.record)?) {
                by_mark.entry(mark).or_default().push(uid);
            }
        }
        for row in self.rows.iter_mut().filter(|row| is_nameless(row)) {
            let Some(table) = overwritten(row.edited) else { continue };
            let mark = mark(row.edited, table.feature(store, row.fid)?.0);
            let claimed = mark.and_then(|mark| self.unclaimed.remove(&by_mark.get_mut(&mark)?.pop()?));
            (row.record, row.displaced) = (claimed.map(|(_, place)| place.record), claimed.is_some());
        }
        Ok(())
    }

    fn unclaimed_in_order(&self) -> Vec<(Uid, (usize, RecordLocation))> {
        let mut unclaimed: Vec<_> = self.unclaimed.iter().map(|(uid, found)| (*uid, *found)).collect();
        unclaimed.sort_unstable_by_key(|(_, (_, place))| place.record);
        unclaimed
    }

    /// The layers in which some row is not where, or not called what, the history says.
    pub fn displaced(&self) -> impl Iterator<Item = &'a EditedLayer> {
        self.rows.iter().filter(|row| row.displaced).map(|row| &self.edited_layers[row.edited])
    }

    pub fn each_edit(&self, visit: &mut dyn FnMut(Edit) -> Result<()>) -> Result<()> {
        let mut brought = rustc_hash::FxHashSet::default();
        for row in &self.rows {
            let Some(table) = &self.edited_layers[row.edited].table else { continue };
            let (mut after, mut fault) = table.feature(self.store, row.fid)?;
            let before = row.record.map(|record| self.store.history().feature(record)).transpose()?;
            match (
                &before,
                row.uid
                    .map(|uid| self.store.history().current(uid))
                    .filter(|_| before.is_none())
                    .transpose()?
                    .flatten(),
            ) {
                (Some(before), _) => fault = fault.or(continue_from(before, &mut after, table)),
                (None, Some(original)) => copy_from(original, &mut after, table),
                (None, None) => after.uid = row.uid.filter(|uid| brought.insert(*uid)),
            }
            if fault.is_some() || !before.as_ref().is_some_and(|before| before.is_same_as(&after)) {
                let fault = fault.map(|fault| {
                    fault.about(match after.name() {
                        Some(name) => message!("ledger-named-row", layer = &table.name, fid = row.fid, name = name),
                        None => message!("ledger-row", layer = &table.name, fid = row.fid),
                    })
                });
                visit(Edit { change: Change { before, after: Some(after) }, fid: row.fid, fault })?;
            }
        }
        self.unclaimed_in_order().into_iter().try_for_each(|(_, (_, place))| {
            visit(Edit {
                change: Change { before: Some(self.store.history().feature(place.record)?), after: None },
                fid: place.fid,
                fault: None,
            })
        })
    }
}

fn as_held(geometry: Geometry, layer: &Layer) -> Geometry {
    match layer.geometry {
        Some(kind) => geometry.promoted_to(kind),
        None => geometry,
    }
}

fn has_same_geometry(stored: &Feature, row: &Feature, table: &LayerTable) -> bool {
    stored.geometry == row.geometry
        || stored.geometry.clone().map(|geometry| as_held(geometry, &table.form)) == row.geometry
}

/// Gives a row what no column shows, and the stored form of every value that only looks different.
fn continue_from(before: &Feature, after: &mut Feature, table: &LayerTable) -> Option<Error> {
    (after.uid, after.key, after.definition, after.extras) =
        (before.uid, before.key.clone(), before.definition.clone(), before.extras.clone());
    take_stored_forms(before, after, table);
    if has_same_geometry(before, after, table) {
        after.geometry = before.geometry.clone();
    } else if let Some(uid) = before.uid.filter(|_| before.definition.is_some()) {
        let next = message!("ledger-derived-shape-edited-next", uid = uid.to_string());
        return Some(Error::input(message!("ledger-derived-shape-edited")).next(next));
    }
    None
}

fn take_stored_forms(stored: &Feature, row: &mut Feature, table: &LayerTable) {
    for (name, value) in row.attributes.iter_mut().filter(|(name, value)| stored.get(name) != value) {
        let (mut shown, kind) = (stored.get(name).clone(), table.form.column(name).map(|column| column.kind));
        kind.inspect(|kind| kind.coerce(&mut shown));
        // QGIS drops the `Z` from a time when it copies a row.
        let without_zone =
            shown.as_text().and_then(|time| time.strip_suffix('Z')).filter(|_| kind == Some(ColumnType::DateTime));
        if shown == *value || without_zone.is_some_and(|time| value.as_text() == Some(time)) {
            *value = stored.get(name).clone();
        }
    }
}

/// A copy or a split half keeps what its source file said of the original, but is a feature of its own.
fn copy_from(original: Feature, copy: &mut Feature, table: &LayerTable) {
    if original.class == copy.class {
        take_stored_forms(&original, copy, table);
        copy.definition = original.definition.clone().filter(|_| has_same_geometry(&original, copy, table));
        copy.extras = original.extras;
    } else if copy.geometry.is_none() || !has_same_geometry(&original, copy, table) {
        // It is no copy, but refers to the feature, as a row of inspections does.
        copy.set(SOURCE_UID, original.uid.map(|uid| uid.to_string()));
    }
}
