//! Writes the layers' tables, so that they hold the newest version. Rows are inserted and deleted one by one where that
//! is cheap, and a table is built anew from the history where it is not, or where a column's type has changed.

mod sql_names;
pub(super) mod tracking;

use std::collections::BTreeMap;

use rusqlite::params;
pub(super) use sql_names::{SqlNames, check_layers, check_width};

use crate::gpkg::{self, LayerWriter};
use crate::ledger::Store;
use crate::ledger::history::Span;
use crate::ledger::store::sql::sql;
use crate::message::{Error, Result};
use crate::model::{Crs, Feature, Layer, Name};

/// Deleting a row from an R-tree costs about as much as writing this many afresh.
const DELETION_COST: u64 = 10;
/// Up to this many deletions are never worth building a table anew for.
const FEW_DELETIONS: u64 = 2000;
const ROWS_AT_ONCE: usize = 256;

/// The tables that one piece of work writes to. Nothing is left watched or indexed without [`LayerTables::finish`].
pub(in crate::ledger) struct LayerTables<'a> {
    store: &'a Store,
    crs: Crs,
    /// The form that each table had at the start.
    built: BTreeMap<Name, Layer>,
    open: BTreeMap<Name, OpenTable<'a>>,
}

struct OpenTable<'a> {
    last_fid: i64,
    state: TableState<'a>,
}

enum TableState<'a> {
    Missing,
    Writing {
        writer: LayerWriter<'a>,
        form: Layer,
        deletions: u64,
    },
    /// It will be built anew from the history, so single rows no longer matter.
    Stale,
}

impl<'a> LayerTables<'a> {
    pub fn new(store: &'a Store, built: BTreeMap<Name, Layer>) -> Result<Self> {
        Ok(Self { store, crs: store.crs()?.unwrap_or(Crs::Local), built, open: BTreeMap::new() })
    }

    /// Sets the coordinate system. Every table that was written in another is written again.
    pub fn set_crs(&mut self, crs: Crs) -> Result<()> {
        if std::mem::replace(&mut self.crs, crs) == crs {
            return Ok(());
        }
        let classes: Vec<Name> = self.built.keys().chain(self.open.keys()).cloned().collect();
        classes.iter().try_for_each(|class| self.rebuild(class))
    }

    fn table(&mut self, class: &Name, stale: bool) -> Result<&mut OpenTable<'a>> {
        let table = match self.open.entry(class.clone()) {
            std::collections::btree_map::Entry::Occupied(entry) => entry.into_mut(),
            std::collections::btree_map::Entry::Vacant(entry) => {
                if !self.built.contains_key(class) {
                    ensure_name_is_free(self.store, class)?;
                }
                tracking::unwatch(self.store, class)?;
                drop_unique_indexes(self.store, class)?;
                let state = match self.built.get(class).filter(|_| !stale) {
                    Some(form) => TableState::Writing {
                        writer: LayerWriter::open(&self.store.db, class, self.crs)?,
                        form: form.clone(),
                        deletions: 0,
                    },
                    None => TableState::Missing,
                };
                entry.insert(OpenTable { last_fid: tracking::last_fid(self.store, class)?, state })
            }
        };
        if stale {
            table.state = TableState::Stale;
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
        if let TableState::Writing { writer, deletions, .. } = &mut table.state {
            writer.delete(fid)?;
            *deletions += 1;
            if deletions.is_multiple_of(FEW_DELETIONS)
                && *deletions * DELETION_COST > store.history().live_count(class)?
            {
                table.state = TableState::Stale;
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
            TableState::Writing { writer, .. } => writer.insert(layer, rows),
            TableState::Missing | TableState::Stale => Ok(()),
        }
    }

    /// Inserts the features of some spans of one class.
    pub fn insert_spans(&mut self, layer: &Layer, spans: &[Span]) -> Result<()> {
        let store = self.store;
        each_batch(store, spans, |rows| self.insert(layer, rows))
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
            drop_table(store, &class)?;
            store.run(sql!("set_table_state"), params![class, None::<String>, table.last_fid])?;
            store.run(sql!("untouch_class"), [&class])?;
        }
        for (class, mut table) in kept {
            let layer = &layers[&class];
            table.reshape(store, layer, crs)?;
            match table.state {
                TableState::Writing { writer, .. } => writer.finish()?,
                TableState::Missing | TableState::Stale => build_anew(store, layer, crs)?,
            }
            tracking::watch(store, &class, table.last_fid)?;
        }
        Ok(())
    }
}

impl<'a> OpenTable<'a> {
    fn reshape(&mut self, store: &'a Store, layer: &Layer, crs: Crs) -> Result<()> {
        match &mut self.state {
            TableState::Missing if gpkg::has_table(&store.db, &layer.class)? => self.state = TableState::Stale,
            TableState::Missing => {
                self.state =
                    TableState::Writing { writer: create_table(store, layer, crs)?, form: layer.clone(), deletions: 0 }
            }
            TableState::Writing { form, .. } if form != layer => {
                let same_geometry =
                    (form.geometry, form.has_z, form.has_m) == (layer.geometry, layer.has_z, layer.has_m);
                match layer.columns.strip_prefix(form.columns.as_slice()).filter(|_| same_geometry) {
                    Some(added) => {
                        added.iter().try_for_each(|column| gpkg::table::add_column(&store.db, &layer.class, column))?;
                        gpkg::style::register(&store.db, layer, store.catalogue())?;
                        *form = layer.clone();
                    }
                    // SQLite cannot change a column's type.
                    None => self.state = TableState::Stale,
                }
            }
            TableState::Writing { .. } | TableState::Stale => {}
        }
        Ok(())
    }
}

/// A new layer's table would take the place of a view, a raster or a plain table of its name, none of which is in the history.
fn ensure_name_is_free(store: &Store, class: &str) -> Result<()> {
    match store.row(sql!("other_thing_named"), [class], |row| row.get::<_, String>(0))? {
        Some(name) => Err(Error::protected(message!("ledger-name-in-use", name = name))
            .in_file(store.path().display())
            .next(message!("ledger-name-in-use-next"))),
        None => Ok(()),
    }
}

/// Two rows may share a value for a moment, as when they swap it. [`Store::change`] makes the office's indexes again at its end.
fn drop_unique_indexes(store: &Store, class: &str) -> Result<()> {
    let names: Vec<String> = store.rows(sql!("unique_indexes"), [class], |row| row.get(0))?;
    names.iter().try_for_each(|name| Ok(store.db.execute_batch(&format!("DROP INDEX {}", gpkg::quoted(name)))?))
}

fn create_table<'a>(store: &'a Store, layer: &Layer, crs: Crs) -> Result<LayerWriter<'a>> {
    gpkg::table::drop(&store.db, &layer.class)?;
    gpkg::table::create(&store.db, layer, crs)?;
    gpkg::style::register(&store.db, layer, store.catalogue())?;
    LayerWriter::open(&store.db, &layer.class, crs)
}

/// Drops a table that will not be built again, with what describes it.
pub(in crate::ledger) fn drop_table(store: &Store, name: &str) -> Result<()> {
    gpkg::table::drop(&store.db, name)?;
    gpkg::table::unregister(&store.db, name, &["gpkg_metadata_reference"])?;
    gpkg::style::forget(&store.db, name)
}

fn build_anew(store: &Store, layer: &Layer, crs: Crs) -> Result<()> {
    let mut writer = create_table(store, layer, crs)?;
    let mut spans = store.history().spans_live(&layer.class)?;
    spans.sort_unstable_by_key(|span| span.first_record);
    each_batch(store, &spans, |rows| writer.insert(layer, rows))?;
    writer.finish()?;
    store.run(sql!("untouch_class"), [&layer.class])
}

fn each_batch(store: &Store, spans: &[Span], mut take: impl FnMut(&[(i64, Feature)]) -> Result<()>) -> Result<()> {
    let mut rows = Vec::with_capacity(ROWS_AT_ONCE);
    store.history().each_record(spans, |block, index, place| {
        rows.push((place.fid, Feature { definition: None, ..block.feature(index)? }));
        if rows.len() == ROWS_AT_ONCE {
            take(&rows)?;
            rows.clear();
        }
        Ok(())
    })?;
    take(&rows)
}
