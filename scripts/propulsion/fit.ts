/** Fits every constant of the propulsion model and writes src/core/propulsion/fitted.ts: `npm run fit -- FOLDER`. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { ErrorBands } from '../../src/core/propulsion/constants.ts';
import { byMotor, crossValidate, summarise, type Case } from './cross-validation.ts';
import { dataFolder, readTables } from './data.ts';
import { fitModel } from './fit-model.ts';
import { fitComputedBias } from './fit-propellers.ts';

const tables = readTables(dataFolder());
const bias = fitComputedBias(tables.propellers);
const constants = fitModel(tables, bias);

// The bands ship too, so they come from the rows that may.
const trials = crossValidate({ ...tables, bench: tables.bench.filter((row) => row.fit) }, bias, byMotor);
const band = (given: Case): ErrorBands['size'] => ({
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
};

const literal = (value: object): string =>
  JSON.stringify(value, (_, item) => (typeof item === 'number' ? Number(item.toPrecision(4)) : item));
const path = fileURLToPath(new URL('../../src/core/propulsion/fitted.ts', import.meta.url));
const source = `// Written by \`npm run fit\` (scripts/propulsion/fit.ts). Do not edit it by hand.
import type { ErrorBands, ModelConstants } from './constants.ts';

export const FITTED: ModelConstants = ${literal(constants)};

export const ERROR_BANDS: ErrorBands = ${literal(bands)};
`;
writeFileSync(path, await format(source, { ...(await resolveConfig(path)), filepath: path }));
console.log(`Wrote ${path}`);
