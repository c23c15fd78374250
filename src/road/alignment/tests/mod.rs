//! The expected values of these tests come from arithmetic and from the clothoid's power series.

mod horizontal;
mod vertical;
