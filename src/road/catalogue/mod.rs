//! The classes and their names.

#[derive(Debug)]
pub(crate) struct Catalogue;
