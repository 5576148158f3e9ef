import { Matrix, pseudoInverse } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { radians, range, sum } from '../../../src/core/math/scalar.ts';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { FLIGHT_POINTS, leastEnergyFlight } from '../../../src/core/flight/least-energy/transfer.ts';
import { motorInput, motorPower } from '../../../src/core/flight/least-energy/motor-power.ts';
import { tiltFlightSchema } from '../../../src/core/flight/least-energy/tilt-flight-options.ts';
import { compareTiltFlights } from '../../../src/core/flight/least-energy/tilt-flight.ts';
import { applyTilt } from '../../../src/core/structure/tilt-pattern.ts';
import { authorityOf } from '../../../src/core/vehicle/effectiveness.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../tuning/vehicles.ts';
import { withTiltReasons } from '../../../src/present/missions/tilt-flights.ts';

const expectNear = (value, expected, share = 1e-4) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

describe('the FAST-Hex of Morbidi, Bicego, Ryll and Franchi (2018)', () => {
  // The paper prints its two factors per (rev/s)², though its equations are in rad/s.
  const motor = {
    thrustFactor: 9.902e-4 / (2 * Math.PI) ** 2,
    torqueFactor: 1.896e-5 / (2 * Math.PI) ** 2,
    ke: 9.5493 / 760,
    resistance: 0.07,
    dryFriction: 4e-2,
    viscousFriction: 2e-4,
    inertia: 0.05 * 0.0175 ** 2 + (2 * 0.007 * (0.1524 - 0.004) ** 2) / 4,
    escEfficiency: 1,
  };
  const flat = ringDesign('PNPNPN', {
    armM: 0.315,
    maxThrustN: motor.thrustFactor * 750 ** 2,
    torqueRatioM: motor.torqueFactor / motor.thrustFactor,
    massKg: 2.4,
    inertiaKgM2: [1.1549e-2, 1.1368e-2, 1.9444e-2],
    environment: { gravityMS2: 9.8066 },
  });
  const tilted = (cantDeg, dihedralDeg) =>
    resolveVehicle(applyTilt(flat, { cant: radians(-cantDeg), dihedral: radians(-dihedralDeg) }));

  function transfer(vehicle, changes) {
    const mixer = pseudoInverse(new Matrix(authorityOf(vehicle).columns).transpose()).to2DArray();
    return {
      ...vehicle,
      motors: Array(6).fill(motor),
      maxThrusts: vehicle.rotors.map(({ maxThrust }) => maxThrust),
      maps: Array(FLIGHT_POINTS).fill({ hover: hoverTrim(vehicle).thrusts, mixer }),
      drag: (_, acceleration) => acceleration,
      target: [4, 6, 8],
      heading: radians(45),
      duration: 15,
      ...changes,
    };
  }

  test('power is the polynomial (16)', () => {
    const b = [
      0.709418, 4.70942e-2, 2.34771e-4, 5.65439e-7, 1.02268e-10, 3.27721e-3, 3.78483e-6, 1.08777e-4, 3.9348e-8,
    ];
    for (const w of [0, 30, 200, 750, 5000]) {
      for (const dw of [0, 100, 3000]) {
        const terms = [1, w, w ** 2, w ** 3, w ** 4, dw, dw ** 2, w * dw, w * w * dw];
        expectNear(motorPower(motor, w, dw), sum(terms.map((term, k) => b[k] * term)));
      }
    }
    expect(motorPower(motor, 400, -3000)).toBe(0);
  });

  test.each([
    [0, 0, [395.465, 15.456, 6.0509, 93.522, 8417.0]],
    [55, 15, [531.3, 22.43, 8.2458, 184.953, 16645.7]],
  ])('level hover at %s° and %s°', (cant, dihedral, expected) => {
    const vehicle = tilted(cant, dihedral);
    const speed = Math.sqrt(hoverTrim(vehicle).thrusts[0] / motor.thrustFactor);
    const { current, voltage } = motorInput(motor, speed, 0);
    const { best } = leastEnergyFlight(transfer(vehicle, { target: [0, 0, 0], heading: 0 }));
    [speed, current, voltage, motorPower(motor, speed, 0), best.energy].forEach((value, k) =>
      expectNear(value, expected[k]),
    );
  });

  // The paper's own 1.69 and 2.64 kJ are less than its propellers' drag alone takes. These are a point mass's, in consistent units.
  test.each([
    [0, 0, 8420, 8417],
    [55, 15, 16_690, 16_645.7],
  ])("the paper's flight at %s° and %s°", (cant, dihedral, energy, hovering) => {
    const { best, plain } = leastEnergyFlight(transfer(tilted(cant, dihedral)));
    expectNear(best.energy, energy, 0.003);
    expect(best.energy).toBeGreaterThan(hovering);
    expect(best.energy).toBeLessThan(plain.energy);
  });

  test('a quick flight costs a little more than the least that a point mass could take', () => {
    // The least ∫ a² over a distance d in a time T has an acceleration that falls linearly from 6 d / T².
    const [distance, duration] = [30, 6];
    const pointMass = sum(
      range(1000).map((k) => {
        const acceleration = ((6 * distance) / duration ** 2) * (1 - (2 * k + 1) / 1000);
        return (
          6 *
          motorPower(motor, Math.sqrt((2.4 * Math.hypot(9.8066, acceleration)) / 6 / motor.thrustFactor), 0) *
          (duration / 1000)
        );
      }),
    );
    const { best, plain } = leastEnergyFlight(
      transfer(tilted(0, 0), { target: [distance, 0, 0], heading: 0, duration }),
    );
    expect(best.energy).toBeGreaterThan(0.998 * pointMass);
    expect(best.energy).toBeLessThan(1.01 * pointMass);
    expect(best.energy).toBeLessThan(0.99 * plain.energy);
  });
});

describe("the user's vehicle", () => {
  const vehicle = resolveVehicle(examples.find(({ rotors }) => rotors.length === 6));
  const compare = (options) => withTiltReasons(compareTiltFlights(vehicle, tiltFlightSchema.parse(options))).cases;

  test('staying put takes the hover power of the propulsion model, flat and canted', () => {
    const [flat, fixed, variable] = compare({ northM: 0, eastM: 0, upM: 0, headingRad: 0, cantRad: 0.5 });
    const canted = resolveVehicle(applyTilt(vehicle.design, { cant: 0.5, dihedral: 0 }));
    const hovering = (one) => 15 * hoverPerformance(one, hoverTrim(one).thrusts).powerW;
    expectNear(flat.flight.energyJ, hovering(vehicle), 1e-3);
    expectNear(fixed.flight.energyJ, hovering(canted), 1e-3);
    expect(variable.flight.extraOverFlat).toBeGreaterThan(0);
    expect(variable.flight.extraOverFlat).toBeLessThan(fixed.flight.extraOverFlat / 4);
  });

  test('a tilt that would pass the yaw singularity, too steep a tilt and too short a time each say so', () => {
    expect(compare({ northM: 0, eastM: 0, upM: 0, headingRad: 0, cantRad: -0.4 }).map(({ reason }) => reason)).toEqual([
      null,
      null,
      expect.stringContaining('singular tilt'),
    ]);
    const [tooQuick, tooSteep] = compare({ northM: 200, durationS: 4, cantRad: 1.35 });
    expect(tooSteep.reason).toMatch(/cannot hover/);
    expect(tooQuick.reason).toMatch(/Allow more time/);
  });

  test('ideal propulsors are refused', () => {
    expect(() => compareTiltFlights(resolveVehicle(ringDesign('PNPN')), tiltFlightSchema.parse({}))).toThrow(
      /electric/,
    );
  });
});
