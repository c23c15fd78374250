//! Chooses features by version, date, class, dataset, value and place. A [`Selection`] is what the user asked for, a
//! [`Filter`] is that with its names looked up, and a [`Snapshot`] walks the features that pass.

mod filter;
mod region;
mod snapshot;
mod strip;

pub(crate) use filter::{Filter, class_named, date};
pub(crate) use snapshot::Snapshot;

/// Which features, of which version. The default is all of the newest; each field narrows it.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Selection {
    /// A version's number, a tag, or a date: what the ledger said then.
    pub at: Option<String>,
    /// A date: what had been installed by then and not yet removed.
    pub on: Option<String>,
    /// Classes, by key or in Japanese.
    pub classes: Vec<String>,
    /// A dataset's name.
    pub dataset: Option<String>,
    /// Columns and the values that they must have. An empty value stands for none.
    pub conditions: Vec<(String, String)>,
    /// West, south, east and north, in the ledger's metres.
    pub bbox: Option<[f64; 4]>,
    /// An area, as WKT in the ledger's metres or as the path of a file.
    pub within: Option<String>,
    /// The route that a strip runs along. It may be left out where there is only one.
    pub route: Option<String>,
    /// The station at which the strip starts.
    pub from: Option<String>,
    /// The station at which the strip ends.
    pub to: Option<String>,
    /// How far the strip reaches to each side; 30 m unless told.
    pub width_m: Option<f64>,
}

impl Selection {
    /// Whether it asks for a strip along a route.
    pub(crate) fn has_strip(&self) -> bool {
        self.route.is_some() || self.from.is_some() || self.to.is_some() || self.width_m.is_some()
    }
}
