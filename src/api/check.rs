//! Finds the faults in a ledger, or in files that are in no ledger. The rules are in `check`, and this module gives
//! their findings a public form and saves them as text, as a CSV record or as a page with a map.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::path::{Path, PathBuf};

use super::{Ledger, Settings};
pub use crate::check::finding::Severity;
use crate::check::page::{self, CombinedFiles};
use crate::check::{self, Checked, record};
use crate::formats::registry::gather::counts_by_kind;
use crate::formats::{Output, Written};
use crate::ledger::{Selection, Snapshot, Store, is_ledger};
use crate::message::{Language, Message, Result};
use crate::model::Name;

/// Whether and how to write the findings out. By default they are only returned.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckOptions {
    /// A file to write the findings to.
    pub output: Option<PathBuf>,
    /// Whether to overwrite that file if it exists. A ledger is never overwritten.
    pub force: bool,
    /// The form of the findings; else the extension of `output` decides. Without an `output`, it asks for
    /// [`CheckReport::document`].
    pub format: Option<CheckFormat>,
    /// The language of the messages in text and CSV. A page holds both languages.
    pub language: Language,
    /// Whether text that would be long lists only the first findings of each rule, and counts the rest.
    pub summary: bool,
}

/// A form in which findings are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CheckFormat {
    /// Plain text, file by file.
    Table,
    /// The record that goes with a delivery.
    Csv,
    /// One page with the findings on a map.
    Html,
}

/// What a check found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckReport {
    /// The faults, file by file, with each file's errors first.
    pub findings: Vec<Finding>,
    /// How many files were checked, or `None` for a ledger.
    pub files: Option<u64>,
    /// The findings as UTF-8 in [`CheckOptions::format`], if that was given without an `output`. Otherwise it is empty.
    pub document: Vec<u8>,
    /// What a page had to thin or leave out.
    pub warnings: Vec<Message>,
    passed_over: BTreeMap<String, u64>,
}

/// One fault, with as much of its place as is known.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The code of the rule that it breaks, such as `overlap`.
    pub rule: &'static str,
    /// How grave it is.
    pub severity: Severity,
    /// What is wrong, and what to mend.
    pub message: Message,
    /// The file at fault.
    pub file: Option<String>,
    /// The line of that file, counted from 1.
    pub line: Option<u64>,
    /// The figure's number in a drawing, or a feature's name or uid.
    pub figure: Option<String>,
    /// The northing or latitude, in the coordinates of the file or the ledger.
    pub north: Option<f64>,
    /// The easting or longitude.
    pub east: Option<f64>,
}

impl Ledger {
    /// Checks the ledger's features, as they are in the newest version or were `at` a version, tag or date.
    ///
    /// # Errors
    ///
    /// A fault in the data is a [`Finding`], not an error. It fails if `at` names no version, or if the output exists
    /// and `force` is not set.
    pub fn check(&self, at: Option<&str>, options: &CheckOptions) -> Result<CheckReport> {
        let output = options.open_output()?;
        self.read(message!("check-progress"), |store| {
            let snapshot = Snapshot::select(store, &Selection { at: at.map(str::to_owned), ..Selection::default() })?;
            let checked = check::contents(&snapshot, store.catalogue(), &delivered_datasets(store)?)?;
            CheckReport::written(checked, output, options, |checked, out| {
                let title = store.path().file_stem().unwrap_or_default().to_string_lossy();
                page::write(&title, &snapshot.with_datasets()?, &checked.findings, store.catalogue(), out)
            })
        })
    }

    /// Checks files, zips and delivery folders. It needs no ledger, and makes none.
    ///
    /// ```
    /// use roadledger::{CheckOptions, Language, Ledger, Settings};
    ///
    /// let report = Ledger::check_files(["examples/design.xml"], &Settings::default(), &CheckOptions::default())?;
    /// assert_eq!(report.summary().text(Language::English), "Found 0 errors and 0 warnings in 1 file.");
    /// # Ok::<(), roadledger::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A broken file is a [`Finding`], not an error. It fails if a path does not exist, or if the output exists and
    /// `force` is not set.
    pub fn check_files(
        paths: impl IntoIterator<Item = impl AsRef<Path>>,
        settings: &Settings,
        options: &CheckOptions,
    ) -> Result<CheckReport> {
        let paths: Vec<PathBuf> = paths.into_iter().map(|path| path.as_ref().to_owned()).collect();
        let (output, catalogue) = (options.open_output()?, settings.catalogue.table);
        settings.during(message!("check-progress"), || {
            // Only a page needs the features once their file has been checked.
            let (mut files, is_page) = (Vec::new(), options.chosen_format() == Some(CheckFormat::Html));
            let mut keep = |name: &str, features| files.extend(is_page.then(|| (name.to_owned(), features)));
            let checked = check::paths(&paths, catalogue, &mut keep)?;
            CheckReport::written(checked, output, options, |checked, out| {
                let names: Vec<_> =
                    paths.iter().map(|path| path.file_name().unwrap_or(path.as_os_str()).to_string_lossy()).collect();
                CombinedFiles::of(files)?.write(&names.join(", "), &checked.findings, catalogue, out)
            })
        })
    }
}

/// The datasets that came as SXF or XML, and so are held to the rules for a contractor's delivery.
fn delivered_datasets(store: &Store) -> Result<BTreeSet<Name>> {
    let sources = store.history().versions(1..=u32::MAX)?.into_iter().flat_map(|version| version.header.sources);
    let is_delivery = |file: &str| {
        let extension = Path::new(file).extension().unwrap_or_default();
        ["p21", "sfc", "p2z", "sfz", "xml", "gml"].iter().any(|own| extension.eq_ignore_ascii_case(own))
    };
    Ok(sources.filter(|source| is_delivery(&source.name)).map(|source| source.dataset).collect())
}

impl CheckOptions {
    /// Refuses a file that may not be written before the check, which may take long, begins.
    fn open_output(&self) -> Result<Option<Output>> {
        self.output.as_ref().map(|path| Output::new(path, self.force, is_ledger)).transpose()
    }

    fn chosen_format(&self) -> Option<CheckFormat> {
        let by_extension = |path: &PathBuf| match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("csv") => CheckFormat::Csv,
            Some("html" | "htm") => CheckFormat::Html,
            _ => CheckFormat::Table,
        };
        self.format.or(self.output.as_ref().map(by_extension))
    }
}

impl CheckReport {
    /// How many findings have this severity.
    pub fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|finding| finding.severity == severity).count()
    }

    /// Says how many errors and warnings were found, and which kinds of file in a folder or zip were not opened.
    pub fn summary(&self) -> Message {
        let [errors, warnings] = [Severity::Error, Severity::Warning].map(|severity| self.count(severity));
        let found = match self.files {
            Some(files) => message!("check-found-in-files", errors = errors, warnings = warnings, files = files),
            None => message!("check-found-in-ledger", errors = errors, warnings = warnings),
        };
        match self.passed_over.is_empty() {
            true => found,
            false => message!("check-not-opened", summary = found, kinds = counts_by_kind(&self.passed_over)),
        }
    }

    /// Writes the findings as the options ask. `write_page` is called only if they ask for a page.
    fn written(
        checked: Checked,
        output: Option<Output>,
        options: &CheckOptions,
        write_page: impl FnOnce(&Checked, &mut dyn Write) -> Result<Written>,
    ) -> Result<Self> {
        let (mut document, mut warnings) = (Vec::new(), Vec::new());
        match options.chosen_format() {
            Some(CheckFormat::Table) if options.summary => {
                record::write_summary(&checked.findings, options.language, &mut document)?
            }
            Some(CheckFormat::Table) => record::write_text(&checked.findings, options.language, &mut document)?,
            Some(CheckFormat::Csv) => record::write_csv(&checked.findings, options.language, &mut document)?,
            Some(CheckFormat::Html) => warnings = write_page(&checked, &mut document)?.warnings.messages(),
            None => {}
        }
        if let Some(mut output) = output {
            output.write_main(|out| Ok(out.write_all(&std::mem::take(&mut document))?))?;
            output.finish()?;
        }
        let Checked { findings, files, passed_over } = checked;
        Ok(Self { findings: findings.into_iter().map(Finding::new).collect(), files, document, warnings, passed_over })
    }
}

impl Finding {
    fn new(finding: check::finding::Finding) -> Self {
        let [north, east] = finding.north_east().map_or([None; 2], |both| both.map(Some));
        let check::finding::Finding { rule, severity, message, file, figure, line, .. } = finding;
        Self { rule: rule.name, severity, message, file, line, figure, north, east }
    }
}
