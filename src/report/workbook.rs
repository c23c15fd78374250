//! Writes a report as an Excel workbook, with a sheet for each table. The sheets are set up to print on A4, and each
//! says which ledger, version and selection it shows.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};
use unicode_width::UnicodeWidthStr;

use super::tables::{Cell, Content, FigureColumn, FigureTable, Purpose};
use crate::message::{Argument, Error, Language, Message, Result};
use crate::model::Crs;

const FONT: &str = "Yu Gothic";
const A4: u8 = 9;
const HEADING_ROW: u32 = 3;
/// In characters. Longer text wraps.
const WIDEST_COLUMN: usize = 48;
/// A table wider than this many characters is printed on its side.
const PORTRAIT_WIDTH: usize = 76;
/// A cell takes 32,767 UTF-16 units, and a character may need two.
const CELL_LENGTH: usize = 16_000;

/// What every sheet says under its title.
pub(crate) struct Caption {
    pub ledger: String,
    pub version: u32,
    /// When that version was recorded. An empty ledger has none.
    pub date: Option<String>,
    pub crs: Crs,
    /// A noun phrase for each condition of the selection.
    pub conditions: Vec<Argument>,
}

/// The bytes of an `.xlsx` file.
pub(crate) fn bytes(tables: &[FigureTable], caption: &Caption, language: Language) -> Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    let filled = tables.iter().try_for_each(|table| fill(workbook.add_worksheet(), table, caption, language));
    filled.and_then(|()| workbook.save_to_buffer()).map_err(|error| match error {
        XlsxError::RowColumnLimitError => {
            Error::input(message!("report-too-many-rows")).next(message!("report-too-many-rows-next")).caused_by(error)
        }
        _ => Error::system(message!("report-workbook-failed", cause = Message::foreign(&error))).caused_by(error),
    })
}

impl Caption {
    fn lines(&self) -> [Message; 2] {
        let (ledger, version) = (&self.ledger, self.version);
        let crs: Argument = match self.crs {
            Crs::Plane { datum, zone } => message!("report-sheet-zone", datum = datum, zone = zone).into(),
            other => other.into(),
        };
        let source = match &self.date {
            Some(date) => message!("report-sheet-version", ledger = ledger, version = version, date = date),
            None => message!("report-sheet-version-undated", ledger = ledger, version = version),
        };
        let scope = match self.conditions.is_empty() {
            true => message!("report-sheet-whole", crs = crs),
            false => {
                message!("report-sheet-selection", crs = crs, conditions = Argument::List(self.conditions.clone()))
            }
        };
        [source, scope]
    }
}

fn fill(
    sheet: &mut Worksheet,
    table: &FigureTable,
    caption: &Caption,
    language: Language,
) -> std::result::Result<(), XlsxError> {
    let plain = Format::new().set_font_name(FONT).set_font_size(10).set_align(FormatAlign::VerticalCenter);
    let boxed = plain.clone().set_border(FormatBorder::Thin).set_text_wrap();
    let heading = boxed.clone().set_bold().set_align(FormatAlign::Center).set_background_color(0xE7E6E6);
    let title = table.title.text(language);
    sheet.set_name(&title)?;
    sheet.write_string_with_format(0, 0, &title, &plain.clone().set_bold().set_font_size(14))?;
    for (row, line) in (1..).zip(caption.lines()) {
        put_text(sheet, (row, 0), &line.text(language), &plain)?;
    }
    sheet.set_row_height(0, 26)?.set_row_height(HEADING_ROW, 34)?;
    if table.rows.is_empty() {
        sheet.write_string_with_format(HEADING_ROW + 1, 0, message!("report-sheet-no-rows").text(language), &plain)?;
    }
    let mut table_width = 0;
    for (index, column) in table.columns.iter().enumerate() {
        // The unit goes on a line of its own.
        let label = column.heading.text(language).replace(" (", "\n(");
        put_text(sheet, (HEADING_ROW, index as u16), &label, &heading)?;
        let widest_cell = fill_column(sheet, table, index, &boxed, language)?;
        let width = label.lines().map(str::width).fold(widest_cell, usize::max).clamp(6, WIDEST_COLUMN) + 2;
        sheet.set_column_width(index as u16, width as f64)?;
        table_width += width;
    }
    let last_row = HEADING_ROW + table.rows.len() as u32;
    let last_column = table.columns.len().saturating_sub(1) as u16;
    for (row, note) in (last_row + 2 + u32::from(table.rows.is_empty())..).zip(&table.notes) {
        let text = note.text(language);
        // Excel does not make a row higher for the text of a merged cell.
        sheet.set_row_height(row, 15 * text.width().div_ceil(table_width.max(1) * 9 / 10 + 1).clamp(1, 25) as u32)?;
        let wrapped = plain.clone().set_text_wrap().set_num_format("@");
        sheet.merge_range(row, 0, row, last_column, "", &wrapped)?;
        put_text(sheet, (row, 0), &text, &wrapped)?;
    }
    if table.purpose == Purpose::List {
        sheet.autofilter(HEADING_ROW, 0, last_row, last_column)?;
    }
    let is_form = table.purpose == Purpose::Form;
    if table_width > PORTRAIT_WIDTH && !is_form {
        sheet.set_landscape();
    }
    sheet.set_paper_size(A4).set_print_fit_to_pages(1, u16::from(is_form)).set_footer("&C&P / &N");
    sheet.set_repeat_rows(0, HEADING_ROW)?.set_freeze_panes(HEADING_ROW + 1, 0).map(drop)
}

/// Returns the width of the widest cell, in characters.
fn fill_column(
    sheet: &mut Worksheet,
    table: &FigureTable,
    index: usize,
    boxed: &Format,
    language: Language,
) -> std::result::Result<usize, XlsxError> {
    let (column, mut widest) = (&table.columns[index], 0);
    // `@` keeps text from turning into a formula even when its cell is edited.
    let formats = [number_format(column), "@".to_owned()].map(|code| boxed.clone().set_num_format(code));
    let sum_formats = formats.clone().map(|format| format.set_bold().set_background_color(0xF2F2F2));
    for (row, cells) in (HEADING_ROW + 1..).zip(&table.rows) {
        let text = column.show(&cells[index], language);
        let is_sum = table.sum_rows.contains(&((row - HEADING_ROW - 1) as usize));
        let [number_format, format] = if is_sum { &sum_formats } else { &formats };
        let width = match &cells[index] {
            Cell::Number(number) => {
                sheet.write_number_with_format(row, index as u16, *number, number_format)?;
                // A quarter more makes room for the thousands' commas.
                text.len() * 5 / 4
            }
            _ => {
                put_text(sheet, (row, index as u16), &text, format)?;
                text.width()
            }
        };
        widest = widest.max(width);
    }
    Ok(widest)
}

/// `_ ` pads a number from the border.
fn number_format(column: &FigureColumn) -> String {
    match column.content {
        Content::Number { decimals: 0 } => "#,##0_ ".to_owned(),
        Content::Number { decimals } => format!("#,##0.{}_ ", "0".repeat(decimals)),
        Content::Text | Content::Word => "General".to_owned(),
    }
}

fn put_text(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    text: &str,
    format: &Format,
) -> std::result::Result<(), XlsxError> {
    let text: String = text.chars().filter(|c| !matches!(c, '\u{fffe}' | '\u{ffff}')).take(CELL_LENGTH).collect();
    sheet.write_string_with_format(row, column, text, format).map(drop)
}
