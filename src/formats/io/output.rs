//! Files that appear whole or not at all.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::formats::io::draft::{Draft, Finished};
use crate::message::{Error, Result};

/// A file to write, with any that go beside it. All are written under temporary names until [`Output::finish`].
pub(crate) struct Output {
    path: PathBuf,
    overwrite: bool,
    drafts: Vec<Draft>,
}

impl Output {
    pub fn new(path: &Path, overwrite: bool) -> Result<Self> {
        let output = Self { path: path.to_owned(), overwrite, drafts: Vec::new() };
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
        let draft = Draft::beside(path)?;
        let draft_path = draft.path().to_owned();
        self.drafts.push(draft);
        Ok(draft_path)
    }

    /// Puts every file in its place, once all are on the disk.
    pub fn finish(self) -> Result<()> {
        let finished = self.drafts.into_iter().map(Draft::finish).collect::<Result<Vec<_>>>()?;
        finished.into_iter().try_for_each(Finished::replace)
    }

    fn ensure_free(&self, path: &Path) -> Result<()> {
        if crate::gpkg::is_ledger(path) {
            Err(Error::protected("is a ledger, and is never overwritten")
                .in_file(path.display())
                .next("Give another file name."))
        } else if path.exists() && !self.overwrite {
            Err(Error::protected("already exists")
                .in_file(path.display())
                .next("Give another name, or --force to overwrite it."))
        } else {
            Ok(())
        }
    }
}
