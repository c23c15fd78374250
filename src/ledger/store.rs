//! The ledger's file: opening and making it, transactions, and its settings.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, OptionalExtension, Params, Row};

use super::history::BlockCache;
use super::sql::sql;
use crate::formats::io::draft::Draft;
use crate::gpkg;
use crate::message::{Error, Result};
use crate::model::Crs;
use crate::road::catalogue::Catalogue;

/// The number of the file format that this program writes.
pub(crate) const FORMAT: u32 = 1;

/// An open ledger.
pub(crate) struct Store {
    pub(super) db: Connection,
    pub(super) blocks: RefCell<BlockCache>,
    /// Gives new layers their styles, and classes their Japanese names.
    pub catalogue: &'static Catalogue,
    path: PathBuf,
    /// Holds a new ledger until [`Store::keep`], so that a failed command leaves no file.
    draft: Option<Draft>,
}

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        if !path.is_file() {
            let next = "Make one with `roadledger import FILE`, or name yours with --ledger.";
            return Err(Error::input("there is no ledger here").in_file(path.display()).next(next));
        }
        let store =
            gpkg::open(path).map(|db| Self::with(db, path, None)).map_err(|error| error.in_file(path.display()))?;
        // Closing would fold another program's waiting edits into the file, and reading must not change it.
        let mut log = path.as_os_str().to_owned();
        log.push("-wal");
        store.db.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, Path::new(&log).exists())?;
        store.check_format().map_err(|error| error.in_file(path.display()))?;
        Ok(store)
    }

    /// Makes an empty ledger, which gets its name only from [`Store::keep`].
    pub fn create(path: &Path, crs: Option<Crs>) -> Result<Self> {
        if path.exists() {
            return Err(exists(path));
        }
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gpkg")) {
            return Err(Error::usage("a ledger's name must end in .gpkg")
                .in_file(path.display())
                .next("QGIS and GDAL go by that ending."));
        }
        let draft = Draft::beside(path)?;
        let store = Self::with(gpkg::create(draft.path())?, path, Some(draft));
        store.write(|store| {
            store.db.execute_batch(include_str!("../../sql/ledger.sql"))?;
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

    fn with(db: Connection, path: &Path, draft: Option<Draft>) -> Self {
        Self { db, blocks: RefCell::default(), catalogue: Catalogue::built_in(), path: path.to_owned(), draft }
    }

    fn check_format(&self) -> Result<()> {
        if !gpkg::has_table(&self.db, "gpkg_roadledger_meta")? {
            let next = "Give a new name with --ledger, and import this file into that ledger.";
            return Err(Error::input("is not a ledger: it has no history, and is left as it is").next(next));
        }
        match self.setting("format")? {
            Some(format) if format == FORMAT.to_string() => Ok(()),
            format => Err(Error::input(format!(
                "has ledger format {}, and this program knows format {FORMAT}",
                format.unwrap_or_default()
            ))
            .next("Install a newer roadledger.")),
        }
    }

    pub fn with_catalogue(self, catalogue: &'static Catalogue) -> Self {
        Self { catalogue, ..self }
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
        result.map_err(|error| error.in_database(self.path.display()))
    }

    pub fn setting(&self, key: &str) -> Result<Option<String>> {
        self.row(sql!("setting"), [key], |row| row.get(0))
    }

    pub fn set_setting(&self, key: &str, value: &str) -> Result<()> {
        self.run(sql!("set_setting"), [key, value])
    }

    /// What all copies of one ledger have in common.
    pub fn identity(&self) -> Result<String> {
        Ok(self.setting("identity")?.unwrap_or_default())
    }

    pub fn set_identity(&self, identity: &str) -> Result<()> {
        self.set_setting("identity", identity)
    }

    /// `None` until `init --crs` or the first version sets it.
    pub fn crs(&self) -> Result<Option<Crs>> {
        self.setting("crs")?
            .map(|code| code.parse().map_err(|_| damaged("the coordinate system is unknown")))
            .transpose()
    }

    pub fn set_crs(&self, crs: Crs) -> Result<()> {
        if let Crs::Geographic(_) = crs {
            return Err(Error::usage("a ledger is kept in metres, not in latitude and longitude")
                .next("Give a plane zone, such as --crs 9."));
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

fn exists(path: &Path) -> Error {
    Error::protected("already exists").in_file(path.display()).next("Give another name with --ledger.")
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("the history is damaged: {cause}"))
        .of_database()
        .next("Run `roadledger verify`, and go back to a copy or clone the hub again.")
}

pub(super) fn random_bytes() -> Result<[u8; 16]> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(|error| Error::system(format!("no random numbers could be had: {error}")))?;
    Ok(bytes)
}
