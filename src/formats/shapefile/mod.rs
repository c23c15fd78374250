//! Imports Shapefiles, in which many offices still keep their layers.
//!
//! A Shapefile is several files of one name: the `.shp` holds the geometry and the `.dbf` the attributes, while `.shx`,
//! `.prj` and `.cpg` give the index, the coordinate system and the encoding. Only the first two are needed.

mod read;

pub(crate) use read::{read, recognise};
