//! Writes the files of one export, so that they appear whole or not at all.
//!
//! Every writer is handed an [`Output`], and the caller finishes it once the writer has succeeded. It replaces an
//! existing file only when told to, and never replaces a ledger.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use super::IsLedger;
use super::draft::{PendingFile, SyncedFile};
use crate::message::{Error, Result};

/// A file to write, with any that go beside it. All are written under temporary names until [`Output::finish`].
pub(crate) struct Output {
    path: PathBuf,
    overwrite: bool,
    is_ledger: IsLedger,
    drafts: Vec<PendingFile>,
}

impl Output {
    /// Fails at once if `path` is a ledger, or if it exists and `overwrite` is false. Each file that is written beside
    /// it later is held to the same two rules.
    pub fn new(path: &Path, overwrite: bool, is_ledger: IsLedger) -> Result<Self> {
        let output = Self { path: path.to_owned(), overwrite, is_ledger, drafts: Vec::new() };
        output.ensure_free(path).map(|()| output)
    }

    /// Where the file will be in the end.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Writes a file: the output's own path, or one beside it.
    pub fn write<T>(&mut self, path: &Path, fill: impl FnOnce(&mut BufWriter<File>) -> Result<T>) -> Result<T> {
        let file = File::create(self.draft(path)?).map_err(|error| Error::unwritable(path, error))?;
        let mut writer = BufWriter::with_capacity(1 << 18, file);
        let result = fill(&mut writer).map_err(|error| error.in_file(path.display()))?;
        writer.flush().map_err(|error| Error::unwritable(path, error))?;
        Ok(result)
    }

    /// Writes the output's own file.
    pub fn write_main<T>(&mut self, fill: impl FnOnce(&mut BufWriter<File>) -> Result<T>) -> Result<T> {
        self.write(&self.path.clone(), fill)
    }

    /// An empty file that will take the place of `path`, for writers that open it themselves.
    pub fn draft(&mut self, path: &Path) -> Result<PathBuf> {
        self.ensure_free(path)?;
        let draft = PendingFile::beside(path)?;
        let draft_path = draft.path().to_owned();
        self.drafts.push(draft);
        Ok(draft_path)
    }

    /// Puts every file in its place, once all are on the disk.
    pub fn finish(self) -> Result<()> {
        let finished = self.drafts.into_iter().map(PendingFile::finish).collect::<Result<Vec<_>>>()?;
        finished.into_iter().try_for_each(SyncedFile::replace)
    }

    fn ensure_free(&self, path: &Path) -> Result<()> {
        if (self.is_ledger)(path) {
            Err(Error::protected(message!("file-is-a-ledger"))
                .in_file(path.display())
                .next(message!("file-is-a-ledger-next")))
        } else if path.exists() && !self.overwrite {
            Err(Error::protected(message!("file-exists")).in_file(path.display()).next(message!("file-exists-next")))
        } else {
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_the_caller_calls_a_ledger_is_never_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let (ledger, other) = (folder.path().join("ledger"), folder.path().join("other"));
        let is_ledger = |path: &Path| path.ends_with("ledger");
        assert_eq!(Output::new(&ledger, true, is_ledger).err().unwrap().id(), "file-is-a-ledger");
        let mut output = Output::new(&other, true, is_ledger).unwrap();
        assert_eq!(output.write(&ledger, |_| Ok(())).unwrap_err().id(), "file-is-a-ledger");
    }
}
