//! What lets a design go out and come in again unchanged.
//!
//! An import stores whatever a file says beyond the shared model: `source_extras` with each feature, and `skeleton`
//! with the dataset. An export adds `embedded_ids` and an `export_checksum`, by which a later import knows its
//! features.

pub(super) mod embedded_ids;
pub(super) mod export_checksum;
pub(super) mod skeleton;
pub(super) mod source_extras;
pub(super) mod unique_names;
