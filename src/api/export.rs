//! Writes a selection in any format, the viewer included.

use std::collections::BTreeMap;
use std::path::Path;

use crate::formats::registry::ExportFormat;
use crate::formats::{Output, SxfVersion, WriteOptions, Written};
use crate::ledger::{Selection, Snapshot, Store};
use crate::message::Result;
use crate::view;

/// How to export.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ExportOptions {
    /// As for `--format`, such as `jpgis`; else the file's extension decides.
    pub format: Option<String>,
    /// Whether to overwrite a file that exists. A ledger is never overwritten.
    pub force: bool,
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
    /// What was converted or lost.
    pub warnings: Vec<String>,
}

pub(crate) fn export(
    store: &Store,
    path: &Path,
    selection: &Selection,
    options: &ExportOptions,
    sxf_version: SxfVersion,
) -> Result<ExportReport> {
    let mut output = Output::new(path, options.force)?;
    let format = options.format.as_deref().map_or_else(|| ExportFormat::for_path(path), str::parse)?;
    let snapshot = store.snapshot(selection)?.with_datasets()?;
    let Written { features, left_out, mut warnings } = match format.writer() {
        Some(write) => write(&snapshot, &WriteOptions { catalogue: store.catalogue, sxf_version }, &mut output)?,
        None => {
            let title = store.path().file_stem().unwrap_or_default().to_string_lossy();
            let history = History { store, snapshot: &snapshot };
            let page = view::Page {
                title: &title,
                contents: &snapshot,
                catalogue: store.catalogue,
                history: Some(&history),
                findings: None,
            };
            output.write_main(|out| view::write(&page, out))?
        }
    };
    output.finish()?;
    if features == 0 {
        warnings.note("the export holds no feature");
    }
    let left_out = left_out.into_iter().map(|(class, count)| (class.to_string(), count)).collect();
    Ok(ExportReport { version: snapshot.version, written: features, left_out, warnings: warnings.lines() })
}

struct History<'a> {
    store: &'a Store,
    snapshot: &'a Snapshot<'a>,
}

impl view::History for History<'_> {
    fn versions(&self) -> Result<Vec<view::Version>> {
        let tags = self.store.tags()?;
        let shown = |version: crate::ledger::Version| view::Version {
            number: version.number.into(),
            author: version.header.signature.author,
            time: version.header.signature.time,
            message: version.header.signature.message,
            tags: tags.iter().filter(|(_, tagged)| **tagged == version.number).map(|(name, _)| name.clone()).collect(),
        };
        Ok(self.store.versions(1..=self.snapshot.version)?.into_iter().rev().map(shown).collect())
    }

    fn each_change(&self, version: u64, visit: view::VisitChange) -> Result<()> {
        self.store.changes((version as u32).saturating_sub(1), version as u32, &self.snapshot.filter, &mut |change| {
            if change.is_of_dataset() { Ok(()) } else { visit(change.before, change.after) }
        })
    }
}
