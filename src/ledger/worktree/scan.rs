//! Finds the tables that another program may have changed, and reads their rows as features. It is the first step of
//! `status`, `diff`, `commit` and `restore`.

use rusqlite::Row;
use rusqlite::types::ValueRef;
use rustc_hash::FxHashSet;

use super::Worktree;
use crate::gpkg::describe::{self, TableDescription};
use crate::gpkg::srs::Srs;
use crate::gpkg::{blob, quoted};
use crate::ledger::Store;
use crate::ledger::store::sql::sql;
use crate::ledger::tables::{SqlNames, tracking};
use crate::message::{Argument, Error, Result};
use crate::model::{Column, ColumnType, Crs, Feature, Geometry, GeometryKind, Layer, Name, StatedCrs, Uid, Value};

/// The column for what a row has under `uid` that is not its own uid.
pub(super) const SOURCE_UID: &str = "source_uid";

/// A layer that may differ from the history.
pub(crate) struct EditedLayer {
    pub class: Name,
    /// Its form in the history, if it is there.
    pub before: Option<Layer>,
    /// `None` if the table is gone.
    pub(super) table: Option<LayerTable>,
    /// The only rows that can differ, where the triggers can be trusted.
    pub(super) touched: Option<Vec<i64>>,
    /// Why the table as a whole cannot be recorded.
    pub(super) fault: Option<Error>,
}

/// A table as it is now.
pub(super) struct LayerTable {
    pub name: String,
    pub form: Layer,
    pub crs: Option<Crs>,
    /// Whether a row that has a feature's fid is that feature.
    pub keeps_fids: bool,
    srs_id: i64,
    /// The attributes, in the order of `select_row`.
    columns: Vec<Column>,
    key: String,
    select_uids: String,
    select_row: String,
}

impl EditedLayer {
    /// Its form in the file, if it is there.
    pub fn after(&self) -> Option<&Layer> {
        self.table.as_ref().map(|table| &table.form)
    }
}

impl Worktree<'_> {
    /// The layers that have touched rows or are not as we left them; with `thorough`, all layers and all their rows.
    pub fn scan(&self, thorough: bool) -> Result<Vec<EditedLayer>> {
        let mut layers = self.store.history().layers_at(self.store.history().head()?)?;
        let (mut sql_names, mut crs) = (SqlNames::of(layers.values()), self.store.crs()?);
        let plain: FxHashSet<String> =
            self.store.rows(sql!("plain_tables"), [], |row| row.get(0))?.into_iter().collect();
        let mut edited_layers = Vec::new();
        // A view is somebody's way of looking at the layers, and holds nothing to record.
        let names: Vec<String> =
            describe::table_names(&self.store.db)?.into_iter().filter(|name| plain.contains(name)).collect();
        let mut taken: FxHashSet<String> = names.iter().map(|name| name.to_ascii_lowercase()).collect();
        for name in names {
            let known = layers.keys().find(|class| class.eq_ignore_ascii_case(&name)).cloned();
            let class = known.unwrap_or_else(|| {
                // A table under a class's Japanese name is that class, unless the class has a table of its own as well.
                // An office's class has names that anyone's layer may have, so it is meant only where its own table has gone.
                let mut of_office = layers.keys().filter_map(|class| self.store.catalogue().office_layer(class));
                let renamed = of_office.find(|class| class.japanese == name).map(|class| &*class.key);
                let key = self
                    .store
                    .catalogue()
                    .key_for(&name)
                    .or(renamed)
                    .filter(|key| taken.insert(key.to_ascii_lowercase()));
                sql_names.class(&key.unwrap_or(&name).into())
            });
            let before = layers.remove(&class);
            let is_watched = before.is_some() && !thorough && tracking::is_watched(self.store, &class)?;
            let touched = is_watched.then(|| tracking::touched(self.store, &class, -1)).transpose()?;
            if touched.as_ref().is_some_and(Vec::is_empty) {
                continue;
            }
            let table = LayerTable::new(
                self.store,
                &TableDescription::read(&self.store.db, &name)?,
                &class,
                before.as_ref(),
                &mut sql_names,
            )?;
            crs = crs.or(table.crs);
            edited_layers.push(EditedLayer { fault: table.fault(crs), class, before, table: Some(table), touched });
        }
        let gone = |(class, layer)| EditedLayer { class, before: Some(layer), table: None, touched: None, fault: None };
        edited_layers.extend(layers.into_iter().map(gone));
        Ok(edited_layers)
    }
}

impl LayerTable {
    fn new(
        store: &Store,
        table: &TableDescription,
        class: &Name,
        before: Option<&Layer>,
        sql_names: &mut SqlNames,
    ) -> Result<Self> {
        let own = |name: &str| table.columns.iter().find(|column| column.name.eq_ignore_ascii_case(name));
        let (uid, dataset) = (own("uid"), own("dataset"));
        let attributes = table.columns.iter().filter(|column| Some(*column) != uid && Some(*column) != dataset);
        let mut columns: Vec<Column> = attributes.cloned().collect();
        let select = |name: Option<&str>| name.map_or_else(|| "NULL".to_owned(), quoted);
        let [uid, dataset] = [uid, dataset].map(|column| select(column.map(|column| &*column.name)));
        let mut selected =
            vec![select(table.geometry.as_ref().map(|geometry| geometry.name.as_str())), uid.clone(), dataset];
        selected.extend(columns.iter().map(|column| quoted(&column.name)));
        sql_names.columns(class, columns.iter_mut().map(|column| &mut column.name));

        let mut form = Layer::new(class.clone());
        columns.iter().for_each(|column| form.add_column(&column.name, column.kind));
        if let Some(geometry) = &table.geometry {
            let is_undecided =
                geometry.kind == GeometryKind::Any && before.is_none_or(|before| before.geometry.is_none());
            (form.geometry, form.has_z, form.has_m) =
                (Some(geometry.kind).filter(|_| !is_undecided), geometry.has_z, geometry.has_m);
        }
        let srs_id = table.geometry.as_ref().map_or(-1, |geometry| geometry.srs_id);
        let (name, key) = (quoted(&table.name), table.key.as_deref().map(quoted).unwrap_or_default());
        Ok(Self {
            name: table.name.clone(),
            form,
            crs: match Srs::read(&store.db, srs_id)?.stated() {
                StatedCrs::Known(crs) => Some(crs),
                _ => None,
            },
            keeps_fids: tracking::is_same_table(store, &table.name)?,
            srs_id,
            columns,
            select_uids: format!("SELECT {key}, {uid} FROM {name}"),
            select_row: format!("SELECT {} FROM {name} WHERE {key} = ?1", selected.join(", ")),
            key,
        })
    }

    fn fault(&self, ledger: Option<Crs>) -> Option<Error> {
        let error = match self.crs {
            _ if !self.has_key() => {
                Error::input(message!("ledger-layer-no-key")).next(message!("ledger-layer-no-key-next"))
            }
            Some(crs) if Some(crs) != ledger || matches!(crs, Crs::Geographic(_)) => {
                let own: Argument = match crs {
                    Crs::Local => message!("ledger-system-numbered", number = self.srs_id).into(),
                    _ => crs.into(),
                };
                Error::input(match ledger.filter(|ledger| *ledger != crs) {
                    Some(ledger) => message!("ledger-layer-other-crs", own = own, ledger = ledger),
                    None => message!("ledger-layer-no-plane-zone", own = own),
                })
                .next(message!("ledger-layer-other-crs-next", class = &self.form.class))
            }
            _ => return None,
        };
        Some(error.about(message!("ledger-layer", layer = &self.name)))
    }

    /// Without a key, its rows cannot be read one by one.
    pub fn has_key(&self) -> bool {
        !self.key.is_empty()
    }

    pub fn count_rows(&self, store: &Store) -> Result<u64> {
        let count =
            store.row(&format!("SELECT count(*) FROM {}", quoted(&self.name)), [], |row| row.get::<_, i64>(0))?;
        Ok(count.unwrap_or(0).unsigned_abs())
    }

    /// The fid and uid of the rows that are there, among `fids` or among all.
    pub fn uids(&self, store: &Store, fids: Option<&[i64]>) -> Result<Vec<(i64, Option<Uid>)>> {
        let read = |row: &Row| Ok((row.get(0)?, row.get_ref(1)?.as_str().ok().and_then(Uid::parse)));
        let Some(fids) = fids else { return store.rows(&self.select_uids, [], read) };
        let select = format!("{} WHERE {} = ?1", self.select_uids, self.key);
        fids.iter().filter_map(|fid| store.row(&select, [fid], read).transpose()).collect()
    }

    /// A row without its uid. What cannot be read is left out, and is the fault.
    pub fn feature(&self, store: &Store, fid: i64) -> Result<(Feature, Option<Error>)> {
        let read = |row: &Row| {
            let (mut feature, mut fault) = (Feature::new(self.form.class.clone(), None), None);
            match self.geometry(row.get_ref(0)?) {
                Ok(geometry) => feature.geometry = geometry,
                Err(error) => fault = Some(error.next(message!("ledger-row-bad-geometry-next"))),
            }
            let mut value =
                |cell, kind| describe::value(cell, kind).map_err(|error| fault.replace(error)).unwrap_or_default();
            let (uid, dataset) = (value(row.get_ref(1)?, ColumnType::Text), value(row.get_ref(2)?, ColumnType::Text));
            feature.dataset = Some(dataset.to_string().trim()).filter(|name| !name.is_empty()).map(Name::from);
            for (column, index) in self.columns.iter().zip(3..) {
                let value = value(row.get_ref(index)?, column.kind);
                feature.attributes.extend((!value.is_null()).then(|| (column.name.clone(), value)));
            }
            // Another system's identifier is data. Ours with a suffix is what QGIS makes of a copy.
            if !matches!(&uid, Value::Text(text) if text.is_empty() || text.get(..18).and_then(Uid::parse).is_some())
                && !uid.is_null()
            {
                feature.set(SOURCE_UID, uid);
            }
            Ok((feature, fault))
        };
        store.row(&self.select_row, [fid], read)?.ok_or_else(|| Error::system(message!("ledger-row-vanished")))
    }

    fn geometry(&self, cell: ValueRef) -> Result<Option<Geometry>> {
        let bytes = cell.as_blob_or_null().map_err(|_| Error::input(message!("ledger-row-not-a-blob")))?;
        let Some((srs_id, wkb)) = bytes.map(blob::split).transpose()? else { return Ok(None) };
        if srs_id > 0 && i64::from(srs_id) != self.srs_id {
            let cause = message!("ledger-row-other-crs", srs_id = srs_id);
            return Err(Error::input(cause).next(message!("ledger-row-other-crs-next")));
        }
        Geometry::from_wkb(wkb)
    }
}
