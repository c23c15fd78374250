//! Reads the cells that hold a station or an offset, in the ways that people write them.

use super::headings::Notation;
use crate::formats::gis::values::is_placeholder;
use crate::formats::gis::vocabulary::{folded, scaled, vocabulary};
use crate::model::Value;
use crate::model::names::{half_width, parse_number};
use crate::road::rows::is_station;

/// What stands between the two stations of a stretch.
const RANGE_MARKS: [char; 2] = ['~', '〜'];

impl Notation {
    /// A station as a distance in metres, or else as text that `locate` would take. Any other text comes back as it is.
    pub(super) fn station(self, text: &str) -> Value {
        let plain = half_width(text);
        if plain.is_empty() || is_placeholder(&plain) {
            return Value::Null;
        }
        let sum = plain.split_once('+').and_then(|(whole, added)| number(whole).zip(number(added)));
        let kilometres = |unit_km: f64| match sum {
            Some((whole, added_m)) => Some(whole + added_m / 1000.0),
            None => Some(scaled(number(&plain)?, unit_km)),
        };
        let station = match self {
            _ if plain.starts_with('+') => None,
            Self::KilometrePoint(unit_km) => kilometres(unit_km).map(|km| format!("{km}kp").into()),
            Self::Kilometres => kilometres(1.0).map(|km| format!("{km}km").into()),
            Self::Numbered => number(&plain).map(|number| format!("No.{number}").into()),
            Self::Distance(unit_m) => number(&plain).map(|number| scaled(number, unit_m).into()),
        };
        station.unwrap_or_else(|| Value::trimmed(text))
    }
}

/// Puts a station together from a cell and those that go on from it: `No.5`, `+`, `10` is `No.5+10`. A remark among them is
/// no part of it. Returns the text, and which of the further cells it took.
pub(super) fn joined(first: &Value, rest: &[&Value]) -> (String, usize) {
    let mut text = first.to_string();
    let is_part = |plain: &str| {
        plain.trim_matches(['+', '-', '~', '〜']).is_empty() || looks_like_station(plain.trim_start_matches('+'))
    };
    let parts =
        Vec::from_iter(rest.iter().map(|cell| half_width(&cell.to_string()).into_owned()).take_while(|it| is_part(it)));
    for part in parts.iter().filter(|part| !is_placeholder(part)) {
        let needs_plus = part.starts_with(|it: char| it.is_ascii_digit()) && text.ends_with(|it: char| it.is_numeric());
        text += if needs_plus { "+" } else { "" };
        text += part;
    }
    (text, parts.len())
}

/// The two stations of a cell such as `No.5～No.7`.
pub(super) fn ends_of_range(text: &str) -> Option<[String; 2]> {
    half_width(text).split_once(RANGE_MARKS).map(|(from, to)| [from, to].map(|end| end.trim().to_owned()))
}

/// A number in a column that also holds text, and so has not been read yet.
pub(in crate::formats) fn number(plain: &str) -> Option<f64> {
    let is_grouped =
        || plain.split('.').next().is_some_and(|whole| whole.split(',').skip(1).all(|group| group.len() == 3));
    parse_number(plain).or_else(|| parse_number(&plain.replace(',', "")).filter(|_| is_grouped()))
}

/// Whether a cell surely holds a station or two. `123-4` could be one, but is likelier the lot at which a route begins.
pub(crate) fn looks_like_station(text: &str) -> bool {
    let plain = half_width(text);
    let first = plain.split(RANGE_MARKS).next().unwrap_or_default().trim();
    let is_lot = first.starts_with(|letter: char| letter.is_ascii_digit()) && first.contains('-');
    !is_lot && (number(first).is_some() || is_station(first))
}

/// -1 for a word such as 左, 左路肩 or L側, and 1 for the right.
pub(super) fn sign_of_side(text: &str) -> Option<f64> {
    let (words, plain) = (&vocabulary().stations, folded(text));
    let is_only_side =
        |rest: &str| !rest.starts_with(|it: char| it.is_ascii_alphabetic()) && !rest.contains(['左', '右']);
    [(&words.left, -1.0), (&words.right, 1.0)]
        .into_iter()
        .find(|(list, _)| list.rests(&plain).any(is_only_side))
        .map(|it| it.1)
}

/// An offset, and whether its own cell says which side it is on.
#[derive(Clone, Copy)]
pub(crate) struct Offset {
    pub metres: f64,
    pub has_side: bool,
}

impl Offset {
    /// Reads `3`, `-3`, `左3.0` or `R3m`.
    pub fn parse(text: &str) -> Option<Self> {
        let plain = folded(text);
        let (side, digits) = plain.split_at(plain.find(|it: char| it.is_ascii_digit() || "+-.".contains(it))?);
        let metres = number(digits.strip_suffix('m').unwrap_or(digits))? + 0.0;
        match side {
            "" => Some(Self { metres, has_side: metres < 0.0 }),
            side => Some(Self { metres: metres.abs() * sign_of_side(side)? + 0.0, has_side: true }),
        }
    }
}
