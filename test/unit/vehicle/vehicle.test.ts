import { describe, expect, test } from 'vitest';
import { evaluate, parseDesign } from '../../../src/library/index.ts';
import { actuatorsOf, rotorSettings, thrustDirection } from '../../../src/core/vehicle/actuators.ts';
import { buildDesign, withFrame } from '../../../src/core/design/lay-out.ts';
import { FRAMES } from '../../../src/core/structure/frames/registry.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../../support/odd-designs.ts';

const close = (values) => values.map((value) => expect.closeTo(value, 12));

describe('mass properties', () => {
  const quad = ringDesign('PNPN', { armM: 0.3 });
  const built = {
    ...quad,
    massKg: undefined,
    inertiaKgM2: undefined,
    propulsors: { main: { ...quad.propulsors.main, massKg: 0.1 } },
    frame: { bodyMassKg: 0.6, bodySizeM: [0.2, 0.1, 0.05], armMassKgPerM: 0.2 },
  };
  // Two point masses and two rods about their ends per axis, and a box.
  const arms = 2 * (0.1 * 0.3 ** 2 + (0.06 * 0.3 ** 2) / 3);
  const box = (first, second) => (0.6 * (first ** 2 + second ** 2)) / 12;
  const moments = [arms + box(0.1, 0.05), arms + box(0.2, 0.05), 2 * arms + box(0.2, 0.1)];

  test('add up as the textbook formulas do', () => {
    const { mass, centreOfMass, inertia_B } = resolveVehicle(built);
    expect([mass, ...centreOfMass]).toEqual(close([1.24, 0, 0, 0]));
    expect(inertia_B.map((row, axis) => row[axis])).toEqual(close(moments));
  });

  test('follow the parallel-axis theorem for a payload off centre', () => {
    const vehicle = resolveVehicle({
      ...built,
      payloads: [{ massKg: 0.76, positionM: [0.1, 0, 0.2], sizeM: [0, 0, 0] }],
    });
    const reduced = (1.24 * 0.76) / 2;
    expect(vehicle.centreOfMass).toEqual(close([0.038, 0, 0.076]));
    expect(vehicle.rotors[0].position_B).toEqual(close([0.262, 0, -0.076]));
    expect([vehicle.inertia_B[1][1], vehicle.inertia_B[0][2]]).toEqual(
      close([moments[1] + reduced * 0.05, -reduced * 0.02]),
    );
  });

  test('can each be overridden alone', () => {
    expect(resolveVehicle({ ...built, massKg: 2 })).toMatchObject({ mass: 2, centreOfMass: [0, 0, 0] });
    expect(resolveVehicle({ ...built, centreOfMassM: [0.01, 0, 0] }).rotors[0].position_B).toEqual(close([0.29, 0, 0]));
    const stated = resolveVehicle({ ...built, inertiaKgM2: [1, 2, 3] });
    expect([stated.mass, ...stated.inertia_B.flat()]).toEqual(close([1.24, 1, 0, 0, 0, 2, 0, 0, 0, 3]));
  });
});

describe('frame templates', () => {
  const { propulsors, battery } = examples[0];

  test.each(FRAMES.map(({ id }) => id))('%s flies, with its propellers clear of each other', (frame) => {
    const report = evaluate(parseDesign(buildDesign({ name: frame, frame, propulsor: propulsors.main, battery })));
    expect(report.controllable).toBe(true);
    expect(report.warnings.filter(({ code }) => /overlap|clearance/.test(code))).toEqual([]);
  });

  test.each([
    ['quad-x', 0],
    ['hexa-x', 0],
    ['hexa-plus', 0],
    ['hexa-x-ppnnpn', 4],
    ['hexa-plus-ppnnpn', 4],
    ['octo-x', 8],
    ['x8', 8],
    ['dodeca', 12],
  ])('%s survives %i single failures', (frame, count) => {
    const { failures } = evaluate(withFrame(examples[0], frame));
    expect(failures.filter(({ verdict }) => verdict === 'full')).toHaveLength(count);
  });
});

test('a coaxial pair loses thrust by the stated factor, and a lone rotor does not', () => {
  const design = { ...withFrame(ringDesign('PNPN'), 'quad-central-coaxial'), coaxialThrustFactor: 0.8 };
  const thrusts = resolveVehicle(design).rotors.map(({ maxThrust }) => maxThrust / 6.125);
  expect(thrusts).toEqual(close([1, 1, 1, 1, 0.8, 0.8]));
});

test.each(['tricopter', 'quad-tilting'])('what stands in for the servos of a %s is within their reach', (frame) => {
  const vehicle = resolveVehicle(withFrame(ringDesign('PNPN'), frame));
  const actuators = actuatorsOf(vehicle);
  const random = seededRandom(3);
  for (let trial = 0; trial < 200; trial++) {
    const forces = actuators.map(
      ({ lower, upper }) => [lower, upper, uniform(random, lower, upper)][Math.floor(3 * random())],
    );
    rotorSettings(vehicle, forces).forEach(({ thrust, angle, sideAngle }, index) => {
      const rotor = vehicle.rotors[index];
      const summed = [0, 1, 2].map((axis) =>
        actuators.reduce((total, one, k) => total + (one.rotor === index ? forces[k] * one.direction_B[axis] : 0), 0),
      );
      expect(thrust).toBeLessThanOrEqual(rotor.maxThrust + 1e-9);
      expect(Math.abs(angle)).toBeLessThanOrEqual((rotor.servo?.limit ?? 0) + 1e-9);
      expect(thrustDirection(rotor, angle, sideAngle).map((part) => part * thrust)).toEqual(close(summed));
    });
  }
});
