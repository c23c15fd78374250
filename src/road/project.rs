//! A project is what a design file says about itself: its name, phase, author and road class. J-LandXML (1.6, section
//! 4-3-1) and RoadGM (section 5-3-1) both have one. It is stored among the dataset's extras in this neutral form, so
//! that either format can be written from the other.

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

    /// Reads the project from a dataset's extras. Returns `None` if there is none, and fails if its bytes are damaged.
    pub fn of(dataset: &Dataset) -> Result<Option<Self>> {
        let decoded = dataset.extras.get(Self::EXTRA).map(|bytes| definition::decode(Tag::Project, bytes));
        decoded.transpose().map_err(|error| error.about(message!("road-subject-dataset", name = &dataset.name)))
    }
}
