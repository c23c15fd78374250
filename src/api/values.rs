//! The small values that several commands take or give: counts, coordinate systems, stretches of a route, and choices
//! that settle conflicts. Most mirror a type of the inner modules, which stays free to change.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde::{Serialize, Serializer};

use crate::ledger::{self, Signature};
use crate::message::{Error, Message, Result, Side};
use crate::model::{self, Crs, Name, Resolutions, Uid, names};
use crate::road::{Route, rows};

/// How many features a version or an edit adds, changes and removes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Counts {
    /// The features that are new.
    pub added: u64,
    /// The features with another shape or other values.
    pub changed: u64,
    /// The features that are gone.
    pub removed: u64,
}

impl Counts {
    pub(super) fn new(ledger::Counts { added, changed, removed }: ledger::Counts) -> Self {
        Self { added, changed, removed }
    }

    pub(super) fn by_class(classes: BTreeMap<Name, ledger::Counts>) -> BTreeMap<String, Self> {
        classes.into_iter().map(|(class, counts)| (class.to_string(), Self::new(counts))).collect()
    }
}

/// The coordinate system of a ledger: one of Japan's plane zones, or local metres.
///
/// It serialises as its EPSG code, such as `"EPSG:6677"`, or as null if it is local.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CoordinateSystem(pub(super) Crs);

impl CoordinateSystem {
    /// Its number in the EPSG register, or `None` for local coordinates.
    pub fn epsg(self) -> Option<u32> {
        self.0.epsg()
    }

    /// Its name, such as "JGD2011 zone 9 (EPSG:6677)".
    pub fn name(self) -> Message {
        message!("api-coordinate-system", crs = self.0)
    }
}

impl Serialize for CoordinateSystem {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        self.0.epsg_code().serialize(serializer)
    }
}

/// The part of a route that a feature lies along. Both ends are the same for a point.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Stretch {
    /// The station at which it starts, such as `No.17+5`.
    pub from: String,
    /// The station at which it ends.
    pub to: String,
    /// The cumulative distance of its start, in metres.
    pub from_distance: f64,
    /// The cumulative distance of its end, in metres.
    pub to_distance: f64,
}

impl Stretch {
    pub(super) fn new(route: Option<&Route>, (from_m, to_m): (f64, f64)) -> Self {
        let [from, to] = [from_m, to_m].map(|distance_m| rows::label(route, distance_m));
        Self { from, to, from_distance: from_m, to_distance: to_m }
    }
}

/// The side that wins conflicts, as one `--resolve` names it. A choice for one feature goes before a choice for all.
///
/// ```
/// use roadledger::{Resolution, Side};
///
/// assert_eq!("theirs".parse::<Resolution>()?, Resolution::for_all(Side::Theirs));
/// # Ok::<(), roadledger::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Resolution(model::Resolution);

impl Resolution {
    /// Settles every conflict.
    pub fn for_all(side: Side) -> Self {
        Self(model::Resolution { uid: None, side })
    }

    /// Settles the conflicts that have this [`uid`](crate::Conflict::uid).
    pub fn for_feature(uid: impl Into<String>, side: Side) -> Self {
        Self(model::Resolution { uid: Some(uid.into()), side })
    }
}

/// Reads `ours`, `theirs`, `UID=ours` or `UID=theirs`.
impl FromStr for Resolution {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.parse().map(Self)
    }
}

/// Reads a finite number as the program's flags do: it may be padded, or typed in full-width characters.
///
/// ```
/// assert_eq!(roadledger::parse_number("－１２．５"), Some(-12.5));
/// ```
pub fn parse_number(text: &str) -> Option<f64> {
    names::parse_number(text)
}

pub(super) fn resolutions(chosen: &[Resolution]) -> Resolutions {
    Resolutions(chosen.iter().map(|resolution| resolution.0.clone()).collect())
}

/// Signs a version with the time of now. The ledger makes up a message where there is none.
pub(super) fn signature(author: &Option<String>, message: &Option<String>) -> Signature {
    Signature::now(author.as_deref(), message.as_deref().unwrap_or_default())
}

/// Reads a uid as a person may have typed it.
pub(super) fn parse_uid(text: &str) -> Result<Uid> {
    Uid::parse(&names::half_width(text).to_lowercase())
        .ok_or_else(|| Error::input(message!("api-not-a-uid", text = text)).next(message!("api-not-a-uid-next")))
}
