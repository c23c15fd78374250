//! This module inserts many rows with each SQL statement, which about halves SQLite's time for a row. Layers, the
//! R-tree and the ledger's own tables are all filled through it.

use rusqlite::{Connection, Statement};

use crate::message::Result;

/// SQLite takes 32,766 parameters in a statement; beyond this many, nothing more is gained.
const PARAMETERS: usize = 1024;

/// Inserts `rows` with `head`, such as `INSERT INTO t (a, b)`. `bind` gets the index of its row's first parameter.
pub(crate) fn insert<T>(
    db: &Connection,
    head: &str,
    width: usize,
    rows: &[T],
    mut bind: impl FnMut(&mut Statement, usize, &T) -> Result<()>,
) -> Result<()> {
    // A power of two divides the ledger's blocks evenly.
    let batch = 1 << (PARAMETERS / width).max(1).ilog2();
    let (batched, single) = rows.split_at(rows.len() - rows.len() % batch);
    for (rows, batch) in [(batched, batch), (single, 1)] {
        if rows.is_empty() {
            continue;
        }
        let row_sql = format!("({})", vec!["?"; width].join(","));
        let mut statement = db.prepare_cached(&format!("{head} VALUES {}", vec![row_sql.as_str(); batch].join(",")))?;
        for rows in rows.chunks(batch) {
            for (index, row) in rows.iter().enumerate() {
                bind(&mut statement, 1 + index * width, row)?;
            }
            statement.raw_execute()?;
        }
    }
    Ok(())
}
