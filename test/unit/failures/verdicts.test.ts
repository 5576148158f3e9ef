import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { acai } from '../../../src/core/authority/acai.ts';
import { acaiWithout, failureCases, verdictOf } from '../../../src/core/authority/failures.ts';
import { boundedLeastSquares } from '../../../src/core/math/bounded-least-squares.ts';
import { combinations } from '../../../src/core/math/combinations.ts';
import { inner } from '../../../src/core/math/orthonormal-basis.ts';
import { gaussian, seededRandom } from '../../../src/core/math/random.ts';
import { support } from '../../../src/core/math/zonotope.ts';
import { authorityOf, healthWithout, hoverWrench } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';

const verdicts = (design) => failureCases(resolveVehicle(design)).map(({ verdict }) => verdict);
const scoreOf = (vehicle, health?, axes = 4) => acai(authorityOf(vehicle, health, axes), hoverWrench(vehicle, axes));
const withRotors = (design, change) => ({
  ...design,
  rotors: design.rotors.map((rotor, i) => ({ ...rotor, ...change(rotor, i) })),
});

describe.each([0.05, 1.535, 50])('at %f kg', (massKg) => {
  const size = Math.sqrt(massKg / 1.535);
  const scaled = (spins, options = {}) =>
    ringDesign(spins, {
      massKg,
      armM: 0.275 * size,
      maxThrustN: 6.125 * size ** 2,
      torqueRatioM: 0.1 * size,
      ...options,
    });

  test.each([
    ['as in the paper', {}],
    ['in an X, with weak yaw', { firstDeg: 30, torqueRatioM: 0.012 * size }],
  ])('the classic frames have their known verdicts, %s', (_, options) => {
    expect(verdicts(scaled('PNPNPN', options))).toEqual(Array(6).fill('no-yaw'));
    expect(verdicts(scaled('PPNNPN', options))).toEqual(['full', 'full', 'full', 'full', 'no-yaw', 'no-yaw']);
    expect(verdicts(scaled('PNPN', { ...options, maxThrustN: 12 * size ** 2 }))).toEqual(Array(4).fill('lost'));
  });

  test('positions rounded to a few digits do not make the classic hexacopter controllable', () => {
    for (const digits of [4, 6, 9]) {
      const round = ({ positionM }) => ({ positionM: positionM.map((value) => Number(value.toFixed(digits))) });
      expect(verdicts(withRotors(scaled('PNPNPN', { firstDeg: 17 }), round))).toEqual(Array(6).fill('no-yaw'));
    }
  });
});

/** The procedure of the paper, on any number of axes: one singular value decomposition per facet. */
function bySingularValues(authority, wrench) {
  const depths = combinations(authority.columns.length, authority.axes - 1).flatMap((picked) => {
    const square = new Matrix([...picked.map((i) => authority.columns[i]), wrench.map(() => 0)]);
    const normal = new SingularValueDecomposition(square).rightSingularVectors.getColumn(authority.axes - 1);
    return [normal, normal.map((entry) => -entry)].map((side) => support(authority, side) - inner(side, wrench));
  });
  return Math.min(...depths);
}

test.each([3, 4, 6])('on %i axes ACAI is the distance to the boundary, with tilted and reversible rotors', (axes) => {
  const random = seededRandom(axes);
  const signs = new Set();
  for (let trial = 0; trial < 30; trial++) {
    const design = withRotors(randomDesign(random, 8, { lean: 0.7 }), (_, i) =>
      i < trial % 8 ? { reverseThrustRatio: 0.6 } : {},
    );
    const vehicle = resolveVehicle({ ...design, massKg: design.massKg * (trial % 3 ? 1 : 2.5) });
    const [authority, hover] = [authorityOf(vehicle, undefined, axes), hoverWrench(vehicle, axes)];
    const { value, weakest } = acai(authority, hover);
    signs.add(Math.sign(value));
    if (value > 0) expect(value / bySingularValues(authority, hover)).toBeCloseTo(1, 8);
    // The plane across the weakest direction is that far away, and 1 % short of it or past it decides the matter.
    expect((support(authority, weakest) - inner(weakest, hover)) / value).toBeCloseTo(1, 7);
    const probe = (share) => hover.map((entry, k) => entry + share * value * weakest[k]);
    const reached = (share) =>
      boundedLeastSquares(authority.columns, probe(share), authority.lower, authority.upper).distance < 1e-10;
    expect([reached(0.99), reached(value > 0 ? 1.01 : 1)]).toEqual([value > 0, value < 0]);
    const [shared] = acaiWithout(authority, hover, [[2]]);
    expect(shared.value).toBeCloseTo(scoreOf(vehicle, healthWithout(vehicle, [2]), axes).value, 9);
  }
  expect([...signs].sort()).toEqual([-1, 1]);
});

test('bounded least squares meets the conditions for a minimum, whatever the shape and rank', () => {
  const random = seededRandom(9);
  for (let trial = 0; trial < 300; trial++) {
    const vector = () => Array.from({ length: 2 + (trial % 7) }, () => gaussian(random));
    const columns = Array.from({ length: 1 + (trial % 11) }, vector);
    columns.push(
      columns[0],
      columns[0].map(() => 0),
    );
    const [lower, upper] = [columns.map(() => -random()), columns.map(() => random())];
    const target = vector();
    const { solution, residual } = boundedLeastSquares(columns, target, lower, upper);
    const made = target.map((_, row) =>
      inner(
        solution,
        columns.map((column) => column[row]),
      ),
    );
    expect(Math.max(...made.map((value, row) => Math.abs(value + residual[row] - target[row])))).toBeLessThan(1e-10);
    expect(solution.every((value, i) => value >= lower[i] && value <= upper[i])).toBe(true);
    expect(support({ columns, lower, upper }, residual) - inner(residual, made)).toBeLessThan(1e-10);
  }
});

test('reordering, mirroring or turning a vehicle by 90 degrees changes no ACAI and no verdict', () => {
  const random = seededRandom(2);
  const mirror = ([x, y, z]) => [x, -y, z];
  const turn = ([x, y, z]) => [-y, x, z];
  for (let trial = 0; trial < 30; trial++) {
    const design = randomDesign(random, 3 + (trial % 10), { lean: trial % 2 ? 0.3 : 0 });
    const scores = (changed) => failureCases(resolveVehicle(changed)).map(({ acai, verdict }) => ({ acai, verdict }));
    const expected = scores(design).map(({ acai, verdict }) => ({ acai: expect.closeTo(acai, 9), verdict }));
    const mirrored = withRotors(design, ({ positionM, axis, spin }) => ({
      positionM: mirror(positionM),
      axis: mirror(axis),
      spin: spin === 'cw' ? 'ccw' : 'cw',
    }));
    const turned = withRotors(design, ({ positionM, axis }) => ({ positionM: turn(positionM), axis: turn(axis) }));
    const reordered = { ...design, rotors: design.rotors.toReversed() };
    expect([scores(mirrored), scores(turned), scores(reordered).toReversed()]).toEqual([expected, expected, expected]);
    for (const changed of [mirrored, turned, reordered]) {
      expect(scoreOf(resolveVehicle(changed)).value).toBeCloseTo(scoreOf(resolveVehicle(design)).value, 9);
    }
  }
});

test('ACAI never rises when a rotor is removed', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 24; trial++) {
    const vehicle = resolveVehicle(randomDesign(random, 3 + (trial % 8), { lean: trial % 3 ? 0 : 0.3 }));
    const cases = failureCases(vehicle, 3);
    const values = new Map([['', scoreOf(vehicle).value], ...cases.map(({ rotors, acai }) => [rotors.join(), acai])]);
    const rises = cases.flatMap(({ rotors, acai }) =>
      rotors.map((last) => acai - values.get(rotors.filter((rotor) => rotor !== last).join())),
    );
    expect(Math.max(...rises)).toBeLessThan(1e-9);
  }
});

const inLine = (slope) => (_, i) => ({ positionM: [0.1 * (i - 2.5), 0.1 * slope * (i - 2.5), 0] });

test.each([
  ['too heavy to hover', ringDesign('PNPNPN', { massKg: 4 }), 'lost', 6 * 6.125 - 4 * 9.8],
  ['exactly as heavy as its thrust', ringDesign('PNPN', { massKg: 2.5 }), 'lost', 0],
  ['every spin the same', ringDesign('PPPPPP'), 'no-yaw', (-1.535 * 9.8 * 0.1) / Math.hypot(1, 0.1)],
  ['no reaction torque', ringDesign('PNPNPN', { torqueRatioM: 0 }), 'no-yaw', 0],
  ['rotors in a line', withRotors(ringDesign('PNPNPN'), inLine(0)), 'lost', 0],
  ['rotors in a slanting line', withRotors(ringDesign('PNPNPN'), inLine(0.7)), 'lost', 0],
  ['every rotor in one place', withRotors(ringDesign('PNPN'), () => ({ positionM: [0, 0, 0] })), 'lost', 0],
])('%s has a plain verdict', (_, design, verdict, value) => {
  const vehicle = resolveVehicle(design);
  expect(verdictOf(vehicle)).toBe(verdict);
  expect(scoreOf(vehicle)).toMatchObject({ value: expect.closeTo(value, 9), controllable: false });
  expect(failureCases(vehicle, 16).every(({ acai, verdict }) => acai <= value + 1e-9 && verdict !== 'full')).toBe(true);
});

test('two rotors in one place score as one of twice the thrust', () => {
  const design = ringDesign('PNPNPN');
  const doubled = { ...design, rotors: [...design.rotors, design.rotors[0]] };
  expect(scoreOf(resolveVehicle(doubled)).value).toBeCloseTo(
    scoreOf(resolveVehicle(design), [2, 1, 1, 1, 1, 1]).value,
    12,
  );
  expect(verdicts(doubled)[0]).toBe('full');
});

test('a tricopter has full control by its tail servo, and loses all of it with that rotor', () => {
  const fixed = ringDesign('PNP', { firstDeg: 60, maxThrustN: 12, torqueRatioM: 0.02 });
  const design = withRotors(fixed, (_, i) => (i === 1 ? { servo: { towards: [0, 1, 0], limitRad: 0.6 } } : {}));
  expect([verdictOf(resolveVehicle(fixed)), verdictOf(resolveVehicle(design))]).toEqual(['no-yaw', 'full']);
  expect(verdicts(design)).toEqual(['lost', 'lost', 'lost']);
});
