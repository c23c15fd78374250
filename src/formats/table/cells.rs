//! Reads the text of one cell as a number, a date, a truth value or text.
//!
//! It accepts what spreadsheets and Japanese offices write, such as full-width digits, grouped thousands and era dates,
//! but keeps codes such as `007` as text. It also guards text that a spreadsheet would run as a formula, for the
//! writers.

use std::borrow::Cow;

use base64::Engine;

use super::Cell;
use crate::formats::gis::Provenance;
use crate::model::names::{half_width, parse_number};
use crate::model::{ColumnType, Date, Value};

/// Marks a cell of our own files that holds bytes, in Base64.
pub(crate) const BLOB_PREFIX: &str = "base64:";
/// A number with more digits than this is someone's identifier, and a real would round it.
const REAL_DIGITS: usize = 17;

/// Text with `'` in front if a spreadsheet would take it for a formula, or if it looks guarded already.
pub(crate) fn guarded(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { format!("'{text}").into() } else { text.into() }
}

/// Undoes [`guarded`].
pub(super) fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(text)
}

fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// The decimal mark that a table is expected to use. A point is always understood; this decides what a comma means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DecimalMark {
    /// A comma only groups thousands.
    Point,
    /// `12,345` is 12.345.
    Comma,
    /// The same, in a table that shows it to be its only decimal mark. So `1.200` and `1 200` are 1200.
    OnlyComma,
    /// A comma groups thousands where it can, as in `12,345`, and is otherwise the decimal mark, as in `12,5`.
    Either,
}

/// How one file spells its values.
#[derive(Clone, Copy)]
pub(crate) struct CellFormat {
    pub provenance: Provenance,
    pub decimal_mark: DecimalMark,
    /// Whether quotes mark text, as in our own files until a program saves them with every cell quoted.
    pub quotes_mark_text: bool,
    /// Whether `'` may stand before text, to keep a spreadsheet from taking it for a formula.
    pub is_guarded: bool,
}

impl CellFormat {
    pub fn unguarded(self, text: &str) -> &str {
        if self.is_guarded { unguarded(text) } else { text }
    }

    /// The narrowest type that a cell can be read as. `None` for a blank.
    pub fn kind_of(self, cell: Cell) -> Option<ColumnType> {
        let text = half_width(cell.text);
        if cell.is_quoted && self.quotes_mark_text {
            return Some(ColumnType::Text);
        }
        Some(match plain_number(&text, self.decimal_mark) {
            _ if text.is_empty() => return None,
            Some(digits) if digits.parse::<i64>().is_ok() => ColumnType::Integer,
            Some(digits) if is_real(&digits, self.provenance) => ColumnType::Real,
            _ if text.eq_ignore_ascii_case("true") || text.eq_ignore_ascii_case("false") => ColumnType::Boolean,
            _ if day(&text).is_some() => ColumnType::Date,
            _ if self.provenance == Provenance::Foreign => ColumnType::Text,
            _ if blob(&text).is_some() => ColumnType::Blob,
            _ => ColumnType::DateTime.holding(&Value::from(&*text)),
        })
    }

    /// The value of a cell in a column of this type. Whatever is not of that type stays text.
    pub fn value(self, cell: Cell, kind: ColumnType) -> Value {
        let plain = || half_width(cell.text);
        let typed = match kind {
            _ if self.provenance == Provenance::Ours && cell.is_quoted && self.quotes_mark_text => None,
            _ if cell.text.is_empty() => return Value::Null,
            ColumnType::Integer => {
                plain_number(&plain(), self.decimal_mark).and_then(|digits| digits.parse().ok()).map(Value::Integer)
            }
            ColumnType::Real => number(cell.text, self.decimal_mark).map(Value::Real),
            ColumnType::Boolean => plain().to_lowercase().parse().ok().map(Value::Boolean),
            ColumnType::Date => day(&plain()).map(|day| day.to_string().into()),
            ColumnType::Blob => blob(cell.text).map(Value::Blob),
            ColumnType::Text | ColumnType::DateTime => None,
        };
        typed.unwrap_or_else(|| match (self.provenance, self.unguarded(cell.text)) {
            (Provenance::Foreign, text) if text.contains('\r') => {
                Value::trimmed(&text.replace("\r\n", "\n").replace('\r', "\n"))
            }
            (_, text) if kind != ColumnType::Text && text.trim().is_empty() => Value::Null,
            (_, text) => text.into(),
        })
    }
}

/// The type of a column that holds cells of both types. Unlike in a typed file, `true` beside 1 is just text.
pub(crate) fn joined(one: ColumnType, other: ColumnType) -> ColumnType {
    if one != other && [one, other].contains(&ColumnType::Boolean) { ColumnType::Text } else { one.joined(other) }
}

/// The digits of a number without its grouping. `None` where a leading zero or plus shows that it is a code.
fn plain_number(text: &str, decimal_mark: DecimalMark) -> Option<Cow<'_, str>> {
    match text.strip_prefix('-').unwrap_or(text).as_bytes() {
        [b'0', b'0'..=b'9', ..] => None,
        [b'0'..=b'9', ..] => ungrouped(text, decimal_mark),
        _ => None,
    }
}

fn is_real(digits: &str, provenance: Provenance) -> bool {
    // `12E3` is likelier a code than a number; spreadsheets write `1.2E+04`.
    let significant = digits.trim_start_matches(['-', '0', '.']).bytes().take_while(|byte| !byte.is_ascii_alphabetic());
    (digits.contains('.') || digits.contains("E+") || digits.contains("E-"))
        && (provenance == Provenance::Ours || significant.filter(u8::is_ascii_digit).count() <= REAL_DIGITS)
        && parse_number(digits).is_some()
}

/// Rewrites a number without its grouping and with a decimal point. Returns `None` where its commas make no sense.
fn ungrouped(text: &str, decimal_mark: DecimalMark) -> Option<Cow<'_, str>> {
    let is_grouped = |whole: &str, mark: char| {
        let mut groups = whole.trim_start_matches('-').split(mark);
        groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && first != "0")
            && groups.all(|group| group.len() == 3)
    };
    if decimal_mark == DecimalMark::OnlyComma {
        let (whole, fraction) = text.split_at(text.find(',').unwrap_or(text.len()));
        let grouping =
            ['.', ' ', '\u{a0}', '\u{202f}'].into_iter().find(|mark| whole.contains(*mark) && is_grouped(whole, *mark));
        let whole = grouping.map_or(whole.to_owned(), |mark| whole.replace(mark, ""));
        return Some(format!("{whole}{}", fraction.replacen(',', ".", 1)).into());
    }
    let Some((before, after)) = text.rsplit_once(',') else { return Some(text.into()) };
    let is_decimal = decimal_mark != DecimalMark::Point && !after.contains('.') && !before.contains(',');
    match is_grouped(text.split('.').next()?, ',') && !before.contains('.') {
        true if !(is_decimal && decimal_mark == DecimalMark::Comma) => Some(text.replace(',', "").into()),
        _ if is_decimal && (!before.contains('.') || is_grouped(before, '.')) => {
            Some(format!("{}.{after}", before.replace('.', "")).into())
        }
        _ => None,
    }
}

/// Reads a cell that must be a number, such as a coordinate. A leading zero or plus is allowed here.
pub(crate) fn number(text: &str, decimal_mark: DecimalMark) -> Option<f64> {
    let plain = half_width(unguarded(text));
    // Japanese accounts mark a negative number with a triangle.
    let (sign, digits) = plain.strip_prefix(['▲', '△']).map_or((1.0, &*plain), |digits| (-1.0, digits));
    parse_number(&ungrouped(digits, decimal_mark)?).map(|number| sign * number)
}

/// Reads a full date between 1868 and 2199. A lot number such as 1234-5-6 is none, and neither is a time of day.
fn day(text: &str) -> Option<Date> {
    let text = text.trim_end_matches(" 0:00").trim_end_matches(" 00:00:00");
    let could_be = (6..32).contains(&text.len()) && !text.contains(':') && text.contains(['-', '/', '.', '年']);
    // R1-2-3 or H2-1-1 names a part more often than a day.
    let is_part_number = text.starts_with(|c: char| c.is_ascii_alphabetic()) && text.contains('-');
    (could_be && !is_part_number)
        .then(|| Date::parse(text))?
        .filter(|date| date.day.is_some() && (1868..2200).contains(&date.year))
}

fn blob(text: &str) -> Option<Vec<u8>> {
    base64::engine::general_purpose::STANDARD.decode(text.strip_prefix(BLOB_PREFIX)?).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_guarded_reversibly() {
        for (text, cell) in
            [("=1+1", "'=1+1"), (" @a", "' @a"), ("'-1", "''-1"), ("＝A1", "'＝A1"), ("'a", "'a"), ("a=", "a=")]
        {
            assert_eq!((&*guarded(text), unguarded(cell)), (cell, text));
        }
    }

    #[test]
    fn numbers_are_read_as_spreadsheets_group_them() {
        for (text, decimal_mark, expected) in [
            ("-12,345.5", DecimalMark::Point, Some(-12_345.5)),
            ("12,345", DecimalMark::Point, Some(12_345.0)),
            ("12,345", DecimalMark::Comma, Some(12.345)),
            ("1.234,5", DecimalMark::Comma, Some(1_234.5)),
            ("1,234.5", DecimalMark::Comma, Some(1_234.5)),
            ("12,5", DecimalMark::Either, Some(12.5)),
            ("1.200", DecimalMark::OnlyComma, Some(1200.0)),
            ("-1 200,5", DecimalMark::OnlyComma, Some(-1200.5)),
            ("▲1,200.5", DecimalMark::Point, Some(-1200.5)),
            ("12,5", DecimalMark::Point, None),
            ("1,2,3", DecimalMark::Comma, None),
        ] {
            assert_eq!(number(text, decimal_mark), expected, "{text}");
        }
    }

    #[test]
    fn codes_that_resemble_numbers_or_dates_stay_text() {
        let cell_format = CellFormat {
            provenance: Provenance::Foreign,
            decimal_mark: DecimalMark::Point,
            quotes_mark_text: false,
            is_guarded: true,
        };
        for text in ["007", "+81", "12E3", "1234-5-6", "H2-1-1", "12345678901234567890123", "NaN", "2024/4/1 9:30"] {
            assert_eq!(cell_format.kind_of(Cell { text, is_quoted: false }), Some(ColumnType::Text), "{text}");
        }
    }
}
