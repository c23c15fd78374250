//! What an office has set up in its ledger beside the features, and how that outlives our writes.
//!
//! Styles, aliases, domains and the class table are `settings`, which go into the history and so reach other offices. Indexes,
//! triggers, views, rasters and projects are `additions`, which stay in their own file. Tables are dropped and built anew in the
//! course of a command, so both are read before it and put back after it. `stranding` and `doubles` look at the documents and
//! inspections before and after in the same way, and the views of `ratings` are renewed.
//! `restate` corrects the coordinate system that the ledger states.

mod additions;
mod catalogue;
mod doubles;
mod ratings;
mod restate;
mod settings;
mod stranding;

pub(crate) use additions::name_what_stays;
pub(in crate::ledger) use catalogue::note_catalogue;
pub(crate) use restate::restate_crs;
pub(crate) use settings::record_settings;
pub(in crate::ledger) use settings::{note_settings, revert_settings};

use self::additions::Additions;
use self::doubles::Doubles;
use self::settings::SettingsBefore;
use self::stranding::Stranded;
use crate::ledger::Store;
use crate::message::{Result, Warnings};

impl Store {
    /// [`Store::write`] for work that may change the layers. It also returns what the user should hear of their setup.
    pub fn change<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> Result<(T, Warnings)> {
        let catalogue_before = self.own_catalogue.get();
        let result = self.write(|store| {
            let (settings, additions) = (SettingsBefore::read(store)?, Additions::read(store)?);
            let (before, stranded, doubles) = (ratings::newest(store)?, Stranded::read(store)?, Doubles::read(store)?);
            let (result, mut warnings) = (work(store)?, Warnings::default());
            ratings::renew(store, before)?;
            settings.put_back(store, &mut warnings)?;
            additions.put_back(store, &mut warnings)?;
            stranded.warn_of_more(store, &mut warnings)?;
            doubles.warn_of_more(store, &mut warnings)?;
            Ok((result, warnings))
        });
        // Inside a dry run, too, what was written will be taken back.
        if result.is_err() || !self.db.is_autocommit() {
            self.own_catalogue.set(catalogue_before);
        }
        result
    }
}
