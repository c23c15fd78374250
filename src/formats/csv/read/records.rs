//! Splits CSV into rows, by the quoting rules of RFC 4180, section 2, with any delimiter and line end.
//!
//! It drives `csv_core` itself, because the `csv` crate's reader hides whether a cell was quoted, and lets a quotation
//! mark that is never closed swallow the rest of the file.

use std::io::BufRead;

use csv_core::ReadFieldResult;

use crate::formats::table::Row;
use crate::message::{Error, Result};
use crate::model::limits;

pub(super) struct Records<R> {
    input: R,
    splitter: csv_core::Reader,
    unescaped: Vec<u8>,
    /// Line feeds and carriage returns so far. Whichever is commoner ends the lines.
    line_ends: [u64; 2],
}

impl<R: BufRead> Records<R> {
    pub fn new(input: R, delimiter: u8) -> Self {
        let splitter = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
        Self { input, splitter, unescaped: vec![0; 8 << 10], line_ends: [0; 2] }
    }

    /// Reads the next record that is not blank. `false` at the end.
    pub fn read(&mut self, record: &mut Row) -> Result<bool> {
        let mut has_skipped = false;
        loop {
            let ended = self.line_ends[0].max(self.line_ends[1]);
            if !self.skip_line_ends()? {
                return Ok(false);
            }
            record.line = 1 + self.line_ends[0].max(self.line_ends[1]);
            record.follows_blank = has_skipped || record.line > ended + 1;
            self.read_cells(record).map_err(|error| error.at_line(record.line))?;
            // Some old programs end a file with Ctrl-Z.
            if !record.joined_text().trim().trim_end_matches('\u{1a}').is_empty() {
                return Ok(true);
            }
            has_skipped = true;
        }
    }

    /// Moves past any line ends, and tells whether anything follows them.
    fn skip_line_ends(&mut self) -> Result<bool> {
        while let Some(&byte) = self.input.fill_buf()?.first() {
            let Some(kind) = b"\n\r".iter().position(|end| *end == byte) else { return Ok(true) };
            self.line_ends[kind] += 1;
            self.input.consume(1);
        }
        Ok(false)
    }

    fn read_cells(&mut self, record: &mut Row) -> Result<()> {
        let mut bytes = record.begin();
        let (mut is_quoted, mut quotes) = (None, 0);
        loop {
            let input = self.input.fill_buf()?;
            let quoted = *is_quoted.get_or_insert(input.first() == Some(&b'"'));
            let (result, taken, given) = self.splitter.read_field(input, &mut self.unescaped);
            let count = |wanted: u8| input[..taken].iter().filter(|byte| **byte == wanted).count() as u64;
            self.line_ends = [self.line_ends[0] + count(b'\n'), self.line_ends[1] + count(b'\r')];
            quotes += if quoted { count(b'"') } else { 0 };
            record.is_unfinished = input.is_empty();
            self.input.consume(taken);
            bytes.extend_from_slice(&self.unescaped[..given]);
            if bytes.len() > limits::ROW_BYTES || record.width() >= limits::ROW_CELLS {
                let cause =
                    message!("table-row-too-long", cells = limits::ROW_CELLS, mebibytes = limits::ROW_BYTES >> 20);
                return Err(Error::input(cause).next(message!("table-row-too-long-next")));
            }
            let is_last = match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::End => true,
            };
            if quotes % 2 == 1 {
                return Err(Error::input(message!("table-unclosed-quote")).next(message!("table-unclosed-quote-next")));
            }
            record.end_cell(bytes.len(), quoted);
            is_quoted = None;
            if is_last {
                return record
                    .finish(bytes)
                    .map_err(|error| Error::input(message!("table-row-not-text")).caused_by(error));
            }
        }
    }
}
