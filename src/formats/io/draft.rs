//! Writes a file under a temporary name, and gives it its own only when it is whole and on the disk.
//!
//! A failure or a power cut therefore never leaves half a file where a user would take it for a whole one. Exports
//! reach this through `Output`, and a new ledger uses it directly.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::JoinHandle;
use std::time::Duration;

use tempfile::{PathPersistError, TempPath};

use super::patience::patiently;
use super::source::folder_of;
use crate::message::{Error, Result};

/// The disk takes what has been written this often, so that little is left to wait for at the end.
const SYNC_INTERVAL: Duration = Duration::from_millis(250);

/// An empty file beside its destination, removed when dropped.
pub(crate) struct PendingFile {
    writing: Sender<()>,
    syncing: JoinHandle<io::Result<()>>,
    path: TempPath,
    destination: PathBuf,
}

/// A draft that is whole and on the disk.
pub(crate) struct SyncedFile {
    path: TempPath,
    destination: PathBuf,
}

impl PendingFile {
    /// Creates the temporary file in the folder of `destination`, which must exist.
    pub fn beside(destination: &Path) -> Result<Self> {
        let folder = folder_of(destination);
        // Creating it ourselves gives it the permissions of an ordinary file, not a private one's.
        let made = tempfile::Builder::new()
            .prefix(".roadledger-")
            .suffix(".tmp")
            .make_in(folder, |path| File::create_new(path));
        let (file, path) = made
            .map_err(|error| match error.kind() {
                io::ErrorKind::NotFound => Error::unwritable_because(destination, message!("system-no-folder")),
                // The error itself would name the draft, which the user has never heard of.
                kind => Error::unwritable(destination, kind.into()),
            })?
            .into_parts();
        let (writing, ended) = mpsc::channel();
        let syncing = std::thread::Builder::new().spawn(move || {
            while ended.recv_timeout(SYNC_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                file.sync_data()?;
            }
            file.sync_all()
        })?;
        Ok(Self { writing, syncing, path, destination: destination.to_owned() })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Waits until the file is on the disk. Whatever wrote the file must have closed it first.
    pub fn finish(self) -> Result<SyncedFile> {
        let Self { writing, syncing, path, destination } = self;
        drop(writing);
        let synced = syncing.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        synced.map_err(|error| Error::unwritable(&destination, error))?;
        Ok(SyncedFile { path, destination })
    }
}

impl SyncedFile {
    pub fn destination(&self) -> &Path {
        &self.destination
    }

    /// Moves the file to its destination, in place of any file that is there.
    pub fn replace(self) -> Result<()> {
        self.persist(|draft, destination| draft.persist(destination))
    }

    /// Moves the file to its destination, and fails if a file is there already.
    pub fn add(self) -> Result<()> {
        self.persist(|draft, destination| draft.persist_noclobber(destination))
    }

    fn persist(self, rename: fn(TempPath, &Path) -> std::result::Result<(), PathPersistError>) -> Result<()> {
        let mut draft = Some(self.path);
        let attempt = || {
            draft.take().map_or(Ok(()), |path| rename(path, &self.destination)).map_err(|failed| {
                draft = Some(failed.path);
                failed.error
            })
        };
        patiently(attempt).map_err(|error| Error::unwritable(&self.destination, error))
    }
}

/// Puts some paths back as they were when it is dropped, unless it is told to forget them.
#[derive(Default)]
pub(crate) struct Undo {
    /// Each path, with the file that was there under its temporary name.
    moved: Vec<(PathBuf, Option<TempPath>)>,
}

impl Undo {
    /// Clears a path of any file that is there.
    pub fn move_aside(&mut self, path: &Path) -> Result<()> {
        let rename = || {
            let aside = tempfile::Builder::new().prefix(".roadledger-").suffix(".old").tempfile_in(folder_of(path))?;
            let aside = aside.into_temp_path();
            patiently(|| std::fs::rename(path, &aside)).map(|()| aside)
        };
        let aside = path.is_file().then(rename).transpose().map_err(|error| Error::unwritable(path, error))?;
        self.moved.push((path.to_owned(), aside));
        Ok(())
    }

    /// Deletes the files that were moved aside.
    pub fn forget(mut self) {
        self.moved.clear();
    }
}

impl Drop for Undo {
    fn drop(&mut self) {
        for (path, aside) in self.moved.drain(..) {
            match aside.map(|aside| aside.persist(&path)) {
                None => drop(std::fs::remove_file(&path)),
                // A file under a strange name is better than none.
                Some(Err(failed)) => drop(failed.path.keep()),
                Some(Ok(())) => {}
            }
        }
    }
}
