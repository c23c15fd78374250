//! Reads and writes CSV that has a WKT column or a pair of coordinate columns.
//!
//! This folder holds the syntax: delimiters and quotation marks. What the
//! headings and cells mean is decided in `formats::table`.

mod read;
mod write;

pub(crate) use read::{probe, read, recognise};
pub(crate) use write::{write, write_to};
