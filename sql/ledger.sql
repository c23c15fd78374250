-- A ledger's history, in formats 1 and 2. docs/file-format.md explains it.
-- GDAL and QGIS hide tables whose names begin with gpkg_.

CREATE TABLE gpkg_roadledger_meta (
  key TEXT NOT NULL PRIMARY KEY,
  value TEXT NOT NULL
) WITHOUT ROWID;

-- These two tables are the history. Each id is the hash of its header, which holds the hash of its blocks.
CREATE TABLE gpkg_roadledger_version (
  number INTEGER PRIMARY KEY,
  id BLOB NOT NULL,
  header TEXT NOT NULL
);

CREATE TABLE gpkg_roadledger_block (
  first_record INTEGER PRIMARY KEY,
  version INTEGER NOT NULL,
  class TEXT NOT NULL,
  dataset TEXT,
  west REAL,
  south REAL,
  east REAL,
  north REAL,
  records INTEGER NOT NULL,
  data BLOB NOT NULL
);
CREATE INDEX gpkg_roadledger_block_by_version ON gpkg_roadledger_block (version);
CREATE INDEX gpkg_roadledger_block_by_class
  ON gpkg_roadledger_block (class, dataset, version, west, south, east, north, records);

CREATE TABLE gpkg_roadledger_tag (
  name TEXT NOT NULL PRIMARY KEY,
  version INTEGER NOT NULL
) WITHOUT ROWID;

-- The next three are indexes of the history.
-- A span is a run of one block's records with consecutive fids, which version `until` replaced or removed.
CREATE TABLE gpkg_roadledger_span (
  first_record INTEGER PRIMARY KEY,
  records INTEGER NOT NULL,
  class TEXT NOT NULL,
  first_fid INTEGER NOT NULL,
  until INTEGER
);
CREATE INDEX gpkg_roadledger_span_live ON gpkg_roadledger_span (class, first_fid, records) WHERE until IS NULL;
CREATE INDEX gpkg_roadledger_span_ended ON gpkg_roadledger_span (until) WHERE until NOT NULL;

CREATE TABLE gpkg_roadledger_uid (
  uid BLOB NOT NULL,
  record INTEGER NOT NULL,
  PRIMARY KEY (uid, record)
) WITHOUT ROWID;

CREATE TABLE gpkg_roadledger_layer (
  class TEXT NOT NULL,
  version INTEGER NOT NULL,
  form TEXT,
  PRIMARY KEY (class, version)
) WITHOUT ROWID;

-- The last two notice edits: each layer's table as we left it, and the rows that were touched since.
CREATE TABLE gpkg_roadledger_table (
  class TEXT NOT NULL PRIMARY KEY,
  fingerprint TEXT,
  last_fid INTEGER NOT NULL
) WITHOUT ROWID;

CREATE TABLE gpkg_roadledger_touched (
  class TEXT NOT NULL,
  fid INTEGER NOT NULL,
  PRIMARY KEY (class, fid)
) WITHOUT ROWID;

-- Declared against a layer, the extension would make GDAL warn on every open.
INSERT INTO gpkg_extensions
SELECT name, NULL, 'roadledger_history', 'docs/file-format.md in the roadledger crate', 'read-write'
FROM sqlite_master WHERE type = 'table' AND name GLOB 'gpkg_roadledger_*';
