//! The names of attribute groups, by which a drawing attaches attributes to an element.

use super::drawing::{Figure, FigureKind};

/// The figure name of the square that only carries the background colour.
const BACKGROUND: &str = "背景色";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Tag<'a> {
    /// The figure number.
    pub id: &'a str,
    pub mechanism: Mechanism<'a>,
}

/// Fields that are left out are empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Mechanism<'a> {
    /// ATRF: the attributes are in a SAF.
    File(&'a str),
    /// ATRU: one attribute is in the name itself.
    Single { figure: &'a str, name: &'a str, value: &'a str, kind: &'a str, unit: &'a str },
    /// ATRS: the value is the string of the text in the group.
    Text { name: &'a str, kind: &'a str, unit: &'a str },
}

impl<'a> Tag<'a> {
    pub fn of(figure: &'a Figure) -> Option<Self> {
        let mut fields = figure.name.strip_prefix("$$").filter(|_| figure.kind == FigureKind::Group)?.split("$$");
        let mut next = || fields.next().unwrap_or_default().trim();
        let (word, id) = (next(), next());
        let mechanism = match word {
            "ATRF" => Mechanism::File(next()),
            "ATRU" => Mechanism::Single { figure: next(), name: next(), value: next(), kind: next(), unit: next() },
            "ATRS" => Mechanism::Text { name: next(), kind: next(), unit: next() },
            _ => return None,
        };
        Some(Self { id, mechanism })
    }

    pub fn is_background(&self) -> bool {
        matches!(self.mechanism, Mechanism::Single { figure: BACKGROUND, .. })
    }

    /// The name of its group.
    pub fn group_name(&self) -> String {
        let fields = match self.mechanism {
            Mechanism::File(file) => vec!["ATRF", self.id, file],
            Mechanism::Single { figure, name, value, kind, unit } => {
                vec!["ATRU", self.id, figure, name, value, kind, unit]
            }
            Mechanism::Text { name, kind, unit } => vec!["ATRS", self.id, name, kind, unit],
        };
        fields.into_iter().take_while(|field| !field.is_empty()).flat_map(|field| ["$$", field]).collect()
    }
}
