import { expect, test } from 'vitest';
import { verdictOf } from '../../../src/core/authority/failures.ts';
import { failureChances } from '../../../src/core/authority/failure-analysis/reliability.ts';
import { range } from '../../../src/core/math/scalar.ts';
import { healthWithout } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';

const eachRotor = (count, ratePerHour) => range(count).map((rotor) => ({ rotors: [rotor], ratePerHour }));

test('a quadcopter is lost by any failure', () => {
  const chances = failureChances(resolveVehicle(ringDesign('PNPN')), eachRotor(4, 1e-3), 1800);
  expect(chances.losesControl / (1 - Math.exp(-4 * 1e-3 * 0.5))).toBeCloseTo(1, 10);
  expect(chances.anyFailure / chances.losesControl).toBeCloseTo(1, 10);
  expect(chances.losesYaw).toBe(0);
});

test.each([1e-7, 1e-3, 0.5])(
  'at %f per hour the chances are the sums over every outcome, with a shared board too',
  (rate) => {
    const vehicle = resolveVehicle(ringDesign('PPNNPPNN', { maxThrustN: 4.5 }));
    const sources = [...eachRotor(8, rate), { rotors: [0, 4], ratePerHour: rate / 3 }];
    const totals = { full: 0, 'no-yaw': 0, lost: 0 };
    for (let outcome = 0; outcome < 2 ** sources.length; outcome++) {
      const struck = (k) => (outcome >> k) & 1;
      const chance = sources.reduce(
        (all, { ratePerHour }, k) => all * (struck(k) ? -Math.expm1(-ratePerHour) : Math.exp(-ratePerHour)),
        1,
      );
      const failed = sources.flatMap(({ rotors }, k) => (struck(k) ? rotors : []));
      totals[verdictOf(vehicle, healthWithout(vehicle, failed))] += chance;
    }
    const chances = failureChances(vehicle, sources, 3600);
    expect(chances.losesControl / totals.lost).toBeCloseTo(1, 5);
    expect(Math.abs(chances.losesYaw - totals['no-yaw'])).toBeLessThan(1e-5 * totals.lost);
  },
);

test('a vehicle that cannot hover is lost for certain, and one that never fails is safe', () => {
  expect(
    failureChances(resolveVehicle(ringDesign('PNPN', { massKg: 9 })), eachRotor(4, 1e-3), 600).losesControl,
  ).toBeCloseTo(1, 12);
  expect(failureChances(resolveVehicle(ringDesign('PNPN')), eachRotor(4, 0), 600)).toMatchObject({
    losesControl: 0,
    likeliest: [],
  });
});
