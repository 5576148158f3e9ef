import { parse } from 'csv-parse/sync';
import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { MOTOR_FIGURES, MOTOR_LIST, STAND_LOG, UIUC_SWEEP } from './samples.ts';

const HEXA = fileURLToPath(new URL('../../fixtures/designs/3-camera-hexa.json', import.meta.url));
const EMPTY = {
  design: null,
  motors: [],
  propellers: [],
  batteries: [],
  escs: [],
  benchRuns: [],
  problems: [],
  assumptions: expect.any(Array),
};

test('import gives a design or null, and arrays; a dry run does not even create the database', () => {
  const { write, json, databaseFile } = workspace();
  const dry = (name, text) => json('import', write(name, text), '--dry-run');
  expect(dry('motors.csv', `${MOTOR_LIST}A,B,x,,,\n`)).toMatchObject({
    ...EMPTY,
    motors: MOTOR_FIGURES,
    problems: [{ line: 4 }],
  });
  expect(dry('9x4.txt', UIUC_SWEEP).propellers[0].points[0]).toEqual({ rpm: 2000, ct: 0.1, cp: 0.042 });
  expect(dry('run.csv', 'RPM,Thrust (N)\n3000,2\n').benchRuns[0].points).toEqual([
    { rpm: 3000, thrustN: 2, voltageV: null, currentA: null },
  ]);
  expect(existsSync(databaseFile)).toBe(false);
});

test("import detects a design and an autopilot's file by their content", () => {
  const { write, json } = workspace();
  const design = JSON.parse(readFileSync(HEXA, 'utf8'));
  expect(json('import', write('a.csv', { ...design, name: 'Mine' }))).toMatchObject({
    ...EMPTY,
    design: { ...design, name: 'Mine' },
    tally: { added: 1 },
  });
  expect(json('import', 'a.csv').tally).toMatchObject({ added: 0, known: 1 });
  expect(
    json('import', write('b.csv', 'FRAME_CLASS,2\nFRAME_TYPE,1\nMOT_THST_HOVER,0.3\n'), '--dry-run').design.rotors,
  ).toHaveLength(6);
});

test('a table that needs a mapping exits with 2 and shows how to give one', () => {
  const { write, run, json } = workspace();
  const { status, stdout, stderr } = run('import', write('odd.csv', 'a1,b2,c3\nM,920,2.5\n'), '--json');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/odd\.csv: .*--map/s);
  expect(json('import', 'odd.csv', '--map', 'a1=model', '--map', '2=kv', '--map', 'c3=mass:g').motors).toMatchObject([
    { name: 'M', massKg: 0.0025 },
  ]);
});

test('a file over 50 MB is refused unread', () => {
  const { write, run, path } = workspace();
  // Sparse, and larger than any buffer that could hold it.
  truncateSync(path(write('huge.csv', '')), 5e9);
  expect(run('import', 'huge.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('huge.csv: the file is 5000 MB, and the limit is 50 MB'),
  });
});

test('an imported run calibrates its pair', () => {
  const { write, json } = workspace();
  const design = JSON.parse(readFileSync(HEXA, 'utf8'));
  const [{ motor, propeller }] = Object.values(design.propulsors);
  // A law of our own, well above what these parts were measured to draw.
  const powerAt = (thrust) => 7 * thrust ** 1.5;
  const rows = [2, 4, 6, 8, 10].map((thrust) => `${thrust},22.2,${powerAt(thrust) / 22.2}`);
  json(
    'import',
    write('run.csv', ['Thrust (N),Voltage (V),Current (A)', ...rows].join('\n')),
    '--motor',
    motor.id,
    '--propeller',
    propeller.name,
  );

  const { pairs } = json(
    'parts',
    'calibrate',
    write('hexa.json', { ...design, massKg: 3.5, operation: {} }),
    '--out',
    'new.json',
  );
  expect(pairs).toMatchObject([{ evidence: 'bench-run', calibrated: true }]);
  const [before, after] = json('evaluate', 'hexa.json', 'new.json').map(
    ({ hover }) => hover.powerW / (6 * powerAt((3.5 * 9.80665) / 6)),
  );
  expect(before).toBeLessThan(0.9);
  expect(after).toBeCloseTo(1, 1);
});

test('parts are found, priced, exported and deleted', () => {
  const { write, json, run, path } = workspace();
  const [, { id }] = json('import', write('motors.csv', MOTOR_LIST)).motors;
  json('parts', 'price', id, '12.5');
  expect(json('parts', 'find', 'motors', 'muller', '--where', 'kvRpmPerV=..500')).toMatchObject([{ id, price: 12.5 }]);
  json('parts', 'delete', id);
  expect(json('parts', 'find', 'motors', '--own', '--csv', 'own.csv').count).toBe(1);
  expect(readFileSync(path('own.csv'), 'utf8')).toContain('Müller,M2207,1750,65.5');
  expect(run('parts', 'find', 'motors', '--where', 'colour=1..2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('kvRpmPerV'),
  });

  const [stored] = json('import', write('log.csv', STAND_LOG)).benchRuns;
  expect(json('parts', 'runs')[0]).toMatchObject({ id: stored.id, isTied: false, pointCount: 4 });
  expect(json('parts', 'delete', stored.id).name).toBe('log');
});

test("the cost, the bill of materials and the report all give the catalogue's prices", () => {
  const { json, path } = workspace();
  const bill = () => {
    const { files, warnings } = json('export', HEXA, '--to', 'bom', '--out', path('bill'));
    return { rows: parse(readFileSync(files[0]), { bom: true, columns: true }), warnings };
  };
  expect(bill().rows.at(-1).Price).toBe('');

  json('parts', 'price', 'kde-direct-kde3510xf-kv475', '95');
  const { total, unpriced } = json('parts', 'cost', HEXA);
  const { rows, warnings } = bill();
  expect(total).toBe(6 * 95);
  expect(rows[0]).toMatchObject({ Item: 'Motor', Quantity: '6', 'Price each': '95', Price: '570' });
  expect(rows.at(-1)).toMatchObject({ Item: 'Total', Price: '570' });
  expect(warnings).toMatchObject([{ code: 'prices-missing', message: expect.stringContaining(`${unpriced} items`) }]);
  json('report', HEXA, '--out', path('report.html'));
  expect(readFileSync(path('report.html'), 'utf8')).toContain('570.00');
});

test('new takes a bought frame, cells and an all-up mass', () => {
  const { json } = workspace();
  const parts = ['--motor', 'sunnysky-x2216-kv880', '--propeller', 'hqprop-mr-10x4.5', '--cell', 'p45b'];
  const design = json('new', '--frame', 'x500', ...parts, '--wiring', '4S2P', '--mass', '1.7kg');
  expect(design).toMatchObject({
    massKg: 1.7,
    frame: { template: 'quad-x', bought: { massKg: 0.61 } },
    battery: { cellsInSeries: 4, capacityAh: 9, cellsInParallel: 2 },
  });
});
