//! Notices when a command leaves documents without their feature, whether a commit, an import, a revert or a sync removed it.

use rustc_hash::FxHashSet;

use crate::ledger::Store;
use crate::message::{Result, Warnings};
use crate::model::document::Document;

/// The documents that had no feature at the start of a command, and need not be named again.
pub(super) struct Stranded(FxHashSet<Document>);

impl Stranded {
    pub fn read(store: &Store) -> Result<Self> {
        Ok(Self(store.history().stranded_documents()?.into_iter().collect()))
    }

    pub fn warn_of_more(self, store: &Store, warnings: &mut Warnings) -> Result<()> {
        for document in store.history().stranded_documents()?.into_iter().filter(|it| !self.0.contains(it)) {
            warnings.case(message!("documents-stranded"), || document.name);
        }
        Ok(())
    }
}
