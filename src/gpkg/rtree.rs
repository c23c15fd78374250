//! This module keeps the spatial index of a layer, which is the standard's R-tree extension (Annex F.3). A few rows are
//! inserted through SQLite. Where many arrive at once, the tree is packed here and written straight into the tables
//! that SQLite keeps it in.

use rusqlite::{Connection, OptionalExtension, Row, params};
use rustc_hash::FxHashSet;

use super::{batch, quoted};
use crate::message::Result;
use crate::model::Bounds;

const TRIGGERS: [&str; 9] =
    ["insert", "update1", "update2", "update3", "update4", "update5", "update6", "update7", "delete"];
const CELL_BYTES: usize = 24;
const ROOT: i64 = 1;
/// Packing a row is about this many times cheaper than inserting it. So the whole tree is packed anew unless it already
/// has this many rows for each new one.
const PACKING_ADVANTAGE: usize = 10;

/// A row or a node, with its west, east, south and north edges.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct IndexedBox {
    pub id: i64,
    pub edges: [f32; 4],
}

impl IndexedBox {
    /// Rounds outwards, so that the box still holds the geometry.
    pub fn new(id: i64, bounds: Bounds) -> Self {
        let down = |edge: f64| if f64::from(edge as f32) > edge { (edge as f32).next_down() } else { edge as f32 };
        Self { id, edges: [down(bounds.west), -down(-bounds.east), down(bounds.south), -down(-bounds.north)] }
    }

    fn from_row(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self { id: row.get(0)?, edges: [row.get(1)?, row.get(2)?, row.get(3)?, row.get(4)?] })
    }

    fn around(id: i64, entries: &[Self]) -> Self {
        let edges = entries.iter().map(|entry| entry.edges);
        let around = edges.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1]), a[2].min(b[2]), a[3].max(b[3])]);
        Self { id, edges: around.unwrap_or_default() }
    }
}

pub(crate) fn name(layer: &str) -> String {
    format!("rtree_{layer}_geom")
}

fn part(layer: &str, suffix: &str) -> String {
    quoted(&format!("{}{suffix}", name(layer)))
}

pub(super) fn create(db: &Connection, layer: &str) -> Result<()> {
    db.execute_batch(&format!("CREATE VIRTUAL TABLE {} USING rtree(id, minx, maxx, miny, maxy)", part(layer, "")))?;
    let sql = "INSERT INTO gpkg_extensions
               VALUES (?1, 'geom', 'gpkg_rtree_index', 'http://www.geopackage.org/spec131/#extension_rtree', 'write-only')";
    db.execute(sql, [layer])?;
    Ok(())
}

pub(super) fn drop_triggers(db: &Connection, layer: &str) -> Result<()> {
    TRIGGERS.iter().try_for_each(|suffix| {
        Ok(db.execute_batch(&format!("DROP TRIGGER IF EXISTS {}", part(layer, &format!("_{suffix}"))))?)
    })
}

pub(super) fn create_triggers(db: &Connection, layer: &str) -> Result<()> {
    Ok(db
        .execute_batch(&include_str!("../../sql/rtree_triggers.sql").replace("{layer}", &layer.replace('"', "\"\"")))?)
}

/// Every row in the tree, in no order.
pub(crate) fn entries(db: &Connection, layer: &str) -> Result<Vec<IndexedBox>> {
    let mut statement = db.prepare(&format!("SELECT * FROM {}", part(layer, "")))?;
    Ok(statement.query_map([], IndexedBox::from_row)?.collect::<rusqlite::Result<_>>()?)
}

/// The box around all rows, rounded outwards, or `None` if there are none. It is read from the root alone.
pub(super) fn extent(db: &Connection, layer: &str) -> Result<Option<Bounds>> {
    let select = format!("SELECT data FROM {} WHERE nodeno = {ROOT}", part(layer, "_node"));
    let root: Vec<u8> = db.query_row(&select, [], |row| row.get(0))?;
    let Some(([_, _, high, low], cells)) = root.split_first_chunk() else { return Ok(None) };
    let cells = cells.as_chunks::<CELL_BYTES>().0.iter().take(u16::from_be_bytes([*high, *low]).into());
    let bounds = cells.map(|cell| {
        // The edges follow the id's eight bytes.
        let edge = |index: usize| f64::from(f32::from_be_bytes(cell.as_chunks().0[2 + index]));
        Bounds { west: edge(0), east: edge(1), south: edge(2), north: edge(3) }
    });
    Ok(bounds.reduce(Bounds::union))
}

/// Takes rows out and puts others in. One that comes back with the same box is left alone, as after most edits.
pub(super) fn update(db: &Connection, layer: &str, removed: &[i64], mut added: Vec<IndexedBox>) -> Result<()> {
    if !removed.is_empty() {
        added.sort_unstable_by_key(|entry| entry.id);
        let mut select = db.prepare(&format!("SELECT * FROM {} WHERE id = ?1", part(layer, "")))?;
        let mut delete = db.prepare(&format!("DELETE FROM {} WHERE id = ?1", part(layer, "")))?;
        let mut unmoved = FxHashSet::default();
        for id in removed {
            let new = added.binary_search_by_key(id, |entry| entry.id).ok().map(|index| added[index]);
            if new.is_some() && new == select.query_row([id], IndexedBox::from_row).optional()? {
                unmoved.insert(*id);
            } else {
                delete.execute([id])?;
            }
        }
        added.retain(|entry| !unmoved.contains(&entry.id));
    }
    add(db, layer, added)
}

/// Adds rows that are not in the tree.
fn add(db: &Connection, layer: &str, mut added: Vec<IndexedBox>) -> Result<()> {
    let affordable = (added.len() * PACKING_ADVANTAGE) as i64;
    let sql = format!("SELECT count(*) FROM (SELECT 1 FROM {} LIMIT ?1)", part(layer, "_rowid"));
    if db.query_row(&sql, [affordable], |row| row.get::<_, i64>(0))? < affordable {
        added.append(&mut entries(db, layer)?);
        return pack(db, layer, added);
    }
    let mut statement =
        db.prepare(&format!("INSERT OR REPLACE INTO {} VALUES (?1, ?2, ?3, ?4, ?5)", part(layer, "")))?;
    for IndexedBox { id, edges } in added {
        statement.execute(params![id, edges[0], edges[1], edges[2], edges[3]])?;
    }
    Ok(())
}

/// Replaces the tree with one built bottom up by Sort-Tile-Recursive packing.
fn pack(db: &Connection, layer: &str, mut level: Vec<IndexedBox>) -> Result<()> {
    let (nodes, rows, parents) = (part(layer, "_node"), part(layer, "_rowid"), part(layer, "_parent"));
    let node_bytes: u16 =
        db.query_row(&format!("SELECT length(data) FROM {nodes} WHERE nodeno = {ROOT}"), [], |row| row.get(0))?;
    let capacity = (usize::from(node_bytes).saturating_sub(4) / CELL_BYTES).max(2);
    db.execute_batch(&format!("DELETE FROM {nodes}; DELETE FROM {rows}; DELETE FROM {parents}"))?;
    let mut insert_node = db.prepare(&format!("INSERT INTO {nodes} VALUES (?1, ?2)"))?;
    let mut last_node = ROOT;
    for depth in 0u16.. {
        let is_root = level.len() <= capacity;
        tile(&mut level, capacity);
        let (mut above, mut owners) = (Vec::new(), Vec::with_capacity(level.len()));
        for entries in level.chunks(capacity) {
            last_node += 1;
            let node = if is_root { ROOT } else { last_node };
            insert_node.execute(params![node, node_blob(entries, if is_root { depth } else { 0 }, node_bytes)])?;
            owners.extend(entries.iter().map(|entry| (entry.id, node)));
            above.push(IndexedBox::around(node, entries));
        }
        level = above;
        owners.sort_unstable_by_key(|(id, _)| *id);
        let head = format!("INSERT INTO {}", if depth == 0 { &rows } else { &parents });
        batch::insert(db, &head, 2, &owners, |statement, first, (id, node)| {
            statement.raw_bind_parameter(first, id)?;
            Ok(statement.raw_bind_parameter(first + 1, node)?)
        })?;
        if is_root {
            break;
        }
    }
    Ok(())
}

/// Orders the entries so that each run of `capacity` is compact.
fn tile(entries: &mut [IndexedBox], capacity: usize) {
    let by_axis = |axis: usize| {
        move |a: &IndexedBox, b: &IndexedBox| {
            (a.edges[axis] + a.edges[axis + 1]).total_cmp(&(b.edges[axis] + b.edges[axis + 1]))
        }
    };
    entries.sort_unstable_by(by_axis(0));
    let strip = (entries.len().div_ceil(capacity).isqrt() + 1) * capacity;
    entries.chunks_mut(strip).for_each(|strip| strip.sort_unstable_by(by_axis(2)));
}

/// SQLite's layout, big-endian: the tree's depth (in the root only), a count, then the cells.
fn node_blob(entries: &[IndexedBox], depth: u16, node_bytes: u16) -> Vec<u8> {
    let mut blob = Vec::with_capacity(node_bytes.into());
    blob.extend_from_slice(&depth.to_be_bytes());
    blob.extend_from_slice(&(entries.len() as u16).to_be_bytes());
    for entry in entries {
        blob.extend_from_slice(&entry.id.to_be_bytes());
        entry.edges.iter().for_each(|edge| blob.extend_from_slice(&edge.to_be_bytes()));
    }
    blob.resize(node_bytes.into(), 0);
    blob
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::model::Position;
    use crate::model::strategies::config;

    proptest! {
        #![proptest_config(config(2))]

        #[test]
        fn a_packed_tree_is_sound_and_finds_what_a_scan_finds(centres in vec([-9e4..9e4f64, -9e4..9e4f64], 6027)) {
            let db = Connection::open_in_memory().unwrap();
            db.execute_batch(include_str!("../../sql/geopackage.sql")).unwrap();
            create(&db, "t").unwrap();
            let around = |[east, north]: [f64; 2]| Bounds::at(Position::east_north(east, north)).grown(500.0);
            let boxes: Vec<Bounds> = centres.into_iter().map(around).collect();
            // One leaf, three levels packed over it, then a few rows inserted one by one.
            for ids in [0..7, 7..6007, 6007..6027] {
                add(&db, "t", ids.clone().map(|id| IndexedBox::new(id as i64, boxes[id])).collect()).unwrap();
                let verdict: String = db.query_row("SELECT rtreecheck('rtree_t_geom')", [], |row| row.get(0)).unwrap();
                assert_eq!(verdict, "ok");
                let window = Bounds { west: -1e4, south: -5e4, east: 3e4, north: 2e4 };
                let sql = "SELECT count(*) FROM rtree_t_geom
                           WHERE maxx >= -1e4 AND maxy >= -5e4 AND minx <= 3e4 AND miny <= 2e4";
                let found: u32 = db.query_row(sql, [], |row| row.get(0)).unwrap();
                assert_eq!(found as usize, boxes[..ids.end].iter().filter(|bounds| bounds.meets(&window)).count());
            }
        }
    }
}
