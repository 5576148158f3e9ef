/**
 * Fits the constants of moving flight, after those of the static model. Writes them into src/core/aero/constants.ts, and
 * the power chart of docs/accuracy.md.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { dataFolder, readTables } from '../propulsion/data.ts';
import { readFlightData } from './data.ts';
import { fitAll } from './held-out.ts';
import { powerChart } from './power-chart.ts';

const data = readFlightData(dataFolder(), readTables(dataFolder()));
const constants = fitAll(data);
const path = fileURLToPath(new URL('../../src/core/aero/constants.ts', import.meta.url));
const lines = Object.entries(constants).map(([key, value]) => `  ${key}: ${Number(value.toPrecision(3))},\n`);
writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<=AERODYNAMICS: Aerodynamics = \{\n)[^}]*/, lines.join('')));
const chartPath = fileURLToPath(new URL('../../docs/images/flight-power.svg', import.meta.url));
writeFileSync(chartPath, powerChart(data.matrice, constants));
console.log(`Wrote ${path} and ${chartPath}`);
