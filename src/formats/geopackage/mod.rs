//! Imports anyone's GeoPackage, and exports a plain one that has layers and styles but no history.
//!
//! The tables, geometry blobs and spatial index of the format are in `crate::gpkg`, which the ledger uses too. This
//! folder only turns its layers into features and back.

mod read;
mod stamp;
mod write;

pub(crate) use read::{read, recognise};
pub(crate) use write::write;
