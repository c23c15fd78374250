//! What every command is given: the ledger, the catalogue, and where its result goes.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::terminal::{self, Out};
use crate::formats::Source;
use crate::formats::io::text;
use crate::ledger::Store;
use crate::message::Result;
use crate::road::catalogue::Catalogue;

pub(super) struct Context {
    pub ledger: PathBuf,
    pub json: bool,
    pub catalogue: &'static Catalogue,
    pub out: Out,
}

impl Context {
    pub fn new(ledger: PathBuf, json: bool, catalogue: Option<&Path>) -> Result<Self> {
        let catalogue = match catalogue {
            Some(path) => {
                let own = Catalogue::parse(&text::read_to_string(&Source::file(path)?)?)
                    .map_err(|error| error.in_file(path.display()))?;
                // It lives as long as the program, like the built-in one.
                Box::leak(Box::new(own))
            }
            None => Catalogue::built_in(),
        };
        Ok(Self { ledger, json, catalogue, out: Out::new() })
    }

    pub fn open(&self) -> Result<Store> {
        Ok(Store::open(&self.ledger)?.with_catalogue(self.catalogue))
    }

    /// Reads the committed versions, and says so if there are edits beside them.
    pub fn read<T>(&mut self, work: impl FnOnce(&Store, &mut Self) -> Result<T>) -> Result<T> {
        self.open()?.read(|store| {
            // Whatever keeps the layers from being compared is for `status` to report.
            if store.seems_edited().unwrap_or(false) {
                terminal::warn(["the layers have uncommitted edits, which are not used here; see `roadledger status`"]);
            }
            work(store, self)
        })
    }

    /// Changes the ledger in one transaction, showing progress. A dry run takes it back.
    pub fn write<T>(&self, doing: &str, dry_run: bool, work: impl FnOnce(&Store) -> Result<T>) -> Result<T> {
        Self::write_to(self.open()?, doing, dry_run, work)
    }

    pub fn write_to<T>(store: Store, doing: &str, dry_run: bool, work: impl FnOnce(&Store) -> Result<T>) -> Result<T> {
        terminal::with_progress(doing, || match dry_run {
            true => store.dry_run(work),
            false => store.write(work).and_then(|result| store.keep().map(|()| result)),
        })
    }

    pub fn print_json(&mut self, result: &impl Serialize) -> Result<()> {
        serde_json::to_writer_pretty(&mut self.out, result).map_err(std::io::Error::from)?;
        Ok(writeln!(self.out)?)
    }

    /// Prints the result as JSON, or else as a sentence.
    pub fn print(&mut self, json: &impl Serialize, sentence: impl AsRef<str>) -> Result<()> {
        if self.json { self.print_json(json) } else { self.out.line(sentence) }
    }
}

/// A JSON list that is printed as it grows, an item to a line.
#[derive(Default)]
pub(super) struct JsonList {
    started: bool,
}

impl JsonList {
    pub fn push(&mut self, out: &mut Out, item: &impl Serialize) -> Result<()> {
        out.write_all(if std::mem::replace(&mut self.started, true) { b",\n" } else { b"[\n" })?;
        Ok(serde_json::to_writer(out, item).map_err(std::io::Error::from)?)
    }

    pub fn finish(self, out: &mut Out) -> Result<()> {
        Ok(out.write_all(if self.started { b"\n]\n" } else { b"[]\n" })?)
    }
}
