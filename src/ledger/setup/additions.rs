//! Looks after what an office has added to its file that is no part of the history: indexes and triggers on the layers, views,
//! rasters and QGIS projects.

use std::collections::BTreeSet;

use rusqlite::ErrorCode;

use crate::gpkg::{self, quoted};
use crate::ledger::Store;
use crate::ledger::store::sql::sql;
use crate::message::{Argument, Error, Message, Result, Warnings};

/// Under this key the ledger notes the additions that a sync has named already.
const NAMED: &str = "named_additions";
const FEATURES_NAMED: usize = 6;

/// An index or a trigger.
struct Addition {
    name: String,
    table: String,
    statement: String,
    /// The columns of an index, as far as it is on plain columns.
    columns: Vec<String>,
}

/// The office's indexes and triggers at the start of a command.
pub(super) struct Additions(Vec<Addition>);

impl Additions {
    pub fn read(store: &Store) -> Result<Self> {
        let found: Vec<(String, String, String)> = store.rows(sql!("users_additions"), [], |row| row.try_into())?;
        let addition = |(name, table, statement): (String, String, String)| {
            Ok(Addition {
                columns: store.rows(sql!("index_columns"), [&name], |row| row.get(0))?,
                name,
                table,
                statement,
            })
        };
        found.into_iter().map(addition).collect::<Result<_>>().map(Self)
    }

    /// Makes again those that have gone. Fails if the features no longer satisfy a unique index.
    pub fn put_back(self, store: &Store, warnings: &mut Warnings) -> Result<()> {
        let there: BTreeSet<String> = store.rows(sql!("users_additions"), [], |row| row.get(0))?.into_iter().collect();
        for addition in self.0.iter().filter(|addition| !there.contains(&addition.name)) {
            // SQLite would take the quoted name of a column that is gone for a text, and index that.
            let columns: Vec<String> = store.rows(sql!("table_columns"), [&addition.table], |row| row.get(0))?;
            let has_columns =
                addition.columns.iter().all(|name| columns.iter().any(|it| it.eq_ignore_ascii_case(name)));
            match has_columns.then(|| store.db.execute(&addition.statement, [])) {
                Some(Ok(_)) => {}
                Some(Err(error)) if error.sqlite_error_code() == Some(ErrorCode::ConstraintViolation) => {
                    return Err(addition.clash(store)?);
                }
                Some(Err(error)) if error.sqlite_error_code().is_some_and(|code| code != ErrorCode::Unknown) => {
                    return Err(error.into());
                }
                _ => warnings.case(message!("ledger-addition-dropped"), || &addition.name),
            }
        }
        Ok(())
    }
}

impl Addition {
    fn clash(&self, store: &Store) -> Result<Error> {
        let (table, columns) = (quoted(&self.table), self.columns.iter().map(|name| quoted(name)).collect::<Vec<_>>());
        let (list, shown) = (columns.join(", "), columns.join(" || ', ' || "));
        let select = format!(
            "SELECT uid, CAST({shown} AS TEXT) FROM {table} WHERE ({list}) IN
             (SELECT {list} FROM {table} GROUP BY {list} HAVING count(*) > 1) ORDER BY {list} LIMIT {FEATURES_NAMED}"
        );
        let rows: Vec<(String, String)> =
            if columns.is_empty() { Vec::new() } else { store.rows(&select, [], |row| row.try_into())? };
        let features =
            rows.into_iter().map(|(uid, value)| message!("ledger-value-of-feature", value = value, feature = uid));
        let cause = message!(
            "ledger-index-clash",
            index = &self.name,
            layer = Argument::class(&self.table),
            features = Argument::list(features)
        );
        Ok(Error::protected(cause).in_file(store.path().display()).next(message!("ledger-index-clash-next")))
    }
}

/// Names the additions that no sync has named yet, so that nobody counts on finding them in another office.
pub(crate) fn name_what_stays(store: &Store) -> Result<Option<Message>> {
    let mut things: Vec<(String, String)> = store.rows(sql!("local_things"), [], |row| row.try_into())?;
    if gpkg::has_table(&store.db, "qgis_projects")? {
        things.extend(store.rows(sql!("qgis_projects"), [], |row| row.try_into())?);
    }
    let named: Vec<(String, String)> =
        store.setting(NAMED)?.and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default();
    let new: Vec<Message> = things.iter().filter(|thing| !named.contains(thing)).map(describe).collect();
    if new.is_empty() {
        return Ok(None);
    }
    store.set_setting(NAMED, &serde_json::json!(things).to_string())?;
    Ok(Some(message!("sync-stays-here", things = Argument::list(new))))
}

fn describe((kind, name): &(String, String)) -> Message {
    match kind.as_str() {
        "project" => message!("sync-thing-project", name = name),
        "view" => message!("sync-thing-view", name = name),
        "table" => message!("sync-thing-table", name = name),
        "index" => message!("sync-thing-index", name = name),
        "trigger" => message!("sync-thing-trigger", name = name),
        _ => message!("sync-thing-raster", name = name),
    }
}
