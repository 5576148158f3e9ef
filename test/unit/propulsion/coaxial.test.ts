import { expect, test } from 'vitest';
import { rpmOf, speedFor, thrustAt, torqueAt } from '../../../src/core/aero/rotor.ts';
import { pairFactors } from '../../../src/core/propulsion/coaxial-pair.ts';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { prepareDriveModel } from '../../../src/core/propulsion/prepare.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { AIR, INCH, quad } from './designs.ts';

const LARGE = prepareDriveModel(
  { motor: { kvRpmPerV: 100 }, propeller: { diameterM: 28 * INCH, pitchM: 9.2 * INCH, blades: 2 } },
  AIR,
);

test('the lower of two 28 in rotors gives about the measured 0.62 of the thrust and 0.88 of the torque', () => {
  const { thrust, torque } = pairFactors(LARGE, 0.115);
  expect(Math.abs(thrust - 0.62)).toBeLessThan(0.04);
  expect(Math.abs(torque - 0.88)).toBeLessThan(0.04);
});

test('in one plane the two are alike, and far apart the upper one is as if alone', () => {
  expect(pairFactors(LARGE, 1e-9).thrust).toBeCloseTo(pairFactors(LARGE, -1e-9).thrust, 6);
  expect(pairFactors(LARGE, -3)).toEqual({ thrust: expect.closeTo(1, 2), torque: expect.closeTo(1, 2) });
});

test('a Y6 holds its heading with its lower rotors faster, at equal torques and so about equal motor currents', () => {
  const vehicle = resolveVehicle(quad({ frame: 'y6' }));
  const { rotors } = hoverPerformance(vehicle, hoverTrim(vehicle).thrusts);
  const [upper, lower] =
    vehicle.rotors[0].position_B[2] < vehicle.rotors[1].position_B[2] ? rotors : [rotors[1], rotors[0]];
  expect(lower.rpm / upper.rpm).toBeGreaterThan(1.05);
  expect(lower.thrustN / upper.thrustN).toBeLessThan(0.85);
  expect(lower.torqueNm / upper.torqueNm).toBeCloseTo(1, 2);
  expect(Math.abs(lower.motorCurrentA / upper.motorCurrentA - 1)).toBeLessThan(0.02);
});

test("a stated factor gives both rotors that share of the thrust, at a lone rotor's torque", () => {
  const [alone] = resolveVehicle(quad()).powertrain.drives;
  for (const { model } of resolveVehicle(quad({ frame: 'x8', coaxialThrustFactor: 0.8 })).powertrain.drives) {
    expect(thrustAt(model, 500) / thrustAt(alone.model, 500)).toBeCloseTo(0.8, 12);
    expect(torqueAt(model, 500)).toBe(torqueAt(alone.model, 500));
  }
});

test('the upper rotor is the one upstream, whichever comes first in the file', () => {
  const design = quad({ frame: 'x8' });
  const speeds = (rotors) =>
    resolveVehicle({ ...design, rotors }).powertrain.drives.map(({ model }) => rpmOf(speedFor(model, 3)));
  expect(speeds(design.rotors.toReversed())).toEqual(speeds(design.rotors).toReversed());
  expect(speeds(design.rotors)[1]).toBeGreaterThan(1.15 * speeds(design.rotors)[0]);
});
