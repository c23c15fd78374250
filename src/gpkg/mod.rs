//! This module reads and writes the parts of a GeoPackage (OGC GeoPackage 1.3.1): feature tables, geometry blobs,
//! coordinate systems, the R-tree and QGIS styles. Both the ledger and the plain GeoPackage format build on it. It
//! deals in layers and features, and knows nothing of versions.

pub(crate) mod batch;
pub(crate) mod blob;
mod connection;
pub(crate) mod describe;
pub(crate) mod rtree;
pub(crate) mod settings;
pub(crate) mod srs;
pub(crate) mod style;
pub(crate) mod table;
mod writer;

pub(crate) use connection::{create, has_table, open, open_read_only, quoted, side_files, stale_side_file};
pub(crate) use writer::LayerWriter;
