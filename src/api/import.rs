//! The options and the result of an import.

use crate::ledger::{Counts, Imported};

/// How to import. The default suits a file that states its coordinate system.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The system of a new ledger and of inputs that state none: `9`, `JGD2000/9`, `EPSG:6677` or `local`.
    pub crs: Option<String>,
    /// The dataset's name, in place of the file's stem.
    pub dataset: Option<String>,
    /// The sub-figure to take from an SXF drawing that has several.
    pub figure: Option<String>,
    /// Who makes the version; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
    /// Why.
    pub message: Option<String>,
}

/// What an import did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ImportReport {
    /// The new version, or `None` if nothing changed.
    pub version: Option<u32>,
    /// How many features are new.
    pub added: u64,
    /// How many features changed.
    pub changed: u64,
    /// How many features the dataset no longer has.
    pub removed: u64,
    /// What was assumed or left out.
    pub warnings: Vec<String>,
}

impl ImportReport {
    pub(super) fn new(imported: &Imported) -> Self {
        let Counts { added, changed, removed } = imported.recorded.counts;
        Self { version: imported.recorded.version, added, changed, removed, warnings: imported.warnings.lines() }
    }
}
