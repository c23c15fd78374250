//! Tells a value that a spreadsheet has only spelt anew from one that somebody edited.
//!
//! Excel turns whatever looks like a number or a date into one when it opens a CSV, and saves what the cell shows. So `007`
//! comes back as `7`, and `1-2` as `1月2日`, in rows that nobody touched. Taking those for edits would damage the ledger.

use crate::model::names::{half_width, parse_number};
use crate::model::{Date, Value};

/// A spreadsheet keeps this many digits of a number.
const DIGITS_KEPT: usize = 15;
/// The General format shows this many characters, apart from the sign.
const GENERAL_WIDTH: usize = 11;
const MONTHS: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// Whether `cell` is what a spreadsheet makes of `stored`.
pub(crate) fn is_respelling(stored: &Value, cell: &Value) -> bool {
    let (old, new) = (stored.to_string(), cell.to_string());
    if is_text_in_cp932(&old, &new) {
        return true;
    }
    let (old, new) = (half_width(&old), half_width(&new));
    if old.is_empty() || new.is_empty() {
        return false;
    }
    let is_truth = |text: &str| ["true", "false"].iter().any(|word| text.eq_ignore_ascii_case(word));
    (is_truth(&old) && old.eq_ignore_ascii_case(&new))
        || is_number_as_shown(&old, &new)
        || is_date_as_shown(&old, &new)
        || is_time_as_shown(&old, &new)
}

/// Excel's plain "CSV" is in CP932, and has `?` for each character that this lacks: twice for one such as 𠮷.
fn is_text_in_cp932(old: &str, new: &str) -> bool {
    let saved = |marks: fn(char) -> usize| {
        let spell = |letter: char| match encoding_rs::SHIFT_JIS.encode(letter.encode_utf8(&mut [0; 4])).2 {
            true => "?".repeat(marks(letter)),
            false => letter.to_string(),
        };
        old.chars().map(spell).collect::<String>()
    };
    new.contains('?') && (saved(char::len_utf16) == new || saved(|_| 1) == new)
}

fn is_number_as_shown(old: &str, new: &str) -> bool {
    // A spreadsheet never adds a leading zero, so `07` for `007` was typed.
    let is_padded = matches!(new.trim_start_matches('-').as_bytes(), [b'0', b'0'..=b'9', ..]);
    let bracketed = old.strip_prefix('(').and_then(|rest| parse_number(rest.strip_suffix(')')?)).map(|number| -number);
    let (Some(number), Some(shown), false) = (parse_number(old).or(bracketed), parse_number(new), is_padded) else {
        return false;
    };
    let with_digits = |digits: usize| parse_number(&format!("{number:.*e}", digits - 1));
    let whole_digits = format!("{:.0}", number.abs().trunc()).len();
    let general = match GENERAL_WIDTH.checked_sub(whole_digits) {
        Some(room) if number.abs() >= 1e-9 => parse_number(&format!("{number:.*}", room.saturating_sub(1))),
        _ => with_digits(6),
    };
    // The digits of a long whole number are cut off, and not rounded.
    let is_long_code = old.len() > DIGITS_KEPT && old.bytes().all(|digit| digit.is_ascii_digit());
    let cut =
        is_long_code.then(|| parse_number(&format!("{}e{}", &old[..DIGITS_KEPT], old.len() - DIGITS_KEPT))).flatten();
    [Some(number), with_digits(DIGITS_KEPT), general, cut].contains(&Some(shown))
}

fn is_date_as_shown(old: &str, new: &str) -> bool {
    let numbers: Option<Vec<u32>> = old.split(['-', '/']).map(|part| part.parse().ok()).collect();
    let month_name = |month: u32| MONTHS.get((month as usize).wrapping_sub(1));
    let is_any_of = |spellings: &[String]| spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(new));
    match numbers.as_deref() {
        Some(&[first, second]) => {
            let (year, month, day) = if first > 31 { (first, second, 1) } else { (0, first, second) };
            let Some(name) = month_name(month) else { return false };
            match year {
                0 => is_any_of(&[format!("{month}月{day}日"), format!("{day}-{name}"), format!("{day:02}-{name}")]),
                _ => is_any_of(&[format!("{name}-{:02}", year % 100), format!("{year}年{month}月")]),
            }
        }
        // A house number such as 1-2-3 is taken for a date of this century.
        Some(&[year @ 0..100, month, day]) => {
            is_any_of(&[1900, 2000].map(|century| format!("{}/{month}/{day}", century + year)))
        }
        _ => Date::parse(old)
            .is_some_and(|date| date.day.is_some() && new.contains('/') && Date::parse(new) == Some(date)),
    }
}

/// `2024-04-01 09:30:15` is saved as `2024/4/1 9:30`, and `09:30` as `9:30`.
fn is_time_as_shown(old: &str, new: &str) -> bool {
    let numbers =
        |text: &str| text.split(['-', '/', ' ', ':']).map(|part| part.parse().ok()).collect::<Option<Vec<u32>>>();
    let (Some(stored), Some(shown)) = (numbers(old), numbers(new)) else { return false };
    old.contains(':') && new.contains(':') && (stored == shown || (stored.len() == 6 && stored[..5] == shown))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_excel_makes_of_a_value_is_no_edit() {
        for (stored, cell) in [
            ("007", "7"),
            ("1.10", "1.1"),
            ("１２", "12"),
            ("(3)", "-3"),
            ("882.4898350000585", "882.489835000059"),
            ("0.333333333333333", "0.333333333"),
            ("123456789012", "1.23457E+11"),
            ("1234567890123456789", "1234567890123450000"),
            ("2E3", "2.00E+03"),
            ("true", "TRUE"),
            ("1-2", "1月2日"),
            ("1-2", "2-Jan"),
            ("2024-04", "Apr-24"),
            ("1-2-3", "2001/2/3"),
            ("2024-04-01", "2024/4/1"),
            ("2024-04-01 09:30:15", "2024/4/1 9:30"),
        ] {
            assert!(is_respelling(&stored.into(), &cell.into()), "{stored} as {cell}");
        }
    }

    #[test]
    fn what_somebody_typed_is_an_edit() {
        for (stored, cell) in [
            ("007", "8"),
            ("007", "07"),
            ("7", "007"),
            ("882.4898350000585", "882.49"),
            ("12345678", "12345700"),
            ("1-2", "1-3"),
            ("2024-04-01", "2024/4/2"),
            ("2024-04", "2024-04-01"),
            ("ＬＥＤ", "LED"),
            ("0", ""),
        ] {
            assert!(!is_respelling(&stored.into(), &cell.into()), "{stored} as {cell}");
        }
    }

    #[test]
    fn a_question_mark_for_what_cp932_lacks_is_no_edit() {
        let is = |old: &str, new: &str| is_respelling(&old.into(), &new.into());
        assert_eq!([is("𠮷田橋", "??田橋"), is("10㎥", "10?"), is("吉田橋", "?田橋")], [true, true, false]);
    }
}
