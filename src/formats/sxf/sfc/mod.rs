//! The SFC form of a drawing: one feature in each STEP comment.

mod read;
mod record;
mod write;

pub(super) use read::read;
pub(super) use write::write;
