import { describe, expect, it } from 'vitest';
import { warningMessage } from '../../../src/present/warnings.ts';
import { axisScaleOf } from '../../../src/core/mixers/columns.ts';
import { chosenAllocator, prepareAllocator, whyNotAllocator } from '../../../src/core/allocation/registry.ts';
import { gaussian, seededRandom, uniform } from '../../../src/core/math/random.ts';
import { degrees, linspace, range, wrapAngle } from '../../../src/core/math/scalar.ts';
import { thrustDirection } from '../../../src/core/vehicle/actuators.ts';
import { authorityOf, healthWithout, wrenchColumn } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle, weightOf } from '../../../src/core/vehicle/vehicle.ts';
import { ring } from '../../support/allocation-vehicles.ts';
import { expectNear } from '../../support/allocation.ts';
import { mukwegeQuad, presetDesign, tiltingQuad } from '../../support/tilt-vehicles.ts';

const quad = mukwegeQuad();
const pitch = (torque) => [9.81, 0, torque, 0, 0, 0];
const leastThrust = (newtons) => ({ leastThrustPercent: (100 * newtons) / 2.4525 });
const onSixAxes = (id, options = {}, setup = {}) => prepareAllocator(quad, { id, options }, { axes: 6, ...setup });

/** The greatest change of any angle between neighbouring torques, where it is, and the least thrust. */
function sweep(allocator, torques) {
  const steps = torques.map((torque) => structuredClone({ ...allocator.allocate(pitch(torque)) }));
  const jumps = steps.slice(1).map(({ angles }, k) => {
    return Math.max(...angles.map((angle, rotor) => Math.abs(wrapAngle(angle - steps[k].angles[rotor]))));
  });
  const jump = Math.max(...jumps);
  const least = Math.min(...steps.flatMap(({ thrusts }) => [...thrusts]));
  return { jump, at: torques[jumps.indexOf(jump)], least };
}

describe('the quadcopter of Mukwege, Nguyen and Garone', () => {
  it.each([1, -1])('jumps by 180° at %i × 4.905 N m with the pseudo-inverse', (sign) => {
    const { jump, at } = sweep(onSixAxes('vectored-pseudo-inverse'), linspace(0, sign * 7, 1000));
    expectNear(degrees(jump), 180, 0.01);
    expectNear(at, sign * 4.905, 0.01);
  });

  it.each([
    [0.5, 1],
    [1, 0.5],
    [3, 0.1667],
  ])('smoothed to %f N, keeps that thrust and turns by at most %f rad per N m', (newtons, slope) => {
    const { jump, least } = sweep(onSixAxes('vectored-smoothed', leastThrust(newtons)), linspace(-10, 10, 2001));
    expectNear([least, jump / 0.01], [newtons, slope], 1e-3);
  });

  it.each(['vectored-smoothed', 'vectored-constrained'])('%s gives the thrusts and tilts of a hand solution', (id) => {
    const allocator = onSixAxes(id, leastThrust(1));
    for (const [torque, thrusts, tilts] of [
      [0, [2.4525, 2.4525, 2.4525, 2.4525], [0, 0, 0, 0]],
      [-4.905, [1, 2.6485, 5.0059, 2.6485], [90, -22.183, 11.523, -22.183]],
      [-7, [1.4158, 2.631, 6.0282, 2.631], [137.72, -21.225, 9.091, -21.225]],
    ]) {
      const allocation = allocator.allocate(pitch(torque));
      expectNear([...allocation.thrusts, ...allocation.angles.map(degrees)], [...thrusts, ...tilts], 1e-3);
      expectNear(allocation.achieved, pitch(torque), 1e-9);
    }
  });

  it('smoothed, meets random wrenches with no thrust below the least', () => {
    const allocator = onSixAxes('vectored-smoothed', leastThrust(1));
    const random = seededRandom(3);
    for (let trial = 0; trial < 2000; trial++) {
      const demand = range(6).map(() => 1.5 * gaussian(random));
      const { thrusts, achieved } = allocator.allocate(demand);
      expect(Math.min(...thrusts)).toBeGreaterThan(1 - 1e-9);
      expectNear(achieved, demand, 1e-9);
    }
  });
});

const tricopter = resolveVehicle(presetDesign('tricopter'));
const SITUATIONS = [
  ['tricopter', tricopter, [], 4],
  ['tricopter, front rotor out', tricopter, [0], 4],
  ['endless servos', tiltingQuad(), [], 6],
  ['endless servos on four axes, one out', tiltingQuad(), [1], 4],
  ['stops at 30°', tiltingQuad({ limitRad: 0.52 }), [], 6],
  ['stops at 90°', tiltingQuad({ limitRad: Math.PI / 2 }), [], 4],
  ['round gimbals', tiltingQuad({ limitRad: 0.4, sideLimitRad: 0.4 }), [], 6],
  ['endless gimbals', tiltingQuad({ sideLimitRad: Math.PI }), [2], 6],
];
const AWKWARD = [
  ['stops at 120°', tiltingQuad({ limitRad: 2.1 }), [], 6],
  ['elliptical gimbals', tiltingQuad({ limitRad: 0.9, sideLimitRad: 0.2 }), [], 6],
  ['reversible rotors', tiltingQuad({ limitRad: 0.5 }, { reverseThrustRatio: 0.7 }), [], 6],
  ['all out', tiltingQuad(), [0, 1, 2, 3], 4],
];

/** The wrench of random settings within the true, curved limits; about half of them on a limit. */
function reachableDemand(vehicle, health, axes, random) {
  const share = () => Math.min(1, 2 * random());
  const wrenches = vehicle.rotors.map((rotor, index) => {
    const { limit = 0, sideLimit = null } = rotor.servo ?? {};
    const [lean, round] = [share(), sideLimit ? uniform(random, 0, 2 * Math.PI) : random() < 0.5 ? 0 : Math.PI];
    const direction = thrustDirection(rotor, lean * limit * Math.cos(round), lean * sideLimit * Math.sin(round));
    const thrust = health[index] * share() * rotor.maxThrust;
    return wrenchColumn(rotor, direction).map((entry) => entry * thrust);
  });
  return range(axes).map((axis) => wrenches.reduce((total, wrench) => total + wrench[axis], 0));
}

describe('the constrained allocator', () => {
  it.each(SITUATIONS)('meets whatever the servos can reach: %s', (_, vehicle, failed, axes) => {
    const health = healthWithout(vehicle, failed);
    const allocator = prepareAllocator(vehicle, { id: 'vectored-constrained' }, { health, axes });
    const scale = axisScaleOf(authorityOf(vehicle, undefined, axes));
    const random = seededRandom(7);
    for (let trial = 0; trial < 150; trial++) {
      const { unmet } = allocator.allocate(reachableDemand(vehicle, health, axes, random));
      expect(Math.max(...unmet.map((error, axis) => Math.abs(error) / scale[axis]))).toBeLessThan(1e-4);
    }
  });

  it.each([...SITUATIONS, ...AWKWARD])('keeps to stops and speed, and arrives: %s', (_, vehicle, failed, axes) => {
    const setup = { health: healthWithout(vehicle, failed), axes };
    const allocator = prepareAllocator(vehicle, { id: 'vectored-constrained' }, { ...setup, stepTime: 0.01 });
    const settled = prepareAllocator(vehicle, { id: 'vectored-constrained' }, setup);
    const random = seededRandom(9);
    const hover = [weightOf(vehicle), 0, 0, 0, 0, 0].slice(0, axes);
    const wild = range(4).map(() => hover.map(() => 8 * gaussian(random)));
    let last = null;
    for (const demand of [...wild, hover].flatMap((held) => range(80).map(() => held))) {
      const { angles, sideAngles, achieved } = allocator.allocate(demand);
      expect(achieved.every(Number.isFinite)).toBe(true);
      vehicle.rotors.forEach(({ servo }, rotor) => {
        if (!servo) return;
        const used = Math.hypot(angles[rotor] / servo.limit, sideAngles[rotor] / (servo.sideLimit ?? 1));
        const turned = last
          ? Math.hypot(wrapAngle(angles[rotor] - last[0][rotor]), sideAngles[rotor] - last[1][rotor])
          : 0;
        if (used > 1 + 1e-9 || turned > 0.01 * servo.maxRate + 1e-9) expect.fail(`${used} of stops, ${turned} rad`);
      });
      last = [angles.slice(), sideAngles.slice()];
    }
    expectNear(allocator.allocate(hover).achieved, settled.allocate(hover).achieved, 0.01);
  });

  it('gives up yaw before roll', () => {
    const { achieved, saturated } = prepareAllocator(tricopter).allocate([weightOf(tricopter), 0.3, 0, 50]);
    expectNear(achieved.slice(0, 3), [weightOf(tricopter), 0.3, 0], 0.02);
    expect(achieved[3]).toBeGreaterThan(1);
    expect(saturated[1]).toBe(1);
  });

  it('makes up for slow servos with the others during a flip, even unsmoothed', () => {
    const allocator = onSixAxes('vectored-constrained', leastThrust(0), { stepTime: 0.01 });
    for (const torque of [...linspace(0, 7, 100), ...range(60).map(() => 7)]) allocator.allocate(pitch(torque));
    expectNear(allocator.allocate(pitch(7)).achieved, pitch(7), 1e-3);
  });
});

it.each([...SITUATIONS, ...AWKWARD])(
  'the closed forms stay finite and within the stops: %s',
  (_, vehicle, failed, axes) => {
    const setup = { health: healthWithout(vehicle, failed), axes };
    const random = seededRandom(2);
    for (const id of ['vectored-pseudo-inverse', 'vectored-smoothed'].filter(
      (id) => !whyNotAllocator(vehicle, id, setup),
    )) {
      const allocator = prepareAllocator(vehicle, { id }, setup);
      for (const size of [0, 1, 10, 10, 10, 1e9, NaN]) {
        const { angles, sideAngles, achieved } = allocator.allocate(range(axes).map(() => size * gaussian(random)));
        expect(achieved.every(Number.isFinite)).toBe(true);
        vehicle.rotors.forEach(({ servo }, rotor) => {
          const used = servo ? Math.hypot(angles[rotor] / servo.limit, sideAngles[rotor] / (servo.sideLimit ?? 1)) : 0;
          expect(used).toBeLessThan(1 + 1e-9);
        });
      }
    }
  },
);

it('is the default with servos, and says where it does not apply', () => {
  expect(chosenAllocator(tricopter).id).toBe('vectored-constrained');
  expect(warningMessage(whyNotAllocator(ring('PNPN'), 'vectored-constrained'))).toMatch(/has none/);
  expect(warningMessage(whyNotAllocator(tricopter, 'vectored-smoothed'))).toMatch(/nothing to smooth with/);
});
