//! Holds one row of a table as the text of its cells, before any of them has a type.
//!
//! A format fills the same [`Row`] again for each row of its file, so that reading allocates nothing for each. The rest
//! of `table` only looks at it.

use std::string::FromUtf8Error;

use crate::message::Message;

#[derive(Clone, Default)]
pub(crate) struct Row {
    /// The line on which the row starts, counted from 1.
    pub line: u64,
    /// Whether the file ends here, without a line end.
    pub is_unfinished: bool,
    /// Whether a blank row came before it.
    pub follows_blank: bool,
    /// The cells, one after another.
    text: String,
    /// Where each cell ends, and whether it was quoted.
    ends: Vec<(usize, bool)>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Cell<'a> {
    pub text: &'a str,
    /// Whether the file marks it as text: a CSV by quotation marks, a workbook by the cell's type.
    pub is_quoted: bool,
}

impl Row {
    /// Empties the row and lends its buffer. Append each cell to that, call [`Row::end_cell`] after each, and give it
    /// back with [`Row::finish`].
    pub fn begin(&mut self) -> Vec<u8> {
        self.ends.clear();
        let mut bytes = std::mem::take(&mut self.text).into_bytes();
        bytes.clear();
        bytes
    }

    /// Ends a cell at this offset in the buffer.
    pub fn end_cell(&mut self, end: usize, is_quoted: bool) {
        self.ends.push((end, is_quoted));
    }

    pub fn finish(&mut self, bytes: Vec<u8>) -> Result<(), FromUtf8Error> {
        String::from_utf8(bytes).map(|text| self.text = text)
    }

    /// Empties the row, for [`Row::push`].
    pub fn clear(&mut self) {
        self.text.clear();
        self.ends.clear();
    }

    pub fn push(&mut self, cell: Cell) {
        self.text.push_str(cell.text);
        self.ends.push((self.text.len(), cell.is_quoted));
    }

    /// The cells that are not blank, trimmed, each with its column.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.words().enumerate().filter(|(_, word)| !word.is_empty())
    }

    /// A word that stands in more than one cell.
    pub fn repeated_word(&self) -> Option<&str> {
        let mut words: Vec<&str> = self.filled().map(|(_, word)| word).collect();
        words.sort_unstable();
        words.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
    }

    /// Names the row as an example in a warning.
    pub fn as_example(&self) -> Message {
        message!("table-line", line = self.line)
    }

    /// The text of all the cells, with nothing between them.
    pub fn joined_text(&self) -> &str {
        &self.text
    }

    /// The number of cells.
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// The cell in a column, counted from 0. A column past the end of the row is blank.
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
