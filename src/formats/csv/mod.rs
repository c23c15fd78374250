//! CSV with a WKT column or a pair of coordinate columns.

mod cells;
mod header;
mod read;
mod records;
mod write;

pub(crate) use cells::guarded;
pub(crate) use read::{read, recognise};
pub(crate) use write::{write, write_to};

const CRS: &str = "crs";
const WKT: &str = "WKT";
/// The headings that our own files need, beside those that no column can have.
const RESERVED: [&str; 3] = [super::gis::CLASS, CRS, WKT];
