//! This module inserts and deletes the rows of a layer's table in bulk. It updates the R-tree and the extent in
//! `gpkg_contents` once at the end, which is much faster than the triggers that do so for each row.

use rusqlite::types::ValueRef;
use rusqlite::{Connection, Statement, params};

use super::rtree::{self, IndexedBox};
use super::{batch, blob, has_table, quoted, srs};
use crate::message::Result;
use crate::model::names::OWN_COLUMNS;
use crate::model::{Bounds, ColumnType, Crs, Feature, Layer, Name, Value};

/// Writes to one table inside the caller's transaction. The R-tree's triggers are away until [`Self::finish`].
pub(crate) struct LayerWriter<'a> {
    db: &'a Connection,
    class: Name,
    srs_id: i32,
    deleted: Vec<i64>,
    unindexed: Vec<IndexedBox>,
    extent: Option<Bounds>,
}

impl<'a> LayerWriter<'a> {
    pub fn open(db: &'a Connection, class: &Name, crs: Crs) -> Result<Self> {
        rtree::drop_triggers(db, class)?;
        Ok(Self {
            db,
            class: class.clone(),
            srs_id: srs::id(crs),
            deleted: Vec::new(),
            unindexed: Vec::new(),
            extent: None,
        })
    }

    /// Inserts features under their fids. Give a few hundred at a time; `layer` must be the table's and hold them.
    pub fn insert(&mut self, layer: &Layer, rows: &[(i64, Feature)]) -> Result<()> {
        // Columns that are empty throughout need no binding.
        let columns: Vec<_> = layer
            .columns
            .iter()
            .filter(|column| rows.iter().any(|(_, feature)| !feature.get(&column.name).is_null()))
            .collect();
        let names: Vec<String> =
            OWN_COLUMNS.into_iter().chain(columns.iter().map(|column| &*column.name)).map(quoted).collect();
        let head = format!("INSERT OR FAIL INTO {} ({})", quoted(&self.class), names.join(","));
        let mut scratch = Vec::new();
        batch::insert(self.db, &head, names.len(), rows, |statement, first, (fid, feature)| {
            scratch.clear();
            if let Some(geometry) = &feature.geometry {
                match layer.geometry.filter(|kind| *kind != geometry.kind()) {
                    Some(kind) => blob::put(&mut scratch, &geometry.clone().promoted_to(kind), self.srs_id),
                    None => blob::put(&mut scratch, geometry, self.srs_id),
                }
                self.unindexed.push(IndexedBox::new(*fid, geometry.bounds()));
                self.extent = Bounds::merged(self.extent, Some(geometry.bounds()));
            }
            let uid = feature.uid.map(|uid| uid.ascii());
            statement.raw_bind_parameter(first, fid)?;
            statement.raw_bind_parameter(first + 1, feature.geometry.as_ref().map(|_| &scratch))?;
            statement.raw_bind_parameter(first + 2, uid.as_ref().map(|uid| ValueRef::Text(uid)))?;
            statement.raw_bind_parameter(first + 3, feature.dataset.as_deref())?;
            let mut columns = columns.iter().zip(first + OWN_COLUMNS.len()..);
            columns.try_for_each(|(column, index)| bind(statement, index, feature.get(&column.name), column.kind))
        })
    }

    /// Deletes a row that was there when the writer was opened, if it still is.
    pub fn delete(&mut self, fid: i64) -> Result<()> {
        self.db.prepare_cached(&format!("DELETE FROM {} WHERE fid = ?1", quoted(&self.class)))?.execute([fid])?;
        self.deleted.push(fid);
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        rtree::update(self.db, &self.class, &self.deleted, self.unindexed)?;
        rtree::create_triggers(self.db, &self.class)?;
        let touch =
            "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now') WHERE table_name = ?1";
        self.db.execute(touch, [&*self.class])?;
        if let Some(Bounds { west, south, east, north }) = self.extent {
            let grow =
                "UPDATE gpkg_contents SET min_x = min(ifnull(min_x, ?2), ?2), min_y = min(ifnull(min_y, ?3), ?3),
                        max_x = max(ifnull(max_x, ?4), ?4), max_y = max(ifnull(max_y, ?5), ?5) WHERE table_name = ?1";
            self.db.execute(grow, params![&*self.class, west, south, east, north])?;
        }
        if !self.deleted.is_empty() {
            // An edge that the R-tree's rounding does not undercut stays exact. Without rows, all four become NULL.
            let extent = rtree::extent(self.db, &self.class)?;
            let edge = |pick: fn(Bounds) -> f64| extent.map(pick);
            let shrink = "UPDATE gpkg_contents SET min_x = max(min_x, ?2), min_y = max(min_y, ?3),
                          max_x = min(max_x, ?4), max_y = min(max_y, ?5) WHERE table_name = ?1";
            self.db.execute(
                shrink,
                params![&*self.class, edge(|b| b.west), edge(|b| b.south), edge(|b| b.east), edge(|b| b.north)],
            )?;
        }
        // GDAL keeps a count by triggers, which have not fired. It counts again where it finds NULL.
        if has_table(self.db, "gpkg_ogr_contents")? {
            let sql = "UPDATE gpkg_ogr_contents SET feature_count = NULL WHERE table_name = ?1 COLLATE NOCASE";
            self.db.execute(sql, [&*self.class])?;
        }
        Ok(())
    }
}

fn bind(statement: &mut Statement, index: usize, value: &Value, kind: ColumnType) -> Result<()> {
    let text;
    let cell = match value {
        Value::Null => ValueRef::Null,
        Value::Text(text) => ValueRef::Text(text.as_bytes()),
        // SQLite would spell a number in a text column its own way.
        _ if kind == ColumnType::Text => {
            text = value.to_string();
            ValueRef::Text(text.as_bytes())
        }
        Value::Boolean(truth) => ValueRef::Integer(i64::from(*truth)),
        Value::Integer(number) => ValueRef::Integer(*number),
        Value::Real(number) => ValueRef::Real(*number),
        Value::Blob(bytes) => ValueRef::Blob(bytes),
    };
    Ok(statement.raw_bind_parameter(index, cell)?)
}
