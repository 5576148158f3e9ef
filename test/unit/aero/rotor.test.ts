import { expect, test } from 'vitest';
import { inducedVelocity } from '../../../src/core/aero/inflow.ts';
import { emptyLoads, loadsAtSpeed, loadsForThrust } from '../../../src/core/aero/moving-rotor.ts';
import { speedFor, thrustAt, torqueAt } from '../../../src/core/aero/rotor.ts';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { linspace } from '../../../src/core/math/scalar.ts';
import { prepareDriveModel } from '../../../src/core/propulsion/prepare.ts';
import { AIR, MOTOR, PROPELLER } from '../propulsion/designs.ts';

const model = prepareDriveModel({ motor: MOTOR, propeller: PROPELLER }, AIR);

test('induced velocity has the closed forms of hover, climb and fast flight', () => {
  expect(inducedVelocity(25, 0, 0, 0)).toBeCloseTo(5, 9);
  expect(inducedVelocity(25, 0, 8, 0)).toBeCloseTo(-4 + Math.hypot(4, 5), 9);
  expect(inducedVelocity(25, 0, 0, 200)).toBeCloseTo(25 / 200, 5);
});

test('in a descent it has no jump, and the flow stops where tested rotors autorotate', () => {
  const sinks = linspace(0, 4, 2001);
  const induced = sinks.map((sink) => inducedVelocity(1, 0, -sink, 0));
  expect(Math.max(...induced.slice(1).map((value, k) => Math.abs(value - induced[k])))).toBeLessThan(0.1);
  const stops = sinks.find((sink, k) => induced[k] < sink);
  expect(stops).toBeGreaterThan(1.55);
  expect(stops).toBeLessThan(1.85);
  // The windmill brake state of momentum theory.
  expect(induced.at(-1) / (2 - Math.sqrt(3))).toBeCloseTo(1, 0);
});

test('a rotor in still air is the static one', () => {
  const { thrust, torque } = loadsAtSpeed(model, 600, 0, 0, emptyLoads());
  expect(thrust / thrustAt(model, 600)).toBeCloseTo(1, 9);
  expect(torque / torqueAt(model, 600)).toBeCloseTo(1, 9);
});

test('at a thrust it turns faster in a climb, and slower in a descent or in edgewise air', () => {
  const speedIn = (axial, edgewise) => loadsForThrust(model, 5, axial, edgewise, emptyLoads()).speed;
  expect(speedIn(4, 0)).toBeGreaterThan(speedFor(model, 5));
  expect(speedIn(-2, 0)).toBeLessThan(speedFor(model, 5));
  expect(speedIn(0, 8)).toBeLessThan(speedFor(model, 5));
});

test('in any air, speed and thrust undo each other, and the shaft gives more than the useful power', () => {
  const random = seededRandom(16);
  for (let trial = 0; trial < 2000; trial++) {
    const diameterM = uniform(random, 0.05, 1);
    const propeller = { diameterM, pitchM: diameterM * uniform(random, 0.2, 1.2), blades: 2 };
    const rotor = prepareDriveModel({ motor: MOTOR, propeller }, AIR);
    const thrust = diameterM ** 2 * uniform(random, 1, 500);
    const [axial, edgewise] = [uniform(random, -30, 50), uniform(random, 0, 50)];
    const { speed, torque } = loadsForThrust(rotor, thrust, axial, edgewise, emptyLoads());
    expect(loadsAtSpeed(rotor, speed, axial, edgewise, emptyLoads()).thrust / thrust).toBeCloseTo(1, 5);
    expect(speed * torque).toBeGreaterThanOrEqual(Math.max(0, thrust * axial));
  }
});
