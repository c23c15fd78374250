//! Places the stationed rows of an input that has been read, before they are matched with the ledger's.
//!
//! A row that carries a uid is left alone here. It comes from an export, and only the state that went out can tell whether its
//! stations have been edited.

use super::ReadInput;
use crate::ledger::import::matching::MatchKeys;
use crate::ledger::placing::{Placer, SectionChains};
use crate::message::Result;
use crate::model::names::ROAD_SECTION;
use crate::model::stationed::ENDS;
use crate::model::{Feature, Name};

/// Whether a feature must wait until the routes of the same import have been recorded.
pub(super) fn needs_route(feature: &Feature) -> bool {
    feature.is_stationed() || &*feature.class == ROAD_SECTION
}

impl ReadInput {
    pub fn place_rows(&mut self, placer: &mut Placer) -> Result<()> {
        if !self.has_stationed_rows {
            return Ok(());
        }
        let mut chains = SectionChains::default();
        if self.supplied.contains_key(ROAD_SECTION) {
            for index in (0..self.keys.len()).filter(|index| self.keys[*index].uid.is_none()) {
                chains.add(index, self.held.get(index)?, placer)?;
            }
        }
        let added_up = chains.add_up(&self.dataset, placer, &mut self.warnings)?;
        for (index, row) in std::mem::take(&mut self.held).iter().enumerate() {
            let mut row = row?;
            added_up.fill_in(index, &mut row);
            if row.uid.is_none() && row.is_stationed() {
                placer.place(&mut row, &mut self.warnings)?;
                self.keys[index] = MatchKeys::of(&row);
            } else if row.uid.is_none() && needs_route(&row) && row.geometry.is_none() {
                self.warnings.case(message!("import-sections-without-distances"), || row.subject());
            }
            self.held.push(&row);
        }
        let is_export = self.is_export();
        for (class, supplied) in &mut self.supplied {
            let is_added_up = &**class == ROAD_SECTION && !is_export;
            for ends in
                ENDS.into_iter().filter(|(distance, _)| is_added_up || supplied.contains(*distance)).collect::<Vec<_>>()
            {
                supplied.extend([ends.0, ends.1].map(Name::from));
            }
        }
        Ok(())
    }
}
