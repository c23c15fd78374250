//! Pairs the rows of edited tables with the history's records, and tells what differs.

use rustc_hash::FxHashMap;

use super::survey::{LayerTable, Suspect};
use crate::ledger::history::Place;
use crate::ledger::{Change, Store};
use crate::message::{Error, Result};
use crate::model::{Feature, Geometry, Layer, Uid};

/// A row that differs from the history, or a feature that has no row any more.
pub(crate) struct Edit {
    /// A new row has a uid only if it brought one that is free.
    pub change: Change,
    /// The row's, or the one that a removed feature had.
    pub fid: i64,
    /// Why it cannot be recorded.
    pub fault: Option<Error>,
}

/// Which record each row of the suspect layers stands for.
pub(super) struct Pairing<'a> {
    store: &'a Store,
    suspects: &'a [Suspect],
    rows: Vec<PairedRow>,
    /// The records that no row has claimed, each with its suspect.
    unclaimed: FxHashMap<Uid, (usize, Place)>,
}

struct PairedRow {
    suspect: usize,
    fid: i64,
    uid: Option<Uid>,
    record: Option<i64>,
    /// Whether it is its record's row, but under another fid or without the uid.
    displaced: bool,
}

impl<'a> Pairing<'a> {
    pub fn new(store: &'a Store, suspects: &'a [Suspect]) -> Result<Self> {
        let mut pairing = Self { store, suspects, rows: Vec::new(), unclaimed: FxHashMap::default() };
        for (index, suspect) in suspects.iter().enumerate().filter(|(_, suspect)| suspect.fault.is_none()) {
            pairing.gather(index, suspect)?;
        }
        // A split copies the uid, which stays with the row that had it. A row may also have moved to another layer.
        pairing.claim_by_uid(|row, (suspect, place)| (suspect, place.fid) == (row.suspect, row.fid));
        pairing.claim_by_uid(|row, (suspect, _)| suspect == row.suspect);
        pairing.claim_by_uid(|_, _| true);
        pairing.claim_without_uid()?;
        Ok(pairing)
    }

    fn gather(&mut self, index: usize, suspect: &Suspect) -> Result<()> {
        let store = self.store;
        match &suspect.touched {
            Some(fids) => {
                for place in fids.iter().filter_map(|fid| store.place_of_fid(&suspect.class, *fid).transpose()) {
                    let place = place?;
                    let (block, slot) = store.locate_record(place.record)?;
                    self.unclaimed.insert(block.uid(slot)?, (index, place));
                }
            }
            None => store.each_record(&store.spans_live(&suspect.class)?, |block, slot, place| {
                self.unclaimed.insert(block.uid(slot)?, (index, place));
                Ok(())
            })?,
        }
        let rows = suspect.table.as_ref().map(|table| table.uids(store, suspect.touched.as_deref())).transpose()?;
        let paired = |(fid, uid)| PairedRow { suspect: index, fid, uid, record: None, displaced: false };
        self.rows.extend(rows.into_iter().flatten().map(paired));
        Ok(())
    }

    fn claim_by_uid(&mut self, may_claim: impl Fn(&PairedRow, (usize, Place)) -> bool) {
        for row in self.rows.iter_mut().filter(|row| row.record.is_none()) {
            let Some((uid, &(suspect, place))) = row.uid.and_then(|uid| Some((uid, self.unclaimed.get(&uid)?))) else {
                continue;
            };
            if may_claim(row, (suspect, place)) {
                (row.record, row.displaced) = (Some(place.record), suspect == row.suspect && place.fid != row.fid);
                self.unclaimed.remove(&uid);
            }
        }
    }

    /// A row whose uid was wiped is known by its fid while the triggers watch, and else by its geometry.
    fn claim_without_uid(&mut self) -> Result<()> {
        let is_nameless = |row: &PairedRow| row.record.is_none() && row.uid.is_none();
        if self.unclaimed.is_empty() || !self.rows.iter().any(is_nameless) {
            return Ok(());
        }
        let (store, suspects) = (self.store, self.suspects);
        let mark = |suspect: usize, fid: i64, feature: &dyn Fn() -> Result<Feature>| -> Result<Option<Uid>> {
            let (Some(table), None) = (&suspects[suspect].table, &suspects[suspect].touched) else {
                return Ok(Some(Uid::derived(&[&suspect.to_le_bytes(), &fid.to_le_bytes()])));
            };
            let geometry = feature()?.geometry.map(|geometry| as_held(geometry, &table.form));
            Ok(geometry.map(|geometry| Uid::derived(&[&suspect.to_le_bytes(), geometry.wkb()])))
        };
        let mut by_mark: FxHashMap<Uid, Vec<Uid>> = FxHashMap::default();
        for (uid, (suspect, place)) in self.unclaimed_in_order().into_iter().rev() {
            if let Some(mark) = mark(suspect, place.fid, &|| store.feature(place.record))? {
                by_mark.entry(mark).or_default().push(uid);
            }
        }
        for row in self.rows.iter_mut().filter(|row| is_nameless(row)) {
            let Some(table) = &suspects[row.suspect].table else { continue };
            let mark = mark(row.suspect, row.fid, &|| Ok(table.feature(store, row.fid)?.0))?;
            let claimed = mark.and_then(|mark| self.unclaimed.remove(&by_mark.get_mut(&mark)?.pop()?));
            (row.record, row.displaced) = (claimed.map(|(_, place)| place.record), claimed.is_some());
        }
        Ok(())
    }

    fn unclaimed_in_order(&self) -> Vec<(Uid, (usize, Place))> {
        let mut unclaimed: Vec<_> = self.unclaimed.iter().map(|(uid, found)| (*uid, *found)).collect();
        unclaimed.sort_unstable_by_key(|(_, (_, place))| place.record);
        unclaimed
    }

    /// The layers in which some row is not where, or not called what, the history says.
    pub fn displaced(&self) -> impl Iterator<Item = &'a Suspect> {
        self.rows.iter().filter(|row| row.displaced).map(|row| &self.suspects[row.suspect])
    }

    pub fn each_edit(&self, visit: &mut dyn FnMut(Edit) -> Result<()>) -> Result<()> {
        let mut brought = rustc_hash::FxHashSet::default();
        for row in &self.rows {
            let Some(table) = &self.suspects[row.suspect].table else { continue };
            let (mut after, mut fault) = table.feature(self.store, row.fid)?;
            let before = row.record.map(|record| self.store.feature(record)).transpose()?;
            match (
                &before,
                row.uid.map(|uid| self.store.current(uid)).filter(|_| before.is_none()).transpose()?.flatten(),
            ) {
                (Some(before), _) => fault = fault.or(continue_from(before, &mut after, table)),
                (None, Some(original)) => copy_from(original, &mut after, table),
                (None, None) => after.uid = row.uid.filter(|uid| brought.insert(*uid)),
            }
            if fault.is_some() || !before.as_ref().is_some_and(|before| before.is_same_as(&after)) {
                let name = after.name().map(|name| format!(" (\"{name}\")")).unwrap_or_default();
                let fault = fault.map(|fault| fault.about(format!("layer {}, row {}{name}", table.name, row.fid)));
                visit(Edit { change: Change { before, after: Some(after) }, fid: row.fid, fault })?;
            }
        }
        self.unclaimed_in_order().into_iter().try_for_each(|(_, (_, place))| {
            visit(Edit {
                change: Change { before: Some(self.store.feature(place.record)?), after: None },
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
    for (name, value) in after.attributes.iter_mut().filter(|(name, value)| before.get(name) != value) {
        let mut shown = before.get(name).clone();
        table.form.column(name).inspect(|column| column.kind.coerce(&mut shown));
        if shown == *value {
            *value = before.get(name).clone();
        }
    }
    if has_same_geometry(before, after, table) {
        after.geometry = before.geometry.clone();
    } else if let Some(uid) = before.uid.filter(|_| before.definition.is_some()) {
        let next = format!(
            "Change the design and import it again. `roadledger restore {uid}` takes back this edit and keeps the others."
        );
        return Some(Error::input("its shape is derived from an exact definition, and cannot be edited").next(next));
    }
    None
}

/// A copy or a split half keeps what its source file said of the original, but is a feature of its own.
fn copy_from(original: Feature, copy: &mut Feature, table: &LayerTable) {
    if original.class == copy.class {
        copy.definition = original.definition.clone().filter(|_| has_same_geometry(&original, copy, table));
        copy.extras = original.extras;
    }
}
