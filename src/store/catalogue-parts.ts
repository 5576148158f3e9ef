import { forEachKind, type Entry, type PartKind } from '../core/parts/index.ts';
import type { Database } from './database.ts';

interface PartRow {
  id: string;
  kind: PartKind;
  maker: string;
  model: string;
  source: string;
  reference: string | null;
  note: string | null;
  flags: string;
  figures: string;
  points?: string | null;
  price?: number | null;
}

const SUMMARY = 'id, kind, maker, model, source, reference, note, flags, figures';
const WHOLE = `SELECT ${SUMMARY}, points, price FROM catalogue_parts LEFT JOIN catalogue_prices ON part_id = id`;

function entryOf({ id, kind, maker, model, source, reference, note, flags, figures, points, price }: PartRow): Entry {
  const entry: Entry = { kind, id, maker, model, source, flags: JSON.parse(flags), figures: JSON.parse(figures) };
  if (reference !== null) entry.reference = reference;
  if (note !== null) entry.note = note;
  if (price != null) entry.price = price;
  if (points) Object.assign(entry.figures, { points: JSON.parse(points) });
  return entry;
}

export function findPart(database: Database, id: string): Entry | undefined {
  const row = database.prepare<[string], PartRow>(`${WHOLE} WHERE id = ?`).get(id);
  return row && entryOf(row);
}

export function listParts<Kind extends PartKind>(database: Database, kind: Kind): Entry<Kind>[] {
  const rows = database.prepare<[string], PartRow>(`${WHOLE} WHERE kind = ? ORDER BY id`).all(kind);
  return rows.map(entryOf) as Entry<Kind>[];
}

/** Without prices, and without propellers' points. */
export function listSummaries(database: Database, kind: PartKind): Entry[] {
  return database
    .prepare<[string], PartRow>(`SELECT ${SUMMARY} FROM catalogue_parts WHERE kind = ?`)
    .all(kind)
    .map(entryOf);
}

/** Adds or replaces parts. An entry without a price leaves the stored one alone. Call within a transaction. */
export function putParts(database: Database, entries: readonly Entry[]): void {
  const put = database.prepare(
    `INSERT OR REPLACE INTO catalogue_parts (${SUMMARY}, points) VALUES (?,?,?,?,?,?,?,?,?,?)`,
  );
  const putPrice = database.prepare(PUT_PRICE);
  for (const { id, kind, maker, model, source, reference, note, flags, price, ...entry } of entries) {
    const { points, ...figures } = entry.figures as { points?: unknown };
    const documents = [JSON.stringify(flags), JSON.stringify(figures), points ? JSON.stringify(points) : null];
    put.run(id, kind, maker, model, source, reference ?? null, note ?? null, ...documents);
    if (price !== undefined) putPrice.run(id, price);
  }
  if (entries.length > 0) markChanged(database);
}

/** Their prices stay, and runs keep pointing at them, so that putting them back undoes this wholly. */
export function deleteParts(database: Database, ids: readonly string[]): void {
  const remove = database.prepare('DELETE FROM catalogue_parts WHERE id = ?');
  for (const id of ids) remove.run(id);
  markChanged(database);
}

const PUT_PRICE = 'INSERT OR REPLACE INTO catalogue_prices (part_id, price) VALUES (?, ?)';

export function setPrice(database: Database, id: string, price: number | null): void {
  if (price === null) database.prepare('DELETE FROM catalogue_prices WHERE part_id = ?').run(id);
  else database.prepare(PUT_PRICE).run(id, price);
}

/** Looks up the user's price of a part. */
export function priceFinder(database: Database): (id: string) => number | undefined {
  const select = database.prepare<[string], number>('SELECT price FROM catalogue_prices WHERE part_id = ?').pluck();
  return (id) => select.get(id);
}

export function listPrices(database: Database): Map<string, number> {
  return new Map(database.prepare<[], [string, number]>('SELECT part_id, price FROM catalogue_prices').raw().all());
}

export function markChanged(database: Database): void {
  database.prepare('UPDATE catalogue_state SET revision = revision + 1').run();
}

export const catalogueRevision = (database: Database): number =>
  database.prepare<[], number>('SELECT revision FROM catalogue_state').pluck().get() ?? 0;

export function countParts(database: Database): Record<PartKind, number> {
  const counts = database.prepare<[], [PartKind, number]>('SELECT kind, count(*) FROM catalogue_parts GROUP BY kind');
  return { ...forEachKind(() => 0), ...Object.fromEntries(counts.raw().all()) };
}
