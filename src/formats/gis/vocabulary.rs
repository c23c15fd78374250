//! Holds `vocabulary.toml`, the words by which people's headings and cells are understood, in the form in which they are compared.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Deserializer};

use crate::model::names::compatible;

/// A heading or a word without what does not change its meaning: `Ｘ 座標_(㎜)` becomes `x座標(mm)`.
pub(crate) fn folded(text: &str) -> String {
    let bracket = |letter| match letter {
        '[' | '〔' | '<' | '〈' if !text.starts_with('<') => '(',
        ']' | '〕' | '>' | '〉' if !text.starts_with('<') => ')',
        other => other,
    };
    let counts = |letter: &char| !letter.is_whitespace() && !['_', '・', '\u{200b}', '\u{feff}'].contains(letter);
    compatible(text).to_lowercase().chars().filter(counts).map(bracket).collect()
}

/// A folded heading without its brackets, and what they hold.
pub(crate) fn split_brackets(folded: &str) -> (&str, &str) {
    folded.split_once('(').map_or((folded, ""), |(bare, rest)| (bare, rest.trim_end_matches(')')))
}

/// A list of folded words.
pub(crate) struct Words(Vec<String>);

impl<'de> Deserialize<'de> for Words {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(Vec::<String>::deserialize(deserializer)?.iter().map(|word| folded(word)).collect()))
    }
}

impl Words {
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    pub fn has(&self, folded: &str) -> bool {
        self.iter().any(|word| word == folded)
    }

    pub fn ends(&self, folded: &str) -> bool {
        self.iter().any(|word| folded.ends_with(word))
    }

    /// What is left of a text after each of the words that it starts with.
    pub fn rests<'a>(&'a self, folded: &'a str) -> impl Iterator<Item = &'a str> {
        self.iter().filter_map(|word| folded.strip_prefix(word))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Vocabulary {
    pub placeholders: Words,
    pub dittos: Words,
    pub totals: Words,
    pub notes: Words,
    pub hedges: Words,
    pub code_endings: Words,
    pub measure_endings: Words,
    pub date_endings: Words,
    pub groups: Words,
    pub columns: BTreeMap<String, Words>,
    pub labels: BTreeMap<String, Words>,
    pub position: BTreeMap<PositionWord, Words>,
    pub headings: Headings,
    pub stations: StationWords,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StationWords {
    pub route: Words,
    pub from: Words,
    pub to: Words,
    pub station: Words,
    pub kilometre_point: Words,
    pub numbered: Words,
    pub filler: Words,
    pub plus: Words,
    pub offset: Words,
    pub maybe_offset: Words,
    pub side: Words,
    pub left: Words,
    pub right: Words,
    pub title: Words,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Headings {
    pub point_names: Words,
    pub sizes: Words,
    pub zones: Words,
    pub datums: Words,
    pub maybe_zones: Words,
}

/// What a word in the heading of a position says. The file explains each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PositionWord {
    Start,
    End,
    Surveyed,
    Gis,
    Place,
    Filler,
    Doubtful,
    #[serde(untagged)]
    Axis(Axis),
    #[serde(untagged)]
    Unit(Unit),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Axis {
    Lat,
    Lon,
    BothDegrees,
    North,
    East,
    X,
    Y,
    BothMetres,
    Height,
    Wkt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Unit {
    Degrees,
    Minutes,
    Seconds,
    Milliseconds,
    /// Degrees, minutes and seconds in one number.
    Packed,
    PackedMinutes,
    Kilometres,
    Metres,
    Centimetres,
    Millimetres,
}

impl Unit {
    /// `None` for a unit of angle.
    pub fn in_metres(self) -> Option<f64> {
        match self {
            Self::Kilometres => Some(1000.0),
            Self::Metres => Some(1.0),
            Self::Centimetres => Some(0.01),
            Self::Millimetres => Some(0.001),
            _ => None,
        }
    }
}

/// Converts a number by a factor that is a power of ten, without the noise that multiplying by 0.001 adds.
pub(crate) fn scaled(number: f64, factor: f64) -> f64 {
    if factor < 1.0 { number / factor.recip().round() } else { number * factor }
}

pub(crate) fn vocabulary() -> &'static Vocabulary {
    static BUILT_IN: LazyLock<Vocabulary> =
        LazyLock::new(|| toml::from_str(include_str!("vocabulary.toml")).expect("the built-in table is tested"));
    &BUILT_IN
}

impl Vocabulary {
    /// The unit that a folded word is.
    pub fn unit(&self, word: &str) -> Option<Unit> {
        self.position.iter().find_map(|(kind, words)| match kind {
            PositionWord::Unit(unit) if words.has(word) => Some(*unit),
            _ => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::road::catalogue::Catalogue;

    #[test]
    fn every_synonym_is_for_a_column_of_the_catalogue() {
        let catalogue = Catalogue::built_in();
        for key in vocabulary().columns.keys() {
            let (class, column) = key.split_once('.').unwrap_or(("sidewalk", key));
            assert!(catalogue.attributes_of(class).any(|own| &*own.column == column), "{key}");
        }
        assert_eq!(folded("Ｘ 座標_[㎜]"), "x座標(mm)");
    }
}
