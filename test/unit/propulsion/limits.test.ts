import { describe, expect, test } from 'vitest';
import { propellerLimits } from '../../../src/core/parts/models/propeller-limits.ts';
import { fullThrottleState } from '../../../src/core/propulsion/flight-state.ts';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { Plant } from '../../../src/core/simulation/plant/plant.ts';
import { overallDiameter } from '../../../src/core/vehicle/dimensions.ts';
import { airframeDrag, rotorDragFactors } from '../../../src/core/vehicle/drag.ts';
import { overspeedWarnings } from '../../../src/core/vehicle/overspeed.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { warningMessage } from '../../../src/present/warnings.ts';
import { INCH, quad, SIZE } from './designs.ts';

const vehicleOf = (changes) => resolveVehicle(quad(changes));
const hoverOf = (vehicle) => hoverPerformance(vehicle, hoverTrim(vehicle).thrusts);

function overspeedOf(changes) {
  const vehicle = vehicleOf(changes);
  return overspeedWarnings(vehicle, hoverTrim(vehicle).thrusts)[0];
}

/** On the stand: from hover to `thrust` [N] on every rotor, for a second. */
function punched(changes, thrust = 100) {
  const vehicle = vehicleOf(changes);
  const plant = new Plant(vehicle);
  const level = [0, 0, 0, 0];
  plant.settle({ thrusts: hoverTrim(vehicle).thrusts, angles: level, sideAngles: level });
  plant.command({ thrusts: level.map(() => thrust), angles: level, sideAngles: level });
  for (let step = 0; step < 1000; step++) plant.advanceRotors(0.001);
  return { vehicle, thrust: plant.units[0].motor.thrust, peakA: plant.bus.peakCurrent };
}

describe("a propeller's limit", () => {
  test.each([
    ['APC 10x4.7SF', 6500],
    ['APC Slow Flyer 10x4.7', 6500],
    ['APC 10x4.5MR', 10_500],
    ['APC 10x4.5MRF-RH', 10_500],
    ['APC 10x6F', 12_000],
    ['APC 10x5E', 15_000],
    ['APC Thin Electric 10x5', 15_000],
    ['APC 10x6', 19_000],
    ['Another 10x5E', 12_000],
  ])('%s: %d rpm', (name, rpm) => {
    expect(propellerLimits({ ...SIZE, name }).rpm).toBeCloseTo(rpm, 6);
    expect(propellerLimits({ ...SIZE, name, maxRpm: 8000 })).toMatchObject({ rpm: 8000, basis: 'maker' });
  });

  test('passing it is a caution at full throttle, and a danger in hover', () => {
    const hoverRpm = hoverOf(vehicleOf()).rotors[0].rpm;
    expect(overspeedOf({})).toBeUndefined();
    const caution = overspeedOf({ propeller: { maxRpm: 1.2 * hoverRpm } });
    expect(caution).toMatchObject({ severity: 'caution', figures: { regime: 'full-throttle' } });
    expect(overspeedOf({ propeller: { maxRpm: 0.99 * hoverRpm } })).toMatchObject({
      severity: 'danger',
      figures: { regime: 'hover' },
    });
    const { maxThrottle } = caution.figures;
    expect(overspeedOf({ propeller: { maxRpm: 1.2 * hoverRpm }, operation: { maxThrottle } })).toBeUndefined();
  });

  test('and a danger with a rotor out, where the vehicle survives that', () => {
    const frame = 'octo-x';
    const maxRpm = 1.03 * hoverOf(vehicleOf({ frame })).rotors[0].rpm;
    const warning = overspeedOf({ frame, propeller: { maxRpm } });
    expect(warning).toMatchObject({ severity: 'danger', figures: { regime: 'rotor-out' } });
    expect(warningMessage(warning, 'metric')).toMatch(/^With rotor \d out, the propeller on rotors/);
  });

  test('a greatest thrust counts too', () => {
    expect(overspeedOf({ propeller: { maxThrustN: 3 } })).toMatchObject({
      severity: 'danger',
      figures: { thrust: { maxThrustN: 3 } },
    });
  });
});

test('a throttle cap is the duty at full throttle, in the scores and in the simulator', () => {
  const { vehicle, thrust } = punched({ operation: { maxThrottle: 0.7 } });
  const [point] = fullThrottleState(vehicle.powertrain, vehicle.powertrain.batteryVoltage).rotors;
  expect(point.throttle).toBeCloseTo(0.7, 8);
  expect(point.thrustN).toBeCloseTo(vehicle.rotors[0].maxThrust, 8);
  expect(thrust / point.thrustN).toBeCloseTo(1, 2);
  expect(hoverOf(vehicle).timeMin).toBeCloseTo(hoverOf(vehicleOf()).timeMin, 9);
  const hoverThrottle = hoverOf(vehicle).rotors[0].throttle;
  expect(hoverOf(vehicleOf({ operation: { maxThrottle: 1.01 * hoverThrottle } })).endCharge).toBeGreaterThan(0.3);
});

test("the simulator holds the current to the ESC's burst rating, which slows a punch and can cap the thrust", () => {
  const [free, held, weak] = [{ continuousCurrentA: 500 }, { burstCurrentA: 22 }, { burstCurrentA: 10 }].map((esc) =>
    punched({ esc }),
  );
  expect(free.peakA).toBeGreaterThan(4 * 26);
  expect(held.peakA).toBeLessThan(4 * 22 * 1.02);
  expect(held.thrust / free.thrust).toBeCloseTo(1, 2);
  expect(weak.peakA).toBeLessThan(4 * 10);
  expect(weak.thrust).toBeLessThan(0.8 * free.thrust);
});

test('a duct gives 15 % more thrust per watt and a guard less; both add mass, size and drag, as estimates', () => {
  const [open, guard, duct] = [undefined, { kind: 'guard' }, { kind: 'duct' }].map((shroud) => {
    const design = quad();
    design.propulsors.main.shroud = shroud;
    return resolveVehicle(design);
  });
  const shaftPower = (vehicle) => hoverOf(vehicle).rotors[0].shaftPowerW;
  expect(shaftPower(open) / shaftPower(duct)).toBeCloseTo(1.15, 6);
  expect(shaftPower(guard)).toBeGreaterThan(shaftPower(open));
  expect(rotorDragFactors(duct)[0] / rotorDragFactors(open)[0]).toBeCloseTo(2.5, 9);
  for (const shrouded of [guard, duct]) {
    const [{ mass, model }] = shrouded.powertrain.drives;
    expect(mass).toBeGreaterThan(open.powertrain.drives[0].mass + 0.01);
    expect(overallDiameter(shrouded) - overallDiameter(open)).toBeCloseTo(INCH, 9);
    expect(airframeDrag(shrouded).front).toBeGreaterThan(airframeDrag(open).front);
    expect(model.estimates.filter(({ part }) => part === 'shroud')).toHaveLength(3);
  }
});
