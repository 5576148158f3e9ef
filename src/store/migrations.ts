import { readdirSync, readFileSync } from 'node:fs';

export interface Migration {
  /** The database's `user_version` once this has run. */
  version: number;
  sql: string;
}

const FOLDER = new URL('../../db/migrations/', import.meta.url);

/** Oldest first. A released migration is never edited: a change is a new file. */
export function shippedMigrations(): Migration[] {
  return readdirSync(FOLDER)
    .filter((name) => /^\d{3}-.*\.sql$/.test(name))
    .sort()
    .map((name) => ({ version: Number(name.slice(0, 3)), sql: readFileSync(new URL(name, FOLDER), 'utf8') }));
}
