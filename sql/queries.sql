-- The ledger's statements. `sql!("name")` finds the one under `-- :name` while compiling.

-- :setting
SELECT value FROM gpkg_roadledger_meta WHERE key = ?1;
-- :set_setting
INSERT OR REPLACE INTO gpkg_roadledger_meta VALUES (?1, ?2);

-- :head
SELECT ifnull(max(number), 0) FROM gpkg_roadledger_version;
-- :versions_between
SELECT number, id, header FROM gpkg_roadledger_version WHERE number BETWEEN ?1 AND ?2 ORDER BY number;
-- :add_version
INSERT INTO gpkg_roadledger_version VALUES (?1, ?2, ?3);

-- :tags
SELECT name, version FROM gpkg_roadledger_tag;
-- :set_tag
INSERT OR REPLACE INTO gpkg_roadledger_tag VALUES (?1, ?2);

-- :layers_at
SELECT form, max(version) FROM gpkg_roadledger_layer WHERE version <= ?1 GROUP BY class;
-- :all_layer_forms
SELECT class, version, form FROM gpkg_roadledger_layer;
-- :add_layer_form
INSERT INTO gpkg_roadledger_layer VALUES (?1, ?2, ?3);

-- :last_record_at
SELECT first_record + records - 1 FROM gpkg_roadledger_block WHERE version <= ?1
ORDER BY version DESC, first_record DESC LIMIT 1;
-- :add_block
INSERT INTO gpkg_roadledger_block VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10);
-- :block_data
SELECT data FROM gpkg_roadledger_block WHERE first_record = ?1;
-- :block_holding
SELECT first_record, version FROM gpkg_roadledger_block WHERE first_record <= ?1 ORDER BY first_record DESC LIMIT 1;
-- :blocks_of_class
SELECT first_record, records, version, class, dataset, west, south, east, north
FROM gpkg_roadledger_block INDEXED BY gpkg_roadledger_block_by_class
WHERE class = ?1 AND version <= ?2 AND (?3 IS NULL OR (east >= ?3 AND north >= ?4 AND west <= ?5 AND south <= ?6));
-- :blocks_with_dataset
SELECT first_record, records, version, class, dataset, west, south, east, north
FROM gpkg_roadledger_block INDEXED BY gpkg_roadledger_block_by_class
WHERE dataset = ?1 AND version <= ?2;
-- :blocks_of_version
SELECT first_record, records, version, class, dataset, west, south, east, north
FROM gpkg_roadledger_block WHERE version = ?1 ORDER BY first_record;
-- :dataset_names
SELECT DISTINCT dataset FROM gpkg_roadledger_block INDEXED BY gpkg_roadledger_block_by_class
WHERE version <= ?1 AND dataset NOT NULL AND class NOT GLOB 'gpkg*';
-- :block_with_shapes
SELECT 1 FROM gpkg_roadledger_block INDEXED BY gpkg_roadledger_block_by_class WHERE west NOT NULL LIMIT 1;
-- :extent
SELECT min(west), min(south), max(east), max(north) FROM gpkg_roadledger_block b INDEXED BY gpkg_roadledger_block_by_class
WHERE version <= ?1 AND class NOT GLOB 'gpkg*' AND EXISTS (SELECT 1 FROM gpkg_roadledger_span s
  WHERE s.first_record BETWEEN b.first_record AND b.first_record + b.records - 1 AND +s.until IS NULL) HAVING count(west) > 0;

-- :add_span
INSERT OR REPLACE INTO gpkg_roadledger_span VALUES (?1, ?2, ?3, ?4, ?5);
-- :span_holding
SELECT first_record, records, class, first_fid, until FROM gpkg_roadledger_span
WHERE first_record <= ?1 ORDER BY first_record DESC LIMIT 1;
-- :span_at_fid
SELECT first_record, records, class, first_fid, until FROM gpkg_roadledger_span
WHERE class = ?1 AND until IS NULL AND first_fid <= ?2 ORDER BY first_fid DESC LIMIT 1;
-- :spans_standing
SELECT first_record, records, class, first_fid, until FROM gpkg_roadledger_span
WHERE first_record BETWEEN ?1 AND ?2 AND ifnull(until > ?3, 1) ORDER BY first_record;
-- :spans_ended
SELECT first_record, records, class, first_fid, until FROM gpkg_roadledger_span INDEXED BY gpkg_roadledger_span_ended
WHERE until > ?1 AND until <= ?2 AND first_record <= ?3 ORDER BY first_record;
-- :spans_live
SELECT first_record, records, class, first_fid, until FROM gpkg_roadledger_span
WHERE class = ?1 AND until IS NULL ORDER BY first_fid;
-- :live_count
SELECT ifnull(sum(records), 0) FROM gpkg_roadledger_span WHERE class = ?1 AND until IS NULL;

-- :add_uids
INSERT INTO gpkg_roadledger_uid;
-- :latest_record
SELECT record FROM gpkg_roadledger_uid WHERE uid = ?1 AND record <= ?2 ORDER BY record DESC LIMIT 1;
-- :all_uids
SELECT uid, record FROM gpkg_roadledger_uid;
-- :forget_uid
DELETE FROM gpkg_roadledger_uid WHERE uid = ?1 AND record > ?2;

-- A ledger gets this index with the first version that this release records in it.
-- :make_route_index
CREATE TABLE IF NOT EXISTS gpkg_roadledger_route (
  route TEXT NOT NULL,
  is_line INTEGER NOT NULL,
  record INTEGER NOT NULL,
  PRIMARY KEY (route, is_line, record)
) WITHOUT ROWID;
-- :declare_route_index
INSERT INTO gpkg_extensions SELECT 'gpkg_roadledger_route', NULL, extension_name, definition, scope FROM gpkg_extensions
WHERE table_name = 'gpkg_roadledger_uid' AND NOT EXISTS (SELECT 1 FROM gpkg_extensions WHERE table_name = 'gpkg_roadledger_route');
-- :add_route_entry
INSERT INTO gpkg_roadledger_route VALUES (?1, ?2, ?3);
-- :records_of_route
SELECT record FROM gpkg_roadledger_route WHERE route = ?1 AND is_line = ?2 AND record <= ?3;
-- :routes_with_rows
SELECT DISTINCT route FROM gpkg_roadledger_route WHERE NOT is_line;
-- :routes_touched_after
SELECT DISTINCT route FROM gpkg_roadledger_route WHERE record > ?1;
-- :all_route_entries
SELECT route, is_line, record FROM gpkg_roadledger_route ORDER BY record;
-- :rewind_route_index
DELETE FROM gpkg_roadledger_route WHERE record > ?1;
-- :all_blocks
SELECT first_record, class FROM gpkg_roadledger_block WHERE class NOT GLOB 'gpkg*' ORDER BY first_record;
-- :head_id
SELECT ifnull((SELECT lower(hex(id)) FROM gpkg_roadledger_version ORDER BY number DESC LIMIT 1), '');

-- :piece_data
SELECT CAST(data AS BLOB) FROM gpkg_roadledger_piece WHERE hash = ?1;
-- :put_piece
INSERT INTO gpkg_roadledger_piece (hash, data) VALUES (?1, ?2) ON CONFLICT (hash) DO UPDATE SET data = excluded.data;
-- :unsent_pieces
SELECT hash FROM gpkg_roadledger_unsent CROSS JOIN gpkg_roadledger_piece ON id = piece ORDER BY piece LIMIT ?1;
-- :mark_piece_unsent
INSERT OR IGNORE INTO gpkg_roadledger_unsent SELECT id FROM gpkg_roadledger_piece WHERE hash = ?1;
-- :mark_all_pieces_unsent
INSERT OR IGNORE INTO gpkg_roadledger_unsent SELECT id FROM gpkg_roadledger_piece;
-- :mark_piece_sent
DELETE FROM gpkg_roadledger_unsent WHERE piece = (SELECT id FROM gpkg_roadledger_piece WHERE hash = ?1);

-- :table_state
SELECT fingerprint, last_fid FROM gpkg_roadledger_table WHERE class = ?1;
-- :set_table_state
INSERT OR REPLACE INTO gpkg_roadledger_table VALUES (?1, ?2, ?3);
-- :fingerprint
SELECT (SELECT sql FROM sqlite_master WHERE type = 'table' AND name = ?1)
  || (SELECT format(' -- %s %s %d %d %d', column_name, geometry_type_name, srs_id, z, m)
      FROM gpkg_geometry_columns WHERE table_name = ?1)
  || (SELECT format(', %d triggers', count(*)) FROM sqlite_master
      WHERE type = 'trigger' AND tbl_name = ?1 AND name GLOB 'gpkg_roadledger_*')
  || (SELECT format(', %d R-tree', count(*)) FROM sqlite_master WHERE name = 'rtree_' || ?1 || '_geom');
-- :drop_sequence
DELETE FROM sqlite_sequence WHERE name = ?1;
-- :add_sequence
INSERT INTO sqlite_sequence VALUES (?1, ?2);
-- :users_additions
SELECT name, tbl_name, sql FROM sqlite_master WHERE type IN ('index', 'trigger') AND sql NOT NULL
AND name NOT GLOB 'rtree_*' AND name NOT GLOB 'gpkg_*' AND name NOT GLOB 'trigger_*_feature_count_*'
AND lower(tbl_name) IN (SELECT lower(table_name) FROM gpkg_contents WHERE data_type IN ('features', 'attributes'));
-- :index_columns
SELECT name FROM pragma_index_info(?1) WHERE name NOT NULL;
-- :table_columns
SELECT name FROM pragma_table_info(?1);
-- :unique_indexes
SELECT name FROM pragma_index_list(?1) WHERE "unique" AND origin = 'c';
-- :local_things
SELECT type, name FROM sqlite_master WHERE type IN ('view', 'index', 'trigger') AND sql NOT NULL
AND name NOT GLOB 'rtree_*' AND name NOT GLOB 'gpkg_*' AND name NOT GLOB 'trigger_*_feature_count_*'
AND NOT instr(sql, '/* roadledger ratings */') AND (type = 'view' OR tbl_name IN (SELECT class FROM gpkg_roadledger_table))
UNION ALL SELECT 'raster', table_name FROM gpkg_contents WHERE data_type IN ('tiles', '2d-gridded-coverage')
UNION ALL SELECT 'table', name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB 'gpkg*' AND name NOT GLOB 'rtree_*'
AND name NOT GLOB 'sqlite_*' AND name NOT IN ('qgis_projects', 'layer_styles')
AND lower(name) NOT IN (SELECT lower(table_name) FROM gpkg_contents);
-- :other_thing_named
SELECT name FROM sqlite_master WHERE name = ?1 COLLATE NOCASE AND (type IN ('view', 'index') OR type = 'table' AND NOT EXISTS (
  SELECT 1 FROM gpkg_contents WHERE table_name = ?1 COLLATE NOCASE AND data_type IN ('features', 'attributes', 'aspatial')));
-- :rating_views
SELECT name, sql FROM sqlite_master WHERE type = 'view' AND instr(sql, '/* roadledger ratings */');
-- :anything_named
SELECT 1 FROM sqlite_master WHERE name = ?1 COLLATE NOCASE;
-- :qgis_projects
SELECT 'project', name FROM qgis_projects WHERE name NOT NULL;
-- :tracking_triggers
SELECT count(*) FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?1 AND name GLOB 'gpkg_roadledger_*';
-- :plain_tables
SELECT name FROM sqlite_master WHERE type = 'table';
-- :touched
SELECT fid FROM gpkg_roadledger_touched WHERE class = ?1 LIMIT ?2;
-- :untouch_class
DELETE FROM gpkg_roadledger_touched WHERE class = ?1;
-- :untouch_row
DELETE FROM gpkg_roadledger_touched WHERE class = ?1 AND fid = ?2;

-- Local versions wait in a temporary table while the hub's go in under them.
-- :open_aside
CREATE TEMP TABLE IF NOT EXISTS aside (first_record INTEGER PRIMARY KEY, data BLOB NOT NULL);
-- :clear_aside
DELETE FROM temp.aside;
-- :fill_aside
INSERT INTO temp.aside SELECT first_record, data FROM gpkg_roadledger_block WHERE first_record > ?1;
-- :aside_data
SELECT data FROM temp.aside WHERE first_record = ?1;
-- :rewind_blocks
DELETE FROM gpkg_roadledger_block WHERE first_record > ?1;
-- :rewind_spans
DELETE FROM gpkg_roadledger_span WHERE first_record > ?1;
-- :rewind_endings
UPDATE gpkg_roadledger_span SET until = NULL WHERE until > ?1;
-- :rewind_layers
DELETE FROM gpkg_roadledger_layer WHERE version > ?1;
-- :rewind_tags
DELETE FROM gpkg_roadledger_tag WHERE version > ?1;
-- :rewind_versions
DELETE FROM gpkg_roadledger_version WHERE number > ?1;
