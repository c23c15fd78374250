//! Brings files into the ledger as one version.
//!
//! One thread reads the files, projects their features and packs them, while another writes to SQLite. The features of a new
//! dataset stream straight through. All others are held in memory, matched with a base, and merged with what the office has
//! done since. The base is the edition before (`edition`), what was exported (`returned`), or another file (`lending`).

mod candidates;
mod choices;
mod datasets;
mod edition;
mod feature_update;
mod importer;
mod lending;
mod likely_base;
mod matching;
mod reading;
mod returned;
mod supersede;
mod updater;

pub(crate) use importer::{ImportRequest, Imported, Importer, InputSummary};
