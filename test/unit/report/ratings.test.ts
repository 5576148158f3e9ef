import { expect, test } from 'vitest';
import { evaluate } from '../../../src/library/index.ts';
import { describeScores } from '../../../src/present/design/ratings.ts';
import { referenceCases, ringDesign } from '../../support/designs.ts';
import { examples, hopelessDesigns } from '../../support/odd-designs.ts';

const ratiosOf = (design, options) => {
  const { acai, doc, efficiency } = evaluate(design, options).ratings;
  return [acai.ratio, doc.ratio, efficiency.ratio];
};
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

/** A dynamically similar model: the same accelerations in units of its own size, and times as the root of that. */
function scaled(design, length, mass) {
  const { maxThrustN, torqueRatioM, timeConstantS } = design.propulsors.main;
  return {
    ...design,
    massKg: design.massKg * mass,
    inertiaKgM2: design.inertiaKgM2.map((inertia) => inertia * mass * length ** 2),
    propulsors: {
      main: {
        kind: 'ideal',
        maxThrustN: maxThrustN * mass,
        torqueRatioM: torqueRatioM * length,
        timeConstantS: timeConstantS * Math.sqrt(length),
      },
    },
    rotors: design.rotors.map((rotor) => ({ ...rotor, positionM: rotor.positionM.map((entry) => entry * length) })),
  };
}

const ordinary = {
  format: 'rotorsmith-design',
  version: 1,
  name: 'The yardstick of the manual',
  massKg: 2,
  inertiaKgM2: [0.022, 0.022, 0.04],
  propulsors: { main: { kind: 'ideal', maxThrustN: 9.80665, torqueRatioM: 0.016, timeConstantS: 0.05 } },
  rotors: [1, 3, 5, 7].map((eighth, index) => ({
    positionM: [0.25 * Math.cos((eighth * Math.PI) / 4), 0.25 * Math.sin((eighth * Math.PI) / 4), 0],
    spin: index % 2 ? 'cw' : 'ccw',
    propulsor: 'main',
  })),
};

test('the ordinary quadcopter rates 1, and its yaw is that of two rotors carrying the whole weight', () => {
  expect(ratiosOf(ordinary)).toEqual(near([1, 1, 1], 6));
  const yaw = (2 * 9.80665 * 0.016) / 0.04;
  expect(evaluate(ordinary).ratings.acai).toMatchObject({ axis: 'yaw', acceleration: expect.closeTo(yaw, 6) });
  expect(describeScores(evaluate(ordinary))[1]).toMatchObject({
    limit: 'yaw: 450 °/s² in hover',
    rating: { text: 'Usual for its size', position: expect.closeTo(0.5, 6) },
  });
});

test.each([
  [0.2, 0.02],
  [6, 150],
])('a scale model %d times as long and %d times as heavy rates the same', (length, mass) => {
  const hexa = ringDesign('PPNNPN');
  expect(ratiosOf(scaled(hexa, length, mass))).toEqual(near(ratiosOf(hexa), 3));
});

test('slower rotors lower the DOC’s rating alone, and the DOC’s settings change none', () => {
  const slow = { ...ordinary, propulsors: { main: { ...ordinary.propulsors.main, timeConstantS: 0.15 } } };
  const [acai, doc, efficiency] = ratiosOf(slow);
  expect([acai, efficiency]).toEqual(near([1, 1], 6));
  expect(doc).toBeLessThan(0.5);
  expect(ratiosOf(ordinary, { recoveryTimeS: 0.4, steps: 4 })).toEqual(near([1, 1, 1], 6));
});

test('no example rates weak, and the median reference design rates usual', () => {
  expect(Math.min(...examples.flatMap((design) => ratiosOf(design)))).toBeGreaterThan(0.5);
  const ratios = referenceCases.map(({ design }) => ratiosOf(design));
  for (const score of [0, 1, 2]) {
    const median = ratios.map((each) => each[score]).sort((a, b) => a - b)[12];
    expect(Math.abs(Math.log2(median))).toBeLessThan(1);
  }
});

test('what cannot be controlled has no rating', () => {
  for (const design of hopelessDesigns)
    expect(describeScores(evaluate(design)).map(({ rating }) => rating)).toEqual([null, null, null]);
});
