//! The rules of a completion plan.
