//! Keeps the class table in the history, so that it is given once and then holds for every command and every office.

use std::sync::{Mutex, PoisonError};

use super::settings::{note_setting, recorded_setting};
use crate::ledger::Store;
use crate::ledger::recorder::Recorder;
use crate::message::{Error, Result};
use crate::road::catalogue::Catalogue;

pub(super) const KEY: &str = r#"["catalogue"]"#;

impl Store {
    /// Takes up the class table that the ledger remembers, or else the one that is given.
    pub fn with_catalogue(mut self, given: Option<&'static Catalogue>) -> Result<Self> {
        self.given_catalogue = given;
        // A history that cannot be read is for the command to report, and `verify` must still run.
        let text = self.read(|store| recorded_setting(store, KEY)).unwrap_or_default();
        take_up(&self, text.as_deref()).map_err(|error| error.in_file(self.path().display()))?;
        Ok(self)
    }
}

/// Makes `text` the ledger's own table, or with `None` the built-in one.
pub(super) fn take_up(store: &Store, text: Option<&str>) -> Result<()> {
    match text.map_or(Ok(Catalogue::built_in()), parsed) {
        Ok(catalogue) => store.own_catalogue.set(catalogue),
        Err(_) if store.given_catalogue.is_some() => {}
        Err(error) => {
            let cause = message!("ledger-own-catalogue-unusable", cause = error.located());
            return Err(Error::input(cause).next(message!("ledger-own-catalogue-unusable-next")));
        }
    }
    Ok(())
}

/// A table stays in memory for good, so each text is parsed only once however often its ledger is opened.
fn parsed(text: &str) -> Result<&'static Catalogue> {
    static PARSED: Mutex<Vec<&'static Catalogue>> = Mutex::new(Vec::new());
    let mut parsed = PARSED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = parsed.iter().find(|known| known.text() == text) {
        return Ok(known);
    }
    let catalogue = Box::leak(Box::new(Catalogue::parse(text)?));
    parsed.push(catalogue);
    Ok(catalogue)
}

/// Has a version remember the table that was given for this command. Giving the built-in one makes the ledger forget its own.
pub(in crate::ledger) fn note_catalogue(store: &Store, recorder: &mut Recorder) -> Result<()> {
    let Some(given) = store.given_catalogue else { return Ok(()) };
    let text = given.text().replace("\r\n", "\n");
    let is_built_in = text.lines().eq(Catalogue::built_in().text().lines());
    note_setting(recorder, KEY, recorded_setting(store, KEY)?.as_deref(), Some(&*text).filter(|_| !is_built_in));
    Ok(())
}
