//! Reads a Shapefile as features, by pairing each record of the `.shp` with the same row of the `.dbf`.
//!
//! The `shapefile` crate decodes the records. The other files are looked for beside the `.shp`, in any letter case, on
//! the disk or in the same zip.

mod dbf;
mod dbf_table;
mod shapes;

use std::fs::File;
use std::io::BufReader;

use base64::Engine;
use shapefile::ShapeReader;

use self::dbf::Dbf;
pub(crate) use self::dbf_table::{probe_table, read_table};
use super::supplement::{self, Supplement};
use super::{FILE_CODE, NAME_LENGTH};
use crate::formats::gis::crs::Recogniser;
use crate::formats::gis::{FieldMapping, Provenance, class_for, heights, values};
use crate::formats::io::text;
use crate::formats::{ExportStamp, ReadOptions, Sink, Source};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::crs::JAPAN;
use crate::model::names::COMMON_COLUMNS;
use crate::model::{Bounds, Column, ColumnType, StatedCrs, Uid, Value};
use crate::road::catalogue::Class;

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    // The index starts with the same bytes, under whatever extension a program has given it.
    let is_index = || source.extension() == "shx" || (source.extension() != "shp" && beside(source, "shp").is_some());
    head.contains('\0') && source.head(4).is_ok_and(|start| start == FILE_CODE) && !is_index()
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let stated = stated_crs(source, &mut Recogniser::new(options, sink.warnings()))?;
    sink.crs(stated)?;
    let mut table = beside(source, "dbf").map(|file| Dbf::open(&file)).transpose()?;
    if table.is_none() && beside(source, supplement::EXTENSION).is_some() {
        return Err(
            Error::input(message!("gis-export-without-dbf", stem = source.stem())).next(message!("gis-damaged-next"))
        );
    } else if table.is_none() {
        sink.warnings().note(message!("gis-shapefile-no-dbf", stem = source.stem()));
    }
    let provenance = table.as_mut().map_or(Ok(Provenance::Foreign), provenance)?;
    let supplement = supplement(source, provenance, sink)?;
    let layer = Some(&*supplement.class).filter(|class| !class.is_empty()).unwrap_or(source.stem());
    let catalogue_class = options.catalogue.class(&class_for(layer, options.catalogue));
    let column = |field: &dbf::Field| {
        let name = full_name(&field.name, catalogue_class).into();
        let own = supplement.fields.get(&field.name).cloned();
        (field.name.clone(), own.unwrap_or(Column { name, kind: field.kind }))
    };
    let columns: Vec<(String, Column)> = table.iter().flat_map(Dbf::fields).map(column).collect();
    let mut fields = FieldMapping::new(layer, provenance, options);
    fields.may_cut_names = true;
    fields.add(&columns.iter().map(|(_, column)| &*column.name).collect::<Vec<_>>())?;
    fields.declare(columns.iter().map(|(_, column)| Some(column.kind)), sink);
    fields.reading().into_iter().for_each(|reading| sink.table(reading));

    let (uid_field, mut count) = (columns.iter().position(|(field, _)| field == "uid"), 0);
    each_shape(source, &mut |record| {
        count += 1;
        let in_record = |error: Error| error.about(message!("gis-record-number", number = count));
        let record = record.map_err(in_record)?;
        let Some(row) = table.as_mut().map_or(Ok(Some(Vec::new())), |table| table.next_row(sink.warnings()))? else {
            return Ok(true);
        };
        let shortened = uid_field.and_then(|field| supplement.cells.get(row[field].as_text()?));
        let mut feature = fields.blank();
        for (index, (value, (field, column))) in row.into_iter().zip(&columns).enumerate() {
            let cell = shortened.and_then(|cells| cells.get(field));
            if let Some([_, whole]) =
                cell.filter(|cell @ [written, _]| supplement::is_cut(cell) && *written != value.to_string())
            {
                let example = || message!("table-cell", heading = &column.name, text = format!("{whole:.20}…"));
                sink.warnings().case(message!("gis-cut-value-edited"), example);
            }
            let value = match provenance {
                Provenance::Ours => restored(value, column.kind, cell),
                Provenance::Foreign => without_placeholder(value, field, sink.warnings()),
            };
            fields.put(&mut feature, index, value, sink);
        }
        let geometry = heights::geometry(shapes::convert(&record, sink.warnings()), sink.warnings());
        feature.geometry = geometry.map_err(|error| in_record(error.about(feature.subject())))?;
        fields.finish(feature, sink).map_err(in_record).map(|()| true)
    })?;
    table.map_or(Ok(()), |table| table.finish(count))
}

fn supplement(source: &Source, provenance: Provenance, sink: &mut dyn Sink) -> Result<Supplement> {
    let Some(file) = beside(source, supplement::EXTENSION).filter(|_| provenance == Provenance::Ours) else {
        if provenance == Provenance::Ours {
            sink.warnings().note(message!("gis-no-supplement", stem = source.stem()));
        }
        return Ok(Supplement::default());
    };
    let supplement: Supplement = serde_json::from_str(&text::read_to_string(&file)?).map_err(|error| {
        Error::input(message!("gis-supplement-damaged"))
            .in_file(file.name())
            .next(message!("gis-damaged-next"))
            .caused_by(error)
    })?;
    supplement.stamp.as_deref().and_then(ExportStamp::parse).into_iter().for_each(|stamp| sink.stamp(stamp));
    Ok(supplement)
}

/// A value of our own export in its full length and its column's type.
fn restored(value: Value, kind: ColumnType, shortened: Option<&[String; 2]>) -> Value {
    let whole = shortened.filter(|[written, _]| *written == value.to_string()).map(|[_, whole]| whole.as_str().into());
    match (whole.unwrap_or(value), kind) {
        (Value::Text(text), ColumnType::Blob) => {
            base64::engine::general_purpose::STANDARD.decode(&text).map_or(Value::Text(text), Value::Blob)
        }
        (Value::Text(text), ColumnType::Integer) => text.parse().map_or(Value::Text(text), Value::Integer),
        (Value::Text(text), ColumnType::Boolean) if ["T", "F"].contains(&&*text) => Value::Boolean(text == "T"),
        (value, _) => value,
    }
}

fn without_placeholder(value: Value, field: &str, warnings: &mut Warnings) -> Value {
    let is_placeholder = match &value {
        Value::Integer(_) | Value::Real(_) => value.as_number().is_some_and(values::is_placeholder_number),
        Value::Text(text) => text == "1899-12-30",
        _ => false,
    };
    if is_placeholder {
        let text = value.as_number().filter(|number| *number < -1e38).map_or(value.to_string(), |it| format!("{it:e}"));
        warnings.case(message!("table-placeholders"), || message!("table-cell", heading = field, text = text));
        return Value::Null;
    }
    value
}

fn beside(source: &Source, extension: &str) -> Option<Source> {
    source.sibling(&format!("{}.{extension}", source.stem()))
}

/// Puts a failure of the `shapefile` crate in our own words.
fn damaged(error: shapefile::Error) -> Error {
    use shapefile::Error::*;
    let cause = match &error {
        IoError(error) if error.kind() == std::io::ErrorKind::InvalidData => message!("gis-shapefile-bad-length"),
        IoError(error) => Message::of_io(error),
        InvalidFileCode(_) => message!("gis-shapefile-bad-header"),
        InvalidShapeType(code) | InvalidPatchType(code) => message!("gis-unknown-shape-type", code = *code),
        InvalidShapeRecordSize | AllocationLimitExceeded { .. } => message!("gis-shapefile-bad-length"),
        other => Message::foreign(other),
    };
    Error::input(message!("gis-shapefile-damaged", cause = cause)).next(message!("gis-damaged-next")).caused_by(error)
}

fn open_shapes(source: &Source) -> Result<ShapeReader<BufReader<File>>> {
    let file = BufReader::new(source.open()?);
    // Only the index knows which records an editor has left behind as dead space.
    let reader = match beside(source, "shx") {
        Some(index) => ShapeReader::with_shx(file, BufReader::new(index.open()?)),
        None => ShapeReader::new(file),
    };
    let reader = reader.map_err(damaged)?;
    // The length is stated in 16-bit words.
    match u64::try_from(reader.header().file_length) {
        Ok(words) if words * 2 <= source.size() => Ok(reader),
        _ => Err(damaged(shapefile::Error::IoError(std::io::ErrorKind::UnexpectedEof.into()))),
    }
}

/// Visits the records until `visit` returns `false`.
fn each_shape(source: &Source, visit: &mut dyn FnMut(Result<shapefile::Shape>) -> Result<bool>) -> Result<()> {
    let (mut shapes, mut count) = (open_shapes(source)?, 0);
    for record in shapes.iter_shapes() {
        count += 1;
        if !visit(record.map_err(damaged))? {
            return Ok(());
        }
    }
    // An editor puts a record that has grown at the end of the file, and the crate's iterator stops there.
    while let Some(record) = shapes.shape_count().ok().and_then(|_| shapes.read_nth_shape(count)) {
        count += 1;
        if !visit(record.map_err(damaged))? {
            break;
        }
    }
    Ok(())
}

fn stated_crs(source: &Source, recogniser: &mut Recogniser) -> Result<StatedCrs> {
    let prj =
        beside(source, "prj").map(|file| Ok::<_, Error>((text::decode_head(&file.head(text::HEAD_LENGTH)?), file)));
    if let Some((wkt, file)) = prj.transpose()?.filter(|(wkt, _)| !wkt.trim().is_empty()) {
        return recogniser.by_wkt(&wkt).map_err(|error| error.in_file(file.name()));
    }
    // The header's box is no use, since one placeholder at 0, 0 stretches it beyond Japan.
    let mut extent = None;
    each_shape(source, &mut |record| {
        let Ok(record) = record else { return Ok(false) };
        let bounds = Bounds::around(shapes::convert(&record, &mut Warnings::default()).positions());
        extent = Bounds::merged(extent, bounds.filter(|bounds| !bounds.is_origin()));
        Ok(extent.is_none_or(|extent| JAPAN.contains(extent)))
    })?;
    Ok(recogniser.by_extent(extent))
}

/// One of our layers that QGIS saved as a Shapefile still has our uids.
fn provenance(table: &mut Dbf) -> Result<Provenance> {
    let is_ours = table.any_text("uid", |text| Uid::parse(text).is_some())?;
    Ok(if is_ours { Provenance::Ours } else { Provenance::Foreign })
}

/// Restores one of our column names that the format cut to ten bytes: `installed_` becomes `installed_on`.
fn full_name<'a>(name: &'a str, class: Option<&'a Class>) -> &'a str {
    let own = class.into_iter().flat_map(|class| &class.attributes).map(|attribute| &*attribute.column);
    let mut columns = COMMON_COLUMNS.into_iter().chain(own);
    columns.find(|column| name.len() == NAME_LENGTH && column.starts_with(name)).unwrap_or(name)
}

#[cfg(test)]
mod tests {
    use encoding_rs::{Encoding, SHIFT_JIS, UTF_8};
    use shapefile::{Point, ShapeWriter};

    use super::*;
    use crate::formats::gis::testing::{read_path, shown};
    use crate::formats::io::collected::Collected;

    /// A table of three rows, of which the second is deleted.
    fn table(encoding: &'static Encoding) -> Vec<u8> {
        let fields =
            [("路線名", b'C', 24, 0), ("distance_k", b'N', 6, 2), ("本数", b'N', 3, 0), ("設置日", b'D', 8, 0)];
        let padded = |text: &str, length: usize, fill: u8| {
            let mut bytes = encoding.encode(text).0.into_owned();
            bytes.resize(length, fill);
            bytes
        };
        let mut bytes = [&[3, 124, 1, 1, 3, 0, 0, 0, 161, 0, 42, 0][..], &[0; 20]].concat();
        for (name, kind, length, decimals) in fields {
            bytes.extend([padded(name, 11, 0), vec![kind, 0, 0, 0, 0, length, decimals], vec![0; 14]].concat());
        }
        bytes.push(0x0d);
        for (flag, cells) in [
            (b' ', ["市道①髙表線", " 12.30", "  2", "20050331"]),
            (b'*', [""; 4]),
            (b' ', ["B", "******", "", "00000000"]),
        ] {
            bytes.push(flag);
            cells.iter().zip(fields).for_each(|(cell, field)| bytes.extend(padded(cell, field.2.into(), b' ')));
        }
        bytes
    }

    /// Reads three points with the files beside them, after `spoil` has had its way with the `.shp`.
    fn read_with(files: &[(&str, &[u8])], spoil: impl Fn(&mut Vec<u8>)) -> Result<Collected> {
        let folder = tempfile::tempdir()?;
        let mut shapes = std::io::Cursor::new(Vec::new());
        ShapeWriter::new(&mut shapes).write_shapes(&[1.0, 2.0, 3.0].map(|east| Point::new(east, 5.0))).unwrap();
        spoil(shapes.get_mut());
        for (extension, bytes) in files.iter().chain([&("shp", &shapes.get_ref()[..])]) {
            std::fs::write(folder.path().join(format!("距離標.{extension}")), bytes)?;
        }
        read_path(folder.path())
    }

    #[test]
    fn attributes_stay_with_their_shapes_in_either_encoding() {
        let (cp932, utf8) = (table(SHIFT_JIS), table(UTF_8));
        for files in [
            &[("DBF", &cp932[..])][..],
            &[("dbf", &cp932), ("cpg", b"932")],
            &[("dbf", &cp932), ("cpg", b"UTF-8")],
            &[("dbf", &utf8), ("cpg", b"UTF-8\r\n")],
            &[("dbf", &utf8)],
        ] {
            let found = read_with(files, |_| {}).unwrap();
            assert_eq!(
                found.features.iter().map(shown).collect::<Vec<_>>(),
                [
                    r#"POINT (1 5) 路線名="市道①髙表線" distance_km=12.3 本数=2 installed_on="2005-03-31""#,
                    r#"POINT (3 5) 路線名="B""#
                ]
            );
        }
    }

    #[test]
    fn a_missing_or_cut_part_is_named() {
        let whole = table(SHIFT_JIS);
        let refusal = |files: &[(&str, &[u8])], length| {
            read_with(files, |shapes| shapes.truncate(length)).unwrap_err().to_string()
        };
        let bare = read_with(&[], |_| {}).unwrap();
        assert!(bare.features.len() == 3 && bare.warnings.lines()[0].contains("距離標.dbf is not beside it"));
        assert!(refusal(&[("dbf", &whole[..200])], 999).contains("距離標.dbf: the table is damaged or cut short"));
        assert!(refusal(&[("dbf", &whole)], 156).contains("距離標.shp: the Shapefile is damaged or cut short"));
    }

    #[test]
    fn a_record_that_an_editor_moved_to_the_end_is_read_in_its_place() {
        let mut index = std::io::Cursor::new(Vec::new());
        let mut records = std::io::Cursor::new(Vec::new());
        ShapeWriter::with_shx(&mut records, &mut index).write_shapes(&[Point::new(0.0, 0.0); 3]).unwrap();
        // Offsets are in words of two bytes: the first and the last record change places.
        (index.get_mut()[103], index.get_mut()[119]) = (78, 50);
        let found =
            read_with(&[("dbf", &table(SHIFT_JIS)), ("shx", index.get_ref()), ("sjx", index.get_ref())], |_| {})
                .unwrap();
        let easts = found.features.iter().map(|feature| feature.geometry.as_ref().unwrap().bounds().east);
        assert_eq!(easts.collect::<Vec<_>>(), [3.0, 1.0]);
    }

    #[test]
    fn a_declared_encoding_wins_where_the_bytes_fit_it() {
        // These two bytes are half-width kana in CP932, and Cyrillic in UTF-8.
        let mut bytes = table(SHIFT_JIS);
        bytes[32..43].copy_from_slice(b"route\0\0\0\0\0\0");
        bytes[96..107].copy_from_slice(b"count\0\0\0\0\0\0");
        bytes[128..139].copy_from_slice(b"day\0\0\0\0\0\0\0\0");
        bytes[162..186].copy_from_slice(&[&b"\xd0\xb7"[..], &[b' '; 22]].concat());
        let route = |files: &[(&str, &[u8])]| read_with(files, |_| {}).unwrap().features[0].get("route").to_string();
        assert_eq!(
            [route(&[("dbf", &bytes), ("cpg", b"SJIS")]), route(&[("dbf", &bytes), ("cpg", b"UTF-8")])],
            ["ﾐｷ", "з"]
        );
        bytes[29] = 0x13;
        assert_eq!(route(&[("dbf", &bytes)]), "ﾐｷ");
    }

    #[test]
    fn a_record_of_an_unknown_type_is_named() {
        let error = read_with(&[("dbf", &table(SHIFT_JIS))], |shapes| shapes[108] = 99).unwrap_err();
        assert!(
            error
                .to_string()
                .ends_with("record 1: the Shapefile is damaged or cut short: the shape type 99 is unknown"),
            "{error}"
        );
    }

    #[test]
    fn a_table_of_another_length_is_refused() {
        let error = read_with(&[("dbf", &table(SHIFT_JIS))], |shapes| shapes[27] = 78).unwrap_err();
        assert!(error.to_string().contains("3 rows"), "{error}");
    }
}
