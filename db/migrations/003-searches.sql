CREATE TABLE searches (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  created_at TEXT NOT NULL,
  -- How many candidates met the brief.
  feasible INTEGER NOT NULL,
  -- JSON: the brief, the results, and the parts that they name. Last, so that listing searches need not read it.
  outcome TEXT NOT NULL
) STRICT;
