//! Keeps the layers' tables in step with the history, and watched by triggers.

use std::collections::BTreeMap;

use rusqlite::params;

use super::Store;
use super::history::Span;
use super::sql::sql;
use crate::gpkg::{self, LayerWriter, quoted};
use crate::message::Result;
use crate::model::{Crs, Feature, Layer, Name};

/// Deleting a row from an R-tree costs about as much as writing this many afresh.
const DELETION_COST: u64 = 10;
/// Up to this many deletions are never worth building a table anew for.
const FEW_DELETIONS: u64 = 2000;
const ROWS_AT_ONCE: usize = 256;

/// The tables that one piece of work writes to. Nothing is left watched or indexed without [`Tables::finish`].
pub(super) struct Tables<'a> {
    store: &'a Store,
    crs: Crs,
    /// The form that each table had at the start.
    built: BTreeMap<Name, Layer>,
    open: BTreeMap<Name, Table<'a>>,
}

struct Table<'a> {
    last_fid: i64,
    state: State<'a>,
}

enum State<'a> {
    Missing,
    Writing {
        writer: LayerWriter<'a>,
        form: Layer,
        deletions: u64,
    },
    /// It will be built anew from the history, so single rows no longer matter.
    Stale,
}

impl<'a> Tables<'a> {
    pub fn new(store: &'a Store, built: BTreeMap<Name, Layer>) -> Result<Self> {
        Ok(Self { store, crs: store.crs()?.unwrap_or(Crs::Local), built, open: BTreeMap::new() })
    }

    /// Sets the system of a ledger that had none. What was written without it is written again.
    pub fn set_crs(&mut self, crs: Crs) {
        if std::mem::replace(&mut self.crs, crs) != crs {
            self.open.values_mut().for_each(|table| table.state = State::Stale);
        }
    }

    fn table(&mut self, class: &Name, stale: bool) -> Result<&mut Table<'a>> {
        let table = match self.open.entry(class.clone()) {
            std::collections::btree_map::Entry::Occupied(entry) => entry.into_mut(),
            std::collections::btree_map::Entry::Vacant(entry) => {
                self.store.unwatch(class)?;
                let state = match self.built.get(class).filter(|_| !stale) {
                    Some(form) => State::Writing {
                        writer: LayerWriter::open(&self.store.db, class, self.crs)?,
                        form: form.clone(),
                        deletions: 0,
                    },
                    None => State::Missing,
                };
                entry.insert(Table { last_fid: self.store.last_fid(class)?, state })
            }
        };
        if stale {
            table.state = State::Stale;
        }
        Ok(table)
    }

    /// Has a table built anew from the history at the end.
    pub fn rebuild(&mut self, class: &Name) -> Result<()> {
        self.table(class, true).map(drop)
    }

    /// A fid that the class has never had.
    pub fn new_fid(&mut self, class: &Name) -> Result<i64> {
        let table = self.table(class, false)?;
        table.last_fid += 1;
        Ok(table.last_fid)
    }

    /// Keeps [`Self::new_fid`] from giving out a fid.
    pub fn reserve_fid(&mut self, class: &Name, fid: i64) -> Result<()> {
        self.table(class, false).map(|table| table.last_fid = table.last_fid.max(fid))
    }

    pub fn delete(&mut self, class: &Name, fid: i64) -> Result<()> {
        let store = self.store;
        let table = self.table(class, false)?;
        if let State::Writing { writer, deletions, .. } = &mut table.state {
            writer.delete(fid)?;
            *deletions += 1;
            if deletions.is_multiple_of(FEW_DELETIONS) && *deletions * DELETION_COST > store.live_count(class)? {
                table.state = State::Stale;
            }
        }
        Ok(())
    }

    /// Inserts rows, first giving the table the form of `layer`.
    pub fn insert(&mut self, layer: &Layer, rows: &[(i64, Feature)]) -> Result<()> {
        let (store, crs) = (self.store, self.crs);
        let table = self.table(&layer.class, false)?;
        table.reshape(store, layer, crs)?;
        match &mut table.state {
            State::Writing { writer, .. } => writer.insert(layer, rows),
            State::Missing | State::Stale => Ok(()),
        }
    }

    /// Inserts the features of some spans of one class.
    pub fn insert_spans(&mut self, layer: &Layer, spans: &[Span]) -> Result<()> {
        let store = self.store;
        store.each_batch(spans, |rows| self.insert(layer, rows))
    }

    /// Leaves every table in the form that `layers` gives, and drops the others. The spans must be up to date.
    pub fn finish(mut self, layers: &BTreeMap<Name, Layer>) -> Result<()> {
        let classes = layers.keys().chain(self.built.keys());
        let reshaped: Vec<Name> =
            classes.filter(|class| layers.get(*class) != self.built.get(*class)).cloned().collect();
        reshaped.iter().try_for_each(|class| self.table(class, false).map(drop))?;
        let (store, crs) = (self.store, self.crs);
        // Dropped tables go first: a new one may have the same name in another case.
        let (kept, dropped): (Vec<_>, Vec<_>) =
            self.open.into_iter().partition(|(class, _)| layers.contains_key(class));
        for (class, table) in dropped {
            store.drop_table(&class)?;
            store.run(sql!("set_table_state"), params![class, None::<String>, table.last_fid])?;
            store.run(sql!("untouch_class"), [&class])?;
        }
        for (class, mut table) in kept {
            let layer = &layers[&class];
            table.reshape(store, layer, crs)?;
            match table.state {
                State::Writing { writer, .. } => writer.finish()?,
                State::Missing | State::Stale => store.build_anew(layer, crs)?,
            }
            store.watch(&class, table.last_fid)?;
        }
        Ok(())
    }
}

impl<'a> Table<'a> {
    fn reshape(&mut self, store: &'a Store, layer: &Layer, crs: Crs) -> Result<()> {
        match &mut self.state {
            State::Missing if gpkg::has_table(&store.db, &layer.class)? => self.state = State::Stale,
            State::Missing => {
                self.state =
                    State::Writing { writer: store.create_table(layer, crs)?, form: layer.clone(), deletions: 0 }
            }
            State::Writing { form, .. } if form != layer => {
                let same_geometry =
                    (form.geometry, form.has_z, form.has_m) == (layer.geometry, layer.has_z, layer.has_m);
                match layer.columns.strip_prefix(form.columns.as_slice()).filter(|_| same_geometry) {
                    Some(added) => {
                        added.iter().try_for_each(|column| gpkg::table::add_column(&store.db, &layer.class, column))?;
                        gpkg::style::register(&store.db, layer, store.catalogue)?;
                        *form = layer.clone();
                    }
                    // SQLite cannot change a column's type.
                    None => self.state = State::Stale,
                }
            }
            State::Writing { .. } | State::Stale => {}
        }
        Ok(())
    }
}

impl Store {
    fn create_table(&self, layer: &Layer, crs: Crs) -> Result<LayerWriter<'_>> {
        gpkg::table::drop(&self.db, &layer.class)?;
        gpkg::table::create(&self.db, layer, crs)?;
        gpkg::style::register(&self.db, layer, self.catalogue)?;
        LayerWriter::open(&self.db, &layer.class, crs)
    }

    /// Drops a table that will not be built again, with what describes it.
    pub(super) fn drop_table(&self, name: &str) -> Result<()> {
        gpkg::table::drop(&self.db, name)?;
        gpkg::table::unregister(&self.db, name, &["gpkg_metadata_reference"])?;
        gpkg::style::forget(&self.db, name)
    }

    fn build_anew(&self, layer: &Layer, crs: Crs) -> Result<()> {
        let additions: Vec<String> = self.rows(sql!("users_additions"), [&layer.class], |row| row.get(0))?;
        let mut writer = self.create_table(layer, crs)?;
        let mut spans = self.spans_live(&layer.class)?;
        spans.sort_unstable_by_key(|span| span.first_record);
        self.each_batch(&spans, |rows| writer.insert(layer, rows))?;
        writer.finish()?;
        for statement in additions {
            // An index on a column that is gone cannot come back.
            self.db.execute(&statement, []).ok();
        }
        self.run(sql!("untouch_class"), [&layer.class])
    }

    fn each_batch(&self, spans: &[Span], mut take: impl FnMut(&[(i64, Feature)]) -> Result<()>) -> Result<()> {
        let mut rows = Vec::with_capacity(ROWS_AT_ONCE);
        self.each_record(spans, |block, index, place| {
            rows.push((place.fid, Feature { definition: None, ..block.feature(index)? }));
            if rows.len() == ROWS_AT_ONCE {
                take(&rows)?;
                rows.clear();
            }
            Ok(())
        })?;
        take(&rows)
    }

    fn unwatch(&self, class: &str) -> Result<()> {
        for event in ["insert", "update", "delete"] {
            self.db.execute_batch(&format!(
                "DROP TRIGGER IF EXISTS {}",
                quoted(&format!("gpkg_roadledger_{event}_{class}"))
            ))?;
        }
        Ok(())
    }

    fn watch(&self, class: &str, last_fid: i64) -> Result<()> {
        // One pass over the template, so that nothing in a name is taken for a placeholder.
        let pieces = include_str!("../../sql/tracking_triggers.sql").split("{layer}");
        let pieces: Vec<String> = pieces.map(|piece| piece.replace("{text}", &class.replace('\'', "''"))).collect();
        self.db.execute_batch(&pieces.join(&class.replace('"', "\"\"")))?;
        // Rows that other programs add then get fids that the history has never used.
        self.run(sql!("drop_sequence"), [class])?;
        self.run(sql!("add_sequence"), params![class, last_fid])?;
        self.run(sql!("set_table_state"), params![class, self.fingerprint(class)?, last_fid])
    }

    fn fingerprint(&self, class: &str) -> Result<Option<String>> {
        Ok(self.row(sql!("fingerprint"), [class], |row| row.get(0))?.flatten())
    }

    /// Whether a table still has its form and its triggers, so that only its touched rows can differ.
    pub(super) fn is_watched(&self, class: &str) -> Result<bool> {
        let left: Option<String> = self.row(sql!("table_state"), [class], |row| row.get(0))?.flatten();
        Ok(left.is_some() && left == self.fingerprint(class)?)
    }

    /// The highest fid that a class has ever had.
    pub(super) fn last_fid(&self, class: &str) -> Result<i64> {
        Ok(self.row(sql!("table_state"), [class], |row| row.get(1))?.unwrap_or(0))
    }
}
