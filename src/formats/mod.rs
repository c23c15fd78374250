//! Bytes to features and back. No format knows another, or the ledger.

pub(crate) mod collected;
pub(crate) mod csv;
pub(crate) mod gather;
pub(crate) mod geojson;
pub(crate) mod geopackage;
pub(crate) mod gis;
pub(crate) mod io;
pub(crate) mod jpgis;
pub(crate) mod landxml;
pub(crate) mod registry;
pub(crate) mod roadgm;
pub(crate) mod shapefile;
mod stream;
pub(crate) mod sxf;

pub(crate) use io::output::Output;
pub(crate) use io::source::Source;
pub(crate) use stream::{Contents, ReadOptions, Sink, SxfVersion, Visit, WriteOptions, Written};
