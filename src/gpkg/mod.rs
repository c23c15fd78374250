//! GeoPackage tables, geometry blobs and the R-tree, for both the ledger and the plain format.

pub(crate) mod batch;
pub(crate) mod blob;
mod connection;
pub(crate) mod describe;
pub(crate) mod rtree;
pub(crate) mod srs;
pub(crate) mod style;
pub(crate) mod table;
mod writer;

pub(crate) use connection::{create, has_table, is_ledger, open, open_read_only, quoted};
pub(crate) use writer::LayerWriter;
