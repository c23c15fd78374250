//! Splits CSV into records. The `csv` crate's own reader hides quotes, and lets an unclosed one swallow the file.

use std::io::BufRead;

use csv_core::ReadFieldResult;

use crate::message::{Error, Result};

const RECORD_LENGTH_LIMIT: usize = 128 << 20;
/// As many as a spreadsheet has.
const CELL_LIMIT: usize = 16_384;

#[derive(Clone, Default)]
pub(super) struct Record {
    pub line: u64,
    /// Whether the file ends here, without a line end.
    pub is_unfinished: bool,
    text: String,
    /// Where each cell ends, and whether it was quoted.
    ends: Vec<(usize, bool)>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Cell<'a> {
    pub text: &'a str,
    pub is_quoted: bool,
}

impl Record {
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Past the end, cells are blank.
    pub fn cell(&self, index: usize) -> Cell<'_> {
        let Some(&(end, is_quoted)) = self.ends.get(index) else { return Cell::default() };
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before].0);
        Cell { text: self.text.get(start..end).unwrap_or_default(), is_quoted }
    }

    /// The trimmed text of a cell.
    pub fn word(&self, index: usize) -> &str {
        self.cell(index).text.trim()
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.word(index))
    }
}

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
    pub fn read(&mut self, record: &mut Record) -> Result<bool> {
        while self.skip_line_ends()? {
            record.line = 1 + self.line_ends[0].max(self.line_ends[1]);
            self.read_cells(record).map_err(|error| error.at_line(record.line))?;
            // Some old programs end a file with Ctrl-Z.
            if !record.text.trim().trim_end_matches('\u{1a}').is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Tells whether anything follows them.
    fn skip_line_ends(&mut self) -> Result<bool> {
        while let Some(&byte) = self.input.fill_buf()?.first() {
            let Some(kind) = b"\n\r".iter().position(|end| *end == byte) else { return Ok(true) };
            self.line_ends[kind] += 1;
            self.input.consume(1);
        }
        Ok(false)
    }

    fn read_cells(&mut self, record: &mut Record) -> Result<()> {
        let mut bytes = std::mem::take(&mut record.text).into_bytes();
        bytes.clear();
        record.ends.clear();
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
            if bytes.len() > RECORD_LENGTH_LIMIT || record.ends.len() >= CELL_LIMIT {
                let cause = format!("the row has over {CELL_LIMIT} cells or {} MiB", RECORD_LENGTH_LIMIT >> 20);
                return Err(Error::input(cause).next("Look for a quotation mark that is never closed."));
            }
            let is_last = match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::End => true,
            };
            if quotes % 2 == 1 {
                return Err(
                    Error::input("a quotation mark is never closed").next("Mend that row, or ask for a whole copy.")
                );
            }
            record.ends.push((bytes.len(), quoted));
            is_quoted = None;
            if is_last {
                record.text = String::from_utf8(bytes).map_err(|_| Error::input("the row is not text"))?;
                return Ok(());
            }
        }
    }
}
