import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openDatabase } from '../../../src/store/database.ts';
import { createDesign, getDesign } from '../../../src/store/designs.ts';
import { shippedMigrations } from '../../../src/store/migrations.ts';
import { workspace } from '../../support/cli.ts';
import { exampleFiles, examples } from '../../support/odd-designs.ts';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';

const WRITER = fileURLToPath(new URL('killed-writer.ts', import.meta.url));

function contentOf(database) {
  const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const content = tables.map((table) => [table, database.prepare(`SELECT * FROM "${table}"`).all()]);
  const state = ['user_version', 'integrity_check'].map((name) => database.pragma(name, { simple: true }));
  database.close();
  return JSON.stringify([state, content]);
}

test.each(['save', 'import', 'migration'])(
  'a process killed in the middle of a %s leaves the database whole',
  (work) => {
    const { databaseFile, json, write, path } = workspace();
    json('import', exampleFiles[0]);
    const rows = Array.from({ length: 3000 }, (_, index) => `Motor ${index},${500 + index},${50 + index / 10}`);
    write('motors.csv', ['Name,Kv,Mass (g)', ...rows].join('\n'));
    const [bytes, content] = [readFileSync(databaseFile), contentOf(openDatabase(databaseFile))];

    const { signal, stderr } = spawnSync(process.execPath, [WRITER, work, databaseFile, path('motors.csv')]);
    expect(signal, `${stderr}`).toBe('SIGKILL');
    expect(readFileSync(databaseFile).equals(bytes), 'the write had begun').toBe(false);
    expect(contentOf(openDatabase(databaseFile)) === content).toBe(true);
  },
);

test('migrations are numbered without gaps', () => {
  expect(shippedMigrations().map(({ version }, index) => version - index)).toEqual(shippedMigrations().map(() => 1));
});

test('a backup precedes a migration, and one that fails changes nothing', () => {
  const { databaseFile } = workspace();
  const first = openDatabase(databaseFile, shippedMigrations().slice(0, 1));
  createDesign(first, examples[0]);
  const content = contentOf(first);
  expect(existsSync(`${databaseFile}.version-0.backup`)).toBe(false);

  expect(() => openDatabase(databaseFile, [...shippedMigrations(), { version: 900, sql: 'NONSENSE' }])).toThrow();
  expect(contentOf(new Sqlite(databaseFile))).toBe(content);

  const migrated = openDatabase(databaseFile);
  expect(getDesign(migrated, 1).design).toEqual(holdFrame(examples[0]));
  expect(contentOf(migrated)).not.toBe(content);
  expect(contentOf(new Sqlite(`${databaseFile}.version-1.backup`))).toBe(content);
});
