//! The rules of a design.
