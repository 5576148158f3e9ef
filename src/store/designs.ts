import { at, InputError } from '../core/common/index.ts';
import { holdFrame, parseDesign, type Design } from '../core/design/index.ts';
import { inTransaction, type Database } from './database.ts';

export interface DesignEntry {
  id: number;
  revision: number;
  name: string;
  /** Index into the palette. */
  colour: number;
  /** ISO 8601, UTC. */
  updatedAt: string;
}

export interface SavedDesign extends DesignEntry {
  design: Design;
}

export const DESIGN_COLOURS = 8;
const ENTRY = 'id, revision, name, colour, updated_at AS updatedAt';

/** The designs in use, or those in the bin; the latest edit first. */
export function listDesigns(database: Database, deleted = false): DesignEntry[] {
  return database
    .prepare<[number], DesignEntry>(
      `SELECT ${ENTRY} FROM designs WHERE (deleted_at IS NOT NULL) = ? ORDER BY updated_at DESC, id`,
    )
    .all(Number(deleted));
}

export function getDesign(database: Database, id: number): SavedDesign {
  const row = database
    .prepare<[number], DesignEntry & { document: string }>(`SELECT ${ENTRY}, document FROM designs WHERE id = ?`)
    .get(id);
  if (!row) throw new InputError(`Design ${id} is not in the database. It may have been deleted.`);
  const { document, ...entry } = row;
  return { ...entry, design: at(`The saved design "${entry.name}"`, () => parseDesign(JSON.parse(document))) };
}

/** As `getDesign`. A frame that was never sized is sized and stored, which changes no figure and so is no revision. */
export function openDesign(database: Database, id: number): SavedDesign {
  const saved = getDesign(database, id);
  const design = holdFrame(saved.design);
  if (design === saved.design) return saved;
  database
    .prepare('UPDATE designs SET document = ? WHERE id = ? AND revision = ?')
    .run(JSON.stringify(design), id, saved.revision);
  return getDesign(database, id);
}

export function createDesign(database: Database, design: Design, now = new Date()): SavedDesign {
  const { lastInsertRowid } = database
    .prepare(
      `INSERT INTO designs (name, colour, updated_at, document)
       VALUES (?, (SELECT coalesce(max(id), 0) % ${DESIGN_COLOURS} FROM designs), ?, ?)`,
    )
    .run(design.name, now.toISOString(), JSON.stringify(holdFrame(design)));
  return getDesign(database, Number(lastInsertRowid));
}

/** Saves only if the stored design is still at `revision`. Either way, `current` is what the database now holds. */
export function saveDesign(
  database: Database,
  { id, revision, design }: Pick<SavedDesign, 'id' | 'revision' | 'design'>,
): { saved: boolean; current: SavedDesign } {
  return inTransaction(database, () => {
    const { changes } = database
      .prepare(
        `UPDATE designs SET revision = revision + 1, name = ?, updated_at = ?, deleted_at = NULL, document = ?
         WHERE id = ? AND revision = ?`,
      )
      .run(design.name, new Date().toISOString(), JSON.stringify(design), id, revision);
    return { saved: changes === 1, current: getDesign(database, id) };
  });
}

export function setDesignColour(database: Database, id: number, colour: number): void {
  database.prepare('UPDATE designs SET colour = ? WHERE id = ?').run(colour, id);
}

/** Moves a design into the bin, or back out of it. */
export function setDesignDeleted(database: Database, id: number, deleted: boolean): void {
  database.prepare('UPDATE designs SET deleted_at = ? WHERE id = ?').run(deleted ? new Date().toISOString() : null, id);
}

export function emptyBin(database: Database): void {
  database.prepare('DELETE FROM designs WHERE deleted_at IS NOT NULL').run();
}
