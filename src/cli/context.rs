//! What every command is given: the ledger's name, the reader's language, and where its result goes.
//!
//! A command opens the ledger through the [`Context`], calls one method of the library, and prints the result through
//! the context again. That is where a [`Message`] becomes words.

use std::borrow::Borrow;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::out::Out;
use super::table::TextTable;
use super::{progress, terminal};
use crate::{Catalogue, Language, Ledger, Message, Result, Settings};

pub(super) struct Context<'a> {
    pub ledger: PathBuf,
    pub json: bool,
    pub language: Language,
    /// The class table, and the callback that draws progress.
    pub settings: Settings,
    pub out: &'a mut Out,
    // TRANSITION: use `settings.catalogue`.
    pub catalogue: &'static crate::road::catalogue::Catalogue,
}

impl<'a> Context<'a> {
    pub fn new(
        ledger: PathBuf,
        json: bool,
        language: Language,
        catalogue: Option<&Path>,
        out: &'a mut Out,
    ) -> Result<Self> {
        let mut settings = Settings::default().on_progress(progress::callback(language));
        let mut table = crate::road::catalogue::Catalogue::built_in();
        if let Some(path) = catalogue {
            settings.catalogue = Catalogue::read(path)?;
            table = Box::leak(Box::new(crate::road::catalogue::Catalogue::parse(settings.catalogue.text())?));
        }
        Ok(Self { ledger, json, language, settings, out, catalogue: table })
    }

    pub fn open(&self) -> Result<Ledger> {
        Ledger::open_with(&self.ledger, &self.settings)
    }

    /// Opens the ledger for a command that reads its versions, and warns if there are edits beside them.
    pub fn open_committed(&self) -> Result<Ledger> {
        let ledger = self.open()?;
        // Whatever keeps the layers from being compared is for `status` to report.
        if ledger.seems_edited().unwrap_or(false) {
            self.warn([message!("cli-uncommitted-edits-unused")]);
        }
        Ok(ledger)
    }

    // TRANSITION: use `open`.
    pub fn store(&self) -> Result<crate::ledger::Store> {
        Ok(crate::ledger::Store::open(&self.ledger)?.with_catalogue(self.catalogue))
    }

    // TRANSITION: use `open_committed`.
    pub fn read<T>(&mut self, work: impl FnOnce(&crate::ledger::Store, &mut Self) -> Result<T>) -> Result<T> {
        self.open_committed()?;
        self.store()?.read(|store| work(store, self))
    }

    // TRANSITION
    pub fn write<T>(
        &self,
        doing: &str,
        dry_run: bool,
        work: impl FnOnce(&crate::ledger::Store) -> Result<T>,
    ) -> Result<T> {
        Self::write_to(self.store()?, doing, dry_run, work)
    }

    // TRANSITION
    pub fn write_to<T>(
        store: crate::ledger::Store,
        doing: &str,
        dry_run: bool,
        work: impl FnOnce(&crate::ledger::Store) -> Result<T>,
    ) -> Result<T> {
        terminal::with_progress(doing, || match dry_run {
            true => store.dry_run(work),
            false => store.write(work).and_then(|result| store.keep().map(|()| result)),
        })
    }

    pub fn text(&self, message: impl Borrow<Message>) -> String {
        message.borrow().text(self.language)
    }

    pub fn texts(&self, messages: impl IntoIterator<Item = impl Borrow<Message>>) -> Vec<String> {
        messages.into_iter().map(|message| self.text(message)).collect()
    }

    /// How the screen names a class: by its key in English, and by the class table's name for it in Japanese.
    pub fn class_name<'k>(&'k self, key: &'k str) -> &'k str {
        self.settings.catalogue.japanese_name(key).filter(|_| self.language == Language::Japanese).unwrap_or(key)
    }

    pub fn table(&self, headings: impl IntoIterator<Item = impl Borrow<Message>>) -> TextTable {
        TextTable::new(self.texts(headings))
    }

    /// Prints one line of the result.
    pub fn say(&mut self, message: impl Borrow<Message>) -> Result<()> {
        self.out.line(self.text(message))
    }

    /// Prints each as a warning, on standard error.
    pub fn warn(&self, warnings: impl IntoIterator<Item = impl Borrow<Message>>) {
        warnings.into_iter().for_each(|warning| terminal::warning(&self.text(warning), self.language));
    }

    pub fn print_json(&mut self, result: &impl Serialize) -> Result<()> {
        self.out.document(result)
    }

    /// Prints the result as JSON, or else as a sentence.
    pub fn print(&mut self, json: &impl Serialize, sentence: impl Into<Message>) -> Result<()> {
        if self.json { self.print_json(json) } else { self.say(sentence.into()) }
    }
}
