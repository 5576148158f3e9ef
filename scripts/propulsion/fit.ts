/**
 * Fits every constant of the propulsion model: `npm run fit -- FOLDER`. Writes src/core/parts/models/fitted.ts, and the
 * chart of docs/accuracy.md.
 */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { ErrorBand, ErrorBands, Tested } from '../../src/core/parts/index.ts';
import { fitCells } from './cells.ts';
import { byMotor, crossValidate, summarise, trialsFor, type Case } from './cross-validation.ts';
import { dataFolder, readTables } from './data.ts';
import { errorChart } from './error-chart.ts';
import { fitModel } from './fit-model.ts';
import { fitComputedBias } from './fit-propellers.ts';
import { fitSaturation, withSaturation } from './small-drives.ts';
import { CASES } from './wording.ts';

const tables = readTables(dataFolder());
const bias = fitComputedBias(tables.propellers);
const ofBench = fitModel(tables, bias);
const constants = withSaturation(ofBench, fitSaturation(dataFolder(), ofBench));

// The bands ship too, so they come from the rows that may.
const bench = tables.bench.filter((row) => row.fit);
const trials = crossValidate({ ...tables, bench }, bias, byMotor);
const band = (given: Case): ErrorBand => ({
  power: summarise(trials, given, 'power').ninetieth,
  maxThrust: summarise(trials, given, 'maxThrust').ninetieth,
});
const bands: ErrorBands = {
  'bench-run': band('bench-run'),
  measured: band('measured'),
  // No bench run has a propeller with computed coefficients, so their own error is added to that of measured ones.
  computed: {
    power: Math.hypot(band('measured').power, bias.scatter),
    maxThrust: Math.hypot(band('measured').maxThrust, (2 / 3) * bias.scatter),
  },
  size: band('size'),
  'du-quan': band('du-quan'),
  small: band('kv-and-mass'),
  untested: band('kv-alone'),
};

const powered = bench.filter(({ input, propeller }) => input && propeller.size);
const masses = powered.flatMap(({ motor }) => motor.motor.massKg ?? []);
const tested: Tested = {
  motorMass: [Math.min(...masses), Math.max(...masses)],
  leastDiameter: Math.min(...powered.flatMap(({ motor, propeller }) => (motor.complete ? propeller.diameterM : []))),
};

const literal = (value: object): string =>
  JSON.stringify(value, (_, item) => (typeof item === 'number' ? Number(item.toPrecision(4)) : item));
const path = fileURLToPath(new URL('../../src/core/parts/models/fitted.ts', import.meta.url));
const source = `// Written by \`npm run fit\` (scripts/propulsion/fit.ts). Do not edit it by hand.
import type { CellConstants, ErrorBands, ModelConstants, Tested } from './constants.ts';

export const FITTED: ModelConstants = ${literal(constants)};

export const CELLS: CellConstants = ${literal(fitCells(dataFolder()))};

export const ERROR_BANDS: ErrorBands = ${literal(bands)};

export const TESTED: Tested = ${literal(tested)};
`;
writeFileSync(path, await format(source, { ...(await resolveConfig(path)), filepath: path }));

const chartPath = fileURLToPath(new URL('../../docs/images/accuracy.svg', import.meta.url));
const errorsOf = (given: Case) => ({
  name: CASES[given],
  errors: trialsFor(trials, given, 'power').map(({ error }) => error),
});
writeFileSync(chartPath, errorChart((['measured', 'size', 'kv-and-mass', 'kv-alone'] as const).map(errorsOf)));
console.log(`Wrote ${path} and ${chartPath}`);
