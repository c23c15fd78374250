//! Tells whether commas, semicolons or tabs part the cells of a CSV file.
//!
//! Each is tried on the start of the file, and the one that gives the widest row of usable headings wins. The delimiter
//! in turn says what a comma inside a number means.

use super::records::Records;
use crate::formats::table::Row;
use crate::formats::table::cells::DecimalMark;
use crate::formats::table::headings::{HeadingRow, ROWS_SEARCHED};

/// Finds the delimiter and the headings in the start of a file, which may end in the middle of a row.
pub(super) fn detect(head: &str) -> Option<(u8, HeadingRow)> {
    let with_delimiter = |delimiter| Some((delimiter, HeadingRow::find(&first_rows(head, delimiter))?));
    // Of equally wide ones the last wins, which is the comma.
    [b'\t', b';', b','].into_iter().filter_map(with_delimiter).max_by_key(|(_, headings)| headings.row.width())
}

/// Spreadsheets write semicolons where the comma is the decimal mark, and tabs anywhere.
pub(super) fn decimal_mark(delimiter: u8) -> DecimalMark {
    match delimiter {
        b',' => DecimalMark::Point,
        b';' => DecimalMark::Comma,
        _ => DecimalMark::Either,
    }
}

/// The rows before the first that cannot be read, as many as may hold the headings.
fn first_rows(head: &str, delimiter: u8) -> Vec<Row> {
    let (mut records, mut row, mut rows) = (Records::new(head.as_bytes(), delimiter), Row::default(), Vec::new());
    while rows.len() < ROWS_SEARCHED && records.read(&mut row).unwrap_or(false) {
        rows.push(row.clone());
    }
    rows
}
