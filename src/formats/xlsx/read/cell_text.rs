//! Spells a cell of a workbook as a CSV would have it, but with every digit that it holds.
//!
//! The number format counts where it carries meaning: it makes a number a date, and `7` a code such as `007`.

use std::borrow::Cow;

use calamine::{DataRef, Style};

use crate::formats::xlsx::TEXT_FORMAT;
use crate::model::Date;

/// The days from 1900 to 1904, where old Macs start counting.
const DAYS_TO_1904: f64 = 1462.0;
const DAY_MS: f64 = 86_400_000.0;

/// What a cell's number format says.
#[derive(Clone, Default)]
pub(super) struct Shown {
    pub is_text: bool,
    is_date: bool,
    is_time: bool,
    /// The zeros before and after the point of a format such as `000` or `0.00`.
    padding: (usize, usize),
    /// The text that a format such as `"L-"000` puts in front of a code.
    prefix: String,
}

impl Shown {
    pub fn of(style: &Style) -> Self {
        let Some(format) = &style.number_format else { return Self::default() };
        let first_section = format.format_code.split(';').next().unwrap_or_default();
        // Without literal text, colours and locales, but with `[h]`.
        let unquoted: String = first_section.replace("[h]", "h").split('"').step_by(2).collect();
        let code = unquoted.split(['[', ']']).step_by(2).collect::<String>().to_lowercase().replace("general", "");
        let code = code.replace("g/標準", "");
        let digits = code.trim_end_matches(['_', ' ', ')', '\\', '#']);
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let literal = first_section.replace('\\', "");
        let prefix = literal.strip_prefix('"').filter(|_| literal.ends_with('0') && fraction.is_empty());
        let prefix =
            prefix.map(|rest| rest.trim_end_matches('0').replace('"', "")).filter(|it| !it.contains(['#', ',', '¥']));
        let whole = if prefix.is_some() { whole.trim_start_matches(|letter| letter != '0') } else { whole };
        let is_padded = (prefix.is_some() || !first_section.contains('"'))
            && whole.bytes().chain(fraction.bytes()).all(|digit| digit == b'0');
        // Japanese Excel has formats of its own for eras and 年月日, which a file gives only by their numbers.
        let id = format.format_id.unwrap_or_default();
        Self {
            is_text: format.format_code == TEXT_FORMAT,
            is_date: matches!(id, 27..=31 | 34..=36 | 50..=58)
                || (!code.contains(['0', '#'])
                    && (code.contains(['y', 'g']) || (code.contains(['d', 'e']) && code.contains('m')))),
            is_time: matches!(id, 32 | 33),
            prefix: prefix.unwrap_or_default(),
            padding: if is_padded { (whole.len().min(32), fraction.len().min(32)) } else { (0, 0) },
        }
    }
}

pub(super) fn text<'a>(value: &'a DataRef, shown: &Shown, starts_in_1904: bool) -> Cow<'a, str> {
    let number = match value {
        DataRef::Empty => return "".into(),
        DataRef::SharedString(text) => return (*text).into(),
        DataRef::DateTimeIso(text) => return text.trim_end_matches("T00:00:00").into(),
        DataRef::String(text) | DataRef::DurationIso(text) => return text.into(),
        DataRef::Bool(truth) => return truth.to_string().into(),
        DataRef::Error(error) => return error.to_string().into(),
        DataRef::DateTime(time) if !shown.is_date && (time.is_duration() || time.as_f64() < 61.0) => {
            // Excel takes an angle such as 35:40:48.12 for a length of time.
            return clock(time.as_f64()).into();
        }
        DataRef::DateTime(time) => return moment(time.as_f64(), starts_in_1904).into(),
        DataRef::Int(number) => *number as f64,
        DataRef::Float(number) => *number,
    };
    match shown {
        Shown { is_date: true, .. } => moment(number, starts_in_1904),
        Shown { is_time: true, .. } => clock(number),
        Shown { padding, prefix, .. } => format!("{prefix}{}", padded(number, *padding)),
    }
    .into()
}

/// Adds zeros, and never rounds.
fn padded(number: f64, (whole_digits, decimals): (usize, usize)) -> String {
    if number.abs() >= 1e19 {
        return format!("{number:.16E}").replace('E', "E+");
    }
    let (sign, digits) = (if number < 0.0 { "-" } else { "" }, number.abs().to_string());
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let point = if fraction.is_empty() && decimals == 0 { "" } else { "." };
    format!("{sign}{whole:0>whole_digits$}{point}{fraction:0<decimals$}")
}

fn moment(serial: f64, starts_in_1904: bool) -> String {
    let rounded = (serial * DAY_MS).round() / DAY_MS;
    match Date::from_serial(rounded + if starts_in_1904 { DAYS_TO_1904 } else { 0.0 }) {
        _ if serial == 0.0 => "1900-01-00".to_owned(),
        // A year that is typed into a cell for dates shows as a day of 1905.
        Some(_) if (1868.0..2100.0).contains(&serial) => serial.to_string(),
        Some(day) if rounded.fract() == 0.0 => day.to_string(),
        Some(day) => format!("{day} {}", clock(rounded.fract())),
        None => serial.to_string(),
    }
}

/// `9:30`, or `35:40:48.12`.
fn clock(days: f64) -> String {
    let milliseconds = (days.abs() * DAY_MS).round() as u64;
    let (hours, minutes, seconds) = (milliseconds / 3_600_000, milliseconds / 60_000 % 60, milliseconds % 60_000);
    match seconds == 0 && hours < 24 {
        true => format!("{hours}:{minutes:02}"),
        false => format!("{hours}:{minutes:02}:{}", padded(seconds as f64 / 1000.0, (2, 0))),
    }
}
