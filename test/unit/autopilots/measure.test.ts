import { expect, it } from 'vitest';
import { warningMessage } from '../../../src/present/warnings.ts';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { pairsToMeasure } from '../../../src/core/structure/measuring/distance-fit.ts';
import { withMeasuredFrame } from '../../../src/core/design/measured-design.ts';
import { measurementSchema, solveFrame } from '../../../src/core/structure/measuring/measured-frame.ts';
import { codesOf, exported, imported, layoutOf, template } from './fleet.ts';

const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const allPairs = (count) =>
  Array.from({ length: count }, (_, b) => Array.from({ length: b }, (_, a) => [a + 1, b + 1])).flat();
const taped = (points, pairs = allPairs(points.length)) =>
  pairs.map((between) => ({ between, lengthM: apart(points[between[0] - 1], points[between[1] - 1]) }));
const solve = (input) => solveFrame(measurementSchema.parse(input));
const byTape = (points, more = {}) => ({
  method: 'distances',
  motors: points.length,
  distances: taped(points),
  ...more,
});
const measured = (design, input) => withMeasuredFrame(design, measurementSchema.parse(input), solve(input));
const expectNear = (point, truth) => expect(apart(point, truth)).toBeLessThan(1e-6);

it('arm-order-1: spins alternate round the frame, in whatever order its arms are listed', () => {
  const arms = [40, -130, 130, -40].map((angleDeg) => ({ lengthM: 0.25, angleDeg }));
  expect(layoutOf(measured(null, { method: 'arms', arms }))).toEqual(['40 ccw', '-130 ccw', '130 cw', '-40 cw']);
});

const DEADCAT = [
  [0.07, 0.11],
  [-0.07, 0.085],
  [-0.07, -0.085],
  [0.07, -0.11],
];

it('finds seeded irregular frames from the distances that it asks for, never mirrored', () => {
  const random = seededRandom(3);
  for (let round = 0; round < 60; round++) {
    const motors = 3 + (round % 6);
    const points = Array.from({ length: motors }, (_, motor) => {
      const [angle, radius] = [
        (2 * Math.PI * (motor + uniform(random, 0.35, 0.65))) / motors,
        uniform(random, 0.26, 0.34),
      ];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    points[motors - 1][0] = points[0][0];
    const pairs = pairsToMeasure({ motors, nose: 'between', symmetric: false }).map(({ between }) => between);
    const frame = solve(byTape(points, { distances: taped(points, pairs) }));
    const middle = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / motors);
    frame.motors.forEach((found, motor) =>
      expectNear(found, [points[motor][0] - middle[0], points[motor][1] - middle[1]]),
    );
  }
});

it('needs three distances for a symmetric quad, and says which are missing', () => {
  const distances = taped(DEADCAT, [
    [1, 4],
    [2, 3],
    [1, 2],
  ]);
  const frame = solve(byTape(DEADCAT, { distances, symmetric: true }));
  frame.motors.forEach((found, motor) => expectNear(found, DEADCAT[motor]));
  expect(codesOf(frame)).toEqual(['distances-unchecked']);
  expect(() => solve(byTape(DEADCAT, { distances }))).toThrow(
    'also measure rear left to front left and front right to rear left',
  );
});

it('takes tape errors in its stride, and says when distances disagree', () => {
  const withErrors = (points, errorOf, more) =>
    solve(
      byTape(points, {
        distances: taped(points).map((reading, index) => ({ ...reading, lengthM: reading.lengthM + errorOf(index) })),
        ...more,
      }),
    );
  expect(withErrors(DEADCAT, (index) => (index % 2 ? 7e-4 : -7e-4)).fit.agree).toBe(true);
  expect(codesOf(withErrors(DEADCAT, (index) => (index === 1 ? 0.01 : 0)))).toEqual(['distances-disagree']);

  const hexa = [30, 90, 150, 210, 270, 330].map((angle) =>
    [Math.cos, Math.sin].map((of) => 0.3 * of((angle * Math.PI) / 180)),
  );
  const { warnings } = withErrors(hexa, (index) => (index === 2 ? 0.02 : 0));
  expect(warningMessage(warnings[0])).toContain('motor 2 to motor 3 reads 320 mm, where the others imply 300 mm');
});

it('will not take distances that no frame has', () => {
  const distances = [
    [1, 2, 0.1],
    [2, 3, 0.1],
    [1, 3, 0.5],
  ].map(([a, b, lengthM]) => ({ between: [a, b], lengthM }));
  expect(solve({ method: 'distances', motors: 3, distances }).warnings[0]).toMatchObject({
    code: 'distances-disagree',
    severity: 'danger',
  });
});

it('finds one balance point in all three ways, and doubts one outside the motors', () => {
  const point = [-0.01, 0.004];
  for (const balance of [
    { from: 'middle', forwardM: -0.01, rightM: 0.004 },
    { from: 'front', behindM: 0.08, rightM: 0.004 },
    { from: 'motors', distances: [1, 2, 4].map((motor) => ({ motor, lengthM: apart(point, DEADCAT[motor - 1]) })) },
  ])
    expectNear(solve(byTape(DEADCAT, { balance })).balance, point);
  expect(codesOf(solve(byTape(DEADCAT, { balance: { from: 'front', behindM: 0.8 } })))).toEqual(['balance-outside']);
});

it('takes arms and angles, coaxial pairs, and a tricopter', () => {
  const arms = [60, 180, 300].map((angleDeg) => ({ lengthM: 0.3, angleDeg }));
  const y6 = measured(null, { method: 'arms', arms, coaxial: true });
  expect(layoutOf(y6)).toEqual(['60 ccw', '60 cw', '180 cw', '180 ccw', '-60 ccw', '-60 cw']);
  expect(exported(measured(null, { method: 'arms', arms }), 'betaflight').files[0].text).toContain('CUSTOMTRI');
});

it("keeps an imported vehicle's motor numbers and spins, and drops its guess at the size", () => {
  const before = imported('mixer QUADX\nset yaw_motors_reversed = ON').design;
  const after = measured(before, byTape(DEADCAT));
  expect(layoutOf(after)).toEqual(['129 ccw', '58 cw', '-129 cw', '-58 ccw']);
  expect(after.assumptions.join()).not.toContain('Arm length');
  expect(layoutOf(measured(before, byTape(DEADCAT, { firstSpin: 'ccw' })))[1]).toBe('58 ccw');
});

it('lays out new rotors where the design has other arms', () => {
  const design = measured(template('hexa-x'), byTape(DEADCAT, { balance: { from: 'front', behindM: 0.08 } }));
  expect(layoutOf(design)).toEqual(['58 ccw', '129 cw', '-129 ccw', '-58 cw']);
  expect(design.centreOfMassM.slice(0, 2)).toEqual([-0.01, 0]);
});
