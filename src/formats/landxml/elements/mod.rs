//! Maps single LandXML elements to the types of `road`, and back.
//!
//! The two directions for one element stand side by side, because they must agree. Nothing here opens a file or sees a
//! whole export, so reading, writing and inspection all build on it.

pub(super) mod alignment;
pub(super) mod coordinate_system;
pub(super) mod horizontal;
pub(super) mod point;
pub(super) mod project;
pub(super) mod section;
mod slopes;
pub(super) mod surface;
pub(super) mod units;
pub(super) mod values;
pub(super) mod vertical;
