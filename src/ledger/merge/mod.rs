//! Joins two sets of changes to the same features.
//!
//! There is one three-way merge, by feature and column. A sync uses it to put local versions on top of the hub's, `revert`
//! to take an old change back, and an import to apply what a contractor changed in a file that was lent.

mod replay;
mod revert;
mod three_way;

pub(crate) use replay::{LocalVersions, record_settled, replay, set_aside};
pub(crate) use revert::revert;
pub(super) use three_way::{MergeSession, Sides};
