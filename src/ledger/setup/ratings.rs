//! Gives each layer that has inspected features a view, `bridge_rating` for `bridge`, which QGIS draws by the latest rating.
//!
//! A style cannot look into another table, and a column of the layer would go stale between commits. A view is always as new as
//! the tables, also in a saved QGIS project. It is no part of the history: each ledger makes its own.

use std::collections::BTreeMap;

use crate::gpkg::{self, quoted};
use crate::ledger::store::sql::sql;
use crate::ledger::tables::drop_table;
use crate::ledger::{Store, Version};
use crate::message::Result;
use crate::model::{Crs, Layer, Name};
use crate::road::inspection::{
    ALWAYS_INSPECTED, FACILITY, FINDINGS, FISCAL_YEAR, INSPECTED_ON, INSPECTION, INTERVAL_YEARS, RATING, listed_heading,
};

pub(super) fn newest(store: &Store) -> Result<Option<Version>> {
    Some(store.history().head()?).filter(|head| *head > 0).map(|head| store.history().version(head)).transpose()
}

/// Makes, renews and drops the views, after work that began when `before` was the newest version.
pub(super) fn renew(store: &Store, before: Option<Version>) -> Result<()> {
    let (history, head) = (store.history(), store.history().head()?);
    if head == 0 {
        return Ok(());
    }
    let mut existing =
        BTreeMap::<String, String>::from_iter(store.rows(sql!("rating_views"), [], |row| row.try_into())?);
    let layers = history.layers_at(head)?;
    let mut wanted = Vec::new();
    if has_columns(store, INSPECTION, &[FACILITY, FISCAL_YEAR, INSPECTED_ON, RATING, FINDINGS])? {
        // A layer of a million areas is searched only when there may be something new to find.
        let mut changed: Vec<Name> = Vec::new();
        let unchanged = match before {
            // A sync may have put other offices' versions in anywhere.
            Some(before) if before.number <= head && history.version(before.number)?.id == before.id => before.number,
            _ => 0,
        };
        for version in unchanged.min(head - 1) + 1..=head {
            changed.extend(history.blocks_of_version(version)?.into_iter().map(|block| block.class));
        }
        for layer in layers.values().filter(|layer| layer.geometry.is_some() && &*layer.class != INSPECTION) {
            let may_be_new = changed.iter().any(|class| *class == layer.class || &**class == INSPECTION);
            if has_columns(store, &layer.class, &["uid", "name", "gis_id", "removed_on"])?
                && (existing.contains_key(&name_of(layer)) || (may_be_new && is_inspected(store, layer)?))
            {
                wanted.push(layer);
            }
        }
    }
    let crs = store.crs()?.unwrap_or(Crs::Local);
    for layer in wanted {
        let (name, statement) = (name_of(layer), statement(store, layer)?);
        match existing.remove(&name) {
            Some(old) if old == statement => {}
            None if store.row(sql!("anything_named"), [&name], |_| Ok(()))?.is_some() => continue,
            _ => store.db.execute_batch(&format!("DROP VIEW IF EXISTS {}; {statement}", quoted(&name)))?,
        }
        gpkg::table::register_view(&store.db, &name, layer, crs)?;
        gpkg::style::register_ratings(&store.db, &name, layer, store.catalogue())?;
    }
    existing.into_keys().try_for_each(|name| drop_table(store, &name))
}

fn name_of(layer: &Layer) -> String {
    format!("{}_rating", layer.class)
}

/// It asks the table, from which an edit that is not yet committed may have dropped a column.
fn has_columns(store: &Store, table: &str, wanted: &[&str]) -> Result<bool> {
    let columns: Vec<String> = store.rows(sql!("table_columns"), [table], |row| row.get(0))?;
    Ok(wanted.iter().all(|name| columns.iter().any(|column| column == name)))
}

fn is_inspected(store: &Store, layer: &Layer) -> Result<bool> {
    let select =
        format!("SELECT 1 FROM {} WHERE gis_id IN (SELECT facility FROM inspection) LIMIT 1", quoted(&layer.class));
    Ok(store.db.prepare(&select)?.exists([])?)
}

/// The rules are those of `Inspections::record_of`.
fn statement(store: &Store, layer: &Layer) -> Result<String> {
    let listed = |column: &str| -> Result<String> {
        let heading = listed_heading(column).unwrap_or_default();
        let is_there = has_columns(store, &layer.class, &[heading])?;
        Ok(if is_there {
            format!("CASE WHEN f.gis_id IS NULL THEN f.{} END", quoted(heading))
        } else {
            "NULL".to_owned()
        })
    };
    Ok(include_str!("../../../sql/rating_view.sql")
        .trim_end()
        .replace("$listed_rating", &listed(RATING)?)
        .replace("$listed_year", &listed(FISCAL_YEAR)?)
        .replace("$interval", &INTERVAL_YEARS.to_string())
        .replace("$join", if ALWAYS_INSPECTED.contains(&&*layer.class) { "LEFT JOIN" } else { "JOIN" })
        // A layer's name goes in last and in one go, since it may have any of these words in it.
        .split("$layer")
        .map(|part| part.replace("$view", &quoted(&name_of(layer))))
        .collect::<Vec<_>>()
        .join(&quoted(&layer.class)))
}
