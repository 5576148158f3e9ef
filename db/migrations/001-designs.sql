CREATE TABLE designs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  -- Rises with every save, so that a window can tell that another has saved meanwhile.
  revision INTEGER NOT NULL DEFAULT 1,
  name TEXT NOT NULL,
  -- Index into the app's palette.
  colour INTEGER NOT NULL,
  updated_at TEXT NOT NULL,
  -- A deleted design stays here until the user empties the bin.
  deleted_at TEXT,
  -- A design file's JSON. Last, so that listing designs need not read it.
  document TEXT NOT NULL
) STRICT;

CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  -- JSON
  value TEXT NOT NULL
) STRICT;
