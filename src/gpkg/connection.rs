//! This module opens and creates GeoPackage files with the settings that all our connections share. It also turns
//! SQLite's failures into our own errors, so that `?` on any query gives the user plain words and a next step.

use std::path::Path;
use std::time::Duration;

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
    let db = Connection::open_with_flags(std::path::absolute(path)?, flags | OpenFlags::SQLITE_OPEN_NO_MUTEX)?;
    db.busy_timeout(LOCK_WAIT)?;
    db.set_prepared_statement_cache_capacity(64);
    db.execute_batch("PRAGMA foreign_keys = OFF")?;
    Ok(db)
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
