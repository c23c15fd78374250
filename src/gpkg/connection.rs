//! This module opens and creates GeoPackage files with the settings that all our connections share. It also turns
//! SQLite's failures into our own errors, so that `?` on any query gives the user plain words and a next step.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, OpenFlags};

use crate::message::{Error, Message, Result};

/// How long to wait for another program to let go of the file.
const LOCK_WAIT: Duration = Duration::from_secs(5);

/// Opens a file that exists. One that cannot be written is opened for reading.
pub(crate) fn open(path: &Path) -> Result<Connection> {
    open_with(path, OpenFlags::SQLITE_OPEN_READ_WRITE)
}

pub(crate) fn open_read_only(path: &Path) -> Result<Connection> {
    open_with(path, OpenFlags::SQLITE_OPEN_READ_ONLY)
}

fn open_with(path: &Path, flags: OpenFlags) -> Result<Connection> {
    // An absolute path is never mistaken for one of SQLite's `file:` addresses.
    let path = std::path::absolute(path)?;
    let mut db = Connection::open_with_flags(&path, flags | OpenFlags::SQLITE_OPEN_NO_MUTEX)?;
    let [log, _, journal] = side_files(&path);
    // Closing would fold another program's waiting edits into the file, and reading must not change it.
    db.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, log.exists())?;
    if cannot_make_side_files(&db)? && !has_content(&journal) {
        db = open_without_side_files(&path, has_content(&log))?;
    }
    // Triggers are for other programs' edits. An office's own must not change what we write from the history.
    db.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
    db.busy_timeout(LOCK_WAIT)?;
    db.set_prepared_statement_cache_capacity(64);
    db.execute_batch("PRAGMA foreign_keys = OFF")?;
    Ok(db)
}

/// The files that SQLite keeps beside a database: the write-ahead log, its index, and the rollback journal. SQLite applies
/// the first and the last to whichever database has their name, even one that has taken the place of their own.
pub(crate) fn side_files(path: &Path) -> [PathBuf; 3] {
    ["-wal", "-shm", "-journal"].map(|suffix| {
        let mut name = path.as_os_str().to_owned();
        name.push(suffix);
        name.into()
    })
}

/// A side file that would spoil a new database at `path`.
pub(crate) fn stale_side_file(path: &Path) -> Option<PathBuf> {
    let [log, _, journal] = side_files(path);
    [log, journal].into_iter().find(|file| has_content(file))
}

fn has_content(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| file.len() > 0)
}

/// QGIS can leave a file in WAL mode, in which even a reader makes side files. That fails in a read-only folder.
fn cannot_make_side_files(db: &Connection) -> Result<bool> {
    db.busy_timeout(Duration::ZERO)?;
    let failure = db.query_row("PRAGMA schema_version", [], |_| Ok(())).err();
    Ok(matches!(failure.and_then(|error| error.sqlite_error_code()), Some(ErrorCode::CannotOpen | ErrorCode::ReadOnly)))
}

fn open_without_side_files(path: &Path, has_log: bool) -> Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    if has_log {
        // In this mode SQLite keeps the log's index in memory. The lock that the mode asks for cannot be had here.
        let db =
            Connection::open_with_flags_and_vfs(path, flags, if cfg!(windows) { "win32-none" } else { "unix-none" })?;
        db.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true)?;
        db.execute_batch("PRAGMA locking_mode = EXCLUSIVE")?;
        return Ok(db);
    }
    let mut address = String::from("file:");
    for byte in path.as_os_str().as_encoded_bytes() {
        write!(address, "%{byte:02x}").ok();
    }
    Ok(Connection::open_with_flags(address + "?immutable=1", flags | OpenFlags::SQLITE_OPEN_URI)?)
}

/// Makes a GeoPackage of an empty draft file. It has no journal, so the caller syncs it and then gives it its name.
pub(crate) fn create(draft: &Path) -> Result<Connection> {
    let db = open(draft)?;
    db.execute_batch("PRAGMA page_size = 8192; PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF")?;
    db.execute_batch(include_str!("../../sql/geopackage.sql"))?;
    Ok(db)
}

pub(crate) fn has_table(db: &Connection, name: &str) -> Result<bool> {
    let sql = "SELECT 1 FROM sqlite_master WHERE type IN ('table', 'view') AND name = ?1 COLLATE NOCASE";
    Ok(db.prepare_cached(sql)?.exists([name])?)
}

/// A table or column name, safe to put in SQL.
pub(crate) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

#[doc(hidden)]
impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        let disk_failure = |cause| Self::system(cause).next(message!("system-database-disk-next"));
        let unusable = |cause| Self::input(cause).next(message!("system-database-unusable-next"));
        let plain = match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => {
                Self::system(message!("system-database-locked")).next(message!("system-database-locked-next"))
            }
            Some(ErrorCode::DiskFull) => {
                Self::system(message!("system-disk-full")).next(message!("system-disk-full-next"))
            }
            Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied) => {
                Self::system(message!("system-database-read-only")).next(message!("system-database-read-only-next"))
            }
            Some(ErrorCode::SystemIoFailure) => disk_failure(message!("system-database-disk-failure")),
            Some(ErrorCode::CannotOpen) => disk_failure(message!("system-database-cannot-open")),
            Some(ErrorCode::OutOfMemory) => disk_failure(message!("system-out-of-memory")),
            Some(ErrorCode::NotADatabase) => {
                Self::input(message!("system-not-a-geopackage")).next(message!("system-not-a-geopackage-next"))
            }
            Some(ErrorCode::DatabaseCorrupt) => unusable(message!("system-database-damaged")),
            _ => unusable(message!("system-database-unusable", cause = Message::foreign(&error))),
        };
        plain.caused_by(error).of_database()
    }
}
