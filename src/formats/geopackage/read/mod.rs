//! Reads the layers and attribute tables of a GeoPackage as features, a row at a time.
//!
//! Each table joins the class of its name, and has its own coordinate system. Rasters and views are left out with a
//! warning, and the layers that our own export adds only for display are skipped.

mod curves;

use std::path::PathBuf;

use rusqlite::types::ValueRef;
use rusqlite::{Connection, Row};

use crate::formats::gis::{FieldMapping, Provenance, crs, heights};
use crate::formats::{ReadOptions, Sink, Source};
use crate::gpkg::describe::{self, TableDescription};
use crate::gpkg::srs::Srs;
use crate::gpkg::{self, blob, quoted};
use crate::message::{Error, Result};
use crate::model::names::{GIS_ID, STATION_MARK, SURFACE_FACE};
use crate::model::{Bounds, Crs, Geometry, StatedCrs, Uid};

const CURVE_TOLERANCE_M: f64 = 0.004;
const LONGEST_DEGREE_M: f64 = 111_700.0;

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    // How binary bytes decode is a matter of chance, so look at them again.
    let is_binary = head.contains(['\0', '\u{fffd}']);
    let header = if is_binary { source.head(72).unwrap_or_default() } else { Vec::new() };
    header.starts_with(b"SQLite format 3\0") && (header.get(68..70) == Some(b"GP") || source.extension() == "gpkg")
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let unpacked = unpack_with_log(source)?;
    let db = gpkg::open_read_only(unpacked.as_ref().map_or(source.path()?, |(_, path)| path))?;
    // One transaction gives all layers as of one moment, even while QGIS saves.
    db.execute_batch("PRAGMA trusted_schema = OFF; BEGIN")?;
    if !gpkg::has_table(&db, "gpkg_contents")? {
        return Err(Error::input(message!("gis-not-a-geopackage")).next(message!("gis-not-a-geopackage-next")));
    }
    if let Some(stamp) = super::stamp::read(&db)? {
        sink.stamp(stamp);
    }
    let rasters = "SELECT table_name FROM gpkg_contents WHERE data_type NOT IN ('features', 'attributes', 'aspatial')";
    for name in db.prepare(rasters)?.query_map([], |row| row.get::<_, String>(0))? {
        sink.warnings().case(message!("gis-rasters-left-out"), || name.unwrap_or_default());
    }
    for name in describe::table_names(&db)? {
        // A view only repeats what tables hold, and nothing bounds the time that it takes.
        if db.prepare("SELECT 1 FROM sqlite_master WHERE type = 'view' AND name = ?1")?.exists([&name])? {
            sink.warnings().case(message!("gis-views-left-out"), || name.clone());
            continue;
        }
        let table = TableDescription::read(&db, &name)?;
        if !([SURFACE_FACE, STATION_MARK].contains(&&*name) && has_column(&table, "uid")) {
            read_table(&db, table, options, sink)?;
        }
    }
    Ok(())
}

/// A GeoPackage that was zipped while QGIS had it open has its latest edits in the `-wal` file. SQLite reads that only from beside
/// the database, so both are copied to a folder of their own.
fn unpack_with_log(source: &Source) -> Result<Option<(tempfile::TempDir, PathBuf)>> {
    let log = source.sibling(&format!("{}-wal", source.file_name())).filter(|log| source.is_zipped() && log.size() > 0);
    let Some(log) = log else { return Ok(None) };
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("unpacked.gpkg");
    let [log_path, ..] = gpkg::side_files(&path);
    std::fs::copy(source.path()?, &path)?;
    std::fs::copy(log.path()?, log_path)?;
    Ok(Some((folder, path)))
}

fn has_column(table: &TableDescription, name: &str) -> bool {
    table.columns.iter().any(|column| &*column.name == name)
}

fn read_table(db: &Connection, table: TableDescription, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let stated = stated_crs(db, &table, &mut crs::Recogniser::new(options, sink.warnings()))
        .map_err(|error| error.about(&table.name))?;
    if table.geometry.is_some() {
        sink.crs(stated)?;
    }
    let in_degrees = matches!(stated, StatedCrs::Known(Crs::Geographic(_)));
    let tolerance = if in_degrees { CURVE_TOLERANCE_M / LONGEST_DEGREE_M } else { CURVE_TOLERANCE_M };

    let names: Vec<&str> = table.columns.iter().map(|column| &*column.name).collect();
    let mut fields = FieldMapping::new(&table.name, provenance(db, &table)?, options);
    fields.add(&names)?;
    fields.declare(table.columns.iter().map(|column| Some(column.kind)), sink);
    fields.reading().into_iter().for_each(|reading| sink.table(reading));

    let geometry_column = table.geometry.as_ref().map_or("NULL".to_owned(), |column| quoted(&column.name));
    let selected: Vec<String> = names.iter().map(|name| quoted(name)).chain([geometry_column]).collect();
    let mut statement = db.prepare(&format!("SELECT {} FROM {}", selected.join(","), quoted(&table.name)))?;
    let (mut rows, mut number) = (statement.raw_query(), 0u64);
    while let Some(row) = rows.next()? {
        number += 1;
        read_row(row, &table, &fields, tolerance, sink).map_err(|error| match error.kind() {
            crate::ErrorKind::Input => error.about(message!("gis-layer-row", layer = &table.name, number = number)),
            _ => error,
        })?;
    }
    Ok(())
}

fn read_row(
    row: &Row,
    table: &TableDescription,
    fields: &FieldMapping,
    tolerance: f64,
    sink: &mut dyn Sink,
) -> Result<()> {
    let mut feature = fields.blank();
    for (field, column) in table.columns.iter().enumerate() {
        fields.put(&mut feature, field, describe::value(row.get_ref(field)?, column.kind)?, sink);
    }
    feature.geometry = geometry(row.get_ref(table.columns.len())?, tolerance, sink)
        .map_err(|error| error.about(feature.subject()).next(message!("gis-bad-geometry-next")))?;
    fields.finish(feature, sink)
}

fn geometry(cell: ValueRef, tolerance: f64, sink: &mut dyn Sink) -> Result<Option<Geometry>> {
    if cell == ValueRef::Null {
        return Ok(None);
    }
    let (_, wkb) = blob::split(cell.as_blob().unwrap_or_default())?;
    let Ok(geometry) = Geometry::from_wkb(wkb) else {
        let shape = curves::linearize(wkb, tolerance)?;
        sink.warnings().count(message!("gis-curves-linearized"), 1);
        return heights::geometry(shape, sink.warnings());
    };
    // WKB has NaN for a missing height.
    let with_heights = geometry.as_ref().filter(|it| it.wkb_type().has_z && !it.wkb_type().has_m).map(Geometry::shape);
    match with_heights.filter(|shape| shape.positions().any(|position| position.height.is_none())) {
        Some(shape) => heights::geometry(shape, sink.warnings()),
        None => Ok(geometry),
    }
}

fn provenance(db: &Connection, table: &TableDescription) -> Result<Provenance> {
    if !has_column(table, "uid") {
        return Ok(Provenance::Foreign);
    }
    let mut statement = db.prepare(&format!("SELECT uid FROM {} WHERE uid NOT NULL", quoted(&table.name)))?;
    let (mut rows, mut has_uids) = (statement.raw_query(), false);
    while let Some(row) = rows.next()? {
        if row.get_ref(0)?.as_str().is_ok_and(|text| Uid::parse(text).is_some()) {
            return Ok(Provenance::Ours);
        }
        has_uids = true;
    }
    // One of our layers may be empty, or hold only what was drawn by hand.
    let has_our_columns = ["dataset", GIS_ID].iter().all(|name| has_column(table, name));
    Ok(if !has_uids && has_our_columns { Provenance::Ours } else { Provenance::Foreign })
}

fn stated_crs(db: &Connection, table: &TableDescription, recogniser: &mut crs::Recogniser) -> Result<StatedCrs> {
    let Some(column) = &table.geometry else { return Ok(StatedCrs::Unstated) };
    let srs = Srs::read(db, column.srs_id)?;
    match (srs.stated(), srs.epsg) {
        (StatedCrs::Unstated, _) if column.srs_id == -1 => Ok(StatedCrs::Unstated),
        (StatedCrs::Unstated, _) => {
            let sql = "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = ?1";
            let extent = db.query_row(sql, [&table.name], |row| {
                Ok(Bounds { west: row.get(0)?, south: row.get(1)?, east: row.get(2)?, north: row.get(3)? })
            });
            Ok(recogniser.by_extent(extent.ok()))
        }
        (StatedCrs::Known(Crs::Local), Some(code)) if srs.definition.trim() == "undefined" => recogniser.by_code(code),
        (StatedCrs::Known(Crs::Local), _) => recogniser.by_wkt(&srs.definition),
        (stated, _) => Ok(stated),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::gis::testing::{self, shown};
    use crate::formats::io::collected::Collected;

    /// A GeoPackage with the table `t` in latitude and longitude, as the statements make it.
    fn read_made(statements: &str) -> Result<Collected> {
        let file = tempfile::NamedTempFile::new()?;
        gpkg::create(file.path())?.execute_batch(&format!(
            "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('t', 'features');
             INSERT INTO gpkg_geometry_columns VALUES ('t', 'shape', 'GEOMETRY', 4326, 0, 0); {statements}"
        ))?;
        testing::read_path(file.path())
    }

    fn blob_of(wkt: &str) -> String {
        let mut bytes = Vec::new();
        blob::put(&mut bytes, &crate::model::geometry::wkt::parse(wkt).unwrap().unwrap(), 4326);
        format!("x'{}'", crate::model::bytes::hex(&bytes))
    }

    #[test]
    fn layers_and_attribute_tables_are_read_and_the_rest_is_reported() {
        let found = read_made(&format!(
            "CREATE TABLE t (番号 INTEGER PRIMARY KEY, shape GEOMETRY, uid TEXT, 幅員 REAL, 設置日 DATE);
             INSERT INTO t VALUES (7, {}, 'A-1', 3, '2005-03-31');
             CREATE TABLE 点検 (fid INTEGER PRIMARY KEY, 判定 TEXT); INSERT INTO 点検 VALUES (1, ' II ');
             CREATE VIEW endless AS WITH n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT i FROM n;
             INSERT INTO gpkg_contents (table_name, data_type)
             VALUES ('点検', 'attributes'), ('endless', 'attributes'), ('photo', 'tiles')",
            blob_of("POINT (139 35)")
        ))
        .unwrap();
        assert_eq!(
            found.features.iter().map(shown).collect::<Vec<_>>(),
            [r#"POINT (139 35) 番号=7 source_uid="A-1" 幅員=3.0 installed_on="2005-03-31""#, r#"- 判定="II""#]
        );
        assert_eq!((found.stated, found.own_export), (crs::DEGREES, false));
        let warnings = found.warnings.lines().join("\n");
        assert!(warnings.contains("(photo)") && warnings.contains("(endless)"), "{warnings}");
    }

    #[test]
    fn a_bad_geometry_is_refused_with_its_row_and_name() {
        for shape in [blob_of("POLYGON ((0 0,1 0,1 1,0 1))"), "x'4750'".to_owned(), "'text'".to_owned()] {
            let made = format!("CREATE TABLE t (shape, name); INSERT INTO t VALUES (NULL, 'A'), ({shape}, 'B')");
            let error = read_made(&made).unwrap_err();
            assert!(
                error.message().text(crate::Language::English).starts_with("layer \"t\", row 2: t \"B\""),
                "{error}"
            );
        }
    }

    #[test]
    fn a_cut_file_is_refused() {
        testing::with_awkward_features("9", |before| {
            let whole = testing::export(&before, "a.gpkg");
            for length in [20, 100, whole.len() / 3, whole.len() * 9 / 10] {
                assert_eq!(testing::read("cut.gpkg", &whole[..length]).unwrap_err().kind(), crate::ErrorKind::Input);
            }
        });
    }
}
