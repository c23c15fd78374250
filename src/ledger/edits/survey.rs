//! Finds the tables that another program may have changed, and reads their rows as features.

use rusqlite::types::ValueRef;
use rusqlite::{Row, params};
use rustc_hash::FxHashSet;

use crate::gpkg::describe::{self, Table};
use crate::gpkg::srs::Srs;
use crate::gpkg::{blob, quoted};
use crate::ledger::Store;
use crate::ledger::spelling::Spelling;
use crate::ledger::sql::sql;
use crate::message::{Error, Result};
use crate::model::names::CLASH_PREFIX;
use crate::model::{Column, ColumnType, Crs, Feature, Geometry, GeometryKind, Layer, Name, StatedCrs, Uid, Value};

/// A layer that may differ from the history.
pub(crate) struct Suspect {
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
    srs_id: i64,
    /// The attributes, in the order of `select_row`.
    columns: Vec<Column>,
    key: String,
    select_uids: String,
    select_row: String,
}

impl Suspect {
    /// Its form in the file, if it is there.
    pub fn after(&self) -> Option<&Layer> {
        self.table.as_ref().map(|table| &table.form)
    }
}

impl Store {
    /// The layers that have touched rows or are not as we left them; with `thorough`, all layers and all their rows.
    pub fn suspects(&self, thorough: bool) -> Result<Vec<Suspect>> {
        let mut layers = self.layers_at(self.head()?)?;
        let (mut spelling, mut crs) = (Spelling::of(layers.values()), self.crs()?);
        let plain: FxHashSet<String> = self.rows(sql!("plain_tables"), [], |row| row.get(0))?.into_iter().collect();
        let mut suspects = Vec::new();
        // A view is somebody's way of looking at the layers, and holds nothing to record.
        for name in describe::table_names(&self.db)?.into_iter().filter(|name| plain.contains(name)) {
            let known = layers.keys().find(|class| class.eq_ignore_ascii_case(&name)).cloned();
            let class = known.unwrap_or_else(|| spelling.class(&name.as_str().into()));
            let before = layers.remove(&class);
            let is_watched = before.is_some() && !thorough && self.is_watched(&class)?;
            let touched = is_watched.then(|| self.touched(&class, -1)).transpose()?;
            if touched.as_ref().is_some_and(Vec::is_empty) {
                continue;
            }
            let table = LayerTable::new(self, &Table::read(&self.db, &name)?, &class, before.as_ref(), &mut spelling)?;
            crs = crs.or(table.crs);
            suspects.push(Suspect { fault: table.fault(crs), class, before, table: Some(table), touched });
        }
        let gone = |(class, layer)| Suspect { class, before: Some(layer), table: None, touched: None, fault: None };
        suspects.extend(layers.into_iter().map(gone));
        Ok(suspects)
    }

    /// Up to `limit` fids that the triggers have noted; -1 for all.
    pub(in crate::ledger) fn touched(&self, class: &str, limit: i64) -> Result<Vec<i64>> {
        self.rows(sql!("touched"), params![class, limit], |row| row.get(0))
    }
}

impl LayerTable {
    fn new(
        store: &Store,
        table: &Table,
        class: &Name,
        before: Option<&Layer>,
        spelling: &mut Spelling,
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
        spelling.columns(class, columns.iter_mut().map(|column| &mut column.name));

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
            srs_id,
            columns,
            select_uids: format!("SELECT {key}, {uid} FROM {name}"),
            select_row: format!("SELECT {} FROM {name} WHERE {key} = ?1", selected.join(", ")),
            key,
        })
    }

    fn fault(&self, ledger: Option<Crs>) -> Option<Error> {
        let error = match self.crs {
            _ if self.key.is_empty() => {
                Error::input("it has no integer primary key").next("Save it again from QGIS, which adds one.")
            }
            Some(crs) if Some(crs) != ledger || matches!(crs, Crs::Geographic(_)) => {
                let own =
                    if crs == Crs::Local { format!("the system numbered {}", self.srs_id) } else { crs.to_string() };
                let ledger = ledger
                    .filter(|ledger| *ledger != crs)
                    .map_or_else(|| "a plane zone".to_owned(), |ledger| ledger.to_string());
                Error::input(format!("it is in {own}, not in the ledger's {ledger}"))
                    .next("Save it to a file of its own and import that, which projects it. Then delete it here.")
            }
            _ => return None,
        };
        Some(error.about(format!("layer {}", self.name)))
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
                Err(error) => fault = Some(error.next("Draw it again with straight segments, or delete the row.")),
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
                feature.set(format!("{CLASH_PREFIX}uid"), uid);
            }
            Ok((feature, fault))
        };
        store.row(&self.select_row, [fid], read)?.ok_or_else(|| Error::system("a row vanished while it was read"))
    }

    fn geometry(&self, cell: ValueRef) -> Result<Option<Geometry>> {
        let bytes = cell.as_blob_or_null().map_err(|_| Error::input("the geometry is not a GeoPackage blob"))?;
        let Some((srs_id, wkb)) = bytes.map(blob::split).transpose()? else { return Ok(None) };
        if srs_id > 0 && i64::from(srs_id) != self.srs_id {
            let cause = format!("the geometry is in the system numbered {srs_id}, not in the layer's");
            return Err(Error::input(cause).next("Project it to the layer's system, or delete the row."));
        }
        Geometry::from_wkb(wkb)
    }
}
