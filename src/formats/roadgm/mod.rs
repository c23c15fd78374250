//! RoadGM 1.1, the alignment format that came before J-LandXML, alone or inside a TS construction-control file.

mod frame;
mod horizontal;
mod kept;
mod points;
mod read;
#[cfg(test)]
mod tests;
mod values;
mod vertical;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;

use super::Source;
use super::io::xml;

/// Its name among the extras of features and datasets.
const FORMAT: &str = "roadgm";
const ROOT: &str = "RoadGmxml";

pub(crate) fn recognise(_: &Source, head: &str) -> bool {
    matches!(xml::root_name(head), Some(ROOT | "RoadGm" | "TSFormControlData"))
}
