-- Rows whose id starts with 'own-' are the user's. All others are copies of db/catalogue, replaced when that changes.
CREATE TABLE catalogue_parts (
  id TEXT PRIMARY KEY,
  kind TEXT NOT NULL CHECK (kind IN ('motor', 'propeller', 'esc', 'battery')),
  maker TEXT NOT NULL,
  model TEXT NOT NULL,
  source TEXT NOT NULL,
  reference TEXT,
  note TEXT,
  -- JSON: a list of words.
  flags TEXT NOT NULL,
  -- JSON: the part's figures as a design file holds them, but for a propeller's points.
  figures TEXT NOT NULL,
  -- JSON. Apart and last, so that listing propellers need not read it.
  points TEXT
) STRICT;

CREATE INDEX catalogue_parts_by_kind ON catalogue_parts (kind);

-- No foreign keys here or below: a price or a run outlives a built-in part that an edition drops and the next restores.
CREATE TABLE catalogue_prices (
  part_id TEXT PRIMARY KEY,
  price REAL NOT NULL CHECK (price >= 0)
) STRICT, WITHOUT ROWID;

CREATE TABLE catalogue_runs (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  motor_id TEXT,
  propeller_id TEXT,
  source TEXT NOT NULL,
  reference TEXT,
  air_density_kg_m3 REAL,
  -- JSON
  points TEXT NOT NULL
) STRICT;

CREATE INDEX catalogue_runs_by_pair ON catalogue_runs (motor_id, propeller_id);

CREATE TABLE catalogue_state (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  -- The digest of the built-in catalogue that was copied in last.
  edition TEXT NOT NULL,
  -- Rises with every change to parts or runs, so that a process can tell that its index of them is stale.
  revision INTEGER NOT NULL
) STRICT;

INSERT INTO catalogue_state VALUES (1, '', 0);
