import type { Database } from './database.ts';

/** Undefined when the key was never set. */
export function readSetting(database: Database, key: string): unknown {
  const value = database.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(key);
  return value === undefined ? undefined : JSON.parse(value);
}

export function writeSetting(database: Database, key: string, value: unknown): void {
  database.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)').run(key, JSON.stringify(value));
}
