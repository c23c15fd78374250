//! SXF attaches attributes to an element by wrapping it in a group whose name has fields between `$$`. The name gives a
//! figure number (図形識別番号) and one of three mechanisms: ATRF, ATRU or ATRS. This module parses and spells those names.

use super::{Figure, FigureKind};

/// The figure name of the square that only carries the background colour.
const BACKGROUND: &str = "背景色";

/// What the name of an attribute group says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct AttributeGroup<'a> {
    /// The figure number.
    pub id: &'a str,
    pub mechanism: Mechanism<'a>,
}

/// Where the attributes are. Fields that the name leaves out are empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mechanism<'a> {
    /// ATRF: the attributes are in the SAF of this name, or in the one named like the drawing if it is empty.
    File(&'a str),
    /// ATRU: one attribute is in the name itself.
    Single { figure: &'a str, name: &'a str, value: &'a str, kind: &'a str, unit: &'a str },
    /// ATRS: the value is the string of the text in the group.
    Text { name: &'a str, kind: &'a str, unit: &'a str },
}

impl<'a> AttributeGroup<'a> {
    /// Parses a figure's name. Returns `None` if the figure is no attribute group.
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

    /// Spells the name of the group, up to the first empty field.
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
