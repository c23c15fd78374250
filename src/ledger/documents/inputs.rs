//! Finds the files to attach among the files and folders that a user names, and refuses what cannot be kept before any is read.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::gpkg;
use crate::message::{Error, Result, Warnings};
use crate::model::limits;

/// What Windows leaves in folders of photographs.
const SYSTEM_FILES: [&str; 2] = ["thumbs.db", "desktop.ini"];

/// The files in the order given, and those of a folder and its subfolders in the order of their names.
pub(crate) fn files_to_attach(paths: &[PathBuf], ledger: &Path, warnings: &mut Warnings) -> Result<Vec<PathBuf>> {
    let ledger = ledger.canonicalize()?;
    let own_files = [&gpkg::side_files(&ledger)[..], &[ledger]].concat();
    let (mut files, mut folders_seen) = (Vec::new(), HashSet::new());
    let mut waiting: Vec<(PathBuf, bool)> = paths.iter().rev().map(|path| (path.clone(), true)).collect();
    while let Some((path, is_named)) = waiting.pop() {
        let unreadable = |error| Error::unreadable(path.display(), error);
        let is_own = path.canonicalize().is_ok_and(|real| own_files.contains(&real));
        if !is_named && (is_own || is_hidden(&path) || !(path.is_dir() || path.is_file())) {
            warnings.case(message!("documents-passed-over"), || &path);
            continue;
        }
        let found = path.metadata().map_err(unreadable)?;
        if found.is_dir() {
            // A link may lead back up.
            if folders_seen.insert(path.canonicalize().map_err(unreadable)?) {
                let entries = path.read_dir().map_err(unreadable)?.map(|entry| Ok((entry?.path(), false)));
                let mut inside = entries.collect::<std::io::Result<Vec<_>>>().map_err(unreadable)?;
                inside.sort();
                waiting.extend(inside.into_iter().rev());
            }
        } else if is_own {
            let next = message!("documents-ledger-itself-next");
            return Err(Error::usage(message!("documents-ledger-itself")).in_file(path.display()).next(next));
        } else if !found.is_file() {
            let next = message!("file-not-a-file-next");
            return Err(Error::input(message!("file-not-a-file")).in_file(path.display()).next(next));
        } else {
            check_size(&path, found.len())?;
            files.push(path);
        }
    }
    if files.is_empty() {
        return Err(Error::input(message!("documents-no-files")).next(message!("documents-no-files-next")));
    }
    Ok(files)
}

pub(super) fn check_size(path: &Path, bytes: u64) -> Result<()> {
    if bytes <= limits::DOCUMENT_BYTES {
        return Ok(());
    }
    Err(Error::input(message!("documents-too-large", limit = limits::DOCUMENT_BYTES >> 30))
        .in_file(path.display())
        .next(message!("documents-too-large-next")))
}

fn is_hidden(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.starts_with('.') || name.starts_with("~$") || SYSTEM_FILES.contains(&name.as_str())
}
