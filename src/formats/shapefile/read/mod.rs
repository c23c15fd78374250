//! Reads a Shapefile as features, by pairing each record of the `.shp` with the same row of the `.dbf`.
//!
//! The `shapefile` crate decodes the records. The other files are looked for beside the `.shp`, in any letter case, on
//! the disk or in the same zip.

mod dbf;
mod shapes;

use std::io::BufReader;

use shapefile::ShapeReader;

use crate::formats::gis::{FieldMapping, Provenance, class_for, crs};
use crate::formats::io::text;
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::names::COMMON_COLUMNS;
use crate::model::{Bounds, Geometry, StatedCrs, Uid};
use crate::road::catalogue::Class;
use dbf::Dbf;

const FILE_CODE: [u8; 4] = 9994i32.to_be_bytes();
/// The most bytes that a field's name can have.
const NAME_LENGTH: usize = 10;

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    // The index starts with the same bytes.
    head.contains('\0') && source.extension() != "shx" && source.head(4).is_ok_and(|start| start == FILE_CODE)
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let mut shapes = open_shapes(source)?;
    let stated = stated_crs(source, shapes.header(), sink.warnings())?;
    sink.crs(stated)?;
    let table = beside(source, "dbf").ok_or_else(|| {
        Error::input(message!("gis-shapefile-no-dbf", stem = source.stem())).next(message!("gis-shapefile-no-dbf-next"))
    })?;
    let code_page = beside(source, "cpg").map(|file| file.head(64)).transpose()?;
    let mut table = Dbf::open(&table, code_page.and_then(|bytes| text::encoding_named(&text::decode_head(&bytes))))?;

    let class = class_for(source.stem(), options.catalogue);
    let catalogue_class = options.catalogue.class(&class);
    let mut fields = FieldMapping::new(class, provenance(&mut table)?, options.catalogue);
    fields.add(&table.fields().iter().map(|field| full_name(&field.name, catalogue_class)).collect::<Vec<_>>())?;
    fields.declare(table.fields().iter().map(|field| Some(field.kind)), sink);

    let mut count = 0;
    for shape in shapes.iter_shapes() {
        count += 1;
        let in_record = |error: Error| error.about(message!("gis-record-number", number = count));
        let shape = shape.map_err(|error| in_record(damaged(error)))?;
        let Some(values) = table.next_row(sink.warnings())? else { continue };
        let mut feature = fields.blank();
        values.into_iter().enumerate().for_each(|(field, value)| fields.put(&mut feature, field, value, sink));
        let geometry = Geometry::from_shape(&shapes::convert(&shape, sink.warnings()));
        feature.geometry = geometry.map_err(|error| in_record(error.about(feature.subject())))?;
        fields.finish(feature, sink).map_err(in_record)?;
    }
    table.finish(count)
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

fn open_shapes(source: &Source) -> Result<ShapeReader<BufReader<std::fs::File>>> {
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

fn stated_crs(source: &Source, header: &shapefile::header::Header, warnings: &mut Warnings) -> Result<StatedCrs> {
    match beside(source, "prj").filter(|file| file.size() > 0) {
        Some(file) => {
            let wkt = text::decode_head(&file.head(text::HEAD_LENGTH)?);
            crs::from_wkt(&wkt, warnings).map_err(|error| error.in_file(file.name()))
        }
        None => {
            let (low, high) = (header.bbox.min, header.bbox.max);
            Ok(crs::from_extent(Some(Bounds { west: low.x, south: low.y, east: high.x, north: high.y }), warnings))
        }
    }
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
        assert!(refusal(&[], 999).contains("距離標.dbf, are not beside it"));
        assert!(refusal(&[("dbf", &whole[..200])], 999).contains("距離標.dbf: the table is damaged or cut short"));
        assert!(refusal(&[("dbf", &whole)], 156).contains("距離標.shp: the Shapefile is damaged or cut short"));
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
