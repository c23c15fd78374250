//! Reads and writes Excel workbooks.
//!
//! This folder turns sheets into rows of text, and layers into sheets. What the headings and cells mean is decided in
//! `formats::table`, as for a CSV.

mod read;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use read::{probe, read, recognise};
pub(crate) use write::write;

/// A value that is too long for a cell goes on in further columns, whose headings are its own with this in front.
const CONTINUATION: &str = "roadledger_more:";
/// The UTF-16 units in each part of such a value, which leaves a user room to edit it.
const PART_LENGTH: usize = 32_000;
/// The number format that keeps a cell text, whatever is typed into it.
const TEXT_FORMAT: &str = "@";
