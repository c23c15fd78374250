//! The library's facade, and the steps that it shares with the command line.

mod export;
mod import;
mod locate;
mod query;

use std::path::Path;

pub(crate) use export::export;
pub use export::{ExportOptions, ExportReport};
pub use import::{ImportOptions, ImportReport};
pub use locate::LocateOptions;
pub(crate) use locate::locate;
pub use query::Record;

use crate::formats::Contents;
use crate::ledger::{ImportRequest, Selection, Signature, Store};
use crate::message::Result;

/// An open ledger file. Each call is one transaction, and holds no lock afterwards.
pub struct Ledger {
    store: Store,
}

impl Ledger {
    /// Makes an empty ledger. `crs` is as for `--crs`, such as `"9"`; without it the first import decides.
    ///
    /// Fails if the file exists.
    pub fn create(path: impl AsRef<Path>, crs: Option<&str>) -> Result<Self> {
        Store::create(path.as_ref(), crs.map(str::parse).transpose()?)?.keep()?;
        Self::open(path)
    }

    /// Opens a ledger.
    ///
    /// Fails if the file is missing, is no ledger, or has a newer format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Store::open(path.as_ref()).map(|store| Self { store })
    }

    /// The number of the newest version, 0 in an empty ledger.
    pub fn version(&self) -> Result<u32> {
        self.store.read(Store::head)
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

    /// Writes the selected features to a file, which appears whole or not at all.
    pub fn export(
        &self,
        path: impl AsRef<Path>,
        selection: &Selection,
        options: &ExportOptions,
    ) -> Result<ExportReport> {
        self.store.read(|store| export(store, path.as_ref(), selection, options, Default::default()))
    }
}

impl std::fmt::Debug for Ledger {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Ledger").field(&self.store.path()).finish()
    }
}
