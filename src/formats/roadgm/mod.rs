//! Reads and writes RoadGM 1.1, the alignment format that came before J-LandXML. It is read alone or from inside a TS
//! construction-control file. `elements` maps single elements to the types of `road`, and `source_extras` stores the
//! rest of what a file says, for `write` to give back.

mod elements;
mod read;
mod source_extras;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;

use super::Source;
use super::io::xml;

/// The key of this format among the extras of features and datasets.
const FORMAT: &str = "roadgm";
const ROOT: &str = "RoadGmxml";

pub(crate) fn recognise(_: &Source, head: &str) -> bool {
    matches!(xml::root_name(head), Some(ROOT | "RoadGm" | "TSFormControlData"))
}
