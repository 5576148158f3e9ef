import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fileStem } from '../../../src/core/common/words.ts';
import { createService } from '../../../src/service/service.ts';
import { openDatabase } from '../../../src/store/database.ts';
import { deleteSearch, listSearches, restoreSearch, saveSearch } from '../../../src/store/searches.ts';
import { writeWhole } from '../../../src/store/write-whole.ts';
import { CLI_MAIN, workspace } from '../../support/cli.ts';
import { examples } from '../../support/odd-designs.ts';

const ARMS = ['250@45', '250@135', '250@225', '250@315'];
const fixture = (name) => readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url));

function serviceOn(databaseFile) {
  const service = createService({ databaseFile, inlineTasks: true });
  onTestFinished(() => service.close());
  return service.call;
}

test('a write that fails half way leaves the old file, and exits with 2', (context) => {
  context.skip(process.platform === 'win32', 'needs ulimit');
  const { write, folder, path, env } = workspace();
  write('mine.json', 'the old one');
  const words = [
    process.execPath,
    CLI_MAIN,
    'measure',
    ...ARMS,
    '--coaxial',
    '--name',
    'x'.repeat(200),
    '--out',
    'mine.json',
  ];
  const { status, stderr } = spawnSync('bash', ['-c', 'ulimit -f 1; exec "$@"', 'bash', ...words], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, 'error: mine.json: the file would be larger than the system allows\n']);
  expect(readFileSync(path('mine.json'), 'utf8')).toBe('the old one');
  expect(readdirSync(folder).filter((name) => name.includes('partial'))).toEqual([]);
});

test('a file that is written keeps its link and its permissions', (context) => {
  context.skip(process.platform === 'win32', 'needs links');
  const { path } = workspace();
  writeFileSync(path('real'), 'old', { mode: 0o600 });
  symlinkSync(path('real'), path('link'));
  writeWhole(path('link'), 'new');
  expect([readFileSync(path('real'), 'utf8'), statSync(path('real')).mode & 0o777]).toEqual(['new', 0o600]);
  expect(lstatSync(path('link')).isSymbolicLink()).toBe(true);
});

test('import --out keeps the file that it replaces, and says so', () => {
  const { write, run, path } = workspace();
  const { stderr } = run(
    'import',
    write('quad.lua', fixture('lua-1.lua')),
    '--dry-run',
    '--out',
    write('mine.json', 'old'),
  );
  expect([stderr, readFileSync(path('mine.json.bak'), 'utf8')]).toEqual([
    expect.stringContaining('mine.json.bak'),
    'old',
  ]);
});

test('simulate refuses more than 36 runs', () => {
  const { status, stderr } = workspace().run('simulate', ...Array(37).fill('a.json'), '--scenario', 'rotor-failure');
  expect([status, stderr]).toEqual([2, expect.stringContaining('37 runs, and the limit is 36')]);
});

test('names in other scripts get files of their own', () => {
  const stems = ['Квадро', 'Гекса', '四轴 1', '六轴 1', '🚁'].map(fileStem);
  expect([new Set(stems).size, stems.every((stem) => /^[a-z\d-]+$/.test(stem))]).toEqual([5, true]);
  expect(fileStem('Café hexa')).toBe('cafe-hexa');
});

test("after a restore, an open window's save overwrites nothing", async () => {
  const call = serviceOn(workspace().databaseFile);
  const { base64 } = await call('database.backUp', {});
  const [first, mine] = [await call('designs.get', { id: 1 }), await call('designs.create', { design: examples[0] })];
  await call('database.restore', { name: 'backup', base64 });
  expect((await call('designs.create', { design: examples[1] })).id).toBeGreaterThan(mine.id);
  await expect(call('designs.save', mine)).rejects.toThrow('not in the database');
  expect(await call('designs.save', first)).toMatchObject({ saved: false });
});

test('a database of 0 bytes starts afresh, and says so once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const { databaseFile } = workspace();
  writeFileSync(databaseFile, '');
  const call = serviceOn(databaseFile);
  await call('preferences.get', {});
  expect(await call('app.takeNotices', {})).toEqual([expect.stringContaining('had 0 bytes')]);
  expect([await call('app.takeNotices', {}), warn.mock.calls.length]).toEqual([[], 1]);
});

test('a deleted search comes back as it was', () => {
  const database = openDatabase(':memory:');
  const id = saveSearch(database, { brief: { name: 'Mine' }, feasible: 3 });
  const before = listSearches(database);
  deleteSearch(database, id);
  expect(listSearches(database)).toEqual([]);
  restoreSearch(database, id);
  expect(listSearches(database)).toEqual(before);
});

test("a run that cannot be of its parts does not spoil the pair's good one", async () => {
  const call = serviceOn(workspace().databaseFile);
  const bench = { motor: 'kde-direct-kde2814xf-kv775', propeller: 'apc-10x45mr' };
  const good = String(fixture('pulse-throttle-1.csv'));
  const bad = good.replace(/\d+$/gm, (rpm) => `${7 * rpm}`);
  for (const text of [good, bad, bad.replaceAll('16.0', '15.9')]) {
    await call('import.run', { file: { name: 'run.csv', base64: Buffer.from(text).toString('base64') }, bench });
  }
  const { points } = await call('runs.ofPair', { motorId: bench.motor, propellerId: bench.propeller });
  expect([points.length, points.at(-1).rpm]).toEqual([10, 9800]);
});
