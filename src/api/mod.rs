//! The library's facade: [`Ledger`] has a method for each command of the program, which uses nothing else.
//!
//! Each file here holds one command or a few that belong together, with their options and results. Whatever is public
//! is promised to later releases, so the types are this module's own and never those of the storage. Options and
//! results are `#[non_exhaustive]`, and their prose is [`Message`]s, which the caller puts into a language.

mod catalogue;
mod change;
mod change_lines;
mod check;
mod crs;
mod diff;
mod documents;
mod edits;
mod export;
mod history;
mod import;
mod info;
mod inspections;
mod locate;
mod overlay;
mod query;
mod report;
mod restation;
mod settings;
mod sync;
mod totals;
mod values;

use std::cell::Cell;
use std::path::Path;

pub use catalogue::Catalogue;
pub use change::{ChangeKind, ColumnChange, FeatureChange, LayerChange};
pub use check::{CheckFormat, CheckOptions, CheckReport, Finding, Severity};
pub use crs::{CrsOptions, CrsReport};
pub use diff::{DiffOptions, DiffReport};
pub use documents::{AttachOptions, AttachReport, ExtractOptions, ExtractReport};
pub use edits::{CommitOptions, CommitReport, RestoreOptions, RestoreReport, Status};
pub use export::{ExportOptions, ExportReport, SxfVersion};
pub use history::{LogEntry, LogOptions, RevertOptions, SourceFile, TagReport, VerifyReport};
pub use import::{DeriveOptions, ImportOptions, ImportReport, ImportedFile, ImportedTable};
pub use info::{Info, RouteInfo};
pub use inspections::{InspectionsOptions, InspectionsReport};
pub use locate::LocateOptions;
pub use overlay::{OverlayOptions, OverlayReport, TableFormat};
pub use query::{Record, RecordRef, Selected};
pub use report::{Report, ReportOptions, ReportTable};
pub use restation::{RestationOptions, RestationReport};
pub use settings::{Progress, Settings};
pub use sync::{HubStatus, Renumbered, SyncError, SyncOptions, SyncReport};
pub use totals::{TotalsOptions, TotalsReport};
pub use values::{CoordinateSystem, Counts, Resolution, Stretch, parse_number};

use crate::ledger::Store;
use crate::message::{Error, Language, Message, Result, Warnings};

/// An open ledger file. Each call but a sync is one transaction, and none holds a lock afterwards.
///
/// Any call can fail with [`ErrorKind::System`](crate::ErrorKind::System) if the disk fails or another program keeps
/// the file locked, and with [`ErrorKind::Input`](crate::ErrorKind::Input) if the file is damaged.
pub struct Ledger {
    store: Store,
    settings: Settings,
    /// The class table in use, as of the last change.
    catalogue: Catalogue,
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
        Store::open(path.as_ref()).and_then(|store| Self::with(store, settings))
    }

    /// The number of the newest version, 0 in an empty ledger.
    pub fn version(&self) -> Result<u32> {
        self.store.read(|store| store.history().head())
    }

    fn with(store: Store, settings: &Settings) -> Result<Self> {
        let store = store.with_catalogue(settings.catalogue.own_table())?;
        Ok(Self { catalogue: Catalogue { table: store.catalogue() }, store, settings: settings.clone() })
    }

    /// Does work that may take long on one steady state of the file, as a stage of the progress callback.
    fn read<T>(&self, stage: Message, work: impl FnOnce(&Store) -> Result<T>) -> Result<T> {
        self.settings.during(stage, || self.store.read(work))
    }

    /// Changes the file in one transaction, as a stage of the progress callback.
    fn write<T>(&mut self, stage: Message, work: impl FnOnce(&Store) -> Result<T>) -> Result<T> {
        self.settings.during(stage, || self.store.write(work))
    }

    /// [`Self::write`] for work on the layers. It also returns what the user should hear of their styles and indexes.
    fn change<T>(&mut self, stage: Message, work: impl FnOnce(&Store) -> Result<T>) -> Result<(T, Warnings)> {
        let result = self.settings.during(stage, || self.store.change(work));
        self.catalogue.table = self.store.catalogue();
        result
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

/// Lets an error of the caller's own type stop a walk that knows only [`Error`].
///
/// `walk` is given a function that sets the caller's error aside and returns one of ours to unwind with. The caller's
/// is then returned in its place.
fn with_callers_error<T, E: From<Error>>(
    walk: impl FnOnce(&dyn Fn(E) -> Error) -> Result<T>,
) -> std::result::Result<T, E> {
    let set_aside = Cell::new(None);
    let result = walk(&|error| {
        set_aside.set(Some(error));
        Error::usage(message!("api-stopped-by-caller"))
    });
    result.map_err(|own| set_aside.take().unwrap_or_else(|| own.into()))
}
