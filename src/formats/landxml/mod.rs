//! LandXML 1.0 to 2.0 and J-LandXML in; J-LandXML 1.6 and LandXML 1.2 out.
//!
//! Reading loads a [`Document`], and turns its alignments, sections, points and surfaces into features. What their
//! definitions lack stays with each as a remainder, and the rest of the file with its dataset as a frame. Writing
//! builds a document from these, and for J-LandXML narrows it to that schema.

pub(crate) mod alignment;
mod assemble;
mod carried;
mod convert;
mod destination;
mod document;
mod frame;
pub(crate) mod horizontal;
mod mesh;
mod narrow;
mod other_classes;
pub(crate) mod point;
mod point_groups;
mod project;
mod read;
mod remainder;
mod schema;
mod seal;
pub(crate) mod section;
mod selection;
mod slopes;
mod surface;
mod surface_set;
pub(crate) mod system;
#[cfg(test)]
mod tests;
mod units;
pub(crate) mod values;
pub(crate) mod vertical;
mod write;

pub(crate) use document::Document;
pub(crate) use frame::CRITERION;
pub(crate) use mesh::{Mesh, Problem};
pub(crate) use read::read;
pub(crate) use schema::is_standard_element;
pub(crate) use write::{write_j_landxml, write_landxml};

use super::Source;
use super::io::xml;

/// The name under which features and datasets keep what only this format writes back.
const FORMAT: &str = "landxml";

pub(crate) fn recognise(_: &Source, head: &str) -> bool {
    xml::root_name(head) == Some("LandXML")
}
