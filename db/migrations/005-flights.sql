CREATE TABLE flights (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  design_id INTEGER NOT NULL REFERENCES designs (id) ON DELETE CASCADE,
  -- Of the log's file.
  name TEXT NOT NULL,
  added_at TEXT NOT NULL,
  firmware TEXT,
  airborne_s REAL NOT NULL,
  -- Of the log's JSON, so that a log is added to a design once.
  digest TEXT NOT NULL,
  -- The reduced log as gzipped JSON. It holds no latitude or longitude. Last, so that listing flights need not read it.
  log BLOB NOT NULL,
  UNIQUE (design_id, digest)
) STRICT;
