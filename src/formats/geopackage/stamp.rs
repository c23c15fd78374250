//! Keeps an export's stamp in a table of its own. QGIS and GDAL hide the table, and leave it alone when they edit the file.

use rusqlite::{Connection, OptionalExtension};

use crate::formats::ExportStamp;
use crate::gpkg;
use crate::message::Result;

const TABLE: &str = "gpkg_roadledger_export";

pub(super) fn write(db: &Connection, stamp: &ExportStamp) -> Result<()> {
    db.execute_batch(&format!("CREATE TABLE {TABLE} (stamp TEXT NOT NULL)"))?;
    db.execute(&format!("INSERT INTO {TABLE} VALUES (?1)"), [stamp.to_string()])?;
    let register = "INSERT INTO gpkg_extensions
                    VALUES (?1, NULL, 'roadledger_export', 'docs/formats.md in the roadledger crate', 'read-write')";
    db.execute(register, [TABLE])?;
    Ok(())
}

pub(super) fn read(db: &Connection) -> Result<Option<ExportStamp>> {
    if !gpkg::has_table(db, TABLE)? {
        return Ok(None);
    }
    let text: Option<String> = db.query_row(&format!("SELECT stamp FROM {TABLE}"), [], |row| row.get(0)).optional()?;
    Ok(text.as_deref().and_then(ExportStamp::parse))
}
