//! Brings features into the ledger as one version: from files with `import`, or from a design's cross sections with
//! `derive`. Both make or update a dataset, and so give the same report.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::values::{resolutions, signature};
use super::{Counts, Ledger, Resolution, Settings, in_english};
use crate::formats::{Choices, TableReading};
use crate::ledger::{self, ImportRequest, Imported, InputSummary, Store};
use crate::message::{Error, Message, Result};
use crate::model::Crs;

/// How to import. The default suits a file that states its coordinate system.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The system of a new ledger and of inputs that state none: `9`, `JGD2000/9`, `EPSG:6677`, `香川県` or `local`.
    pub crs: Option<String>,
    /// The dataset's name, in place of the file's stem.
    pub dataset: Option<String>,
    /// The sub-figure to take from an SXF drawing that has several.
    pub figure: Option<String>,
    /// The class for the features of a table or a GIS layer. The dataset remembers this and the next two.
    pub class: Option<String>,
    /// Roles, such as `lat` or `name`, each with the heading of its column. An empty heading says that there is none.
    pub columns: Vec<(String, String)>,
    /// The one sheet of a workbook to read.
    pub sheet: Option<String>,
    /// Who makes the version; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
    /// Why the version is made.
    pub message: Option<String>,
    /// The export that was lent, of which the input is an edited copy. Only what differs from it is applied.
    pub base: Option<PathBuf>,
    /// How to settle conflicts. Ours is the ledger's value, and theirs the file's.
    pub resolutions: Vec<Resolution>,
    /// Whether the dataset is to match the file, whatever the office has done to it.
    pub replace: bool,
    /// Whether the file's road surface takes the place of the older surface that it covers.
    pub supersede: bool,
    /// The date of installation for the file's areas of road surface that have none.
    pub on: Option<String>,
    /// Whether only to report what would change.
    pub dry_run: bool,
}

/// Which design to derive road base data from.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DeriveOptions {
    /// The alignment's name. It may be left out where there is only one.
    pub route: Option<String>,
    /// The dataset of the alignment, where several have its name.
    pub dataset: Option<String>,
    /// Who makes the version; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
    /// Why the version is made.
    pub message: Option<String>,
    /// How to settle conflicts. Ours is the ledger's value, and theirs the newly derived one.
    pub resolutions: Vec<Resolution>,
    /// Whether the derived features are to match the design, whatever the office has done to them.
    pub replace: bool,
    /// Whether only to report what would change.
    pub dry_run: bool,
}

/// What an import did, or in a dry run would have done.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ImportReport {
    /// The new version, or `None` if nothing changed or it was a dry run.
    pub version: Option<u32>,
    /// How many features are new.
    pub added: u64,
    /// How many features changed.
    pub changed: u64,
    /// How many features the dataset no longer has.
    pub removed: u64,
    /// In how many features the office's own change stood against the file.
    pub kept: u64,
    /// What was assumed or left out, in English.
    pub warnings: Vec<String>,
    /// The same warnings, for any language.
    pub warning_messages: Vec<Message>,
    /// Whether anything differs from the ledger. That can also be a layer's columns or a drawing's title block.
    pub has_changes: bool,
    /// The counts of each class that changed.
    pub classes: BTreeMap<String, Counts>,
    /// The files that were read.
    pub inputs: Vec<ImportedFile>,
}

/// What one file of an import held.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ImportedFile {
    /// Its path, which may lead into a zip.
    pub file: String,
    /// The format that it was recognised as, such as `LandXML`.
    pub format: String,
    /// The dataset that it made or updated.
    pub dataset: String,
    /// How many features it has.
    pub features: u64,
    /// The heading that each role was taken from, in the first of its tables that has the role.
    pub columns: BTreeMap<String, String>,
    /// How each of its tables or GIS layers was read. An export has none, since it is read as it was written.
    pub tables: Vec<ImportedTable>,
}

/// How one table, sheet or GIS layer was read.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ImportedTable {
    /// The name of its sheet, in a workbook.
    pub sheet: Option<String>,
    /// The class that its rows joined.
    pub class: String,
    /// The heading that each role was taken from. Those of degrees, minutes and seconds are joined by ` + `.
    pub columns: BTreeMap<String, String>,
}

impl ImportedFile {
    fn new(InputSummary { file, format, dataset, features, tables }: InputSummary) -> Self {
        let joined = |(role, mut headings): (String, Vec<String>)| {
            headings.retain(|heading| !heading.is_empty());
            (role, headings.join(" + "))
        };
        let table = |TableReading { sheet, class, columns, .. }| ImportedTable {
            sheet,
            class: class.to_string(),
            columns: columns.into_iter().map(joined).collect(),
        };
        let tables: Vec<ImportedTable> = tables.into_iter().map(table).collect();
        let columns = tables.iter().rev().flat_map(|table| table.columns.clone()).collect();
        Self { file, format: format.to_owned(), dataset: dataset.to_string(), features, columns, tables }
    }
}

impl Ledger {
    /// Imports a file, a zip or a folder as one version.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, on a broken input, while the layers have uncommitted edits, and on
    /// [conflicts](Error::conflicts) that the options do not settle.
    pub fn import(&mut self, path: impl AsRef<Path>, options: &ImportOptions) -> Result<ImportReport> {
        self.import_all([path], options)
    }

    /// Imports several files, zips or folders as one version.
    ///
    /// ```
    /// use roadledger::{ImportOptions, Ledger};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let mut ledger = Ledger::create(folder.path().join("ledger.gpkg"), None)?;
    /// let mut options = ImportOptions::default();
    /// options.dry_run = true;
    /// let report = ledger.import_all(["examples/design.xml", "examples/plan"], &options)?;
    /// assert_eq!(report.classes["sidewalk"].added, 2);
    /// assert_eq!(ledger.version()?, 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Ledger::import`], and if there is no input.
    pub fn import_all(
        &mut self,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
        options: &ImportOptions,
    ) -> Result<ImportReport> {
        let paths: Vec<PathBuf> = inputs.into_iter().map(|path| path.as_ref().to_owned()).collect();
        if paths.is_empty() {
            return Err(Error::usage(message!("api-import-no-input")).next(message!("api-import-no-input-next")));
        }
        let crs = options.crs.as_deref().map(str::parse::<Crs>).transpose()?;
        let ImportOptions { class, columns, sheet, .. } = options.clone();
        let request = ImportRequest {
            paths: &paths,
            crs,
            choices: Choices { class, columns, sheet, ..Choices::default() },
            dataset: options.dataset.as_deref(),
            figure: options.figure.as_deref(),
            base: options.base.as_deref(),
            replace: options.replace,
            supersede: options.supersede,
            laid_on: options.on.as_deref().map(ledger::date).transpose()?,
            resolutions: resolutions(&options.resolutions),
        };
        self.record(message!("api-progress-importing"), options.dry_run, |store| {
            store.importer().import(&request, signature(&options.author, &options.message))
        })
    }

    /// Makes a ledger whose first version is an import. The file appears only if that succeeds and is no dry run.
    ///
    /// # Errors
    ///
    /// As for [`Ledger::create`] and [`Ledger::import_all`].
    pub fn create_from_files(
        path: impl AsRef<Path>,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
        settings: &Settings,
        options: &ImportOptions,
    ) -> Result<ImportReport> {
        let mut ledger = Self::with(Store::create(path.as_ref(), None)?, settings)?;
        let report = ledger.import_all(inputs, options)?;
        if !options.dry_run {
            settings.during(message!("api-progress-saving"), || ledger.store.keep())?;
        }
        Ok(report)
    }

    /// Makes a centre line and road areas from a design's cross sections, or brings them up to date.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, if the alignment is unclear, while the layers have uncommitted edits, and on
    /// [conflicts](Error::conflicts) that the options do not settle.
    pub fn derive(&mut self, options: &DeriveOptions) -> Result<ImportReport> {
        let DeriveOptions { route, dataset, author, message, replace, dry_run, .. } = options;
        let request = ImportRequest {
            replace: *replace,
            resolutions: resolutions(&options.resolutions),
            ..ImportRequest::default()
        };
        self.record(message!("api-progress-deriving"), *dry_run, |store| {
            ledger::derive(store, route.as_deref(), dataset.as_deref(), &request, signature(author, message))
        })
    }

    fn record(
        &mut self,
        stage: Message,
        dry_run: bool,
        work: impl FnOnce(&Store) -> Result<Imported>,
    ) -> Result<ImportReport> {
        let (mut imported, warnings) = match dry_run {
            true => self.settings.during(stage, || self.store.dry_run(|store| store.change(work)))?,
            false => self.change(stage, work)?,
        };
        warnings.messages().into_iter().for_each(|warning| imported.warnings.note(warning));
        Ok(ImportReport::new(imported, dry_run))
    }
}

impl ImportReport {
    fn new(Imported { recorded, classes, kept, inputs, warnings }: Imported, dry_run: bool) -> Self {
        let Counts { added, changed, removed } = Counts::new(recorded.counts);
        let warning_messages = warnings.messages();
        Self {
            version: recorded.version.filter(|_| !dry_run),
            added,
            changed,
            removed,
            kept,
            warnings: in_english(&warning_messages),
            warning_messages,
            has_changes: recorded.version.is_some(),
            classes: Counts::by_class(classes),
            inputs: inputs.into_iter().map(ImportedFile::new).collect(),
        }
    }
}
