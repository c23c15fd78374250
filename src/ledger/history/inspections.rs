//! Reads the inspections of the newest version.

use super::History;
use crate::message::Result;
use crate::road::inspection::{INSPECTION, Inspections};

impl History<'_> {
    pub(in crate::ledger) fn inspections(&self) -> Result<Inspections> {
        let mut inspections = Inspections::default();
        self.records_standing(INSPECTION, self.head()?)?.iter().for_each(|row| inspections.add(row));
        Ok(inspections)
    }
}
