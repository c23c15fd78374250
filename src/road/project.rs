//! What LandXML and RoadGM both say about a whole design, kept so that either can be written from the other.

use serde::{Deserialize, Serialize};

use super::definition::{self, Tag};
use crate::message::Result;
use crate::model::Dataset;

/// Every value is text as the source has it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Project {
    pub name: Option<String>,
    /// 概略, 予備, 詳細 or 施工.
    pub phase: Option<String>,
    pub company: Option<String>,
    pub person: Option<String>,
    pub route_name: Option<String>,
    /// Such as 第3種第2級.
    pub classification: Option<String>,
    pub design_speed_kmh: Option<String>,
    pub vehicles_per_day: Option<String>,
}

impl Project {
    /// Its name among a dataset's extras.
    pub const EXTRA: &str = "project";

    pub fn encode(&self) -> Result<Vec<u8>> {
        definition::encode(Tag::Project, self)
    }

    /// `None` for a dataset that is no design.
    pub fn of(dataset: &Dataset) -> Result<Option<Self>> {
        let decoded = dataset.extras.get(Self::EXTRA).map(|bytes| definition::decode(Tag::Project, bytes));
        decoded.transpose().map_err(|error| error.about(format!("dataset \"{}\"", dataset.name)))
    }
}
