//! Finds the faults in a delivery or in a ledger.

pub(crate) mod design;
pub(crate) mod finding;
pub(crate) mod plan;
pub(crate) mod rules;
