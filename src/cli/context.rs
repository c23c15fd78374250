//! What every command is given: the ledger's name, the reader's language, and where its result goes.
//!
//! A command opens the ledger through the [`Context`], calls one method of the library, and prints the result through
//! the context again. That is where a [`Message`] becomes words.

use std::borrow::Borrow;
use std::cell::OnceCell;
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
    /// The class table that the ledger turned out to remember.
    catalogue: OnceCell<Catalogue>,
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
        if let Some(path) = catalogue {
            settings.catalogue = Catalogue::read(path)?;
        }
        Ok(Self { ledger, json, language, settings, out, catalogue: OnceCell::new() })
    }

    pub fn open(&self) -> Result<Ledger> {
        let ledger = Ledger::open_with(&self.ledger, &self.settings)?;
        self.catalogue.get_or_init(|| ledger.catalogue().clone());
        Ok(ledger)
    }

    /// The class table in use.
    pub fn catalogue(&self) -> &Catalogue {
        self.catalogue.get().unwrap_or(&self.settings.catalogue)
    }

    /// For a command that needs no ledger, but follows the class table of one that is there.
    pub fn follow_ledgers_catalogue(&mut self) {
        if let Ok(ledger) = self.open() {
            self.settings.catalogue = ledger.catalogue().clone();
        }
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

    /// [`Context::open_committed`] for a command that names versions. It warns of any that is not quite what it seems.
    pub fn open_at(&self, versions: &[&Option<String>]) -> Result<Ledger> {
        let ledger = self.open_committed()?;
        for version in versions.iter().copied().flatten() {
            self.warn(ledger.caveat(version)?);
        }
        Ok(ledger)
    }

    pub fn text(&self, message: impl Borrow<Message>) -> String {
        message.borrow().text(self.language)
    }

    pub fn texts(&self, messages: impl IntoIterator<Item = impl Borrow<Message>>) -> Vec<String> {
        messages.into_iter().map(|message| self.text(message)).collect()
    }

    /// How the screen names a class: by its key in English, and by the class table's name for it in Japanese.
    pub fn class_name<'k>(&'k self, key: &'k str) -> &'k str {
        match self.language {
            Language::Japanese => self.catalogue().japanese_name(key).unwrap_or(key),
            _ => key,
        }
    }

    /// [`Context::class_name`] and then the class's other name, which is empty if it has only one.
    pub fn class_names(&self, key: &str) -> [String; 2] {
        match (self.catalogue().japanese_name(key), self.language) {
            (Some(name), Language::Japanese) => [name, key],
            (name, _) => [key, name.unwrap_or_default()],
        }
        .map(str::to_owned)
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

    /// Prints an object with the key `warnings` added to it.
    pub fn print_json_with_warnings(&mut self, result: &impl Serialize, warnings: &[Message]) -> Result<()> {
        #[derive(Serialize)]
        struct WithWarnings<'a, T> {
            #[serde(flatten)]
            result: &'a T,
            warnings: Vec<String>,
        }
        self.print_json(&WithWarnings { result, warnings: self.texts(warnings) })
    }

    /// Prints the result as JSON, or else as a sentence.
    pub fn print(&mut self, json: &impl Serialize, sentence: Message) -> Result<()> {
        if self.json { self.print_json(json) } else { self.say(sentence) }
    }
}
