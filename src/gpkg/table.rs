//! This module creates, extends and drops the feature table of a layer. It keeps the standard's registers, such as
//! `gpkg_contents` and `gpkg_geometry_columns`, in step with the table (their definitions are in Annex C).

use rusqlite::{Connection, params};

use super::{has_table, quoted, rtree, srs};
use crate::message::Result;
use crate::model::{Column, ColumnType, Crs, GeometryKind, Layer};

pub(crate) fn geometry_type_name(kind: GeometryKind) -> &'static str {
    match kind {
        GeometryKind::Any => "GEOMETRY",
        GeometryKind::Point => "POINT",
        GeometryKind::LineString => "LINESTRING",
        GeometryKind::Polygon => "POLYGON",
        GeometryKind::MultiPoint => "MULTIPOINT",
        GeometryKind::MultiLineString => "MULTILINESTRING",
        GeometryKind::MultiPolygon => "MULTIPOLYGON",
        GeometryKind::Collection => "GEOMETRYCOLLECTION",
    }
}

fn column_sql(column: &Column) -> String {
    let declared = match column.kind {
        ColumnType::Boolean => "BOOLEAN",
        ColumnType::Integer => "INTEGER",
        ColumnType::Real => "REAL",
        ColumnType::Text => "TEXT",
        ColumnType::Date => "DATE",
        ColumnType::DateTime => "DATETIME",
        ColumnType::Blob => "BLOB",
    };
    // No other program writes two spaces, so a column that is dropped and added again shows in the table's SQL.
    format!("{}  {declared}", quoted(&column.name))
}

/// Creates and registers an empty table with `fid`, `geom`, `uid`, `dataset`, the layer's columns and an R-tree.
/// A [`super::LayerWriter`] fills it and adds its triggers.
pub(crate) fn create(db: &Connection, layer: &Layer, crs: Crs) -> Result<()> {
    let (name, srs_id) = (&*layer.class, srs::id(crs));
    let geometry_type = geometry_type_name(layer.geometry.unwrap_or(GeometryKind::Any));
    let columns: Vec<String> = layer.columns.iter().map(column_sql).collect();
    srs::register(db, crs)?;
    db.execute_batch(&format!(
        "CREATE TABLE {} (\"fid\" INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, \"geom\" {geometry_type}, \"uid\" TEXT, \"dataset\" TEXT, {})",
        quoted(name),
        columns.join(", ")
    ))?;
    db.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)
         VALUES (?1, 'features', iif(EXISTS (SELECT 1 FROM gpkg_contents WHERE identifier = ?1), NULL, ?1), ?2)",
        params![name, srs_id],
    )?;
    // Z and M are optional (2), since QGIS stores flat shapes in a layer that demands them.
    db.execute(
        "INSERT INTO gpkg_geometry_columns VALUES (?1, 'geom', ?2, ?3, ?4 * 2, ?5 * 2)",
        params![name, geometry_type, srs_id, layer.has_z, layer.has_m],
    )?;
    rtree::create(db, name)
}

/// Registers a view that shows the shapes of a layer, or brings its entries up to date.
pub(crate) fn register_view(db: &Connection, name: &str, layer: &Layer, crs: Crs) -> Result<()> {
    db.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES (?1, 'features', ?2)
         ON CONFLICT (table_name) DO UPDATE SET srs_id = ?2 WHERE srs_id IS NOT ?2",
        params![name, srs::id(crs)],
    )?;
    db.execute(
        "INSERT OR REPLACE INTO gpkg_geometry_columns SELECT ?1, column_name, geometry_type_name, srs_id, z, m
         FROM gpkg_geometry_columns WHERE table_name = ?2 EXCEPT SELECT * FROM gpkg_geometry_columns WHERE table_name = ?1",
        [name, &layer.class],
    )?;
    Ok(())
}

pub(crate) fn add_column(db: &Connection, class: &str, column: &Column) -> Result<()> {
    Ok(db.execute_batch(&format!("ALTER TABLE {} ADD COLUMN {}", quoted(class), column_sql(column)))?)
}

/// Removes a table and its registrations, or whatever is left of them. Its styles stay.
pub(crate) fn drop(db: &Connection, name: &str) -> Result<()> {
    let geometry_columns: Vec<String> = db
        .prepare(
            "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?1 COLLATE NOCASE UNION SELECT 'geom'",
        )?
        .query_map([name], |row| row.get(0))?
        .collect::<rusqlite::Result<_>>()?;
    let is_view =
        db.prepare("SELECT 1 FROM sqlite_master WHERE type = 'view' AND name = ?1 COLLATE NOCASE")?.exists([name])?;
    db.execute_batch(&format!("DROP {} IF EXISTS {}", if is_view { "VIEW" } else { "TABLE" }, quoted(name)))?;
    for column in geometry_columns {
        db.execute_batch(&format!("DROP TABLE IF EXISTS {}", quoted(&format!("rtree_{name}_{column}"))))?;
    }
    unregister(db, name, &["gpkg_extensions", "gpkg_geometry_columns", "gpkg_contents", "gpkg_ogr_contents"])
}

/// Removes a table's rows from those of the standard's tables that the file has.
pub(crate) fn unregister(db: &Connection, name: &str, registries: &[&str]) -> Result<()> {
    for registry in registries {
        if has_table(db, registry)? {
            db.execute(&format!("DELETE FROM {registry} WHERE table_name = ?1 COLLATE NOCASE"), [name])?;
        }
    }
    Ok(())
}
