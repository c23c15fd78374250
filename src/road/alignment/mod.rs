//! An alignment is a designed centre line with its profiles, cross slopes and station equations (J-LandXML 1.6, section
//! 4-3-12). This module holds it as its designer states it, in metres and in the design's own zone and height datum,
//! and its children evaluate the curves.
//!
//! Every distance here is cumulative: `start_m` plus the metres along the line, whatever the stations say. A
//! [`Route`](super::Route) adds the stations and the ledger's coordinates.

pub(super) mod horizontal;
pub(super) mod piece;
pub(super) mod profile;
pub(super) mod slopes;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use self::profile::{GroundLine, Profile};
use self::slopes::CrossSlopes;
use super::definition::{self, Tag};
use crate::message::Result;
use crate::model::{Feature, Position};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Alignment {
    /// As designed, and unique in its dataset. Cross sections link by it; people see the `name` column.
    pub name: String,
    pub start_m: f64,
    pub elements: Vec<Element>,
    /// The IP points, in order.
    pub intersection_points: Vec<Point>,
    pub main_interval_m: Option<f64>,
    pub sub_interval_m: Option<f64>,
    /// The station equations, in any order.
    #[serde(rename = "brakes")]
    pub station_equations: Vec<StationEquation>,
    pub profiles: Vec<Profile>,
    /// The name of the profile that the cross sections refer to.
    pub section_profile: Option<String>,
    pub ground_lines: Vec<GroundLine>,
    pub slopes: CrossSlopes,
    pub left_widening: Vec<Widening>,
    pub right_widening: Vec<Widening>,
    pub datum: HeightDatum,
}

/// What a design's heights are measured from.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct HeightDatum {
    /// `T.P`, `Y.P`, `JGD2024` …
    pub name: Option<String>,
    /// Added to a height, it gives T.P.
    pub to_tp_m: f64,
}

/// A point of a design, which may have a name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Point {
    pub north: f64,
    pub east: f64,
    /// As stated. Heights are computed from the profile, never from this.
    pub height: Option<f64>,
    pub name: Option<String>,
}

impl Point {
    pub fn north_east(north: f64, east: f64) -> Self {
        Self { north, east, ..Self::default() }
    }

    pub fn position(&self) -> Position {
        Position::east_north(self.east, self.north)
    }
}

impl From<Position> for Point {
    fn from(position: Position) -> Self {
        Self { height: position.height, ..Self::north_east(position.north, position.east) }
    }
}

/// One line, arc or transition curve (J-LandXML 1.6, sections 4-3-14 to 4-3-20).
///
/// Where its stated values disagree, the points of a line or an arc count, and a spiral is turned about its start until
/// it heads for its stated end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Element {
    pub start: Point,
    pub end: Point,
    /// As stated. A spiral needs it, and it tells a full circle from an arc of no length.
    pub length_m: Option<f64>,
    pub curve: Curve,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "type")]
pub(crate) enum Curve {
    Line,
    Arc {
        #[serde(default)]
        clockwise: bool,
        centre: Point,
        /// As stated.
        radius_m: Option<f64>,
    },
    Spiral {
        #[serde(default)]
        clockwise: bool,
        /// `None` at a straight end.
        start_radius_m: Option<f64>,
        end_radius_m: Option<f64>,
        /// Where the two tangents meet, as stated.
        tangent_point: Option<Point>,
        /// The type of a transition that is not a clothoid.
        other_type: Option<String>,
    },
}

/// A jump in the numbering of stations, which users call a brake (J-LandXML 1.6, section 4-3-13).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct StationEquation {
    pub distance_m: f64,
    /// The station before it in metres, as stated.
    pub back_m: Option<f64>,
    /// The station after it in metres.
    pub ahead_m: f64,
}

/// A place where the widening of each lane changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Widening {
    pub distance_m: f64,
    pub width_m: f64,
    /// J-LandXML's code for how it runs to the next place.
    pub transition: Option<u8>,
}

/// A side of the road, looking towards its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Side {
    Left,
    Right,
    Both,
}

impl Side {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Both => "both",
        }
    }
}

impl Alignment {
    /// The profile that gives heights: the one that the cross sections name, else the first.
    pub fn profile(&self) -> Option<&Profile> {
        // Civil 3D writes the spaces of a name as underscores where it refers to it.
        let plain = |name: &str| name.trim().replace('_', " ");
        let wanted = self.section_profile.as_deref().map(plain);
        self.profiles.iter().find(|profile| Some(plain(&profile.name)) == wanted).or(self.profiles.first())
    }

    /// Decodes the definition of a feature. Returns `None` if it has none, and fails if the bytes are damaged.
    pub fn from_feature(feature: &Feature) -> Result<Option<Self>> {
        let decoded = feature.definition.as_ref().map(|stored| definition::decode(Tag::Alignment, &stored.bytes));
        decoded.transpose().map_err(|error| error.about(feature.subject()))
    }
}
