//! Interprets a table that people made, whatever kind of file it came in.
//!
//! A format splits its file into [`Row`]s of text. Then `headings` finds the row of headings and the columns that hold
//! the geometry, `cells` gives each cell its type and value, and `position` makes a row's geometry. Nothing here knows
//! the syntax of a file, such as the delimiters of CSV.

pub(super) mod cells;
pub(super) mod headings;
pub(super) mod position;
mod row;

pub(crate) use cells::guarded;
pub(super) use row::{Cell, Row};
mod respelling;
pub(crate) use respelling::is_respelling;
