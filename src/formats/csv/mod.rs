//! Reads and writes CSV that has a WKT column or a pair of coordinate columns.
//!
//! This folder holds the syntax: delimiters, quotation marks and the columns that our own exports add. What the
//! headings and cells mean is decided in `formats::table`.

mod read;
mod write;

pub(crate) use read::{read, recognise};
pub(crate) use write::{write, write_to};

const CRS: &str = "crs";
const WKT: &str = "WKT";
/// The headings that our own files need, beside those that no column can have.
const RESERVED: [&str; 4] = [super::gis::CLASS, CRS, WKT, super::STAMP_NAME];
