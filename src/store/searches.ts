import { InputError } from '../core/common/index.ts';
import type { SearchReport } from '../core/studies/index.ts';
import { inTransaction, type Database } from './database.ts';

export interface SearchEntry {
  id: number;
  name: string;
  /** ISO 8601, UTC. */
  createdAt: string;
  feasible: number;
}

/** The latest first. */
export const listSearches = (database: Database): SearchEntry[] =>
  database
    .prepare<[], SearchEntry>('SELECT id, name, created_at AS createdAt, feasible FROM searches ORDER BY id DESC')
    .all();

export function getSearch(database: Database, id: number): SearchReport {
  const row = database.prepare<[number], { outcome: string }>('SELECT outcome FROM searches WHERE id = ?').get(id);
  if (!row) throw new InputError('This search is no longer in the database.');
  return JSON.parse(row.outcome);
}

/** Returns its id. It replaces an earlier search that came out the same in every way. */
export function saveSearch(database: Database, outcome: SearchReport): number {
  const json = JSON.stringify(outcome);
  const { lastInsertRowid } = database
    .prepare('INSERT INTO searches (name, created_at, feasible, outcome) VALUES (?, ?, ?, ?)')
    .run(outcome.brief.name, new Date().toISOString(), outcome.feasible, json);
  database
    .prepare('DELETE FROM searches WHERE id < ? AND feasible = ? AND outcome = ?')
    .run(lastInsertRowid, outcome.feasible, json);
  return Number(lastInsertRowid);
}

/** Deleted searches wait here, for Undo, until the database is closed. */
const BIN = 'CREATE TEMP TABLE IF NOT EXISTS deleted_searches AS SELECT * FROM searches WHERE false';

function moveSearch(database: Database, id: number, from: string, to: string): number {
  database.exec(BIN);
  return inTransaction(database, () => {
    database.prepare(`INSERT INTO ${to} SELECT * FROM ${from} WHERE id = ?`).run(id);
    return database.prepare(`DELETE FROM ${from} WHERE id = ?`).run(id).changes;
  });
}

export function deleteSearch(database: Database, id: number): void {
  moveSearch(database, id, 'searches', 'deleted_searches');
}

/** Puts a deleted search back, with its id and its date. */
export function restoreSearch(database: Database, id: number): void {
  if (moveSearch(database, id, 'deleted_searches', 'searches') === 0)
    throw new InputError('This search cannot be brought back.');
}
