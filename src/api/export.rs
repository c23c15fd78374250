//! Writes a selection to a file in any format. The writers of `formats` take the features alone, whereas the viewer
//! also shows the history, which this module gives it.

use std::collections::BTreeMap;
use std::path::Path;

use super::{Ledger, in_english};
use crate::formats::registry::ExportFormat;
use crate::formats::{self, ExportStamp, Output, WriteOptions, Written};
use crate::ledger::{Selection, Snapshot, Store, is_ledger, selected_documents};
use crate::message::{Message, Result};
use crate::view;

/// How to export.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ExportOptions {
    /// As for `--format`, such as `jpgis`; else the file's extension decides.
    pub format: Option<String>,
    /// Whether to overwrite a file that exists. A ledger is never overwritten.
    pub force: bool,
    /// The version of SXF, if that is the format.
    pub sxf_version: SxfVersion,
}

impl ExportOptions {
    /// The names that [`ExportOptions::format`] takes.
    pub fn formats() -> impl Iterator<Item = &'static str> {
        ExportFormat::ALL.into_iter().map(ExportFormat::name)
    }
}

/// A version of the SXF drawing format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum SxfVersion {
    /// Version 3.0.
    #[default]
    V3_0,
    /// Version 3.1.
    V3_1,
}

/// What an export did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExportReport {
    /// The version that was written.
    pub version: u32,
    /// How many features were written.
    pub written: u64,
    /// How many of each class the format could not hold.
    pub left_out: BTreeMap<String, u64>,
    /// What was converted or lost, in English.
    pub warnings: Vec<String>,
    /// The same warnings, for any language.
    pub warning_messages: Vec<Message>,
}

impl Ledger {
    /// Writes the selected features to a file, which appears whole or not at all.
    ///
    /// # Errors
    ///
    /// Fails if the file exists and `force` is not set, if the format is unknown or cannot hold the selection, or if
    /// the selection names a version, class or route that the ledger lacks.
    pub fn export(
        &self,
        path: impl AsRef<Path>,
        selection: &Selection,
        options: &ExportOptions,
    ) -> Result<ExportReport> {
        self.read(message!("api-progress-exporting"), |store| export(store, path.as_ref(), selection, options))
    }
}

fn export(store: &Store, path: &Path, selection: &Selection, options: &ExportOptions) -> Result<ExportReport> {
    let sxf_version = match options.sxf_version {
        SxfVersion::V3_0 => formats::SxfVersion::V30,
        SxfVersion::V3_1 => formats::SxfVersion::V31,
    };
    let mut output = Output::new(path, options.force, is_ledger)?;
    let format = options.format.as_deref().map_or_else(|| ExportFormat::for_path(path), str::parse)?;
    let snapshot = Snapshot::select(store, selection)?.with_datasets()?;
    let Written { features, left_out, mut warnings } = match format.writer() {
        Some(write) => {
            let (identity, version) =
                (store.identity()?, store.history().versions(snapshot.version..=snapshot.version)?.pop());
            let stamp = version.map(|version| ExportStamp::new(&identity, &version.id));
            write(
                &snapshot,
                &WriteOptions { catalogue: store.catalogue(), sxf_version, stamp: stamp.as_ref() },
                &mut output,
            )?
        }
        None => {
            let title = store.path().file_stem().unwrap_or_default().to_string_lossy();
            let history = ViewerHistory { store, snapshot: &snapshot };
            let page = view::Page {
                title: &title,
                contents: &snapshot,
                catalogue: store.catalogue(),
                history: Some(&history),
                findings: None,
            };
            output.write_main(|out| view::write(&page, out))?
        }
    };
    output.finish()?;
    if features == 0 {
        warnings.note(message!("api-export-empty"));
    }
    let documents = selected_documents(store, snapshot.version, selection, &snapshot.filter)?;
    if let count @ 1.. = documents.iter().map(|group| group.documents.len()).sum::<usize>() {
        warnings.note(message!("documents-left-out-of-export", count = count));
    }
    let left_out = left_out.into_iter().map(|(class, count)| (class.to_string(), count)).collect();
    let warning_messages = warnings.messages();
    let warnings = in_english(&warning_messages);
    Ok(ExportReport { version: snapshot.version, written: features, left_out, warnings, warning_messages })
}

/// Gives the viewer the versions up to the exported one, and their changes to the selected features.
struct ViewerHistory<'a> {
    store: &'a Store,
    snapshot: &'a Snapshot<'a>,
}

impl view::History for ViewerHistory<'_> {
    fn versions(&self) -> Result<Vec<view::Version>> {
        let tags = self.store.history().tags()?;
        let shown = |version: crate::ledger::Version| view::Version {
            number: version.number.into(),
            message: version.shown_message().into(),
            author: version.header.signature.author,
            time: version.header.signature.time,
            tags: tags.iter().filter(|(_, tagged)| **tagged == version.number).map(|(name, _)| name.clone()).collect(),
        };
        Ok(self.store.history().versions(1..=self.snapshot.version)?.into_iter().rev().map(shown).collect())
    }

    fn each_change(&self, version: u64, visit: view::VisitChange) -> Result<()> {
        self.snapshot.filter.changes(self.store, (version as u32).saturating_sub(1), version as u32, &mut |change| {
            if change.is_of_dataset() { Ok(()) } else { visit(change.before, change.after) }
        })
    }
}
