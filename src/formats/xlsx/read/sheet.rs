//! Gives the cells of one sheet as rows of text.
//!
//! A cell that is merged downwards is repeated in each of its rows, since it speaks for all of them. One that is merged to the
//! right stays in its first column, as it would in a CSV.

use std::collections::BTreeMap;

use calamine::DataRef;

use super::cell_text::{self, Shown};
use super::{Workbook, damaged};
use crate::formats::gis::CLASS;
use crate::formats::table::{Cell, Row, Rows, Syntax, Table};
use crate::formats::xlsx::{CONTINUATION, PART_LENGTH};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::limits;

const LAST_ROW: u32 = (1 << 20) - 1;

pub(super) struct Sheet<'a> {
    workbook: &'a Workbook,
    pub name: String,
    /// The last row of each cell that is merged downwards, by its first row and its column.
    merged: BTreeMap<(u32, u32), u32>,
}

/// The text of a cell, and whether it is marked as text.
type Text = (String, bool);

/// Puts the cells together into rows, and hands each on.
struct Assembler<'a> {
    visit: &'a mut dyn FnMut(&Row) -> Result<bool>,
    /// The row in hand, counted from 0, and its cells by column.
    number: u32,
    cells: BTreeMap<u32, Text>,
    /// The merged cells from above, each with its last row.
    reaching_down: BTreeMap<u32, (Text, u32)>,
    /// The column that each continuation belongs to.
    continuations: BTreeMap<u32, u32>,
    is_ours: bool,
    row: Row,
    row_bytes: usize,
    /// How many cells, and how many bytes of text, have been handed on.
    spent: (u64, u64),
}

impl<'a> Sheet<'a> {
    pub fn open(workbook: &'a Workbook, name: String) -> Result<Self> {
        let regions = workbook.borrow_mut().merge_cells_by_sheet_name(&name).map_err(damaged)?;
        let downwards = regions.into_iter().filter(|region| region.end.0 > region.start.0);
        Ok(Self {
            workbook,
            name,
            merged: downwards.map(|region| (region.start, region.end.0.min(LAST_ROW))).collect(),
        })
    }

    pub fn table<'b>(&'b self, name: &'b str) -> Table<'b> {
        Table { rows: self, syntax: Syntax::Workbook, name, sheet: Some(&self.name) }
    }

    pub fn subject(&self) -> Message {
        message!("table-sheet", name = &self.name)
    }

    /// Says which cells were repeated below the headings, since a sum over them would count each more than once.
    pub fn warn(&self, first_line: u64, warnings: &mut Warnings) {
        for line in self.merged.keys().map(|(row, _)| u64::from(*row) + 1).filter(|line| *line >= first_line) {
            warnings.case(message!("table-merged-cells-repeated").about(self.subject()), || {
                message!("table-line", line = line)
            });
        }
    }
}

impl Rows for Sheet<'_> {
    fn each(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
        let mut workbook = self.workbook.borrow_mut();
        let starts_in_1904 = workbook.has_1904_epoch();
        let mut reader = workbook.worksheet_cells_reader(&self.name).map_err(damaged)?;
        let formats: Vec<Shown> = reader.styles().iter().map(Shown::of).collect();
        let (cells, reaching_down, continuations, row, general) = Default::default();
        let mut rows = Assembler {
            visit,
            number: 0,
            cells,
            reaching_down,
            continuations,
            is_ours: false,
            row,
            row_bytes: 0,
            spent: (0, 0),
        };
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let ((number, column), shown) = (cell.get_position(), formats.get(style).unwrap_or(&general));
            let text = cell_text::text(cell.get_value(), shown, starts_in_1904);
            if text.is_empty() {
                continue;
            }
            if number != rows.number && !rows.move_to(number)? {
                return Ok(());
            }
            // In our own sheets, the strings that stand for bytes and long numbers lack the format for text.
            let is_string = matches!(cell.get_value(), DataRef::String(_) | DataRef::SharedString(_));
            let text = (text.into_owned(), is_string && (shown.is_text || !rows.is_ours));
            rows.ensure_room(column, text.0.len())?;
            if let Some(last) = self.merged.get(&(number, column)) {
                rows.reaching_down.insert(column, (text.clone(), *last));
            }
            rows.cells.insert(column, text);
        }
        rows.move_to(0).map(drop)
    }
}

impl Assembler<'_> {
    /// Hands on the row in hand, and returns whether more are wanted. A row that has only merged cells from above is part of
    /// that row, and is none of its own.
    fn move_to(&mut self, next: u32) -> Result<bool> {
        let (number, mut cells) = (std::mem::replace(&mut self.number, next), std::mem::take(&mut self.cells));
        if cells.values().all(|(text, _)| text.trim().is_empty()) {
            return Ok(true);
        }
        let last_line = self.reaching_down.values().map(|(_, last)| u64::from(*last) + 1).fold(self.row.line, u64::max);
        self.reaching_down.retain(|_, (_, last)| *last >= number);
        for (column, (text, _)) in &self.reaching_down {
            cells.entry(*column).or_insert_with(|| text.clone());
        }
        self.join_continuations(&mut cells);
        self.row.clear();
        (self.row.line, self.row.follows_blank) = (u64::from(number) + 1, u64::from(number) > last_line);
        for (column, (text, is_quoted)) in &cells {
            (self.row.width()..*column as usize).for_each(|_| self.row.push(Cell::default()));
            self.row.push(Cell { text, is_quoted: *is_quoted });
        }
        self.row_bytes = 0;
        self.spent = (self.spent.0 + self.row.width() as u64, self.spent.1 + self.row.joined_text().len() as u64);
        (self.visit)(&self.row)
    }

    fn join_continuations(&mut self, cells: &mut BTreeMap<u32, Text>) {
        if !self.is_ours && ["uid", CLASS].iter().all(|heading| cells.values().any(|(text, _)| text == heading)) {
            let column_of =
                |heading: &str| cells.iter().find(|(_, (text, _))| text == heading).map(|(column, _)| *column);
            let continued =
                |(column, (text, _)): (&u32, &Text)| Some((*column, column_of(text.strip_prefix(CONTINUATION)?)?));
            (self.is_ours, self.continuations) = (true, cells.iter().filter_map(continued).collect());
            cells.retain(|column, _| !self.continuations.contains_key(column));
        }
        for (column, own) in &self.continuations {
            // A first part that is no longer full has been replaced by a shorter value.
            let is_full = |(text, _): &&mut Text| text.encode_utf16().count() >= PART_LENGTH - 1;
            if let Some(((rest, _), (text, _))) = cells.remove(column).zip(cells.get_mut(own).filter(is_full)) {
                text.push_str(&rest);
            }
        }
    }

    fn ensure_room(&mut self, column: u32, bytes: usize) -> Result<()> {
        self.row_bytes += bytes;
        let is_too_long = column as usize >= limits::ROW_CELLS || self.row_bytes > limits::ROW_BYTES;
        if is_too_long || self.spent.0 > limits::SHEET_CELLS || self.spent.1 > limits::SHEET_TEXT_BYTES {
            let cause = message!(
                "table-workbook-too-large",
                cells = limits::SHEET_CELLS,
                gibibytes = limits::SHEET_TEXT_BYTES >> 30
            );
            return Err(Error::input(cause).next(message!("file-too-large-next")));
        }
        Ok(())
    }
}
