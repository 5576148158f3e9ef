import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { shippedMigrations, type Migration } from './migrations.ts';
import { explainStoreError, refusal } from './store-error.ts';
import { writeWhole } from './write-whole.ts';

export type Database = Sqlite.Database;

/** "Rtsm", in the file's header, so that another program's database is never migrated. */
const APPLICATION_ID = 0x5274736d;
/** How long to wait for another process's transaction [ms]. */
const LOCK_WAIT = 5000;

/**
 * Opens the database, creating or migrating it as needed. It keeps SQLite's default rollback journal and full sync:
 * the data is then one file that can be copied, and a killed process leaves it as of the last commit.
 */
export function openDatabase(file: string, migrations: Migration[] = shippedMigrations()): Database {
  let database: Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    database = new Sqlite(file, { timeout: LOCK_WAIT });
    if (checkDatabase(database, migrations) < latestVersion(migrations)) migrate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw explainStoreError(error, file);
  }
}

const latestVersion = (migrations: Migration[]): number => Math.max(...migrations.map(({ version }) => version));
const versionOf = (database: Database): number => database.pragma('user_version', { simple: true }) as number;

/** Returns the schema's version, 0 for an empty file. Refuses a foreign, newer or damaged database. Only reads. */
export function checkDatabase(database: Database, migrations: Migration[]): number {
  return database.transaction(() => {
    const isEmpty = database.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0;
    if (!isEmpty && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
      throw refusal(database.name, 'belongs to another program');
    }
    const version = versionOf(database);
    if (version > latestVersion(migrations)) {
      throw refusal(database.name, 'was written by a newer Rotorsmith. Update Rotorsmith to open it');
    }
    if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') {
      throw new Sqlite.SqliteError('the integrity check failed', 'SQLITE_CORRUPT');
    }
    return version;
  })();
}

function migrate(database: Database, migrations: Migration[]): void {
  inTransaction(database, () => {
    // Read again under the write lock: another process may have migrated meanwhile.
    const version = versionOf(database);
    const pending = migrations.filter((migration) => migration.version > version);
    if (pending.length === 0) return;
    if (version > 0) writeWhole(`${database.name}.version-${version}.backup`, database.serialize());
    for (const { sql } of pending) database.exec(sql);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${latestVersion(migrations)}`);
  });
}

/** Runs `work` under the write lock, and keeps all of its changes or none. */
export function inTransaction<T>(database: Database, work: () => T): T {
  return database.transaction(work).immediate();
}

/** A database file is never left with no bytes, unless something else has emptied it. */
export function isEmptied(file: string): boolean {
  return existsSync(file) && statSync(file).isFile() && statSync(file).size === 0;
}
