//! Reads and writes Shapefiles, in which many offices still keep their layers, and which many contracts demand.
//!
//! A Shapefile is several files of one name: the `.shp` holds the geometry and the `.dbf` the attributes, while `.shx`,
//! `.prj` and `.cpg` give the index, the coordinate system and the encoding. Only the first is needed. An export adds one more,
//! the `supplement`, for what the format cannot hold.

mod read;
mod supplement;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use read::{probe_table, read, read_table, recognise};
pub(crate) use write::write;

const FILE_CODE: [u8; 4] = 9994i32.to_be_bytes();
/// The most bytes that a field's name can have.
const NAME_LENGTH: usize = 10;
