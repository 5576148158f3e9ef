import { describe, expect, it } from 'vitest';
import { warningMessage } from '../../../src/present/warnings.ts';
import { ardupilotAllocation } from '../../../src/core/firmware/ardupilot/matrix-outputs.ts';
import { tricopterAllocation } from '../../../src/core/firmware/ardupilot/tricopter.ts';
import { findAllocator, prepareAllocator, whyNotAllocator } from '../../../src/core/allocation/registry.ts';
import { ardupilotMixing } from '../../../src/core/firmware/ardupilot/matrix.ts';
import { ardupilotSixAxis } from '../../../src/core/firmware/ardupilot/six-axis.ts';
import { inner } from '../../../src/core/math/orthonormal-basis.ts';
import { resolveOptions } from '../../../src/core/common/options.ts';
import { withFrame } from '../../../src/core/design/lay-out.ts';
import { ringDesign } from '../../support/designs.ts';
import { setupOf } from '../../../src/core/firmware/setup.ts';
import { radians } from '../../../src/core/math/scalar.ts';
import { healthWithout } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { DU_WEIGHT, expectNear, px4Design } from '../../support/allocation.ts';
import { changedRing, preset, reference, ring } from '../../support/allocation-vehicles.ts';

/** Bearings from the nose; a positive torque ratio is anticlockwise. */
const frame = (motors, ct = 6, km = 0.05) =>
  resolveVehicle(
    px4Design(
      motors.map(([bearing, spin]) => ({
        position: [0.2 * Math.cos(radians(bearing)), 0.2 * Math.sin(radians(bearing)), 0],
        ct,
        km: km * spin,
      })),
    ),
  );
const QUAD_X = [
  [45, 1],
  [-135, 1],
  [-45, -1],
  [135, -1],
];
const quad = frame(QUAD_X);
const hexa = frame([
  [90, -1],
  [-90, 1],
  [-30, -1],
  [150, 1],
  [30, 1],
  [-150, -1],
]);
const outputsOf = (vehicle, id, options, command, failed = []) => [
  ...prepareAllocator(vehicle, { id, options }, { health: healthWithout(vehicle, failed) }).allocateNormalised(command)
    .outputs,
];

describe('ArduPilot', () => {
  it.each([
    [quad, [0.5, 0.2, 0, 0], 0.5, 0, [0.4, 0.6, 0.6, 0.4]],
    [quad, [0.5, 0, 0.2, 0], 0.5, 0, [0.6, 0.4, 0.6, 0.4]],
    [quad, [0.5, 0, 0, 0.2], 0.5, 0, [0.6, 0.6, 0.4, 0.4]],
    [quad, [0.9, 0.6, 0.3, 0.8], 0.9, 0, [0.6, 0.9, 1, 0.1]],
    [quad, [0.05, 0.4, 0, 0.5], 0.2, 0, [0.1333, 0.4, 0.2667, 0]],
    [hexa, [0.9, 0.7, 0, 0.2], 0.9, 0, [0.1, 1, 0.625, 0.475, 0.475, 0.625]],
    [hexa, [0.9, 0.7, 0, 0.2], 0.9, 1, [0.45, 1.35, 0.975, 0.825, 0.825, 0.975]],
  ])("gives the firmware's own outputs (%#)", (vehicle, command, averageThrottle, boost, expected) => {
    const unclipped = new Float64Array(expected.length);
    ardupilotAllocation(ardupilotMixing(vehicle).factors, { yawHeadroom: 0.2, averageThrottle, boost, lostMotor: 1 })(
      Float64Array.from(command),
      unclipped,
    );
    expectNear(unclipped, expected, 1e-4);
    const clipped = expected.map((output) => Math.min(1, output));
    expectNear(outputsOf(vehicle, 'ardupilot', { averageThrottle, boost }, command, boost ? [1] : []), clipped, 1e-4);
    expectNear(outputsOf(vehicle, 'ardupilot', { averageThrottle, boost }, command), clipped, 1e-4);
  });

  it('keeps its yaw headroom at the cost of roll', () => {
    const yaw = (yawHeadroom) =>
      prepareAllocator(quad, { id: 'ardupilot', options: { yawHeadroom } }).allocateNormalised([0.5, 1, 0, 1])
        .achieved[3];
    expect(yaw(0)).toBeCloseTo(0, 12);
    expect(yaw(400)).toBeGreaterThan(1.5 * yaw(200));
  });

  it('takes the boost as a switch too', () => {
    const boostOf = (boost) => resolveOptions(findAllocator('ardupilot').options, { boost }).boost;
    expect([true, 'on', '0.5', 'false'].map(boostOf)).toEqual([1, 1, 0.5, 0]);
    expect(() => resolveOptions(findAllocator('ardupilot').options, { yawHeadroom: 'on' })).toThrow(
      'number from 0 to 500',
    );
  });
});

describe("ArduPilot's six-axis frame", () => {
  const omnicopter = resolveVehicle(withFrame(ringDesign('PNPNPN'), 'omnicopter'));
  const prepare = (stepTime) => prepareAllocator(omnicopter, { id: 'ardupilot' }, { axes: 6, stepTime });

  it('uses the very factors of the export', () => {
    const command = [0.2, 0.1, -0.5, 0.2, 0.1, -0.05];
    const { factors, motorOrder } = ardupilotSixAxis(omnicopter);
    const { outputs } = prepare().allocateNormalised(command);
    expectNear(
      motorOrder.map((rotor) => outputs[rotor]),
      factors.map((row) => inner(row, command)),
      1e-12,
    );
  });

  it('keeps thrust, scales the torques together, and leaves no room for side force', () => {
    const { achieved } = prepare().allocate([22, 20, 10, 0, 5, 0]);
    expectNear([achieved[0], achieved[1] / achieved[2], achieved[3]], [22, 2, 0], 1e-4);
    expect(achieved[1]).toBeLessThan(10);
  });

  it('reverses a motor in flight only past the dead zone', () => {
    const allocator = prepare(0.002);
    const least = (roll) =>
      Math.min(
        ...allocator.allocateNormalised([0.3, roll, 0, 0]).outputs.map((output, rotor) => output * signs[rotor]),
      );
    const signs = prepare().allocateNormalised([0.3, 0, 0, 0]).outputs.map(Math.sign);
    expectNear([0, 0.8, 1.2, 0.8].map(least), [0.3, 0, -0.3, -0.1], 1e-5);
  });
});

describe('Betaflight and INAV on a quad X', () => {
  it.each([
    ['betaflight', {}, [0.5, 0.2, 0, 0], [0.3, 0.7, 0.7, 0.3]],
    ['betaflight', {}, [0.5, 0, 0.2, 0.1], [0.8, 0.4, 0.6, 0.2]],
    ['betaflight', {}, [0.1, 0.4, 0, 0], [0, 0.8, 0.8, 0]],
    ['betaflight', { airmode: false }, [0.1, 0.4, 0, 0], [0, 0.48, 0.48, 0]],
    ['betaflight', {}, [0.9, 0.75, 0.25, 0], [0.25, 0.75, 1, 0]],
    ['inav', {}, [0.1, 0.2, 0, 0], [0, 0.4, 0.4, 0]],
    ['inav', {}, [0.1, 0.4, 0, 0], [0, 0.735, 0.735, 0]],
    ['inav', {}, [0.6, 0.75, 0.25, 0], [0.35, 0.85, 1, 0.1]],
  ])('%s %j at %j', (id, options, command, expected) =>
    expectNear(outputsOf(quad, id, options, command), expected, 1e-9),
  );

  it("has INAV limit each motor's throttle part after its weight", () => {
    // Throttle weights of 1 in front and 0.667 behind. A roll of 0.2 keeps each part at 0.2 or more.
    const noseHeavy = resolveVehicle(
      ringDesign('NPNP', { armM: 0.2 * Math.SQRT2, firstDeg: 45, centreOfMassM: [0.04, 0, 0] }),
    );
    // The rear weight takes the pulse of 1240 µs below 1200, which is the floor that this roll demand sets.
    const [[rear], [, frontRoll]] = setupOf(noseHeavy, 'inav').setup.mixer;
    expect(rear * 1240).toBeLessThan(1200);
    const front = 0.2 * Math.abs(frontRoll);
    expectNear(outputsOf(noseHeavy, 'inav', {}, [0.24, 0.2, 0, 0]), [0.24 - front, 0, 0.4, 0.24 + front], 1e-9);
  });

  it('uses the very weights of the export', () => {
    const vehicle = reference('ragged 7');
    const { mixer, motorOrder } = setupOf(vehicle, 'betaflight').setup;
    const outputs = outputsOf(vehicle, 'betaflight', {}, [0.5, 0.05, -0.03, 0.02]);
    expectNear(
      motorOrder.map((rotor) => outputs[rotor]),
      mixer.map(([t, r, p, y]) => 0.5 * t + 0.05 * r - 0.03 * p + 0.02 * y),
      1e-12,
    );
  });

  it("passes on the export's refusal", () =>
    expect(warningMessage(whyNotAllocator(reference('dodeca'), 'betaflight'))).toMatch(/at most 8 motors/));
});

describe('PX4', () => {
  it('takes normalised commands with the true KM too, where the export scales that', () => {
    const allocator = prepareAllocator(frame(QUAD_X, 50, 0.0004), { id: 'px4' });
    expectNear(allocator.allocateNormalised([0.5, 0, 0, 0.2]).outputs, [0.5, 0.5, 0.5, 0.5], 1e-9);
  });

  it("keeps a small vehicle's yaw with the export's CT, and loses it with the true one", () => {
    const allocator = prepareAllocator(frame(QUAD_X, 4, 0.012), { id: 'px4' });
    expectNear(allocator.allocate([8, 0, 0, 0.01]).achieved, [8, 0, 0, 0.01], 1e-6);
    expectNear(allocator.allocateNormalised([0.5, 0, 0, 0.2]).outputs, [0.5, 0.5, 0.5, 0.5], 1e-9);
  });

  const afterFailure = (vehicle, failure, demand) =>
    prepareAllocator(
      vehicle,
      { id: 'px4', options: { failure, method: 0 } },
      { health: healthWithout(vehicle, [0]) },
    ).allocate(demand);

  it('handles a failure in each of its modes', () => {
    const vehicle = ring('PNPNPN');
    expectNear(afterFailure(vehicle, 'ignore', [12, 0, 0, 0]).thrusts, [0, 2, 2, 2, 2, 2], 1e-5);
    expectNear(afterFailure(vehicle, 'remove', [12, 0, -0.2, 0]).achieved, [12, 0, -0.2, 0], 2e-3);
    expect(afterFailure(vehicle, 'stop-opposite', [12, 0, -0.2, 0]).thrusts[3]).toBe(0);
    const reversible = changedRing('PNPNPN', () => ({ reverseThrustRatio: 1 }));
    expectNear(afterFailure(reversible, 'reverse-opposite', [12, 0, 9, 0]).thrusts[3], -0.4 * 6.125, 1e-9);
  });
});

describe('a tricopter', () => {
  const tricopter = preset('tricopter');
  const tail = tricopter.rotors.findIndex(({ servo }) => servo);
  const { limit } = tricopter.rotors[tail].servo;

  it.each(['px4', 'ardupilot', 'betaflight', 'inav'])('yaws by the torque asked, with its servo, under %s', (id) => {
    const allocator = prepareAllocator(tricopter, { id });
    const made = (roll, yaw) => [...allocator.allocate([DU_WEIGHT, roll, 0, yaw]).achieved];
    expectNear(made(0.2, 0).slice(0, 3), [DU_WEIGHT, 0.2, 0], 0.02);
    expectNear(made(0, 0.02)[3] - made(0, -0.02)[3], 0.04, 1e-4);
    const { angles, saturated } = allocator.allocate([DU_WEIGHT, 0, 0, 99]);
    expectNear([Math.abs(angles[tail]), saturated[tail]], [limit, 1], 1e-3);
  });

  // Worked by hand from the steps of the firmware's mixer, for a travel of 30°.
  it.each([
    [
      [0.5, 0.2, 0.2, 0],
      [0.5, 0.7, 0.4],
    ],
    [
      [0.9, 0, 0, 1],
      [0.866, 0.866, 1],
    ],
    [
      [0.9, 1, 1, 0],
      [0.25, 0.75, 0],
    ],
    [
      [0.1, 0.4, 0, 0],
      [0, 0.2, 0.1],
    ],
  ])("gets ArduPilot's outputs for %j", (command, expected) => {
    const outputs = new Float64Array(3);
    tricopterAllocation(radians(30), { averageThrottle: 0 })(Float64Array.from(command), outputs);
    expectNear(outputs, expected, 1e-3);
  });
});

it('PX4 takes the method that the export writes, which on an omnicopter does not desaturate', () => {
  const thrusts = (options) =>
    prepareAllocator(preset('omnicopter'), { id: 'px4', options }).allocate([30, 30, 0, 0]).thrusts;
  expect(thrusts({})).toEqual(thrusts({ method: 0 }));
  expect(thrusts({})).not.toEqual(thrusts({ method: 1 }));
});
