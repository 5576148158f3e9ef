import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { attainableVolumes } from '../../../src/core/mixers/attainable-volume.ts';
import { attainableSections } from '../../../src/core/authority/controllability/attainable-set.ts';
import {
  doubleIntegratorRegion,
  recoveryRegions,
} from '../../../src/core/authority/controllability/recovery-region.ts';
import { boundedLeastSquares } from '../../../src/core/math/bounded-least-squares.ts';
import { middleOf, polygonArea } from '../../../src/core/math/convex-clipping.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { range, sum } from '../../../src/core/math/scalar.ts';
import { determinant } from '../../../src/core/math/vec3.ts';
import { authorityOf, healthWithout } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle, weightOf } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';

const random = seededRandom(5);
const designs = [
  ringDesign('PNPN'),
  ringDesign('PNPNPN'),
  ringDesign('PN'.repeat(6)),
  randomDesign(random, 7, { lean: 0.2 }),
];

test.each(designs.map((design) => [design.name, design]))(
  'the sections of %s are those of its attainable set',
  (_, design) => {
    const vehicle = resolveVehicle(design);
    for (const failed of design.rotors.length > 4 ? [[], [1]] : [[]]) {
      const authority = authorityOf(vehicle, healthWithout(vehicle, failed));
      const thrust = 0.9 * weightOf(vehicle);
      const { rollPitch, rollPitchAnyYaw, yawThrust, torques } = attainableSections(authority, thrust);
      const reached = (wrench) => {
        const columns = authority.columns.map((column) => column.slice(0, wrench.length));
        return boundedLeastSquares(columns, wrench, authority.lower, authority.upper).distance < 1e-9;
      };
      for (const [polygon, wrenchAt] of [
        [rollPitch, ([roll, pitch]) => [thrust, roll, pitch, 0]],
        [rollPitchAnyYaw, ([roll, pitch]) => [thrust, roll, pitch]],
        [yawThrust, ([yaw, lift]) => [lift, 0, 0, yaw]],
      ]) {
        const middle = middleOf(polygon);
        const probes = (share) =>
          polygon.map((corner) => reached(wrenchAt(corner.map((x, k) => middle[k] + share * (x - middle[k])))));
        expect([new Set(probes(0.99)), new Set(probes(1.01))]).toEqual([new Set([true]), new Set([false])]);
      }
      const cones = torques.flatMap((face) =>
        face.slice(2).map((corner, k) => determinant([face[0], face[k + 1], corner]) / 6),
      );
      expect(sum(cones) / attainableVolumes(authority, thrust).slice).toBeCloseTo(1, 3);
    }
  },
);

test('a flat set has flat sections, and there are none above the greatest thrust', () => {
  const vehicle = resolveVehicle(ringDesign('PNPN'));
  const { rollPitch, torques } = attainableSections(authorityOf(vehicle, [0, 1, 1, 1]), 8);
  expect(polygonArea(rollPitch)).toBeLessThan(1e-4);
  // The rear rotor gives 4 N, and the two at the sides share 4 N between them.
  expect(Math.max(...rollPitch.map(([roll]) => roll))).toBeCloseTo(4 * 0.275, 4);
  expect(torques.length).toBeGreaterThan(0);
  expect(attainableSections(authorityOf(vehicle), 25)).toMatchObject({ rollPitch: [], torques: [] });
});

const angleAtRest = (region) => Math.max(...region.filter(([, rate]) => Math.abs(rate) < 1e-9).map(([angle]) => angle));

test.each([
  [1, 1, Infinity, 1],
  [3, 1, Infinity, 1.5],
  [1, 1, 8, 0.875],
  [1, 1, 4, 0.75],
  [1, 1, 1, 0.25],
])('limits of +%f and -%f with a rate limit of %f undo an angle of %f in 2 s', (positive, negative, jerk, angle) => {
  expect(angleAtRest(doubleIntegratorRegion({ positive, negative }, jerk, 2))).toBeCloseTo(angle, 9);
});

test('the region under a rate limit reaches as far in every direction as a linear programme over the inputs', async () => {
  const highs = await loadHighs();
  const [steps, time, jerk] = [100, 2, 5];
  const step = time / steps;
  const region = doubleIntegratorRegion({ positive: 3, negative: 1 }, jerk, time);
  expect(polygonArea(region)).toBeGreaterThan(0);
  for (const angle of range(12).map((k) => (k * Math.PI) / 6 + 0.1)) {
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const gain = range(steps)
      .map((k) => (x * k * step - y) * step)
      .map((value, k) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} a${k}`);
    const rates = range(steps).flatMap((k) => [
      `a${k + 1} - a${k} <= ${jerk * step}`,
      `a${k} - a${k + 1} <= ${jerk * step}`,
    ]);
    const bounds = range(steps + 1).map((k) => (k % steps ? `-1 <= a${k} <= 3` : `a${k} = 0`));
    const best = highs.solve(
      `Maximize\n${gain.join(' ')}\nSubject To\n${rates.join('\n')}\nBounds\n${bounds.join('\n')}\nEnd`,
    );
    expect(Math.max(...region.map((corner) => x * corner[0] + y * corner[1])) / best.ObjectiveValue).toBeCloseTo(1, 2);
  }
});

test('a quadcopter recovers the roll that its side rotors allow, and less with slower ones', () => {
  const design = ringDesign('PNPN');
  const regionsWith = (timeConstantS) => {
    const propulsors = { main: { ...design.propulsors.main, timeConstantS } };
    return recoveryRegions(resolveVehicle({ ...design, propulsors }), undefined, 'full', 'roll', 0.3);
  };
  const acceleration = (2 * 0.275 * (6.125 - (1.535 * 9.8) / 4)) / 0.0411;
  const [quick, slow] = [regionsWith(0.02), regionsWith(0.1)];
  expect(angleAtRest(quick.thrustLimited)).toBeCloseTo((acceleration * 0.3 ** 2) / 4, 6);
  expect(quick.jerk / ((2 * 0.275 * 6.125) / (2 * 0.02) / 0.0411)).toBeCloseTo(1, 4);
  expect(polygonArea(slow.rateLimited)).toBeLessThan(polygonArea(quick.rateLimited));
});
