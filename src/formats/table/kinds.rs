//! Works out the type of one column from its heading and all its cells, and then gives each cell its value.
//!
//! A column is a number only if every cell is one, apart from placeholders. A code such as `1.10` stays text, and a column
//! that is headed as a date may hold dates in any form.

use super::Cell;
use super::cells::{self, CellFormat};
use crate::formats::gis::vocabulary::{folded, split_brackets, vocabulary};
use crate::formats::gis::{Provenance, values};
use crate::model::names::half_width;
use crate::model::{ColumnType, Value};

#[derive(Clone, Copy, PartialEq)]
enum Content {
    Code,
    Measure,
    Date,
    Unknown,
}

/// What the cells of a column have shown so far.
#[derive(Clone)]
pub(super) struct ColumnKind {
    format: CellFormat,
    content: Content,
    /// Of the cells that are no placeholders.
    kind: Option<ColumnType>,
    has_placeholder: bool,
    /// The type that the cells have as dates, until one is none.
    as_dates: Option<ColumnType>,
    /// Whether every cell is a year or `20240401`, which is as good a number as a date.
    is_all_digits: bool,
    /// Whether a number such as 1.9 has been seen, and whether one such as 1.10.
    has_one_decimal: bool,
    has_tens: bool,
}

impl ColumnKind {
    pub fn new(heading: &str, format: CellFormat) -> Self {
        let (words, heading) = (vocabulary(), folded(heading));
        let bare = split_brackets(&heading).0;
        let content = match () {
            _ if format.provenance == Provenance::Ours => Content::Measure,
            _ if words.date_endings.ends(bare) => Content::Date,
            _ if words.code_endings.ends(bare) && !["grid", "solid", "valid"].iter().any(|it| bare.ends_with(it)) => {
                Content::Code
            }
            _ if words.measure_endings.ends(&heading) => Content::Measure,
            _ => Content::Unknown,
        };
        let as_dates = (content == Content::Date).then_some(ColumnType::Date);
        Self {
            format,
            content,
            kind: None,
            has_placeholder: false,
            as_dates,
            is_all_digits: true,
            has_one_decimal: false,
            has_tens: false,
        }
    }

    fn is_placeholder(&self, cell: Cell) -> bool {
        let text = cell.text.trim();
        match self.content {
            // Our own workbook marks its text, so any other word has been typed among numbers.
            _ if self.format.provenance == Provenance::Ours => {
                !self.format.is_guarded
                    && !cell.is_quoted
                    && values::is_placeholder(text)
                    && cells::number(text, self.format.decimal_mark).is_none()
            }
            Content::Date => values::is_placeholder_date(text),
            _ => values::is_placeholder(text),
        }
    }

    pub fn note(&mut self, cell: Cell) {
        if self.kind == Some(ColumnType::Text) && self.as_dates.is_none() {
            return;
        }
        let (text, Some(mut kind)) = (cell.text.trim(), self.format.kind_of(cell)) else { return };
        if self.is_placeholder(cell) {
            self.has_placeholder = true;
            return;
        }
        if let Some(so_far) = self.as_dates {
            let has_time = text.contains(':') && kind != ColumnType::Date;
            let date = values::date(text).filter(|_| !has_time);
            self.as_dates = date.map(|date| if date.day.is_some() { so_far } else { ColumnType::Text });
            self.is_all_digits &= kind == ColumnType::Integer && text.chars().count() != 5;
        }
        if (kind == ColumnType::Real && self.is_code(cell))
            || (kind == ColumnType::Date && self.content == Content::Code)
        {
            kind = ColumnType::Text;
        }
        self.kind = Some(self.kind.map_or(kind, |own| cells::joined(own, kind)));
    }

    /// Whether a number with a fraction is a code. A measure keeps its last zero only where all have as many decimals.
    fn is_code(&mut self, cell: Cell) -> bool {
        let plain = half_width(cell.text);
        let decimals = plain.rsplit(['.', ',']).next().unwrap_or_default().as_bytes();
        self.has_one_decimal |= matches!(decimals, [b'1'..=b'9']);
        self.has_tens |= matches!(decimals, [b'1'..=b'9', b'0']);
        // A CSV may have every cell in quotation marks, but in a workbook somebody made it text.
        let is_typed_as_text = cell.is_quoted && !self.format.is_guarded;
        match self.content {
            Content::Code => !plain.contains(['E', 'e']),
            Content::Unknown => self.has_tens && (self.has_one_decimal || is_typed_as_text),
            Content::Measure | Content::Date => false,
        }
    }

    fn holds_dates(&self) -> bool {
        self.as_dates.is_some() && !(self.kind.is_some() && self.is_all_digits)
    }

    /// `None` for a column of blanks.
    pub fn kind(&self) -> Option<ColumnType> {
        match self.kind {
            None => self.has_placeholder.then_some(ColumnType::Text),
            Some(_) if self.holds_dates() => self.as_dates,
            kind => kind,
        }
    }

    /// Returns `None` for a placeholder that is taken as no value. Among text, it stays as it is written.
    pub fn value(&self, cell: Cell) -> Option<Value> {
        let (text, kind) = (cell.text.trim(), self.kind().unwrap_or(ColumnType::Text));
        if self.has_placeholder && (kind != ColumnType::Text || self.holds_dates()) && self.is_placeholder(cell) {
            return None;
        }
        let date = self.holds_dates().then(|| values::date(text)).flatten();
        Some(date.map_or_else(|| self.format.value(cell, kind), |date| date.to_string().into()))
    }
}
