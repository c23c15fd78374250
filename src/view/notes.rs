//! What Rust has to say on the page, in both of its languages.

use serde::Serialize;

use crate::model::{Crs, Datum};

#[derive(Debug, PartialEq, Serialize)]
pub(super) struct Phrase {
    english: String,
    japanese: String,
}

impl Phrase {
    pub fn of_crs(crs: Crs) -> Self {
        let japanese = match crs {
            Crs::Plane { datum, zone } => {
                let datum = if datum == Datum::Tokyo { "日本測地系" } else { datum.name() };
                format!("平面直角座標 第{zone}系（{datum}）")
            }
            _ => "任意座標系".to_owned(),
        };
        Self { english: crs.to_string(), japanese }
    }
}

/// What was thinned or left out.
#[derive(Debug, Default, Serialize)]
pub(super) struct Notes(Vec<Phrase>);

impl Notes {
    /// Says something once, however often it is raised.
    pub fn add(&mut self, english: impl Into<String>, japanese: impl Into<String>) {
        let phrase = Phrase { english: english.into(), japanese: japanese.into() };
        if !self.0.contains(&phrase) {
            self.0.push(phrase);
        }
    }

    pub fn english(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|phrase| phrase.english.as_str())
    }
}
