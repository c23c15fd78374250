//! The viewer in one HTML file. Everything is computed here, and the script in `page/` only draws it.

use std::io::Write;

use serde::Serialize;

use crate::formats::{Contents, Written};
use crate::model::{Error, Feature, Result};
use crate::road::catalogue::Catalogue;

/// What one page shows.
pub(crate) struct Page<'a> {
    pub title: &'a str,
    pub contents: &'a dyn Contents,
    pub catalogue: &'a Catalogue,
    pub history: Option<&'a dyn History>,
    /// `Some` makes it the page of a check, even one that found nothing.
    pub findings: Option<&'a [Finding]>,
}

/// Called with a feature before and after a version: an added one has no before, and a removed one no after.
pub(crate) type VisitChange<'a> = &'a mut dyn FnMut(Option<Feature>, Option<Feature>) -> Result<()>;

/// The versions that led to the contents.
pub(crate) trait History {
    /// Newest first, beginning with the version that the page shows.
    fn versions(&self) -> Result<Vec<Version>>;

    /// Visits what one version changed within the selection.
    fn each_change(&self, version: u64, visit: VisitChange) -> Result<()>;
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Version {
    pub number: u64,
    pub author: String,
    /// RFC 3339. The page shows it in the reader's time zone.
    pub time: String,
    pub message: String,
    pub tags: Vec<String>,
}

/// A fault that a check found.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Finding {
    pub rule: &'static str,
    /// The rule in a few Japanese words.
    pub japanese: &'static str,
    /// Otherwise it is a warning.
    pub is_error: bool,
    pub message: String,
    pub file: Option<String>,
    pub figure: Option<String>,
    pub line: Option<u64>,
    /// In the coordinates of the page's contents.
    pub east_north: Option<[f64; 2]>,
}

/// Writes the page.
pub(crate) fn write(_page: &Page, _out: &mut dyn Write) -> Result<Written> {
    Err(Error::usage("the viewer cannot be written yet"))
}
