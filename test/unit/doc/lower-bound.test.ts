import { expect, it } from 'vitest';
import { degreeOfControllability, provedDoc } from '../../../src/core/authority/degree-of-controllability/doc.ts';
import { provedRadius } from '../../../src/core/authority/degree-of-controllability/lower-bound.ts';
import { recoveryInputs } from '../../../src/core/authority/degree-of-controllability/problem.ts';
import { RecoveryRegion } from '../../../src/core/authority/degree-of-controllability/region.ts';
import { InnerPolytope } from '../../../src/core/math/inner-polytope.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { bestOf, docCell } from '../../../src/present/comparison/rows.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';

it('grows a polytope to the box that its points come from, and no further', () => {
  const halves = [1, 1.1, 1.3, 2];
  const polytope = new InnerPolytope(halves.map((half) => [half, half]));
  for (let shot = 0; shot < 200; shot++) {
    const { distance, normal } = polytope.nearest;
    expect(distance).toBeLessThanOrEqual(1 + 1e-12);
    const reach = Math.min(...normal.map((entry, axis) => halves[axis] / Math.abs(entry)));
    polytope.add(normal.map((entry) => entry * reach));
  }
  expect(polytope.nearest.distance).toBeGreaterThan(0.999);
});

it('never proves more than the enumerated DOC, even when told of a larger one', () => {
  const random = seededRandom(11);
  let compared = 0;
  for (let trial = 0; trial < 30; trial++) {
    const vehicle = resolveVehicle(randomDesign(random, 4 + (trial % 2), { lean: 0.15 }));
    const [recoveryTimeS, steps] = [[0.05, 0.1, 0.6][trial % 3], 3 + ((trial % 4) >> 1)];
    const { value } = degreeOfControllability(vehicle, { recoveryTimeS, steps, method: 'exact' });
    if (value === 0) continue;
    const problem = { recoveryTime: recoveryTimeS, steps, lagged: true, scales: Array(9).fill(1) };
    const region = new RecoveryRegion({ ...problem, inputs: recoveryInputs(vehicle) });
    const proved = provedRadius(region, 1.5 * value);
    expect(proved).toBeLessThanOrEqual(value);
    expect(proved).toBeGreaterThan(0.9 * value);
    compared++;
  }
  expect(compared).toBeGreaterThan(15);
});

it('proves 99 % of the value on random designs of 5 to 12 rotors', () => {
  const random = seededRandom(12);
  for (let trial = 0; trial < 48; trial++) {
    const { value, lowerBound } = provedDoc(resolveVehicle(randomDesign(random, 5 + (trial % 8), { lean: 0.2 })));
    expect(lowerBound).toBeLessThanOrEqual(value);
    expect(lowerBound).toBeGreaterThanOrEqual(0.99 * value);
  }
});

it('is the value itself where every facet was visited, and 0 without control', () => {
  const quad = resolveVehicle(ringDesign('PNPN'));
  expect(provedDoc(quad).lowerBound).toBe(degreeOfControllability(quad, { method: 'exact' }).value);
  expect(provedDoc(quad, { health: [0, 1, 1, 1] })).toMatchObject({ value: 0, lowerBound: 0 });
});

it('marks as best every DOC that overlaps the highest, and none across different settings', () => {
  const cell = (value, recoveryTimeS = 0.1, analysis) =>
    docCell({ value, lowerBound: 0.99 * value, recoveryTimeS, steps: 16 }, { analysis });
  expect(bestOf([cell(0.2), cell(0.199), cell(0.19)])).toEqual([true, true, false]);
  expect(bestOf([cell(0.2), cell(0.199)])).toEqual([false, false]);
  expect(bestOf([cell(0.2, 0.2), cell(0.1)])).toEqual([false, false]);
  expect(bestOf([cell(0.2, 0.1, { stateScales: { roll: 0.1 } }), cell(0.1)])).toEqual([false, false]);
});
