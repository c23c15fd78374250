//! Reads and writes what a user has set up for the layers: saved styles, the aliases of fields, and their domains.
//!
//! Each setting is a few rows of one table, named by a key such as `["style", "island", "ours"]`. Keys and rows are JSON text,
//! so that a ledger can keep them in its history without knowing what they mean.

use std::collections::BTreeMap;

use rusqlite::types::{Value as Cell, ValueRef};
use rusqlite::{Connection, params_from_iter};
use serde_json::{Map, Value as Json, json};

use super::{has_table, style};
use crate::message::Result;

/// The rows of each setting, by its key.
pub(crate) type SettingRows = BTreeMap<String, String>;

struct SettingKind {
    name: &'static str,
    table: &'static str,
    key_columns: &'static [&'static str],
    other_columns: &'static [&'static str],
}

const STYLE: &str = "style";
const FIELD: &str = "field";
const KINDS: [SettingKind; 3] = [
    SettingKind {
        name: STYLE,
        table: "layer_styles",
        key_columns: &["f_table_name", "styleName"],
        other_columns: &[
            "f_table_catalog",
            "f_table_schema",
            "f_geometry_column",
            "styleQML",
            "styleSLD",
            "useAsDefault",
            "description",
            "owner",
            "ui",
            "update_time",
        ],
    },
    SettingKind {
        name: FIELD,
        table: "gpkg_data_columns",
        key_columns: &["table_name", "column_name"],
        other_columns: &["name", "title", "description", "mime_type", "constraint_name"],
    },
    SettingKind {
        name: "domain",
        table: "gpkg_data_column_constraints",
        key_columns: &["constraint_name"],
        other_columns: &[
            "constraint_type",
            "value",
            "min",
            "min_is_inclusive",
            "max",
            "max_is_inclusive",
            "description",
        ],
    },
];

/// The kind of a setting and the rest of its key. `None` for a key that this release does not know.
fn parse_key(key: &str) -> Option<(&'static SettingKind, Vec<String>)> {
    let parts: Vec<String> = serde_json::from_str(key).ok()?;
    let (name, rest) = parts.split_first()?;
    Some((KINDS.iter().find(|kind| kind.name == name && kind.key_columns.len() == rest.len())?, rest.to_vec()))
}

/// The layer that a setting is for. A domain is for none.
pub(crate) fn layer_of(key: &str) -> Option<String> {
    parse_key(key).filter(|(kind, _)| [STYLE, FIELD].contains(&kind.name))?.1.into_iter().next()
}

/// Whether the file can hold a setting now. The standard allows no alias for a column that is not there.
pub(crate) fn has_place_for(db: &Connection, key: &str) -> Result<bool> {
    match parse_key(key) {
        Some((kind, column)) if kind.name == FIELD => Ok(db
            .prepare_cached("SELECT 1 FROM pragma_table_info(?1) WHERE name = ?2")?
            .exists(params_from_iter(column))?),
        known => Ok(known.is_some()),
    }
}

/// Every setting but our own. `is_our_heading` is given a layer, a column and its alias.
pub(crate) fn read(db: &Connection, is_our_heading: impl Fn(&str, &str, &str) -> bool) -> Result<SettingRows> {
    let mut settings: BTreeMap<String, Vec<Map<String, Json>>> = BTreeMap::new();
    for kind in &KINDS {
        if !has_table(db, kind.table)? {
            continue;
        }
        let mut statement = db.prepare(&format!("SELECT * FROM {} ORDER BY rowid", kind.table))?;
        let mut rows = statement.raw_query();
        while let Some(row) = rows.next()? {
            let cell = |column: &str| row.get_ref(column).ok().and_then(to_json);
            let text = |column: &&str| cell(column).and_then(|it| it.as_str().map(str::to_owned)).unwrap_or_default();
            let key: Vec<String> =
                [kind.name.to_owned()].into_iter().chain(kind.key_columns.iter().map(text)).collect();
            let cells: Map<_, _> =
                kind.other_columns.iter().filter_map(|column| Some(((*column).to_owned(), cell(column)?))).collect();
            let is_ours = match kind.name {
                STYLE => text(&"styleQML").starts_with(style::MARK),
                FIELD => cells.len() == 1 && is_our_heading(&key[1], &key[2], &text(&"name")),
                _ => false,
            };
            if !is_ours {
                settings.entry(json!(key).to_string()).or_default().push(cells);
            }
        }
    }
    Ok(settings.into_iter().map(|(key, rows)| (key, json!(rows).to_string())).collect())
}

/// Replaces a setting, or with `None` removes it.
pub(crate) fn write(db: &Connection, key: &str, rows: Option<&str>) -> Result<()> {
    let Some((kind, key)) = parse_key(key) else { return Ok(()) };
    style::create_tables(db)?;
    let matches: Vec<String> = kind.key_columns.iter().map(|column| format!("ifnull({column}, '') = ?")).collect();
    db.execute(&format!("DELETE FROM {} WHERE {}", kind.table, matches.join(" AND ")), params_from_iter(&key))?;
    let rows: Vec<Map<String, Json>> = rows.and_then(|rows| serde_json::from_str(rows).ok()).unwrap_or_default();
    let columns = [kind.key_columns, kind.other_columns].concat();
    let insert = format!(
        "INSERT OR REPLACE INTO {} ({}) VALUES ({})",
        kind.table,
        columns.join(","),
        vec!["?"; columns.len()].join(",")
    );
    for row in rows {
        let others = kind.other_columns.iter().map(|column| to_cell(row.get(*column)));
        db.execute(&insert, params_from_iter(key.iter().cloned().map(Cell::Text).chain(others)))?;
    }
    Ok(())
}

fn to_json(cell: ValueRef) -> Option<Json> {
    match cell {
        ValueRef::Null => None,
        ValueRef::Integer(number) => Some(number.into()),
        // GDAL writes the open end of a range as infinity, which JSON has no number for.
        ValueRef::Real(number) if !number.is_finite() => Some(json!([number.signum()])),
        ValueRef::Real(number) => Some(number.into()),
        ValueRef::Text(text) | ValueRef::Blob(text) => Some(String::from_utf8_lossy(text).into()),
    }
}

fn to_cell(json: Option<&Json>) -> Cell {
    match json {
        Some(Json::String(text)) => Cell::Text(text.clone()),
        Some(Json::Number(number)) => number.as_i64().map_or_else(|| number.as_f64().into(), Cell::Integer),
        Some(Json::Array(sign)) => sign.first().and_then(Json::as_f64).map(|sign| sign * f64::INFINITY).into(),
        _ => Cell::Null,
    }
}
