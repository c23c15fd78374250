//! Reads values as people write them in their own files: the marks for "no value", dates in any form, and the catalogue's
//! numbers and labels with words around them.

use super::stations::number;
use super::vocabulary::{folded, vocabulary};
use crate::model::names::{half_width, parse_number};
use crate::model::{ColumnType, Date, Value};
use crate::road::catalogue::{Attribute, Form};
use crate::road::statutory::{NOT_YET_FIXED, OPENED_ON};

/// The serial numbers of the days from 1927 to 2099. A smaller number is likelier to be a year.
const SERIALS: std::ops::Range<f64> = 10_000.0..73_051.0;
/// No placeholder is longer, and most cells need not be folded.
const PLACEHOLDER_BYTES: usize = 16;

/// Whether a number is one that programs write for a missing one: -9999, or the smallest that they can hold.
pub(crate) fn is_placeholder_number(number: f64) -> bool {
    number < -1e38 || [-9999.0, -9999.9, -9999.99, -9999.999, -99_999.0, -999_999.0].contains(&number)
}

/// Whether a cell that should hold a number or a date says that there is none.
pub(crate) fn is_placeholder(text: &str) -> bool {
    if text.starts_with(|c: char| c.is_ascii_digit()) || text.is_empty() {
        return false;
    }
    parse_number(text).map_or_else(
        || {
            text.chars().all(|c| "-‐‑–—―−－ーｰ─/／".contains(c))
                || (text.len() <= PLACEHOLDER_BYTES && vocabulary().placeholders.has(&folded(text)))
        },
        is_placeholder_number,
    )
}

/// Whether a cell that should hold a date says that there is none, as zeros, as day 0 of a spreadsheet, or as "for ever".
pub(crate) fn is_placeholder_date(text: &str) -> bool {
    let plain = half_width(text);
    let words = plain.split(|c: char| !c.is_ascii_digit()).filter(|word| !word.is_empty());
    let numbers: Vec<u64> = words.take(3).filter_map(|word| word.parse().ok()).collect();
    match numbers[..] {
        [1899, 12, 30 | 31] | [1900, 1, 0] | [9999, ..] | [18_991_230 | 19_000_100 | 99_991_231 | 99_999_999] => true,
        [0, ..] => numbers.iter().all(|number| *number == 0),
        _ => is_placeholder(text),
    }
}

/// Reads a cell that is known to hold a date, which may then also be a spreadsheet's serial number.
pub(crate) fn date(text: &str) -> Option<Date> {
    let serial = || parse_number(text).filter(|number| SERIALS.contains(number)).and_then(Date::from_serial);
    Date::parse(text).or_else(serial)
}

/// What the ledger holds for the text of a foreign file. `None` if the text is no value of the attribute.
pub(crate) fn of_attribute(attribute: &Attribute, text: &str) -> Option<Value> {
    // Without a date, a road would count as open.
    if &*attribute.column == OPENED_ON && text.trim() == NOT_YET_FIXED {
        return None;
    }
    if attribute.is_date() {
        // A ledger that knows only the year of a bridge often gives it as a fiscal year.
        let other_form = || attribute.value(text.trim_end().trim_end_matches('度'));
        let day = || date(text).map(|date| date.to_string().into()).or_else(other_form);
        return if text.trim().is_empty() || is_placeholder_date(text) { Some(Value::Null) } else { day() };
    }
    // So xROAD marks a facility that has not been inspected.
    if attribute.form == Some(Form::Year) && text.trim() == "0" {
        return Some(Value::Null);
    }
    let is_number = matches!(attribute.kind(), ColumnType::Integer | ColumnType::Real);
    if is_number && is_placeholder(text) {
        return Some(Value::Null);
    }
    attribute.value(text).or_else(|| {
        let plain = folded(text);
        let mut labels = vocabulary().labels.iter().filter(|(_, spellings)| spellings.has(&plain));
        match attribute.kind() {
            _ if is_placeholder(text) => Some(Value::Null),
            ColumnType::Text => {
                attribute.value(&plain).or_else(|| labels.find_map(|(label, _)| attribute.value(label)))
            }
            ColumnType::Real if attribute.unit.as_deref() == Some("m") => {
                attribute.value(&number(plain.trim_end_matches('m'))?.to_string())
            }
            ColumnType::Real if attribute.unit.as_deref() == Some("km") => kilometres(&plain).map(Value::Real),
            ColumnType::Integer if attribute.form != Some(Form::Year) => attribute.value(route_number(&plain)?),
            _ => None,
        }
    })
}

/// Reads `12.3kp`, `12.3km`, `12k300` and `12km+300m`.
fn kilometres(plain: &str) -> Option<f64> {
    let Some((whole, rest)) = plain.trim_start_matches("kp").split_once('k') else {
        return parse_number(plain.strip_prefix("kp")?);
    };
    match rest.trim_start_matches(['p', 'm', '+']).trim_end_matches('m') {
        "" => parse_number(whole),
        // `12k3` may mean 12.3 km or 12.003 km.
        metres if metres.split('.').next()?.len() == 3 || rest.ends_with('m') || rest.contains('+') => {
            let metres = parse_number(metres).filter(|metres| (0.0..1000.0).contains(metres))?;
            Some((f64::from(whole.parse::<u32>().ok()?) * 1000.0 + metres) / 1000.0)
        }
        _ => None,
    }
}

/// The digits of `国道6号`.
fn route_number(plain: &str) -> Option<&str> {
    let number = plain.strip_suffix("号線").or(plain.strip_suffix('号'))?;
    Some(number.trim_start_matches(|c: char| !c.is_ascii())).filter(|digits| !digits.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::road::catalogue::Catalogue;

    fn value(column: &str, text: &str) -> Option<String> {
        let catalogue = Catalogue::built_in();
        let attribute = catalogue.attributes(catalogue.class("mile_post").unwrap()).find(|own| &*own.column == column);
        of_attribute(attribute.unwrap(), text).map(|value| value.to_string())
    }

    #[test]
    fn values_are_read_with_the_words_around_them() {
        for (column, text, expected) in [
            ("route_number", "一般国道１７号線", "17"),
            ("distance_km", "8K050", "8.05"),
            ("distance_km", "8km+50m", "8.05"),
            ("distance_km", "8.1 KP", "8.1"),
            ("direction", "下", "下り線"),
            ("prefix", "なし", "なし"),
            ("installed_on", "45383", "2024-04-01"),
            ("installed_on", "1985", "1985"),
        ] {
            assert_eq!(value(column, text).as_deref(), Some(expected), "{text}");
        }
        assert_eq!(
            [value("distance_km", "8k5"), value("direction", "現"), value("installed_on", "31")],
            [None, None, None]
        );
    }

    #[test]
    fn placeholders_are_no_value() {
        for text in ["0", "－", "不明", "1899/12/30 0:00", "1900/1/0", "0000-00-00", "99991231"] {
            assert_eq!(value("installed_on", text).as_deref(), Some(""), "{text}");
        }
        for text in ["-9999", "-1.7976931348623157e308", "#N/A", "―"] {
            assert_eq!(value("distance_km", text).as_deref(), Some(""), "{text}");
        }
        assert_eq!(value("distance_km", "0").as_deref(), Some("0"));
    }
}
