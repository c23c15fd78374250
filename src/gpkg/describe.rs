//! This module reads how a GeoPackage lays out its tables, whichever program wrote it, and turns their cells into
//! values. Importing a GeoPackage uses it, and so does the search for what QGIS has edited in a ledger.

use chrono::{DateTime, NaiveDateTime};
use rusqlite::types::ValueRef;
use rusqlite::{Connection, OptionalExtension};

use super::has_table;
use super::table::geometry_type_name;
use crate::message::{Error, Result};
use crate::model::{Column, ColumnType, GeometryKind, Value};

/// Keys that only number the rows. A key of any other name is someone's own numbering, and so is a column too.
const ROW_NUMBERS: [&str; 4] = ["fid", "ogc_fid", "objectid", "rowid"];

/// A table or view as the file has it.
#[derive(Clone, Debug)]
pub(crate) struct TableDescription {
    pub name: String,
    /// The integer primary key.
    pub key: Option<String>,
    pub geometry: Option<GeometryColumn>,
    /// All but the row number and the geometry, under their own names.
    pub columns: Vec<Column>,
}

#[derive(Clone, Debug)]
pub(crate) struct GeometryColumn {
    pub name: String,
    pub kind: GeometryKind,
    pub srs_id: i64,
    pub has_z: bool,
    pub has_m: bool,
}

/// The feature and attribute tables that the file lists and has, without QGIS's own.
pub(crate) fn table_names(db: &Connection) -> Result<Vec<String>> {
    let sql = "SELECT m.name FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name COLLATE NOCASE
               WHERE c.data_type IN ('features', 'attributes', 'aspatial') AND m.type IN ('table', 'view')
               AND lower(m.name) NOT IN ('layer_styles', 'qgis_projects') ORDER BY c.rowid";
    Ok(db.prepare(sql)?.query_map([], |row| row.get(0))?.collect::<rusqlite::Result<_>>()?)
}

impl TableDescription {
    pub fn read(db: &Connection, name: &str) -> Result<Self> {
        let mut table = Self { name: name.to_owned(), key: None, geometry: None, columns: Vec::new() };
        let mut registered = geometry_column(db, name)?;
        let mut statement = db.prepare_cached(
            "SELECT name, upper(type), pk = 1 AND (SELECT max(pk) FROM pragma_table_xinfo(?1)) = 1 FROM pragma_table_xinfo(?1)",
        )?;
        let mut rows = statement.query([name])?;
        while let Some(row) = rows.next()? {
            let (name, declared, is_key): (String, String, bool) = (row.get(0)?, row.get(1)?, row.get(2)?);
            if let Some(geometry) = registered.take_if(|geometry| geometry.name.eq_ignore_ascii_case(&name)) {
                table.geometry = Some(geometry);
            } else if is_key && declared == "INTEGER" {
                if !ROW_NUMBERS.contains(&&*name.to_lowercase()) {
                    table.columns.insert(0, Column { name: name.as_str().into(), kind: ColumnType::Integer });
                }
                table.key = Some(name);
            } else {
                table.columns.push(Column { name: name.into(), kind: column_type(&declared) });
            }
        }
        Ok(table)
    }
}

fn geometry_column(db: &Connection, table: &str) -> Result<Option<GeometryColumn>> {
    if !has_table(db, "gpkg_geometry_columns")? {
        return Ok(None);
    }
    let sql = "SELECT column_name, upper(geometry_type_name), srs_id, z > 0, m > 0 FROM gpkg_geometry_columns
               WHERE table_name = ?1 COLLATE NOCASE";
    let found = db.query_row(sql, [table], |row| {
        let declared: String = row.get(1)?;
        let kind = (1..=7).filter_map(GeometryKind::from_wkb_code).find(|kind| geometry_type_name(*kind) == declared);
        Ok(GeometryColumn {
            name: row.get(0)?,
            kind: kind.unwrap_or(GeometryKind::Any),
            srs_id: row.get(2)?,
            has_z: row.get(3)?,
            has_m: row.get(4)?,
        })
    });
    Ok(found.optional()?)
}

fn column_type(declared: &str) -> ColumnType {
    match declared {
        "BOOLEAN" => ColumnType::Boolean,
        "DATE" => ColumnType::Date,
        "DATETIME" => ColumnType::DateTime,
        _ if declared.contains("INT") => ColumnType::Integer,
        _ if declared.starts_with("BLOB") => ColumnType::Blob,
        _ if ["REAL", "FLOAT", "DOUBLE", "NUMERIC", "DECIMAL"].iter().any(|name| declared.starts_with(name)) => {
            ColumnType::Real
        }
        _ => ColumnType::Text,
    }
}

/// Turns a cell into a value. A date and time is brought into one spelling, so that it compares equal whichever program
/// wrote it. Fails on text that is not UTF-8.
pub(crate) fn value(cell: ValueRef, kind: ColumnType) -> Result<Value> {
    Ok(match (cell, kind) {
        (ValueRef::Null, _) => Value::Null,
        (ValueRef::Integer(truth @ (0 | 1)), ColumnType::Boolean) => Value::Boolean(truth == 1),
        (ValueRef::Integer(number), _) => Value::Integer(number),
        (ValueRef::Real(number), _) => Value::Real(number),
        (ValueRef::Blob(bytes), _) => Value::Blob(bytes.to_vec()),
        (ValueRef::Text(bytes), _) => {
            let text = std::str::from_utf8(bytes)
                .map_err(|error| Error::input(message!("model-text-not-utf8")).caused_by(error))?;
            Value::Text(
                (kind == ColumnType::DateTime).then(|| instant(text)).flatten().unwrap_or_else(|| text.to_owned()),
            )
        }
    })
}

/// Spells a date and time in one way, or returns `None` if the text is not one. A time with a zone is brought into UTC. One
/// without is most likely the local time of whoever typed it, and stays without.
fn instant(text: &str) -> Option<String> {
    let text = text.replacen(' ', "T", 1);
    let spelt = |time: NaiveDateTime| time.format("%Y-%m-%dT%H:%M:%S%.3f").to_string();
    DateTime::parse_from_rfc3339(&text)
        .map(|time| spelt(time.naive_utc()) + "Z")
        .or_else(|_| text.parse().map(spelt))
        .ok()
}
