//! Text tables that line up where Japanese characters take two cells.
//!
//! The widths of the columns are measured from the first rows, so a table of any length is printed as it grows.

use std::borrow::Cow;
use std::io::Write;

use unicode_width::UnicodeWidthStr;

use super::terminal::printable;
use crate::Result;

/// A longer table takes its widths from this many rows, and prints the rest as they come.
const MEASURED_ROWS: usize = 5000;

pub(super) struct TextTable {
    /// The headings come first.
    waiting: Vec<Vec<String>>,
    columns: Option<Vec<Column>>,
}

struct Column {
    index: usize,
    width: usize,
    is_numeric: bool,
}

impl TextTable {
    pub fn new(headings: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { waiting: vec![cells(headings)], columns: None }
    }

    pub fn row(&mut self, out: &mut dyn Write, row: impl IntoIterator<Item = impl Into<String>>) -> Result<()> {
        self.waiting.push(cells(row));
        if self.waiting.len() > MEASURED_ROWS { self.print(out, true) } else { Ok(()) }
    }

    /// Prints what is left. A column with nothing in it is left out, and so is a table with no rows.
    pub fn finish(mut self, out: &mut dyn Write) -> Result<()> {
        self.print(out, false)
    }

    fn print(&mut self, out: &mut dyn Write, more_may_come: bool) -> Result<()> {
        let rows = std::mem::take(&mut self.waiting);
        let columns = self.columns.get_or_insert_with(|| measure(&rows, more_may_come));
        for row in rows.iter().filter(|_| !columns.is_empty()) {
            let mut line = String::new();
            for Column { index, width, is_numeric } in columns.iter() {
                let cell = row.get(*index).map_or("", String::as_str);
                let padding = " ".repeat(width.saturating_sub(cell.width()));
                line.extend(if *is_numeric { [&padding, cell, "  "] } else { [cell, &padding, "  "] });
            }
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    }
}

fn cells(row: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    let harmless = |cell: String| match printable(&cell) {
        Cow::Borrowed(_) => cell,
        Cow::Owned(cleaned) => cleaned,
    };
    row.into_iter().map(Into::into).map(harmless).collect()
}

/// Text with spaces after it, up to a width on the screen.
pub(super) fn padded(text: &str, width: usize) -> String {
    text.to_owned() + &" ".repeat(width.saturating_sub(text.width()))
}

fn measure(rows: &[Vec<String>], keep_empty: bool) -> Vec<Column> {
    let Some((headings, rows)) = rows.split_first() else { return Vec::new() };
    let column = |(index, heading): (usize, &String)| {
        let filled = || rows.iter().filter_map(|row| row.get(index)).filter(|cell| !cell.is_empty());
        let width = filled().map(|cell| cell.width()).max().or(keep_empty.then_some(0))?;
        Some(Column {
            index,
            width: width.max(heading.width()),
            is_numeric: filled().all(|cell| cell.parse::<f64>().is_ok()),
        })
    };
    headings.iter().enumerate().filter_map(column).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn japanese_text_and_numbers_line_up() {
        let (mut table, mut out) = (TextTable::new(["name", "empty", "count"]), Vec::new());
        table.row(&mut out, ["車道部", "", "7"]).unwrap();
        table.row(&mut out, ["a\x1bb", "", "120"]).unwrap();
        table.finish(&mut out).unwrap();
        assert_eq!(String::from_utf8(out).unwrap(), "name    count\n車道部      7\na b       120\n");
    }
}
