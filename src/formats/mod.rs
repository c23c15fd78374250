//! Turns files into features, and features into files.
//!
//! Each format has a folder of its own and knows no other format. They share `io` for sources, text, XML and output,
//! `table` for headings and cells, and `gis` for what GIS files have in common, while `registry` lists them all and
//! chooses one for each file. A reader gives its features to a [`Sink`] and a writer takes them from [`Contents`], so
//! nothing here depends on the ledger.

pub(crate) mod csv;
pub(crate) mod geojson;
pub(crate) mod geopackage;
pub(crate) mod gis;
pub(crate) mod io;
pub(crate) mod jpgis;
pub(crate) mod landxml;
pub(crate) mod registry;
pub(crate) mod roadgm;
pub(crate) mod shapefile;
pub(crate) mod sxf;
pub(crate) mod table;
pub(crate) mod xlsx;

pub(crate) use io::choices::{Choices, TableReading};
pub(crate) use io::output::Output;
pub(crate) use io::source::Source;
pub(crate) use io::stream::{Contents, ReadOptions, Sink, SxfVersion, Visit, WriteOptions, Written};

pub(crate) use io::stamp::{ExportStamp, STAMP_NAME};
pub(crate) use landxml::is_lossy_copy;
