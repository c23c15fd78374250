//! The library's facade: [`Ledger`] has a method for each command of the program, which uses nothing else.
//!
//! Each file here holds one command or a few that belong together, with their options and results. Whatever is public
//! is promised to later releases, so the types are this module's own and never those of the storage. Options and
//! results are `#[non_exhaustive]`, and their prose is [`Message`]s, which the caller puts into a language.

mod catalogue;
mod check;
mod export;
mod import;
mod locate;
mod query;
mod report;
mod settings;

use std::path::Path;

pub use catalogue::Catalogue;
pub use check::{CheckFormat, CheckOptions, CheckReport, Finding, Severity};
pub use export::{ExportOptions, ExportReport, SxfVersion};
pub use import::{ImportOptions, ImportReport};
pub use locate::LocateOptions;
pub use query::Record;
pub use report::{Report, ReportOptions, ReportTable};
pub use settings::{Progress, Settings};

use crate::formats::Contents;
use crate::ledger::{ImportRequest, Selection, Signature, Store};
use crate::message::{Language, Message, Result};

/// An open ledger file. Each call is one transaction, and holds no lock afterwards.
///
/// Any call can fail with [`ErrorKind::System`](crate::ErrorKind::System) if the disk fails or another program keeps
/// the file locked, and with [`ErrorKind::Input`](crate::ErrorKind::Input) if the file is damaged.
pub struct Ledger {
    store: Store,
    settings: Settings,
}

impl Ledger {
    /// Makes an empty ledger, as `roadledger init` does.
    ///
    /// `crs` is as for `--crs`, such as `"9"`; without it the first import decides.
    ///
    /// # Errors
    ///
    /// Fails if the file exists, if its name does not end in `.gpkg`, or if `crs` is no plane zone and not `local`.
    pub fn create(path: impl AsRef<Path>, crs: Option<&str>) -> Result<Self> {
        Store::create(path.as_ref(), crs.map(str::parse).transpose()?)?.keep()?;
        Self::open(path)
    }

    /// Opens a ledger.
    ///
    /// # Errors
    ///
    /// Fails if the file is missing, is no ledger, or has a newer format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_with(path, &Settings::default())
    }

    /// Opens a ledger with a class table of your own, or with a callback for progress.
    ///
    /// # Errors
    ///
    /// As for [`Ledger::open`].
    pub fn open_with(path: impl AsRef<Path>, settings: &Settings) -> Result<Self> {
        Store::open(path.as_ref()).map(|store| Self::with(store, settings))
    }

    /// The number of the newest version, 0 in an empty ledger.
    pub fn version(&self) -> Result<u32> {
        self.store.read(Store::head)
    }

    /// Whether the layers have edits that no version holds, and that queries and exports therefore do not see.
    ///
    /// This is a quick look: a very large layer that was touched counts as edited, even if its values are as before.
    pub fn seems_edited(&self) -> Result<bool> {
        self.store.read(Store::seems_edited)
    }

    /// Imports a file, a zip or a folder as one version.
    ///
    /// Fails, changing nothing, on a broken input and while the layers have uncommitted edits.
    pub fn import(&mut self, path: impl AsRef<Path>, options: &ImportOptions) -> Result<ImportReport> {
        let request = ImportRequest {
            paths: &[path.as_ref().to_owned()],
            crs: options.crs.as_deref().map(str::parse).transpose()?,
            dataset: options.dataset.as_deref(),
            figure: options.figure.as_deref(),
            ..ImportRequest::default()
        };
        let signature = Signature::now(options.author.as_deref(), options.message.as_deref().unwrap_or_default());
        self.store.write(|store| store.import(&request, signature)).map(|imported| ImportReport::new(&imported))
    }

    /// The selected features, class by class.
    pub fn query(&self, selection: &Selection) -> Result<Vec<Record>> {
        self.store.read(|store| {
            let (snapshot, mut records) = (store.snapshot(selection)?, Vec::new());
            for layer in snapshot.layers() {
                records.extend(snapshot.all(&layer.class)?.into_iter().map(Record::new));
            }
            Ok(records)
        })
    }

    fn with(store: Store, settings: &Settings) -> Self {
        Self { store: store.with_catalogue(settings.catalogue.table), settings: settings.clone() }
    }

    /// Does work that may take long on one steady state of the file, as a stage of the progress callback.
    fn read<T>(&self, stage: Message, work: impl FnOnce(&Store) -> Result<T>) -> Result<T> {
        self.settings.during(stage, || self.store.read(work))
    }
}

impl std::fmt::Debug for Ledger {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Ledger").field(&self.store.path()).finish()
    }
}

/// The texts for a `warnings` field, which is older than [`Message`].
fn in_english(messages: &[Message]) -> Vec<String> {
    messages.iter().map(|message| message.text(Language::English)).collect()
}
