//! SFC is the compact encoding of a drawing, with one record in each comment of a STEP file. The format calls a record
//! a "feature", which is not a feature in the sense of GIS. This module turns those records into the model of a drawing
//! and back.

mod read;
mod record;
mod write;

pub(super) use read::read;
pub(super) use write::write;
