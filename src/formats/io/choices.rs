//! What a user has said about how to read a table or a GIS layer, and what a reader says it made of one.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::model::Name;

/// `--class`, `--column` and `--sheet`. A dataset keeps them as JSON, so the names of the members must stay.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Choices {
    pub class: Option<String>,
    /// Each role with its heading. An empty heading says that no column has the role, and several headings for `lat` or `lon`
    /// are its degrees, minutes and seconds.
    pub columns: Vec<(String, String)>,
    pub sheet: Option<String>,
    /// The name of the datum for latitudes and longitudes that state none.
    pub datum: Option<String>,
    /// The code of the zone for metres that state none, where that is not the ledger's.
    pub zone: Option<String>,
    /// The sheets that the last edition had, each with its class, or an empty one if that is to be chosen anew.
    pub sheets_read: BTreeMap<String, String>,
    /// Whether the user has vouched for the file, so that one of those sheets may now be left out.
    #[serde(skip)]
    pub may_drop_sheets: bool,
}

impl Choices {
    /// The roles that say where a row is. Any other is a column of the class.
    pub const POSITION_ROLES: [&str; 10] =
        ["lat", "lon", "lat_dms", "lon_dms", "north", "east", "height", "wkt", "zone", "datum"];

    /// The roles that say where a row is along a route.
    pub const STATION_ROLES: [&str; 5] = ["route", "from", "to", "offset", "side"];

    pub fn none() -> &'static Self {
        static NONE: Choices = Choices {
            class: None,
            columns: Vec::new(),
            sheet: None,
            datum: None,
            zone: None,
            sheets_read: BTreeMap::new(),
            may_drop_sheets: false,
        };
        &NONE
    }

    pub fn headings_for<'a>(&'a self, role: &'a str) -> impl Iterator<Item = &'a str> {
        self.columns.iter().filter(move |(own, _)| own == role).map(|(_, heading)| heading.as_str())
    }
}

/// How one table or layer was read.
#[derive(Clone, Debug, Default)]
pub(crate) struct TableReading {
    pub sheet: Option<String>,
    pub class: Name,
    /// The headings that each role was taken from.
    pub columns: BTreeMap<String, Vec<String>>,
    pub headings: Vec<String>,
}
