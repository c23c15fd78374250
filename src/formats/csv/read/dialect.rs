//! Tells whether commas, semicolons or tabs part the cells of a CSV file.
//!
//! Each is tried on the start of the file, and the one that gives the widest row of usable headings wins. The delimiter
//! in turn says what a comma inside a number means.

use super::records::Records;
use crate::formats::ReadOptions;
use crate::formats::table::cells::DecimalMark;
use crate::formats::table::{Layout, ROWS_SEARCHED, Row, Titles};

/// Finds the delimiter from the start of a file, which may end in the middle of a row. It also gives the layout, if any
/// delimiter shows one.
pub(super) fn detect(head: &str, options: &ReadOptions) -> (u8, Option<Layout>) {
    let tried = [b'\t', b';', b','].map(|delimiter| {
        let rows = first_rows(head, delimiter);
        let cells = rows.iter().map(|row| row.filled().count().saturating_sub(1)).max();
        let layout = Layout::find(rows, decimal_mark(delimiter), Titles::default(), options).ok();
        ((layout.as_ref().map(|layout| (layout.is_confirmed(), layout.width())), cells), delimiter, layout)
    });
    // Of equally good ones the last wins, which is the comma.
    let best = tried.into_iter().max_by_key(|((shown, cells), ..)| (*shown, cells.filter(|_| shown.is_none())));
    best.map_or((b',', None), |(_, delimiter, layout)| (delimiter, layout))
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
