//! The four ratings (判定区分) of a structure's soundness, with their spellings and colours.

use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

/// A greater one is worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) enum Rating {
    #[serde(rename = "I")]
    Sound,
    #[serde(rename = "II")]
    Preventive,
    #[serde(rename = "III")]
    Early,
    #[serde(rename = "IV")]
    Urgent,
}

impl Rating {
    pub const ALL: [Self; 4] = [Self::Sound, Self::Preventive, Self::Early, Self::Urgent];

    /// What the ledger holds.
    pub const fn label(self) -> &'static str {
        ["I", "II", "III", "IV"][self as usize]
    }

    /// As a Japanese document prints it.
    pub fn numeral(self) -> &'static str {
        ["Ⅰ", "Ⅱ", "Ⅲ", "Ⅳ"][self as usize]
    }

    /// Its name in the notice.
    pub fn stage(self) -> &'static str {
        ["健全", "予防保全段階", "早期措置段階", "緊急措置段階"][self as usize]
    }

    /// From cool to hot, in colours that people with any kind of colour blindness can tell apart.
    pub const fn colour(self) -> &'static str {
        ["#2c7bb6", "#abd9e9", "#fdae61", "#d7191c"][self as usize]
    }

    /// Reads `Ⅲ`, `III`, `3`, `早期措置段階` and `Ⅲ（早期措置段階）`. The pavements' `Ⅲ-2` is another scale.
    pub fn parse(text: &str) -> Option<Self> {
        let counts = |letter: &char| !letter.is_whitespace() && !"():".contains(*letter);
        let plain = text.nfkc().filter(counts).collect::<String>().to_uppercase();
        Self::ALL.into_iter().find(|rating| {
            let (number, bare) = (*rating as u8 + 1, plain.strip_suffix(rating.stage()));
            let word = bare.unwrap_or(&plain);
            bare == Some("") || word == rating.label() || word.parse() == Ok(f64::from(number))
        })
    }
}
