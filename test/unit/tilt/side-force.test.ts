import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sideForceOf } from '../../../src/core/authority/tilt/side-force.ts';
import { flightMode } from '../../../src/core/control/cascade/flight-mode.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { boundedLeastSquares } from '../../../src/core/math/bounded-least-squares.ts';
import { bisect, linspace } from '../../../src/core/math/scalar.ts';
import { authorityOf } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle, weightOf } from '../../../src/core/vehicle/vehicle.ts';
import { presetDesign } from '../../support/tilt-vehicles.ts';

const example = new URL('../../../examples/tilt/tilting-quad.json', import.meta.url);
const tiltingQuad = resolveVehicle(parseDesign(JSON.parse(readFileSync(example, 'utf8'))));

/** In each direction, the greatest push for which a solver still finds forces within the limits. */
function pushesByTrial(vehicle) {
  const { columns, lower, upper } = authorityOf(vehicle, undefined, 6);
  return linspace(0, 2 * Math.PI, 73).map((angle) => {
    const wrench = (push) => [weightOf(vehicle), 0, 0, 0, push * Math.cos(angle), push * Math.sin(angle)];
    return bisect((push) => boundedLeastSquares(columns, wrench(push), lower, upper).distance < 1e-7, 0, 200, 24);
  });
}

test.each([
  ['a tilting quad', tiltingQuad],
  ['a canted hexa', resolveVehicle(presetDesign('hexa-fully-actuated'))],
])('the side force of %s is what a solver finds, direction by direction', (_, vehicle) => {
  const { leastN, greatestN } = sideForceOf(vehicle);
  const pushes = pushesByTrial(vehicle);
  expect(Math.min(...pushes) / leastN).toBeCloseTo(1, 2);
  expect(Math.min(...pushes)).toBeGreaterThan(0.9999 * leastN);
  expect(Math.max(...pushes)).toBeLessThan(1.0001 * greatestN);
});

test('the tilting quad’s 17.5 N is under the 20 N of the two rotors that can lean any one way', () => {
  expect(sideForceOf(tiltingQuad).leastN).toBeCloseTo(17.5, 1);
});

test('the controller counts on the side force that the tilt report gives', () => {
  const mode = flightMode(tiltingQuad, [1, 1, 1, 1], { id: 'vectored-constrained' }, 'auto', 0.004);
  expect(mode.sideForce).toBe(sideForceOf(tiltingQuad).leastN);
});
