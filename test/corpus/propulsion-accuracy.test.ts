import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { byMotor, crossValidate, summarise, TARGETS } from '../../scripts/propulsion/cross-validation.ts';
import { INCH, readTables } from '../../scripts/propulsion/data.ts';
import { fitModel } from '../../scripts/propulsion/fit-model.ts';
import { fitComputedBias } from '../../scripts/propulsion/fit-propellers.ts';
import { fitCells } from '../../scripts/propulsion/cells.ts';
import { fitSaturation, withSaturation } from '../../scripts/propulsion/small-drives.ts';
import { airOf } from '../../src/core/aero/atmosphere.ts';
import { CELLS, FITTED } from '../../src/core/parts/models/fitted.ts';
import { prepareDriveModel } from '../../src/core/propulsion/prepare.ts';
import { emptyLoads, loadsForThrust } from '../../src/core/aero/moving-rotor.ts';
import { needShared, sharedPath } from '../support/shared.ts';

let loaded;
function load(context) {
  needShared(context);
  const tables = loaded?.tables ?? readTables(sharedPath('data'));
  return (loaded ??= { tables, bias: fitComputedBias(tables.propellers) });
}

test(
  'meets the accuracy targets with each motor held out, by the figures that the docs give',
  { timeout: 120_000 },
  (context) => {
    const { tables, bias } = load(context);
    const trials = crossValidate(tables, bias, byMotor);
    const page = readFileSync(new URL('../../docs/accuracy.md', import.meta.url), 'utf8');
    for (const { given, quantity, median, ninetieth = Infinity } of TARGETS) {
      const found = summarise(trials, given, quantity);
      expect(found.rows).toBeGreaterThan(1000);
      expect(found.median).toBeLessThanOrEqual(median);
      expect(found.ninetieth).toBeLessThanOrEqual(ninetieth);
      const cells = [found.median, found.ninetieth].map((error) => `${(100 * error).toFixed(1)} %`);
      expect(page).toMatch(new RegExp(cells.join(' +\\| ')));
    }
    // Worked out apart from this code, which checks both the formula and the scoring.
    const published = summarise(trials, 'du-quan', 'thrust');
    expect([published.rows, published.median.toFixed(3), published.ninetieth.toFixed(2)]).toEqual([
      3429,
      '0.267',
      '0.99',
    ]);
  },
);

test("a held-out motor's measurements have no part in its predictions", (context) => {
  const { tables, bias } = load(context);
  const isHeld = (row) => row.motor.id === 'kde-direct-kde4014xf-kv380';
  const spoil = (row) => ({ ...row, rpm: 1.3 * row.rpm, input: { ...row.input, powerW: 2 * row.input.powerW } });
  const powersFrom = (bench) =>
    crossValidate({ ...tables, bench }, bias, (row) => (isHeld(row) ? 'held' : null))
      .filter(({ row, given, quantity }) => isHeld(row) && quantity === 'power' && given !== 'bench-run')
      .map(({ row, error }) => (1 + error) * row.input.powerW);
  const predicted = powersFrom(tables.bench);
  expect(predicted.length).toBeGreaterThan(100);
  expect(powersFrom(tables.bench.map((row) => (isHeld(row) ? spoil(row) : row)))).toEqual(
    predicted.map((power) => expect.closeTo(power, 8)),
  );
});

test('the shipped constants are those that the fit gives, from rows that may ship', (context) => {
  const { tables, bias } = load(context);
  const shippable = (rows) => rows.filter(({ fit }) => fit);
  const fitted = fitModel({ ...tables, motors: shippable(tables.motors), bench: shippable(tables.bench) }, bias);
  const near = (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 2.5 - Math.log10(Math.abs(value))) : value;
  const whole = withSaturation(fitted, fitSaturation(sharedPath('data'), fitted));
  expect([FITTED, CELLS]).toEqual(JSON.parse(JSON.stringify([whole, fitCells(sharedPath('data'))]), near));
  expect(fitModel(tables, bias)).toEqual(fitted);
});

test('a climbing rotor follows a wind-tunnel sweep of the APC Slow Flyer 10 x 4.7', (context) => {
  const { points } = load(context).tables.propellers.find(({ id }) => id === 'uiuc1-apcsf-10x4.7');
  const [diameterM, turns] = [10 * INCH, 4014 / 60];
  const propeller = { diameterM, pitchM: 4.7 * INCH, blades: 2, points };
  const pair = prepareDriveModel({ motor: { kvRpmPerV: 900 }, propeller }, airOf({ airDensityKgM3: 1.225 }));
  const lines = readFileSync(sharedPath('data/raw/uiuc/apcsf_10x4.7_kt0836_4014.txt'), 'utf8').trim().split('\n');
  const sweep = lines.slice(1).map((line) => line.trim().split(/\s+/).map(Number));
  const loadedRows = sweep.filter(([, ct]) => ct > 0.04);
  expect(loadedRows.length).toBeGreaterThan(8);
  for (const [advance, ct, cp] of loadedRows) {
    const thrust = ct * 1.225 * turns ** 2 * diameterM ** 4;
    const { speed, torque } = loadsForThrust(pair, thrust, advance * turns * diameterM, 0, emptyLoads());
    expect(Math.abs(speed / (2 * Math.PI * turns) - 1)).toBeLessThan(0.05);
    expect(Math.abs((speed * torque) / (cp * 1.225 * turns ** 3 * diameterM ** 5) - 1)).toBeLessThan(0.1);
  }
});
