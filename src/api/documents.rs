//! Keeps reports, photographs and models with the features that they belong to, and writes them out again.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::values::signature;
use super::{Counts, Ledger};
use crate::ledger::{self, Selection};
use crate::message::{Message, Result, Warnings};

/// How to sign the version that attaches files.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct AttachOptions {
    /// Who makes the version; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
    /// Why the version is made.
    pub message: Option<String>,
}

/// What attaching recorded.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct AttachReport {
    /// The new version, or `None` if the feature had every file already.
    pub version: Option<u32>,
    /// How many documents it added.
    #[serde(flatten)]
    pub counts: Counts,
    /// The uid of the feature.
    pub target: String,
    /// What was passed over, and which names the feature now has twice.
    #[serde(skip)]
    pub warnings: Vec<Message>,
}

/// How to extract.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ExtractOptions {
    /// Whether to overwrite files that exist. A ledger is never overwritten.
    pub force: bool,
}

/// What an extraction wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExtractReport {
    /// The version that was read.
    pub version: u32,
    /// The files that were written.
    pub files: Vec<PathBuf>,
    /// The names of the documents that were not written, because their bytes are absent or damaged.
    pub missing: Vec<String>,
    /// Why they were not, and which names had to be changed.
    pub warnings: Vec<Message>,
}

impl Ledger {
    /// Records files, and those in folders, as documents of one feature. `target` is its uid or its `gis_id`.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, if the target is unknown or ambiguous, if a file is unreadable or over the limit, while the
    /// layers have uncommitted edits, and if the office has a layer of its own called `document`.
    pub fn attach(
        &mut self,
        files: impl IntoIterator<Item = impl AsRef<Path>>,
        target: &str,
        options: &AttachOptions,
    ) -> Result<AttachReport> {
        let paths: Vec<PathBuf> = files.into_iter().map(|path| path.as_ref().to_owned()).collect();
        let mut of_files = Warnings::default();
        let files = ledger::files_to_attach(&paths, self.store.path(), &mut of_files)?;
        let (done, of_setup) = self.change(message!("documents-progress-attaching"), |store| {
            ledger::attach(store, &files, target, signature(&options.author, &options.message))
        })?;
        Ok(AttachReport {
            version: done.recorded.version,
            counts: Counts::new(done.recorded.counts),
            target: done.target.to_string(),
            warnings: [of_files.messages(), done.warnings.messages(), of_setup.messages()].concat(),
        })
    }

    /// Writes the documents of the selected features, and the selected documents, into a folder for each feature.
    ///
    /// A document whose bytes are absent or damaged is in [`ExtractReport::missing`], and is no error.
    ///
    /// # Errors
    ///
    /// Fails before it writes anything if a file exists and `force` is not set, or if the selection names a version, class or
    /// route that the ledger lacks.
    pub fn extract(
        &self,
        folder: impl AsRef<Path>,
        selection: &Selection,
        options: &ExtractOptions,
    ) -> Result<ExtractReport> {
        let done = self.read(message!("documents-progress-extracting"), |store| {
            ledger::extract(store, folder.as_ref(), selection, options.force)
        })?;
        let warnings = done.warnings.messages();
        Ok(ExtractReport { version: done.version, files: done.files, missing: done.missing, warnings })
    }
}
