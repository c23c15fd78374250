//! Brings files into the ledger as one version.
//!
//! One thread reads the files, projects their features and packs them, while another writes to SQLite. The features of a new
//! dataset stream straight through. Those of a dataset that the ledger has already are held in memory, matched with the
//! stored ones, and only then recorded.

mod candidates;
mod datasets;
mod feature_update;
mod importer;
mod lending;
mod matching;
mod reading;
mod reprojection;
mod update;

pub(crate) use importer::{ImportRequest, Imported, Importer};
