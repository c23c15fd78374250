//! Notices when a command leaves an inspection in the ledger twice, as when two offices have imported it from different files.

use std::collections::BTreeSet;

use crate::ledger::Store;
use crate::message::{Result, Warnings};

/// The inspections that were there twice at the start of a command, each as its facility and its year.
pub(super) struct Doubles(BTreeSet<(String, Option<i32>)>);

impl Doubles {
    pub fn read(store: &Store) -> Result<Self> {
        let inspections = store.history().inspections()?;
        Ok(Self(inspections.doubles().map(|(facility, it)| (facility.to_owned(), it.fiscal_year)).collect()))
    }

    pub fn warn_of_more(self, store: &Store, warnings: &mut Warnings) -> Result<()> {
        for (facility, _) in Self::read(store)?.0.difference(&self.0) {
            warnings.case(message!("inspection-doubled"), || facility);
        }
        Ok(())
    }
}
