//! Writes the files of one export, so that they appear whole or not at all.
//!
//! Every writer is handed an [`Output`], and the caller finishes it once the writer has succeeded. It replaces an
//! existing file only when told to, and never replaces a ledger.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use super::IsLedger;
use super::draft::{PendingFile, Undo};
use crate::gpkg;
use crate::message::{Error, Result};

/// A file to write, with any that go beside it. All are written under temporary names until [`Output::finish`].
pub(crate) struct Output {
    path: PathBuf,
    overwrite: bool,
    is_ledger: IsLedger,
    drafts: Vec<PendingFile>,
    /// Files that belong to those that are replaced, and go with them.
    outdated: Vec<PathBuf>,
}

impl Output {
    /// Fails at once if `path` is a ledger, or if it exists and `overwrite` is false. Each file that is written beside
    /// it later is held to the same two rules.
    pub fn new(path: &Path, overwrite: bool, is_ledger: IsLedger) -> Result<Self> {
        let output = Self { path: path.to_owned(), overwrite, is_ledger, drafts: Vec::new(), outdated: Vec::new() };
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

    /// [`Output::draft`] for a SQLite database at the output's own path. The side files of an earlier one would corrupt it.
    pub fn database_draft(&mut self) -> Result<PathBuf> {
        if let Some(file) = gpkg::stale_side_file(&self.path).filter(|_| !self.overwrite) {
            return Err(Error::protected(message!("file-stale-side-file"))
                .in_file(file.display())
                .next(message!("file-exists-next")));
        }
        self.outdated.extend(gpkg::side_files(&self.path));
        self.draft(&self.path.clone())
    }

    /// Puts every file in its place, once all are on the disk. If one cannot be replaced, as when CAD has it open, none is.
    pub fn finish(self) -> Result<()> {
        let finished = self.drafts.into_iter().map(PendingFile::finish).collect::<Result<Vec<_>>>()?;
        let mut undo = Undo::default();
        self.outdated.iter().try_for_each(|path| undo.move_aside(path))?;
        let mut files = finished.into_iter().peekable();
        while let Some(file) = files.next() {
            // The last file needs no way back, and so is never missing for a moment.
            if files.peek().is_some() {
                undo.move_aside(file.destination())?;
            }
            file.replace()?;
        }
        undo.forget();
        Ok(())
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
    fn several_files_are_replaced_all_or_none() {
        let folder = tempfile::tempdir().unwrap();
        let [old, new, blocked] = ["old", "new", "blocked"].map(|name| folder.path().join(name));
        std::fs::write(&old, "before").unwrap();
        std::fs::create_dir_all(blocked.join("inside")).unwrap();
        let mut output = Output::new(&blocked, true, |_| false).unwrap();
        for path in [&old, &new, &blocked] {
            output.write(path, |out| Ok(out.write_all(b"after")?)).unwrap();
        }
        output.finish().unwrap_err();
        assert_eq!(std::fs::read_to_string(&old).unwrap(), "before");
        assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 2);
    }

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
