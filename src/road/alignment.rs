//! An alignment as its designer states it: metres, in the design's own zone and height datum.
//!
//! Every distance is cumulative: `start_m` plus the metres along, brakes ignored. [`Route`] computes with it.

use serde::{Deserialize, Serialize};

use super::definition::{self, Tag};
use super::{CrossSlopes, GroundLine, Profile, Route};
use crate::message::{Result, Warnings};
use crate::model::names::{ALIGNMENT, NAME};
use crate::model::{Definition, Feature, Geometry, Position};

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
    pub brakes: Vec<StationEquation>,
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

/// Where stated values disagree, the points of a line or arc win; a spiral is turned so that it runs to its end.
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

/// A jump in the numbering of stations.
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

impl Alignment {
    /// The profile that gives heights: the one that the cross sections name, else the first.
    pub fn profile(&self) -> Option<&Profile> {
        // Civil 3D writes the spaces of a name as underscores where it refers to it.
        let plain = |name: &str| name.trim().replace('_', " ");
        let wanted = self.section_profile.as_deref().map(plain);
        self.profiles.iter().find(|profile| Some(plain(&profile.name)) == wanted).or(self.profiles.first())
    }

    /// `None` for a feature that has only its geometry.
    pub fn from_feature(feature: &Feature) -> Result<Option<Self>> {
        let decoded = feature.definition.as_ref().map(|stored| definition::decode(Tag::Alignment, &stored.bytes));
        decoded.transpose().map_err(|error| error.about(feature.label()))
    }

    /// Fails on an alignment that makes no sense, and warns of what is drawn approximately.
    pub fn to_feature(&self, warnings: &mut Warnings) -> Result<Feature> {
        let route = Route::designed(self.clone())?;
        route.warn_of_flaws(warnings);
        let geometry = route.shape().map(|shape| Geometry::from_shape(&shape)).transpose()?.flatten();
        let mut feature = Feature::new(ALIGNMENT, geometry)
            .with(NAME, self.name.as_str())
            .with("start_station", route.label(route.start_m()))
            .with("end_station", route.label(route.end_m()))
            .with("length_m", (route.length_m() * 1000.0).round() / 1000.0);
        feature.definition = Some(Definition::new(definition::encode(Tag::Alignment, self)?));
        Ok(feature)
    }
}
