import { describe, expect, it } from 'vitest';
import { nearestByDescent } from '../../../src/core/authority/degree-of-controllability/descent.ts';
import { degreeOfControllability, mostExactSteps } from '../../../src/core/authority/degree-of-controllability/doc.ts';
import { recoveryInputs } from '../../../src/core/authority/degree-of-controllability/problem.ts';
import { RecoveryRegion } from '../../../src/core/authority/degree-of-controllability/region.ts';
import { InputError } from '../../../src/core/common/errors.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { sum } from '../../../src/core/math/scalar.ts';
import { support } from '../../../src/core/math/zonotope.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign, referenceCases, ringDesign } from '../../support/designs.ts';
import { docByPlainEnumeration, plainRegion } from '../../support/doc-oracle.ts';

const doc = (design, options) => degreeOfControllability(resolveVehicle(design), options).value;
const expectSame = (value, expected, share = 1e-6) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(share * expected);

/** The fast method lists every facet of a small problem; this makes it descend regardless. */
function byDescent(design, { recoveryTimeS, steps, model }) {
  const inputs = recoveryInputs(resolveVehicle(design));
  const problem = { inputs, recoveryTime: recoveryTimeS, steps, lagged: model !== 'no-lag', scales: Array(9).fill(1) };
  return inputs ? nearestByDescent(new RecoveryRegion(problem)).distance : 0;
}

describe('against independent figures', () => {
  it.each(referenceCases.map((each) => [each.design.name, each]))('%s', (_, { design, doc: figures }) => {
    for (const { recoveryTimeS, steps, value } of figures) {
      expectSame(doc(parseDesign(design), { recoveryTimeS, steps }), value);
      expectSame(byDescent(parseDesign(design), { recoveryTimeS, steps }), value);
    }
  });

  it.each([
    [2, 0.349779],
    [3, 0.388804],
    [4, 0.393513],
  ])('without lag at %i steps', (steps, value) => {
    const options = { recoveryTimeS: 0.4, steps, model: 'no-lag' };
    expect(doc(ringDesign('PNPNPN'), { ...options, method: 'exact' })).toBeCloseTo(value, 6);
    expect(byDescent(ringDesign('PNPNPN'), options)).toBeCloseTo(value, 6);
  });

  it('lists the same nearest facet as an SVD of every set of generators', () => {
    const random = seededRandom(1);
    for (const [rotors, steps] of [
      [4, 3],
      [4, 4],
      [5, 3],
      [5, 3],
      [5, 3],
    ]) {
      const { inertiaKgM2, ...design } = randomDesign(random, rotors, { lean: 0.1 });
      const vehicle = resolveVehicle({ ...design, inertiaKgM2, productsOfInertiaKgM2: [0.2 * inertiaKgM2[0], 0, 0] });
      const { value } = degreeOfControllability(vehicle, { steps, method: 'exact' });
      if (value > 0) expectSame(value, docByPlainEnumeration(vehicle, 0.1, steps));
    }
  });

  it('names an upset that lies on a plane supporting the region', () => {
    const random = seededRandom(2);
    for (const rotors of [6, 7, 8]) {
      const vehicle = resolveVehicle(randomDesign(random, rotors));
      const { value, limit } = degreeOfControllability(vehicle);
      const upset = [...limit.upset, ...limit.thrustUpsets];
      expectSame(Math.hypot(...upset), value);
      expectSame(support(plainRegion(vehicle, 0.1, 16), upset) / value, value);
      expectSame(sum(Object.values(limit.shares)), 1);
    }
  });
});

describe('descent against enumeration', () => {
  it.each([
    [4, 16, 'with-lag', 40],
    [5, 5, 'with-lag', 25],
    [6, 3, 'with-lag', 80],
    [7, 3, 'with-lag', 15],
    [8, 2, 'with-lag', 15],
    [6, 3, 'no-lag', 25],
  ])('%i rotors, %i steps, %s', (rotors, steps, model, trials) => {
    const random = seededRandom(100 * rotors + steps);
    let controllable = 0;
    for (let trial = 0; trial < trials; trial++) {
      const design = randomDesign(random, rotors, { lean: trial % 2 ? 0.3 : 0 });
      const options = { steps, model, recoveryTimeS: [0.05, 0.1, 0.5][trial % 3] };
      const exact = doc(design, { ...options, method: 'exact' });
      expectSame(byDescent(design, options), exact);
      if (exact > 0) controllable++;
    }
    expect(controllable).toBeGreaterThan(trials / 2);
  });
});

describe('properties', () => {
  const moved = (design, move, change = {}) => ({
    ...design,
    rotors: design.rotors.map((rotor) => ({ ...rotor, positionM: move(rotor.positionM), axis: move(rotor.axis) })),
    ...change,
  });

  it('is unchanged by reordering, mirroring and turning', () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 60; trial++) {
      const design = randomDesign(random, 4 + (trial % 9), { lean: 0.2 });
      const value = doc(design);
      const [roll, pitch, yaw] = design.inertiaKgM2;
      const mirrored = moved(design, ([x, y, z]) => [x, -y, z]);
      mirrored.rotors.forEach((rotor) => (rotor.spin = rotor.spin === 'cw' ? 'ccw' : 'cw'));
      expectSame(doc({ ...design, rotors: design.rotors.toSorted(() => random() - 0.5) }), value);
      expectSame(doc(mirrored), value);
      expectSame(doc(moved(design, ([x, y, z]) => [-y, x, z], { inertiaKgM2: [pitch, roll, yaw] })), value);
    }
  });

  it('grows with the recovery time and with finer steps, and falls with load past half throttle', () => {
    const hexa = ringDesign('PNPNPN');
    const rising = (values) => expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
    rising([0.001, 0.01, 0.1, 1, 10].map((recoveryTimeS) => doc(hexa, { recoveryTimeS })));
    rising([4, 8, 16, 32, 64].map((steps) => doc(hexa, { steps })));
    rising([3.7, 3.2, 2.6, 2].map((massKg) => doc({ ...hexa, massKg })));
  });

  it('tends to the model without lag as the lag vanishes', () => {
    const quick = { main: { kind: 'ideal', maxThrustN: 6.125, torqueRatioM: 0.1, timeConstantS: 1e-4 } };
    const options = { recoveryTimeS: 0.4, steps: 64 };
    const design = ringDesign('PNPNPN', { propulsors: quick });
    expectSame(doc(design, options), doc(design, { ...options, model: 'no-lag' }), 0.05);
  });

  it('counts in the scales that it is given', () => {
    const hexa = resolveVehicle(ringDesign('PNPNPN'));
    const plain = degreeOfControllability(hexa);
    const stateScales = Object.fromEntries(Object.keys(plain.limit.shares).map((state) => [state, 0.5]));
    expectSame(degreeOfControllability(hexa, { stateScales }).value, 2 * plain.value);
    expect(plain.limit.axis).toBe('altitude');
    expect(degreeOfControllability(hexa, { stateScales: { yaw: 100 } }).limit.axis).toBe('yaw');
  });

  it('treats a stopped rotor as absent, and gains from reversing', () => {
    const hexa = ringDesign('PPNNPN');
    expectSame(doc(hexa, { health: [0, 1, 1, 1, 1, 1] }), doc({ ...hexa, rotors: hexa.rotors.slice(1) }));
    const reversible = hexa.rotors.map((rotor) => ({ ...rotor, reverseThrustRatio: 0.8 }));
    expect(doc({ ...hexa, rotors: reversible })).toBeGreaterThan(1.1 * doc(hexa));
  });

  it('scores a tricopter, the lower for a slower servo', () => {
    const tricopter = (timeConstantS) => {
      const design = ringDesign('PNP', { maxThrustN: 12, torqueRatioM: 0.02, firstDeg: 180 });
      design.rotors[0].servo = { towards: [0, 1, 0], limitRad: 0.5, timeConstantS };
      return doc(design);
    };
    expect(tricopter(0.2)).toBeGreaterThan(0);
    expect(tricopter(0.2)).toBeLessThan(tricopter(0.02));
  });
});

describe('degenerate vehicles and refusals', () => {
  const hexa = ringDesign('PNPNPN');
  it.each([
    ['too heavy', { ...hexa, massKg: 9 }, {}],
    ['every spin the same', ringDesign('PPPPPP'), {}],
    ['in a line', { ...hexa, rotors: hexa.rotors.map((r) => ({ ...r, positionM: [r.positionM[0], 0, 0] })) }, {}],
    ['on the boundary', hexa, { health: [0, 1, 1, 1, 1, 1] }],
    ['all stopped', hexa, { health: [0, 0, 0, 0, 0, 0] }],
    ['too few steps to steer 14 states', hexa, { steps: 2 }],
  ])('%s scores 0', (_, design, options) => {
    expect(degreeOfControllability(resolveVehicle(design), options)).toMatchObject({ value: 0, limit: null });
  });

  it.each([
    [1e-4, 10],
    [1, 0.001],
    [100, 10],
    [1e-4, 0.001],
  ])('stays finite with a lag of %d s over %d s', (timeConstantS, recoveryTimeS) => {
    for (const spins of ['PNPN', 'PNPNPN']) {
      const propulsors = { main: { ...hexa.propulsors.main, timeConstantS } };
      const { value, limit } = degreeOfControllability(resolveVehicle(ringDesign(spins, { propulsors })), {
        recoveryTimeS,
      });
      expect([value, ...limit.upset, ...limit.thrustUpsets].every(Number.isFinite)).toBe(true);
      expect(value).toBeGreaterThan(0);
    }
  });

  it('refuses what it cannot afford, and says what it can', () => {
    expect(mostExactSteps(resolveVehicle(hexa))).toBe(5);
    expect(() => doc(hexa, { method: 'exact' })).toThrow(/at most 5 steps/);
    for (const bad of [{ steps: 2.5 }, { steps: 65 }, { recoveryTimeS: NaN }, { stateScales: { yaw: 0 } }]) {
      expect(() => doc(hexa, bad)).toThrow(InputError);
    }
  });
});
