//! These are the kinds of geometry of OGC Simple Features. A geometry has one, and so does a layer, whose kind is
//! widened until it holds those of all its features.

use serde::{Deserialize, Serialize};

use crate::message::Argument;

/// The kinds of geometry, numbered as in WKB. Their serde names are part of the file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum GeometryKind {
    /// Only of a layer: it holds several kinds.
    Any = 0,
    Point = 1,
    #[serde(rename = "line")]
    LineString = 2,
    #[serde(rename = "area")]
    Polygon = 3,
    #[serde(rename = "points")]
    MultiPoint = 4,
    #[serde(rename = "lines")]
    MultiLineString = 5,
    #[serde(rename = "areas")]
    MultiPolygon = 6,
    Collection = 7,
}

impl GeometryKind {
    pub fn from_wkb_code(code: u32) -> Option<Self> {
        let kinds = [
            Self::Point,
            Self::LineString,
            Self::Polygon,
            Self::MultiPoint,
            Self::MultiLineString,
            Self::MultiPolygon,
            Self::Collection,
        ];
        kinds.get((code as usize).checked_sub(1)?).copied()
    }

    /// The kind that holds several of this one.
    pub fn multiple(self) -> Self {
        match self {
            Self::Point => Self::MultiPoint,
            Self::LineString => Self::MultiLineString,
            Self::Polygon => Self::MultiPolygon,
            other => other,
        }
    }

    /// The narrowest kind of layer that holds both.
    pub fn joined(self, other: Self) -> Self {
        if self == other {
            self
        } else if self.multiple() == other.multiple() {
            self.multiple()
        } else {
            Self::Any
        }
    }
}

/// Names the kind in a message, as a noun without an article: "point", "line", "area".
impl From<GeometryKind> for Argument {
    fn from(kind: GeometryKind) -> Self {
        Self::from(match kind {
            GeometryKind::Any => message!("model-kind-any"),
            GeometryKind::Point => message!("model-kind-point"),
            GeometryKind::LineString => message!("model-kind-line"),
            GeometryKind::Polygon => message!("model-kind-polygon"),
            GeometryKind::MultiPoint => message!("model-kind-multi-point"),
            GeometryKind::MultiLineString => message!("model-kind-multi-line"),
            GeometryKind::MultiPolygon => message!("model-kind-multi-polygon"),
            GeometryKind::Collection => message!("model-kind-collection"),
        })
    }
}
