/** Writes the example log: the survey quad, built a little worse than it was drawn, in a breeze. */
import { readFileSync, writeFileSync } from 'node:fs';
import { parseDesign } from '../../src/core/design/index.ts';
import { radians } from '../../src/core/math/index.ts';
import { dragArea, resolveVehicle } from '../../src/core/vehicle/index.ts';
import { simulatedLog, SORTIE } from './simulated-log.ts';

const example = (path: string): URL => new URL(`../../examples/${path}`, import.meta.url);
const design = parseDesign(JSON.parse(readFileSync(example('2-survey-quad.json'), 'utf8')));
const drawn = resolveVehicle(design);
const [x, y, z] = drawn.centreOfMass;
const built = resolveVehicle({
  ...design,
  centreOfMassM: [x - 0.012, y, z],
  operation: { ...design.operation, installationFactor: 3.5, dragAreaM2: 1.8 * dragArea(drawn), batteryHealth: 0.85 },
});
const breeze = { speed: 2.5, from: radians(300), gusts: 0.5 };
writeFileSync(example('logs/survey-quad-simulated.csv'), simulatedLog(built, SORTIE, breeze, 1));
