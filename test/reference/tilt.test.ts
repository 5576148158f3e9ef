import { determinant } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { degrees, radians } from '../../src/core/math/scalar.ts';
import { GimbalCluster } from '../../src/core/authority/tilt/gimbal-cluster.ts';
import { tiltSweep } from '../../src/core/authority/tilt/tilt-sweep.ts';
import { spectrumOf, wrenchMatrix } from '../../src/core/authority/tilt/wrench-matrix.ts';
import { hoverTrim } from '../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { expectNear, transpose } from '../support/allocation.ts';
import { FAST_HEX_THRUST, fastHex } from '../support/tilt-vehicles.ts';

describe('the FAST-Hex of Morbidi, Bicego, Ryll and Franchi', () => {
  const at = (...tilt) => resolveVehicle(fastHex(...tilt));
  const singular = (vehicle, options) =>
    tiltSweep(vehicle, { pattern: 'alternating', points: 3, ...options }).singular.map(({ angleRad, lost }) => [
      Number(degrees(angleRad).toFixed(4)),
      lost,
    ]);

  it.each([0, 20])('is singular at 3.4785° and -86.5215°, found from a cant of %i°', (cant) => {
    expect(singular(at(cant))).toEqual([
      [-86.5215, 'roll-pitch'],
      [0, 'side-force'],
      [3.4785, 'yaw'],
    ]);
  });

  it('has them on the other side when the cant follows the spin, and at 3.0892° with k = 0.017 m', () => {
    expect(singular(at(), { pattern: 'with-spin' }).map(([angle]) => angle)).toEqual([-3.4785, 0, 86.5215]);
    expect(singular(at(0, 0, 0.017))[2]).toEqual([3.0892, 'yaw']);
  });

  it('meets the singular curve at β = ±69.1219° when α = -30°', () => {
    expect(singular(at(-30), { angle: 'dihedral' }).map(([angle]) => angle)).toEqual([-69.1219, 69.1219]);
  });

  it.each([
    [0, 0, 395.483],
    [55, 15, 531.3],
  ])('hovers at (%i°, %i°) with its rotors at %f rad/s', (alpha, beta, speed) => {
    for (const thrust of hoverTrim(at(alpha, beta)).thrusts)
      expectNear(Math.sqrt(thrust / FAST_HEX_THRUST), speed, 0.05);
  });

  it.each([
    [55, 15],
    [20, 0],
    [-30, 40],
    [2, -10],
  ])('has the determinant of their equation 6 at (%i°, %i°)', (alphaDeg, betaDeg) => {
    const { rotors } = at(alphaDeg, betaDeg);
    const [alpha, beta, arm, k] = [radians(alphaDeg), radians(betaDeg), 0.315, rotors[0].torqueRatio];
    const [v, w] = [arm * Math.cos(alpha) + k * Math.sin(alpha), arm * Math.sin(alpha) - k * Math.cos(alpha)];
    const inner = v * Math.sin(alpha) * Math.cos(beta) ** 2 + k * Math.sin(beta) ** 2;
    const formula = 54 * Math.cos(alpha) * Math.cos(beta) ** 2 * inner ** 2 * w;
    expectNear(Math.abs(determinant(wrenchMatrix(rotors).map(({ wrench }) => wrench)) / formula), 1, 1e-9);
  });

  it('has the ranks of their table', () => {
    const yawless = degrees(Math.atan(at().rotors[0].torqueRatio / 0.315));
    const tilts = [
      [90, 10],
      [10, 90],
      [0, 0],
      [yawless - 90, 0],
      [yawless, 25],
      [0, 10],
      [55, 15],
    ];
    expect(tilts.map((tilt) => spectrumOf(at(...tilt).rotors, 6).rank)).toEqual([5, 4, 4, 4, 5, 6, 6]);
  });
});

describe('the three engines of Orr and Slegers', () => {
  const columns = transpose([
    [-0.0038, -5.9067, -3.0139, -0.6862, 3.0215, 0.6862],
    [2.9171, -0.0004, -2.9102, 0.0039, -2.9107, 0.0039],
    [-0.0001, 2.7561, -0.0135, 2.8055, 0.0137, -2.8055],
  ]);
  const gimbals = [0, 2, 4].map((k) => ({ columns: columns.slice(k, k + 2), limits: [radians(6), radians(6)] }));
  const cluster = new GimbalCluster(gimbals, 'pitch-yaw');
  const command = [1.072, 0, -0.724];

  it('have the printed mixer and deflections', () => {
    const printed = [
      [0, -0.0984, -0.0803, 0.048, 0.0802, -0.048],
      [0.1144, -0.0001, -0.1146, 0.0002, -0.1143, 0.0001],
      [0, 0.0342, -0.0701, 0.1611, 0.0701, -0.1611],
    ];
    expectNear(transpose(cluster.mixer), printed, 1e-4);
    expectNear(cluster.mixed(command).map(degrees), [0, -7.465, -2.022, -3.736, 2.021, 3.736], 0.005);
    expectNear(cluster.augmented(command).map(degrees), [0, -5.992, -3.297, -4.465, 3.296, 4.466], 0.015);
  });

  it('have volumes of 3.007 and 2.033, and an efficiency of 67.6 %', () => {
    const [attainable, mixer] = [cluster.attainableReach, cluster.mixerReach].map((reach) => cluster.volume(reach));
    expectNear([attainable / 3.007, mixer / 2.033], [1, 1], 0.005);
    expectNear((100 * mixer) / attainable, 67.6, 0.3);
  });

  // The paper's 2.764 is the hull of this set, which is not convex. 2.659 was computed independently, ray by ray.
  it('reach 2.659 with augmentation', () => {
    expectNear(cluster.volume(cluster.augmentedReach) / 2.659, 1, 0.005);
  });
});
