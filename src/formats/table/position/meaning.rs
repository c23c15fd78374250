//! Takes one heading apart into what it says of a position: `起点側位置_緯度（日本測地系・度分秒）` names an end, an axis, a datum and a
//! unit. The words that are not understood are kept, since they may say that the column is something else.

use crate::formats::gis::vocabulary::{Axis, PositionWord, Unit, vocabulary};
use crate::model::crs::description::Description;
use crate::model::names::compatible;

/// A longer text is a sentence, and no heading.
const HEADING_CHARACTERS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum End {
    Start,
    End,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::formats::table) struct Meaning {
    pub axis: Option<Axis>,
    /// The last that it names.
    pub unit: Option<Unit>,
    /// Whether it says 度分秒 anywhere.
    pub is_sexagesimal: bool,
    pub end: Option<End>,
    pub system: Description,
    /// Whether X is north, where a word tells.
    pub x_is_north: Option<bool>,
    /// Whether it has a word such as 位置.
    pub names_place: bool,
    /// The unknown words in front of the axis, such as the name of the thing.
    pub prefix: String,
    /// Any other unknown words, and those that contradict or cast doubt.
    pub strange: String,
}

/// A heading without its punctuation, in lower case.
#[derive(Default)]
struct Letters {
    text: String,
    /// The offsets at which a word must start or may end, in order.
    breaks: Vec<usize>,
    /// The offset of the first bracket.
    bracket: Option<usize>,
}

impl Letters {
    fn of(heading: &str) -> Self {
        let heading = compatible(heading);
        let heading = heading.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(&heading);
        let (mut letters, mut before) = (Self::default(), ' ');
        for letter in heading.chars() {
            let is_punctuation =
                letter.is_whitespace() || "_-./・:,、&()[]<>〔〕【】「」\u{200b}\u{feff}".contains(letter);
            let continues_word = before.is_ascii_alphabetic()
                && letter.is_ascii_alphabetic()
                && !(before.is_ascii_lowercase() && letter.is_ascii_uppercase());
            if !continues_word {
                letters.breaks.push(letters.text.len());
            }
            if "([<〔【".contains(letter) {
                letters.bracket.get_or_insert(letters.text.len());
            }
            if !is_punctuation {
                letters.text.push(letter.to_ascii_lowercase());
            }
            before = letter;
        }
        letters.breaks.push(letters.text.len());
        letters
    }

    /// The longest word at an offset, and its length. `lat` is not found in `plate` or `latest`.
    fn word_at(&self, start: usize) -> Option<(Result<PositionWord, Description>, usize)> {
        let rest = &self.text[start..];
        let listed = vocabulary()
            .position
            .iter()
            .flat_map(|(kind, words)| words.rests(rest).map(|after| (Ok(*kind), rest.len() - after.len())));
        let system = Description::leading(&rest.to_ascii_uppercase()).map(|(system, length)| (Err(system), length));
        let is_whole = |(_, length): &(_, usize)| self.breaks.binary_search(&(start + length)).is_ok();
        listed.chain(system).filter(is_whole).max_by_key(|(_, length)| *length)
    }
}

impl Meaning {
    pub fn of(heading: &str) -> Self {
        let mut meaning = Self::default();
        if heading.chars().nth(HEADING_CHARACTERS).is_some() {
            meaning.strange = heading.chars().take(HEADING_CHARACTERS).collect();
            return meaning;
        }
        let (letters, mut start) = (Letters::of(heading), 0);
        while start < letters.text.len() {
            let found = letters.word_at(start);
            let next_break = letters.breaks.iter().find(|offset| **offset > start).copied();
            let end = found.map_or(next_break.unwrap_or(letters.text.len()), |(_, length)| start + length);
            let is_in_front = meaning.axis.is_none() && letters.bracket.is_none_or(|bracket| start < bracket);
            match found.map(|(word, _)| meaning.take(word)) {
                Some(true) => {}
                None if is_in_front => meaning.prefix.push_str(&letters.text[start..end]),
                _ => meaning.strange.push_str(&letters.text[start..end]),
            }
            start = end;
        }
        meaning
    }

    /// Returns `false` for a word that does not go with those before it.
    fn take(&mut self, word: Result<PositionWord, Description>) -> bool {
        match word {
            Err(system) => return self.system.with(system).inspect(|both| self.system = *both).is_some(),
            Ok(PositionWord::Axis(axis)) => {
                self.axis = Some(match (self.axis, axis) {
                    (None, _) | (Some(Axis::BothDegrees), Axis::Lat | Axis::Lon) => axis,
                    (Some(Axis::BothMetres), Axis::X | Axis::Y) => axis,
                    (Some(Axis::Lat), Axis::Lon) | (Some(Axis::Lon), Axis::Lat) => Axis::BothDegrees,
                    // As in `X(北)` and `緯度(Y)`.
                    (Some(Axis::X | Axis::Y), Axis::North | Axis::East | Axis::Lat | Axis::Lon) => axis,
                    (Some(own @ (Axis::North | Axis::East | Axis::Lat | Axis::Lon)), Axis::X | Axis::Y) => own,
                    (Some(Axis::X), Axis::Y) => Axis::BothMetres,
                    (Some(own), _) if own == axis => own,
                    _ => return false,
                });
            }
            Ok(PositionWord::Unit(unit)) => {
                self.is_sexagesimal |= unit == Unit::Packed;
                self.unit = Some(unit);
            }
            Ok(PositionWord::Start) => return *self.end.get_or_insert(End::Start) == End::Start,
            Ok(PositionWord::End) => return *self.end.get_or_insert(End::End) == End::End,
            Ok(PositionWord::Surveyed) => (self.x_is_north, self.names_place) = (Some(true), true),
            Ok(PositionWord::Gis) => self.x_is_north = self.x_is_north.or(Some(false)),
            Ok(PositionWord::Place) => self.names_place = true,
            Ok(PositionWord::Filler) => {}
            Ok(PositionWord::Doubtful) => return false,
        }
        true
    }

    /// Whether every word is understood, and says something of a position.
    pub fn is_understood(&self) -> bool {
        self.prefix.is_empty() && self.strange.is_empty() && *self != Self::default()
    }

    /// Whether it is a unit and no more, such as `(m)` or `分`.
    pub fn is_bare_unit(&self) -> bool {
        self.unit.is_some() && *self == Self { unit: self.unit, is_sexagesimal: self.is_sexagesimal, ..Self::default() }
    }

    /// Whether a column with this heading may hold a position, or a part of one.
    pub fn may_be_position(&self) -> bool {
        self.axis.is_some() || (self.names_place && self.is_understood())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Datum;

    #[test]
    fn every_part_of_a_heading_counts() {
        let meaning = Meaning::of("終点側位置_緯　度\n（日本測地系・度分秒）");
        let said = (meaning.end, meaning.axis, meaning.system.datum, meaning.unit);
        assert_eq!(said, (Some(End::End), Some(Axis::Lat), Some(Datum::Tokyo), Some(Unit::Packed)));
        let meaning = Meaning::of("Ｘ座標（第Ⅷ系、㎜）");
        assert_eq!(
            (meaning.axis, meaning.system.zone, meaning.unit),
            (Some(Axis::X), Some(8), Some(Unit::Millimetres))
        );
        assert!(meaning.is_understood() && Meaning::of("startLatitude (JGD 2011)").is_understood());
    }

    #[test]
    fn unknown_words_are_kept_apart() {
        let unknown = |heading| (Meaning::of(heading).prefix, Meaning::of(heading).strange);
        assert_eq!(unknown("橋梁緯度(ラジアン)"), ("橋梁".into(), "ラジアン".into()));
        assert_eq!(unknown("旧緯度"), ("".into(), "旧".into()));
        assert_eq!(["plate", "latest", "type"].map(|heading| Meaning::of(heading).axis), [None; 3]);
    }
}
