-- The bytes of documents. A ledger gets these tables with its first document. docs/file-format.md explains them.

CREATE TABLE gpkg_roadledger_piece (
  id INTEGER PRIMARY KEY,
  hash BLOB NOT NULL UNIQUE,
  data BLOB NOT NULL
);

-- The pieces that the ledger's hub lacks. A flag beside the data would have SQLite write each piece a second time.
CREATE TABLE IF NOT EXISTS gpkg_roadledger_unsent (piece INTEGER PRIMARY KEY);

INSERT INTO gpkg_extensions
SELECT name, NULL, 'roadledger_history', 'docs/file-format.md in the roadledger crate', 'read-write' FROM sqlite_master
WHERE name IN ('gpkg_roadledger_piece', 'gpkg_roadledger_unsent')
AND NOT EXISTS (SELECT 1 FROM gpkg_extensions WHERE table_name = name);
