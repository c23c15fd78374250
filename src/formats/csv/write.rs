//! Writes every class into one CSV table, with the geometry as WKT in the ledger's metres.
//!
//! Each row carries its uid, class and coordinate system, and text is always quoted, so that importing the file gives
//! back the same features. It is UTF-8, and safe to open in a spreadsheet.

use std::io::Write;

use rustc_hash::FxHashMap;

use crate::formats::gis::{self, CLASS};
use crate::formats::table::cells::{BLOB_PREFIX, guarded};
use crate::formats::table::own::{CRS, RESERVED, WKT};
use crate::formats::{Contents, ExportStamp, Output, STAMP_NAME, WriteOptions, Written};
use crate::message::Result;
use crate::model::geometry::wkt;
use crate::model::{ColumnType, Crs, Value};

/// Excel cuts a longer cell short.
const SPREADSHEET_CELL_LENGTH: usize = 32_767;

pub(crate) fn write(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    output.write_main(|out| {
        // Without the mark, Excel reads UTF-8 as the system's code page.
        out.write_all("\u{feff}".as_bytes())?;
        write_to(contents, options.stamp, out)
    })
}

/// Writes the table without a byte-order mark.
pub(crate) fn write_to(contents: &dyn Contents, stamp: Option<&ExportStamp>, out: &mut dyn Write) -> Result<Written> {
    let mut places: FxHashMap<&str, usize> = FxHashMap::default();
    let mut headings = ["uid", CLASS, "dataset"].map(str::to_owned).to_vec();
    for column in contents.layers().iter().flat_map(|layer| &layer.columns) {
        places.entry(&column.name).or_insert_with(|| {
            headings.push(word(&gis::field_for(&column.name, &RESERVED)));
            headings.len() - 1
        });
    }
    headings.extend([CRS, WKT].map(str::to_owned));
    // A spreadsheet keeps nothing but cells, and any row may be deleted, so every row ends with the stamp.
    let (mut last_heading, mut last_cell) = (String::new(), String::new());
    if let Some(stamp) = stamp {
        let features = contents.layers().iter().map(|layer| contents.count(&layer.class)).sum::<Result<_>>()?;
        (last_heading, last_cell) = (format!(",{STAMP_NAME}"), format!(",{}", stamp.for_features(features)));
    }
    write!(out, "{}{last_heading}\r\n", headings.join(","))?;

    let system = if contents.crs() == Crs::Local { String::new() } else { contents.crs().code() };
    let (mut written, mut too_long, width) = (Written::default(), 0, headings.len());
    for layer in contents.layers() {
        let columns: FxHashMap<&str, (usize, ColumnType)> =
            layer.columns.iter().map(|column| (&*column.name, (places[&*column.name], column.kind))).collect();
        gis::write_layer(contents, layer, &mut written, |feature| {
            let mut row = vec![String::new(); width];
            row[0] = feature.uid.map(|uid| uid.to_string()).unwrap_or_default();
            row[1] = word(&feature.class);
            row[2] = word(feature.dataset.as_deref().unwrap_or_default());
            for (name, value) in &feature.attributes {
                if let Some(&(place, kind)) = columns.get(&**name) {
                    row[place] = cell(value, kind);
                }
            }
            row[width - 2].clone_from(&system);
            row[width - 1] =
                feature.geometry.map(|geometry| format!("\"{}\"", wkt::text(&geometry))).unwrap_or_default();
            too_long += u64::from(row[width - 1].len() > SPREADSHEET_CELL_LENGTH);
            Ok(write!(out, "{}{last_cell}\r\n", row.join(","))?)
        })?;
    }
    written.warnings.count(message!("table-geometry-too-long"), too_long);
    Ok(written)
}

/// Text is always quoted and nothing else is, which is how `"007"` and `"12"` come back as text.
fn cell(value: &Value, kind: ColumnType) -> String {
    match value {
        Value::Text(text) if matches!(kind, ColumnType::Date | ColumnType::DateTime) => word(text),
        Value::Text(text) => quoted(text),
        Value::Real(number) if !number.is_finite() => String::new(),
        Value::Real(number) if number.fract() == 0.0 => format!("{number}.0"),
        Value::Blob(_) => format!("{BLOB_PREFIX}{value}"),
        _ => value.to_string(),
    }
}

/// A name, quoted only where it must be.
fn word(text: &str) -> String {
    if text.contains([',', ';', '\t', '"', '\r', '\n']) { quoted(text) } else { guarded(text).into_owned() }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", guarded(text).replace('"', "\"\""))
}

#[cfg(test)]
mod tests {
    use crate::formats::gis::testing;

    #[test]
    fn features_come_back_exactly_with_their_types() {
        testing::with_awkward_features("Tokyo/9", |before| {
            let after = testing::read("a.csv", testing::export(&before, "a.csv")).unwrap();
            assert!(testing::compare(&before, &after).iter().all(|(a, b)| a == b));
            assert_eq!(after.stated, before.stated);
        });
    }

    #[test]
    fn a_spreadsheet_finds_utf_8_and_no_formula() {
        testing::with_awkward_features("9", |before| {
            let bytes = testing::export(&before, "a.csv");
            let table = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap();
            for record in csv::ReaderBuilder::new().has_headers(false).from_reader(table).records() {
                let is_formula = |cell: &str| cell.starts_with(['=', '+', '-', '@']) && cell.parse::<f64>().is_err();
                assert!(!record.unwrap().iter().any(is_formula));
            }
        });
    }
}
