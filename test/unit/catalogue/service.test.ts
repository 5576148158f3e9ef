import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PART_KINDS } from '../../../src/core/parts/kinds/registry.ts';
import { createService } from '../../../src/service/service.ts';
import { loadBuiltInCatalogue } from '../../../src/store/catalogue-files.ts';
import { loadCatalogue, seedCatalogue } from '../../../src/store/catalogue.ts';
import { openDatabase } from '../../../src/store/database.ts';
import { MOTOR_LIST, read, STAND_LOG, UIUC_SWEEP } from './samples.ts';

function start() {
  const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-test-'));
  const databaseFile = join(folder, 'test.db');
  const service = createService({ databaseFile, inlineTasks: true });
  // A second connection, as another process would have.
  const database = openDatabase(databaseFile);
  onTestFinished(async () => {
    database.close();
    await service.close();
    rmSync(folder, { recursive: true });
  });
  const { call } = service;
  return {
    call,
    database,
    take: (text, more = {}, name = 'parts.csv') =>
      call('import.run', { file: { name, base64: Buffer.from(text).toString('base64') }, ...more }),
    own: async (kind = 'motor') => (await call('catalogue.find', { kind, own: true })).rows,
    add: (model, more = {}) =>
      call('catalogue.save', {
        part: { kind: 'motor', maker: '', model, source: '', flags: [], figures: { kvRpmPerV: 900 }, ...more },
      }),
  };
}

const BUILT_IN = loadBuiltInCatalogue();
const [KDE_RUN] = BUILT_IN.benchRuns;

test('a new database holds the built-in catalogue, each part with its source and a name of its own', async () => {
  const { call, database } = start();
  expect(await call('catalogue.count', {})).toEqual({
    motor: 488,
    propeller: 878,
    esc: 121,
    battery: 342,
    cell: 24,
    frame: 9,
    equipment: 44,
  });
  const { benchRuns, ...lists } = loadCatalogue(database);
  const parts = Object.values(lists).flat();
  expect(parts.filter(({ source }) => source.length < 10)).toEqual([]);
  expect(new Set(parts.map(({ kind, maker, model }) => `${kind} ${maker} ${model}`.toLowerCase())).size).toBe(
    parts.length,
  );
  expect(benchRuns).toEqual(BUILT_IN.benchRuns);
});

test("a new edition replaces the built-in rows and leaves the user's parts, runs and prices", async () => {
  const { call, database, take, own } = start();
  const [kept, dropped] = BUILT_IN.motors;
  await take(MOTOR_LIST);
  await take(STAND_LOG);
  await call('catalogue.setPrice', { id: kept.id, price: 12.5 });
  const before = await own();

  const corrected = { ...kept, figures: { ...kept.figures, massKg: 0.5 } };
  seedCatalogue(database, 'next', () => ({ ...BUILT_IN, motors: [corrected], benchRuns: [] }));
  expect(await own()).toEqual(before);
  expect(await call('catalogue.get', { id: kept.id })).toEqual({ ...corrected, price: 12.5 });
  expect(await call('runs.list', {})).toHaveLength(1);
  await expect(call('catalogue.get', { id: dropped.id })).rejects.toThrow('no part');
  expect((await call('catalogue.find', { kind: 'motor' })).total).toBe(3);
});

describe('an import', () => {
  test.for([
    ['parts', MOTOR_LIST, 2],
    ['a run', STAND_LOG, 1],
    ['a sweep', UIUC_SWEEP, 1],
  ])('of %s adds nothing the second time', async ([, text, count]) => {
    const { take, database } = start();
    const name = 'Mine 9x4.txt';
    expect((await take(text, { dryRun: true }, name)).tally.added).toBe(count);
    expect((await take(text, {}, name)).tally.added).toBe(count);
    const stored = loadCatalogue(database);
    expect((await take(text.replaceAll('\n', '\r\n'), {}, `Copy of ${name}`)).tally).toEqual({
      added: 0,
      merged: 0,
      known: count,
      problems: 0,
    });
    expect(loadCatalogue(database)).toEqual(stored);
  });

  test('stores nothing if its last row cannot be written', async () => {
    const { call, take, own, database } = start();
    await call('catalogue.count', {});
    database.exec(
      "CREATE TRIGGER fault BEFORE INSERT ON catalogue_parts WHEN new.model = 'M4014' BEGIN SELECT RAISE(FAIL, 'fault'); END",
    );
    await expect(take(MOTOR_LIST)).rejects.toThrow();
    expect(await own()).toEqual([]);
  });

  test('merges what adds to a part, tells apart what differs, and overwrites nothing', async () => {
    const { take, own } = start();
    await take('Name,Kv,R (mΩ)\nAlpha 1,900,100\n');
    const second = 'Name,Kv,R (mΩ),Mass (g)\nALPHA-1,900,,50\nAlpha 1,900,140,\n';
    expect((await take(second)).parts.map(({ outcome }) => outcome)).toEqual(['merged', 'added']);
    expect((await own()).map(({ model, figures }) => [model, figures])).toEqual([
      ['Alpha 1', { kvRpmPerV: 900, resistanceOhm: 0.1, massKg: 0.05 }],
      ['Alpha 1 (no. 2)', { kvRpmPerV: 900, resistanceOhm: 0.14 }],
    ]);
    expect((await take(second)).tally).toMatchObject({ added: 0, merged: 0 });
  });

  test('names the windings of one motor by their Kv', async () => {
    const { take, own } = start();
    await take('Name,Kv\nBeta,1700\nBeta,2400\n');
    expect((await own()).map(({ model }) => model)).toEqual(['Beta 1700KV', 'Beta 2400KV']);
  });

  test('of a run displaces the built-in runs of its pair, until it is deleted', async () => {
    const { call, take } = start();
    const { motorId, propellerId } = KDE_RUN;
    const builtIn = await call('runs.ofPair', { motorId, propellerId });
    const [{ run }] = (
      await take(STAND_LOG, { bench: { motor: motorId, propeller: propellerId, airDensityKgM3: 1.1 } })
    ).runs;
    expect(await call('runs.ofPair', { motorId, propellerId })).toMatchObject({
      points: run.points,
      airDensityKgM3: 1.1,
    });
    await call('runs.delete', { id: run.id });
    expect(await call('runs.ofPair', { motorId, propellerId })).toEqual(builtIn);
  });
});

describe('own parts', () => {
  test('are added, edited, deleted and restored', async () => {
    const { call, own, add } = start();
    const { id } = await add("O'Neil <b>; DROP TABLE", { price: 20 });
    const edited = await add('Renamed', { id, price: 21, figures: { kvRpmPerV: 950 } });
    expect(await own()).toEqual([{ ...edited, tested: false }]);
    const part = await call('catalogue.delete', { id });
    expect(await own()).toEqual([]);
    expect(await call('catalogue.save', { part })).toEqual(edited);
  });

  test('cannot take a name that is in use, nor the place of a built-in part', async () => {
    const { call, add } = start();
    const [{ id, maker, model }] = BUILT_IN.motors;
    await expect(add(model.toLowerCase(), { maker })).rejects.toThrow('There is another motor');
    await expect(add('Mine', { id })).rejects.toThrow('built-in part cannot be changed');
    await expect(call('catalogue.delete', { id })).rejects.toThrow('built-in part cannot be deleted');
  });
});

describe('exported CSV', () => {
  test.for(PART_KINDS)('of every %s is read back as the parts that are there', async (kind) => {
    const { call, take } = start();
    const { csv, count } = await call('catalogue.export', { kind });
    expect((await take(csv, { dryRun: true })).tally).toEqual({ added: 0, merged: 0, known: count, problems: 0 });
  });

  test('keeps what looks like a formula as text, and reads back as it was typed', async () => {
    const { call, add } = start();
    const names = ['+1', '-2+3', '=HYPERLINK("x")', '@SUM(A1)', 'a;=1+1'];
    for (const name of names) await add(name, { note: name });
    const { csv } = await call('catalogue.export', { kind: 'motor', own: true });
    const cells = parse(csv, { bom: true }).flat();
    expect(cells.flatMap((cell) => cell.split(';')).filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
    expect(
      read(csv)
        .parts.map(({ model }) => model)
        .sort(),
    ).toEqual(names);
  });
});
