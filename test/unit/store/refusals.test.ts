import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { createService } from '../../../src/service/service.ts';
import { openDatabase } from '../../../src/store/database.ts';
import { createDesign } from '../../../src/store/designs.ts';
import { explainStoreError } from '../../../src/store/store-error.ts';
import { CLI_MAIN, workspace } from '../../support/cli.ts';
import { examples, shippedExamples } from '../../support/odd-designs.ts';

const design = { ...examples[0], name: 'Mine', notes: 'x'.repeat(20_000) };

async function withService(databaseFile, work) {
  const service = createService({ databaseFile, inlineTasks: true });
  try {
    return await work(service.call);
  } finally {
    await service.close();
  }
}

async function usedWorkspace() {
  const space = workspace();
  await withService(space.databaseFile, (call) => call('designs.create', { design }));
  return space;
}

const namesIn = (file) => withService(file, async (call) => (await call('designs.list', {})).map(({ name }) => name));
const withSqlite = (file, sql) => new Sqlite(file).exec(sql).close();
const patch = (file, change) => writeFileSync(file, change(readFileSync(file)));

const FAULTS = {
  'written by a newer Rotorsmith': (file) => withSqlite(file, 'PRAGMA user_version = 999'),
  'belongs to another program': (file) => withSqlite(file, 'PRAGMA application_id = 7'),
  'is damaged. Restore a backup': (file) => patch(file, (bytes) => bytes.fill(0xab, 20_000, 60_000)),
  'is damaged': (file) => patch(file, (bytes) => bytes.subarray(0, bytes.length / 2)),
  'is no database': (file) => writeFileSync(file, 'name,kv\n'.repeat(100)),
  // Root may write to any file, so for root the header's "write version" makes it read-only.
  'is read-only': (file) =>
    process.getuid?.() === 0 ? patch(file, (bytes) => bytes.fill(3, 18, 19)) : chmodSync(file, 0o444),
};

test.each(Object.entries(FAULTS))('a database that %s is refused and left untouched', async (message, spoil) => {
  const { databaseFile } = await usedWorkspace();
  spoil(databaseFile);
  const before = readFileSync(databaseFile);
  await expect(withService(databaseFile, (call) => call('designs.create', { design }))).rejects.toThrow(message);
  expect(readFileSync(databaseFile).equals(before)).toBe(true);
});

test('a read-only database can still be read', async () => {
  const { databaseFile } = await usedWorkspace();
  FAULTS['is read-only'](databaseFile);
  expect(await namesIn(databaseFile)).toContain('Mine');
});

test('a locked database is refused with exit 2, and works again once it is free', async () => {
  const { databaseFile, write, run } = await usedWorkspace();
  const holder = new Sqlite(databaseFile).exec('BEGIN EXCLUSIVE');
  const file = write('other.json', { ...design, name: 'Other' });
  const refused = run('import', file);
  holder.close();
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain('is locked by another program');
  expect(run('import', file).status).toBe(0);
});

test('a database that cannot grow says that the disk is full, and keeps what it had', async () => {
  const { databaseFile } = await usedWorkspace();
  const database = openDatabase(databaseFile);
  onTestFinished(() => database.close());
  database.exec('VACUUM').pragma(`max_page_count = ${database.pragma('page_count', { simple: true })}`);
  const before = readFileSync(databaseFile);
  expect(() => {
    try {
      createDesign(database, design);
    } catch (error) {
      throw explainStoreError(error, databaseFile);
    }
  }).toThrow('the disk is full');
  expect(readFileSync(databaseFile).equals(before)).toBe(true);
});

test('a write that the system refuses half way loses nothing', async (context) => {
  context.skip(process.platform === 'win32', 'needs ulimit');
  const { databaseFile, write, folder } = await usedWorkspace();
  const before = await namesIn(databaseFile);
  const limited = `ulimit -f ${Math.floor(readFileSync(databaseFile).length / 1024)}; exec "$@"`;
  const words = [
    process.execPath,
    CLI_MAIN,
    'import',
    write('other.json', { ...design, name: 'Other' }),
    '--db',
    databaseFile,
  ];
  const { status, stderr } = spawnSync('bash', ['-c', limited, 'bash', ...words], { cwd: folder, encoding: 'utf8' });
  expect(status).toBe(2);
  expect(stderr).toContain('free space');
  expect(await namesIn(databaseFile)).toEqual(before);
});

test('several processes can create and fill one database at once', async () => {
  const { databaseFile, write, folder } = workspace();
  const names = ['A', 'B', 'C'];
  const exits = names.map((name) => {
    const words = [CLI_MAIN, 'import', write(`${name}.json`, { ...design, name }), '--db', databaseFile];
    return once(spawn(process.execPath, words, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] }), 'exit');
  });
  expect(await Promise.all(exits)).toEqual(names.map(() => [0, null]));
  expect((await namesIn(databaseFile)).sort()).toEqual([...names, ...shippedExamples.map(({ name }) => name)].sort());
});

test('a save over a revision that has moved on changes nothing', async () => {
  await withService(workspace().databaseFile, async (call) => {
    const { id, revision } = await call('designs.create', { design });
    const save = (name) => call('designs.save', { id, revision, design: { ...design, name } });
    expect(await save('First')).toMatchObject({ saved: true });
    expect(await save('Second')).toMatchObject({ saved: false, current: { name: 'First' } });
  });
});

test('a backup restores, over a damaged database too, and what was there is kept', async () => {
  const { databaseFile, write, run, json } = await usedWorkspace();
  json('backup', 'mine.backup');
  expect(run('backup', 'mine.backup').stderr).toContain('exists already');
  json('import', write('later.json', { ...design, name: 'Later' }));

  const { previous } = json('restore', 'mine.backup');
  expect(await namesIn(previous)).toContain('Later');
  expect(await namesIn(databaseFile)).not.toContain('Later');

  expect(run('restore', 'later.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no Rotorsmith backup'),
  });
  FAULTS['is no database'](databaseFile);
  expect(readFileSync(json('restore', 'mine.backup').previous, 'utf8')).toContain('name,kv');
  expect(await namesIn(databaseFile)).toContain('Mine');
});
