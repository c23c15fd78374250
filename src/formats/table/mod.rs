//! Reads a table that people made, whatever kind of file it came in.
//!
//! A format splits its file into [`Row`]s of text. From the first of them, `layout` works out what each column is: `headings`
//! puts the rows of headings together, and `position` finds the columns that say where a row is, or
//! `along_route` its route and stations. Then `read` goes through the `body` twice, first for the `kinds` of the columns and then for the features. Nothing here knows the syntax of a file.

mod along_route;
mod body;
pub(super) mod cells;
mod headings;
mod kinds;
mod layout;
pub(super) mod own;
mod position;
mod read;
mod respelling;
mod row;
#[cfg(test)]
mod tests;

pub(super) use along_route::{Titles, is_unnamed};
pub(crate) use cells::guarded;
pub(super) use layout::{Layout, ROWS_SEARCHED};
pub(super) use read::{Rows, Syntax, Table};
pub(crate) use respelling::is_respelling;
pub(super) use row::{Cell, Row};
