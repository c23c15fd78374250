//! Tests of whole syncs, with real ledgers.

pub(super) mod hubs;
mod merging;
mod model;
mod office;
mod refusals;
mod simulation;
