//! Keeps files with features, and gives them back.
//!
//! A document is an ordinary row that names its feature and the SHA-256 of its bytes. The history has a manifest for each
//! SHA-256, and the store the pieces that a manifest lists. So rows can be edited, deleted and merged without touching any bytes.

mod attach;
mod extract;
mod file_names;
mod inputs;

pub(crate) use attach::attach;
pub(crate) use extract::{extract, selected_documents};
pub(crate) use inputs::files_to_attach;
