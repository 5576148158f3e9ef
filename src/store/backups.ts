import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../core/common/index.ts';
import { checkDatabase, type Database } from './database.ts';
import { shippedMigrations } from './migrations.ts';
import { errorCode, explainStoreError } from './store-error.ts';
import { writeWhole } from './write-whole.ts';

/** A consistent copy of the whole database, itself a database file. */
export const backUp = (database: Database): Uint8Array => database.transaction(() => database.serialize())();

/**
 * Replaces the database at `file` with a backup, in one transaction, after checking the backup. What was there is
 * kept beside it; the result is that copy's path, or null when there was nothing.
 */
export async function restore(file: string, backup: { name: string; bytes: Uint8Array }): Promise<string | null> {
  const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-restore-'));
  let source: Database | undefined;
  try {
    writeFileSync(join(folder, 'backup'), backup.bytes);
    source = new Sqlite(join(folder, 'backup'));
    checkBackup(source, backup.name);
    mkdirSync(dirname(file), { recursive: true });
    const kept = existsSync(file) ? setAside(file, source) : null;
    await source.backup(file);
    return kept;
  } catch (error) {
    throw explainStoreError(error, file);
  } finally {
    source?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

function checkBackup(source: Database, name: string): void {
  let cause = 'is empty';
  try {
    if (checkDatabase(source, shippedMigrations()) > 0) return;
  } catch (error) {
    const isNewer = error instanceof InputError && error.message.includes('newer Rotorsmith');
    cause = isNewer ? 'is from a newer Rotorsmith' : 'is damaged, or is no Rotorsmith backup';
  }
  throw new InputError(`${name}: ${cause}. Nothing was changed.`);
}

/**
 * A window that is still open holds ids and revisions of the database that is being replaced. So the restored one never
 * gives out those ids again, and its revisions start above them: a save from that window is then a conflict.
 */
function keepClearOf(replaced: Database, restored: Database): void {
  const lastRevision = replaced.prepare('SELECT coalesce(max(revision), 0) FROM designs').pluck().get();
  restored.prepare('UPDATE designs SET revision = max(revision, ? + 1)').run(lastRevision);
  const counters = 'SELECT name, seq FROM sqlite_sequence';
  const own = new Map(restored.prepare<[], [string, number]>(counters).raw().all());
  for (const [table, lastId] of replaced.prepare<[], [string, number]>(counters).raw().all()) {
    restored.prepare('DELETE FROM sqlite_sequence WHERE name = ?').run(table);
    restored
      .prepare('INSERT INTO sqlite_sequence VALUES (?, CAST(? AS INTEGER))')
      .run(table, Math.max(lastId, own.get(table) ?? 0));
  }
}

function setAside(file: string, restored: Database): string {
  const kept = `${file}.before-restore-${new Date().toISOString().replace(/\D/g, '')}.backup`;
  const current = new Sqlite(file);
  try {
    if (checkDatabase(current, shippedMigrations()) > 0) keepClearOf(current, restored);
    // Taking the write lock proves that the restore can go ahead.
    writeWhole(kept, current.transaction(() => current.serialize()).immediate());
    current.close();
  } catch (error) {
    current.close();
    if (!/^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error))) throw error;
    renameSync(file, kept);
  }
  return kept;
}
