//! Reads LandXML 1.0 to 2.0 and J-LandXML, and writes J-LandXML 1.6 and LandXML 1.2.
//!
//! `read` turns the alignments, cross sections, points and surfaces of a file into features, `write` does the reverse,
//! and both go through `elements`, which maps single elements to the types of `road`. `round_trip` holds what an export
//! needs in order to give back everything else that the source said. [`inspect`] is the one way in for those who judge
//! a file: it reads past faults, and reports facts with their lines.

mod conversion;
mod elements;
mod inspect;
mod lossy_copy;
mod read;
mod round_trip;
mod schema;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use inspect::{
    Departure, HeaderFacts, InspectedAlignment, InspectedSurface, Inspection, Located, NamedKind, ReferenceKind,
    SourceLines, inspect,
};
pub(crate) use lossy_copy::is_lossy_copy;
pub(crate) use read::mesh::MeshFaultKind;
pub(crate) use read::read;
pub(crate) use write::{write_j_landxml, write_landxml};

use super::Source;
use super::io::xml;

/// The key of this format among the extras of features and datasets.
const FORMAT: &str = "landxml";
/// Names this program in an export: its `Application`, its own `Feature` elements, and its `PlanFeatures`.
const PROGRAM_NAME: &str = "roadledger";

/// Whether a file that starts with `head` is LandXML.
pub(crate) fn recognise(_: &Source, head: &str) -> bool {
    xml::root_name(head) == Some("LandXML")
}
