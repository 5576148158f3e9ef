import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../core/common/index.ts';
import { checkDatabase, writeWhole, type Database } from './database.ts';
import { shippedMigrations } from './migrations.ts';
import { errorCode } from './store-error.ts';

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
    const kept = existsSync(file) ? setAside(file) : null;
    await source.backup(file);
    return kept;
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

function setAside(file: string): string {
  const kept = `${file}.before-restore-${new Date().toISOString().replace(/\D/g, '')}.backup`;
  const current = new Sqlite(file);
  try {
    checkDatabase(current, shippedMigrations());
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
