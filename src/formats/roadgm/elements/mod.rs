//! Maps single RoadGM elements to the types of `road`, and back.
//!
//! The two directions for one element stand side by side, because they must agree. The reader and the writer put whole
//! documents together from them.

pub(super) mod coordinate_system;
pub(super) mod horizontal;
pub(super) mod points;
pub(super) mod values;
pub(super) mod vertical;
