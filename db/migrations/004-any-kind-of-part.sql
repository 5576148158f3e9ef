-- The program's registry says which kinds of part there are. SQLite drops a CHECK only with its table.
CREATE TABLE catalogue_parts_of_any_kind (
  id TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  maker TEXT NOT NULL,
  model TEXT NOT NULL,
  source TEXT NOT NULL,
  reference TEXT,
  note TEXT,
  -- JSON: a list of words.
  flags TEXT NOT NULL,
  -- JSON: the part's figures as a design file holds them, but for its points.
  figures TEXT NOT NULL,
  -- JSON. Apart and last, so that listing parts need not read it.
  points TEXT
) STRICT;

INSERT INTO catalogue_parts_of_any_kind SELECT * FROM catalogue_parts;
DROP TABLE catalogue_parts;
ALTER TABLE catalogue_parts_of_any_kind RENAME TO catalogue_parts;
CREATE INDEX catalogue_parts_by_kind ON catalogue_parts (kind);
