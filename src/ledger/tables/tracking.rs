//! Notices what other programs do to a layer. Triggers note the fid of every row that is touched, and a fingerprint of the
//! table's SQL shows when the table itself was changed and the triggers can no longer be trusted.

use rusqlite::params;

use crate::gpkg::quoted;
use crate::ledger::Store;
use crate::ledger::store::sql::sql;
use crate::message::Result;

/// Takes the triggers off a table, so that our own writes do not count as edits.
pub(super) fn unwatch(store: &Store, class: &str) -> Result<()> {
    for event in ["insert", "update", "delete"] {
        store.db.execute_batch(&format!(
            "DROP TRIGGER IF EXISTS {}",
            quoted(&format!("gpkg_roadledger_{event}_{class}"))
        ))?;
    }
    Ok(())
}

/// Puts the triggers on a table, and notes its fingerprint.
pub(super) fn watch(store: &Store, class: &str, last_fid: i64) -> Result<()> {
    // One pass over the template, so that nothing in a name is taken for a placeholder.
    let pieces = include_str!("../../../sql/tracking_triggers.sql").split("{layer}");
    let pieces: Vec<String> = pieces.map(|piece| piece.replace("{text}", &class.replace('\'', "''"))).collect();
    store.db.execute_batch(&pieces.join(&class.replace('"', "\"\"")))?;
    // Rows that other programs add then get fids that the history has never used.
    store.run(sql!("drop_sequence"), [class])?;
    store.run(sql!("add_sequence"), params![class, last_fid])?;
    store.run(sql!("set_table_state"), params![class, fingerprint(store, class)?, last_fid])
}

fn fingerprint(store: &Store, class: &str) -> Result<Option<String>> {
    Ok(store.row(sql!("fingerprint"), [class], |row| row.get(0))?.flatten())
}

/// Whether a table still has its form and its triggers, so that only its touched rows can differ.
pub(in crate::ledger) fn is_watched(store: &Store, class: &str) -> Result<bool> {
    let left: Option<String> = store.row(sql!("table_state"), [class], |row| row.get(0))?.flatten();
    Ok(left.is_some() && left == fingerprint(store, class)?)
}

/// Whether a table is still the one that we made, though perhaps renamed or with other columns. Its rows then have their fids.
pub(in crate::ledger) fn is_same_table(store: &Store, table: &str) -> Result<bool> {
    Ok(store.row(sql!("tracking_triggers"), [table], |row| row.get::<_, i64>(0))? > Some(0))
}

/// The highest fid that a class has ever had.
pub(in crate::ledger) fn last_fid(store: &Store, class: &str) -> Result<i64> {
    Ok(store.row(sql!("table_state"), [class], |row| row.get(1))?.unwrap_or(0))
}

/// Up to `limit` fids that the triggers have noted; -1 for all.
pub(in crate::ledger) fn touched(store: &Store, class: &str, limit: i64) -> Result<Vec<i64>> {
    store.rows(sql!("touched"), params![class, limit], |row| row.get(0))
}
