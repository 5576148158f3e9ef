import loadHighs from 'highs';
import { solveQP } from 'quadprog';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/math/random.ts';
import { authorityOf, healthWithout, hoverWrench, wrenchOf } from '../../../src/core/vehicle/effectiveness.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';

const highs = await loadHighs();
const near = (values, digits = 8) => values.map((value) => expect.closeTo(value, digits));

/** The greatest share of its range that every rotor can keep from its limits, as a linear programme. */
function greatestMargin(columns, limits, wrench) {
  const term = (value, name) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} ${name}`;
  const balance = wrench.map(
    (value, axis) =>
      `${columns.map((column, i) => term((column[axis] * limits[i]) / wrench[0], `x${i}`)).join(' ')} = ${value / wrench[0]}`,
  );
  const clear = columns.flatMap((_, i) => [`x${i} - m >= 0`, `x${i} + m <= 1`]);
  const result = highs.solve(`Maximize\n m\nSubject To\n${[...balance, ...clear].join('\n')}\nEnd`);
  return result.Status === 'Optimal' ? result.ObjectiveValue : null;
}

/** The definition, handed to a general quadratic solver, whose arrays count from 1. */
function leastCost(columns, limits, wrench, clearance) {
  const fromOne = (values) => [undefined, ...values];
  const only = (i, value) => limits.map((_, k) => (k === i ? value : 0));
  return solveQP(
    fromOne(limits.map((limit, i) => fromOne(only(i, 1 / limit)))),
    fromOne(limits.map(() => 0)),
    fromOne(columns.map((column, i) => fromOne([...column, ...only(i, 1), ...only(i, -1)]))),
    fromOne([
      ...wrench,
      ...limits.map((limit) => clearance * limit),
      ...limits.map((limit) => (clearance - 1) * limit),
    ]),
    wrench.length,
  ).solution.slice(1);
}

test('agrees with general linear and quadratic solvers on uneven vehicles with a rotor out', () => {
  const random = seededRandom(4);
  const seen = { none: 0, tight: 0, bound: 0 };
  for (let trial = 0; trial < 250; trial++) {
    const vehicle = resolveVehicle(randomDesign(random, 6 + (trial % 5), { lean: trial % 2 ? 0.2 : 0 }));
    const trim = hoverTrim(vehicle, healthWithout(vehicle, [0]));
    const { columns, upper } = authorityOf(vehicle);
    const problem = [columns.slice(1), upper.slice(1), hoverWrench(vehicle)];
    const margin = greatestMargin(...problem);
    if (margin === null) {
      expect(trim).toBeNull();
      seen.none++;
      continue;
    }
    expect(trim.clearance).toBeCloseTo(Math.min(0.03, margin / 2), 7);
    expect(trim.thrusts).toEqual(near([0, ...leastCost(...problem, trim.clearance)], 7));
    if (margin < 0.06) seen.tight++;
    if (trim.thrusts.some((thrust, i) => Math.abs(thrust / upper[i] - 0.03) < 1e-9)) seen.bound++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

test('the classic hexacopter hovers on four rotors, with the one opposite the failure stopped', () => {
  const vehicle = resolveVehicle(ringDesign('PNPNPN'));
  const share = (1.535 * 9.8) / 4;
  for (const failed of [[0], [0, 3]]) {
    expect(hoverTrim(vehicle, healthWithout(vehicle, failed)).thrusts).toEqual(
      near([0, share, share, 0, share, share]),
    );
  }
});

test('there is no trim when too heavy, with no rotors left, or with every spin the same unless yaw is given up', () => {
  expect(hoverTrim(resolveVehicle(ringDesign('PNPN', { massKg: 2.51 })))).toBeNull();
  const vehicle = resolveVehicle(ringDesign('PPPP'));
  expect(hoverTrim(vehicle, [0, 0, 0, 0])).toBeNull();
  expect(hoverTrim(vehicle)).toBeNull();
  expect(hoverTrim(vehicle, undefined, 3).thrusts).toEqual(near(Array(4).fill((1.535 * 9.8) / 4)));
});

test('a worn rotor is commanded harder, and the wrench is still that of hover', () => {
  const vehicle = resolveVehicle(ringDesign('PNPNPN'));
  const health = [0.5, 1, 1, 1, 1, 1];
  const { forces } = hoverTrim(vehicle, health);
  expect(wrenchOf(authorityOf(vehicle, health), forces)).toEqual(near(hoverWrench(vehicle)));
  expect(forces[0]).toBeGreaterThan(hoverTrim(vehicle).forces[0]);
});
