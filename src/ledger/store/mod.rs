//! The ledger's SQLite file: opening and making it, transactions, and its few settings. A [`Store`] knows nothing of
//! versions or layers. The other modules of the ledger run their statements through it.

pub(super) mod block;
mod cache;
mod damage;
pub(super) mod pieces;
pub(super) mod sql;

use std::cell::{Cell, RefCell};
use std::path::{Path, PathBuf};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, OptionalExtension, Params, Row};

use self::cache::BlockCache;
pub(super) use self::damage::{damaged, undecodable};
use self::sql::sql;
use crate::formats::io::draft::PendingFile;
use crate::gpkg;
use crate::message::{Error, Message, Result, is_held};
use crate::model::Crs;
use crate::road::catalogue::Catalogue;

/// The number of the file format that this program writes. It reads every earlier one as it is.
pub(crate) const FORMAT: u32 = 2;

/// An open ledger.
pub(crate) struct Store {
    pub(super) db: Connection,
    pub(super) blocks: RefCell<BlockCache>,
    /// The class table that the caller gave, which goes before the ledger's own.
    pub(super) given_catalogue: Option<&'static Catalogue>,
    /// The class table that the newest version remembers, or else the built-in one.
    pub(super) own_catalogue: Cell<&'static Catalogue>,
    path: PathBuf,
    /// Holds a new ledger until [`Store::keep`], so that a failed command leaves no file.
    draft: Option<PendingFile>,
}

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        if !path.is_file() {
            let next = message!("ledger-missing-next");
            return Err(Error::input(message!("ledger-missing")).in_file(path.display()).next(next));
        }
        let store = gpkg::open(path)
            .map(|db| Self::with(db, path, None))
            .map_err(|error| or_held(error, path).in_file(path.display()))?;
        store.check_format().map_err(|error| error.in_file(path.display()))?;
        Ok(store)
    }

    /// Makes an empty ledger, which gets its name only from [`Store::keep`].
    pub fn create(path: &Path, crs: Option<Crs>) -> Result<Self> {
        if path.exists() {
            return Err(exists(path));
        }
        if let Some(file) = gpkg::stale_side_file(path) {
            return Err(Error::protected(message!("ledger-stale-side-file"))
                .in_file(file.display())
                .next(message!("ledger-stale-side-file-next")));
        }
        if !has_ledger_extension(path) {
            return Err(Error::usage(message!("ledger-bad-extension"))
                .in_file(path.display())
                .next(message!("ledger-bad-extension-next")));
        }
        let draft = PendingFile::beside(path)?;
        let store = Self::with(gpkg::create(draft.path())?, path, Some(draft));
        store.write(|store| {
            store.db.execute_batch(include_str!("../../../sql/ledger.sql"))?;
            store.set_setting("format", &FORMAT.to_string())?;
            store.set_identity(&blake3::hash(&random_bytes()?).to_hex()[..32])?;
            crs.map_or(Ok(()), |crs| store.set_crs(crs))
        })?;
        Ok(store)
    }

    /// Closes the ledger. A new one is put in its place, whole.
    pub fn keep(self) -> Result<()> {
        let Self { db, path, draft, .. } = self;
        db.close().map_err(|(_, error)| Error::from(error).in_file(path.display()))?;
        let Some(draft) = draft else { return Ok(()) };
        draft.finish()?.add().map_err(|error| if path.exists() { exists(&path) } else { error })
    }

    fn with(db: Connection, path: &Path, draft: Option<PendingFile>) -> Self {
        let own_catalogue = Cell::new(Catalogue::built_in());
        Self { db, blocks: RefCell::default(), given_catalogue: None, own_catalogue, path: path.to_owned(), draft }
    }

    fn check_format(&self) -> Result<()> {
        if !gpkg::has_table(&self.db, "gpkg_roadledger_meta")? {
            let next = message!("ledger-not-a-ledger-next");
            return Err(Error::input(message!("ledger-not-a-ledger")).next(next));
        }
        match self.setting("format")? {
            Some(format) if format.parse().is_ok_and(|number| (1..=FORMAT).contains(&number)) => Ok(()),
            None => Err(damaged(message!("ledger-damaged-setting", key = "format"))),
            Some(format) => Err(Error::input(message!("ledger-newer-format", format = format, known = FORMAT))
                .next(message!("ledger-newer-format-next"))),
        }
    }

    /// Gives new layers their styles, and classes their Japanese names.
    pub fn catalogue(&self) -> &'static Catalogue {
        self.given_catalogue.unwrap_or(self.own_catalogue.get())
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Does `work` on one steady state of the file.
    pub fn read<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        self.transaction("BEGIN", "COMMIT", work)
    }

    /// Does `work` as one transaction, or none of it.
    pub fn write<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        // What is written must reach the file itself, so that a copy of it alone is whole.
        self.db.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, false)?;
        self.transaction("PRAGMA cache_size = -32768; BEGIN IMMEDIATE", "COMMIT", work)
    }

    /// Does `work` for its result alone, and takes it back.
    pub fn dry_run<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        self.transaction("BEGIN IMMEDIATE", "ROLLBACK", work)
    }

    fn transaction<T>(&self, begin: &str, end: &str, work: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        if !self.db.is_autocommit() {
            return work(self);
        }
        let run = |sql| self.db.execute_batch(sql).map_err(Error::from);
        let result = run(begin).and_then(|()| work(self)).and_then(|result| run(end).map(|()| result));
        if !self.db.is_autocommit() {
            // Should this fail too, SQLite rolls back when the file is next opened.
            run("ROLLBACK").ok();
        }
        // Record numbers mean other things once another program has synced.
        self.blocks.take();
        result.map_err(|error| or_held(error, &self.path).in_database(self.path.display()))
    }

    pub fn setting(&self, key: &str) -> Result<Option<String>> {
        self.row(sql!("setting"), [key], |row| row.get(0))
    }

    pub fn set_setting(&self, key: &str, value: &str) -> Result<()> {
        self.run(sql!("set_setting"), [key, value])
    }

    /// What all copies of one ledger have in common.
    pub fn identity(&self) -> Result<String> {
        self.setting("identity")?.ok_or_else(|| damaged(message!("ledger-damaged-setting", key = "identity")))
    }

    pub fn set_identity(&self, identity: &str) -> Result<()> {
        self.set_setting("identity", identity)
    }

    /// `None` until `init --crs` or the first version sets it.
    pub fn crs(&self) -> Result<Option<Crs>> {
        self.setting("crs")?.map(|code| code.parse().map_err(|_| damaged(message!("ledger-damaged-crs")))).transpose()
    }

    pub fn set_crs(&self, crs: Crs) -> Result<()> {
        if let Crs::Geographic(_) = crs {
            return Err(Error::usage(message!("ledger-crs-geographic")).next(message!("ledger-crs-geographic-next")));
        }
        self.set_setting("crs", &crs.code())
    }

    pub(super) fn run(&self, sql: &str, parameters: impl Params) -> Result<()> {
        self.db.prepare_cached(sql)?.execute(parameters)?;
        Ok(())
    }

    pub(super) fn row<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        read: impl FnOnce(&Row) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        Ok(self.db.prepare_cached(sql)?.query_row(parameters, read).optional()?)
    }

    pub(super) fn rows<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        read: impl FnMut(&Row) -> rusqlite::Result<T>,
    ) -> Result<Vec<T>> {
        Ok(self.db.prepare_cached(sql)?.query_map(parameters, read)?.collect::<rusqlite::Result<_>>()?)
    }
}

/// Gives the true cause where SQLite blames the disk for a ledger that another program holds.
fn or_held(error: Error, path: &Path) -> Error {
    match ["system-database-cannot-open", "system-database-read-only"].contains(&error.id()) && is_held(path) {
        true => Error::system(message!("system-in-use")).next(message!("system-in-use-next")).of_database(),
        false => error,
    }
}

fn exists(path: &Path) -> Error {
    Error::protected(message!("ledger-exists")).in_file(path.display()).next(message!("ledger-exists-next"))
}

pub(crate) fn random_bytes() -> Result<[u8; 16]> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes)
        .map_err(|error| Error::system(message!("ledger-no-random-numbers", cause = Message::foreign(error))))?;
    Ok(bytes)
}

/// Whether a file holds a ledger's history. A GeoPackage too busy to tell counts as one.
pub(crate) fn is_ledger(path: &Path) -> bool {
    let look = || gpkg::has_table(&gpkg::open_read_only(path)?, "gpkg_roadledger_meta");
    // SQLite fails alike on a drawing that CAD has open, and on any file whose path is too long for it. Reading the file's first
    // bytes is no way out: on Unix, closing it would release the locks that this process holds on it.
    let may_be_one = |error: Error| {
        error.id() == "system-database-locked"
            || (error.kind() == crate::ErrorKind::System && has_ledger_extension(path))
    };
    path.is_file() && look().unwrap_or_else(may_be_one)
}

fn has_ledger_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gpkg"))
}
