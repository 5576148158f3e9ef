import { expect, test } from 'vitest';
import { evaluate } from '../../../src/library/index.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { randomDesign } from '../../support/designs.ts';

const random = seededRandom(2);
const designs = [4, 5, 6, 6, 6, 7, 8, 8, 10, 12].map((count, index) =>
  randomDesign(random, count, { lean: index % 2 ? 0.15 : 0 }),
);
const sorted = (values) => values.toSorted((first, second) => first - second);

function scoresOf(design) {
  const { acai, doc, efficiency, failures, thrustToWeight } = evaluate(design);
  return [acai, doc.value, ...Object.values(efficiency), thrustToWeight, ...sorted(failures.map((one) => one.acai))];
}

const mapped = (design, turn, flipSpins) => ({
  ...design,
  rotors: design.rotors.map((rotor) => ({
    ...rotor,
    positionM: turn(rotor.positionM),
    axis: turn(rotor.axis),
    spin: (rotor.spin === 'cw') !== flipSpins ? 'cw' : 'ccw',
  })),
});

const CHANGES = {
  'reordering the rotors': (design) => ({
    ...design,
    rotors: design.rotors
      .map((rotor) => [random(), rotor])
      .sort(([first], [second]) => first - second)
      .map(([, rotor]) => rotor),
  }),
  'mirroring left and right': (design) => mapped(design, ([x, y, z]) => [x, -y, z], true),
  'mirroring front and back': (design) => mapped(design, ([x, y, z]) => [-x, y, z], true),
  'turning by 90 degrees'(design) {
    const [roll, pitch, yaw] = design.inertiaKgM2;
    return { ...mapped(design, ([x, y, z]) => [-y, x, z], false), inertiaKgM2: [pitch, roll, yaw] };
  },
};

test.each(Object.entries(CHANGES))('%s changes no score', (_, change) => {
  for (const design of designs) {
    const expected = scoresOf(design);
    scoresOf(change(design)).forEach((score, index) => {
      expect(Math.abs(score - expected[index])).toBeLessThanOrEqual(1e-6 * Math.abs(expected[index]) + 1e-12);
    });
  }
});

test('most of these designs are controllable, so that the scores above are not all zero', () => {
  expect(designs.filter((design) => evaluate(design).doc.value > 0).length).toBeGreaterThanOrEqual(7);
});

test('ACAI never rises when one more rotor is removed', () => {
  for (const design of designs) {
    const { acai, failures } = evaluate(design, { failures: 3 });
    const bySet = new Map([['', acai], ...failures.map((failure) => [`${failure.rotors}`, failure.acai])]);
    for (const { rotors, acai: value } of failures) {
      for (const restored of rotors) {
        expect(value).toBeLessThanOrEqual(bySet.get(`${rotors.filter((rotor) => rotor !== restored)}`) + 1e-9);
      }
    }
  }
});
