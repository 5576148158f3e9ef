import { describe, expect, test } from 'vitest';
import { sum } from '../../../src/core/math/scalar.ts';
import { openCircuitVoltage, terminalVoltage } from '../../../src/core/propulsion/battery.ts';
import { prepareBattery } from '../../../src/core/parts/models/battery.ts';
import { steadyRotor, stepRotor, throttleFor } from '../../../src/core/propulsion/dynamics.ts';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { operatingPoint, thrustResponse } from '../../../src/core/propulsion/drive.ts';
import { packVoltages } from '../../../src/core/propulsion/powertrain.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import { BATTERY, quad } from './designs.ts';

const HOVER = [3.7, 3.7, 3.7, 3.7];
const driveOf = (design) => resolveVehicle(design).powertrain.drives[0];

describe('battery', () => {
  test.for([
    ['lipo', 4.2, 3.84],
    ['lihv', 4.35, 3.92],
    ['li-ion', 4.2, 3.7],
  ])('a %s cell falls steadily from %d V', ([chemistry, full, mean]) => {
    const cell = prepareBattery({ chemistry, cellsInSeries: 1, capacityAh: 3 });
    const voltages = Array.from({ length: 101 }, (_, percent) => openCircuitVoltage(cell, percent / 100));
    expect(voltages[100]).toBe(full);
    expect(voltages).toEqual(voltages.toSorted((a, b) => a - b));
    expect(sum(voltages) / 101).toBeCloseTo(mean, 1);
  });

  test('packs add up in series and in parallel', () => {
    expect(prepareBattery({ ...BATTERY, packsInSeries: 2, packsInParallel: 4 })).toMatchObject({
      cells: 8,
      capacity: 20 * 3600,
      resistance: 0.01,
      mass: 4,
      maxCurrent: 600,
      estimates: [],
    });
  });

  test('a missing mass and resistance are estimated and marked', () => {
    const { mass, resistance, estimates } = prepareBattery({ cellsInSeries: 4, capacityAh: 5 });
    expect(estimates.map(({ field }) => field)).toEqual(['massKg', 'resistanceOhm']);
    expect((4 * 3.7 * 5) / mass).toBeGreaterThan(120);
    expect((4 * 3.7 * 5) / mass).toBeLessThan(190);
    expect(resistance).toBeGreaterThan(0.008);
    expect(resistance).toBeLessThan(0.03);
  });
});

describe('greatest thrust', () => {
  test('puts unlike rotors and the accessories on one sagging bus', () => {
    const design = quad({ frame: 'quad-central-coaxial', operation: { accessoryPowerW: 60 } });
    design.propulsors.central.motor.kvRpmPerV = 700;
    const { drives, battery } = resolveVehicle(design).powertrain;
    const points = drives.map((drive) => operatingPoint(drive, drive.maxThrust));
    const [{ voltageV }] = points;
    const current = sum(points.map(({ currentA }) => currentA)) + 60 / voltageV;
    expect(terminalVoltage(battery, 0.5, current)).toBeCloseTo(voltageV, 7);
    for (const point of points)
      expect([point.throttle, point.voltageV / voltageV]).toEqual([1, 1].map((one) => expect.closeTo(one, 7)));
  });

  test('falls with sag, and with the charge', () => {
    expect(driveOf(quad({ battery: { resistanceOhm: 0 } })).maxThrust).toBeGreaterThan(driveOf(quad()).maxThrust);
    const { full, empty } = packVoltages(resolveVehicle(quad()).powertrain);
    const at = (batteryVoltage) => resolveVehicle(quad(), { batteryVoltage }).rotors[0].maxThrust;
    expect(full).toBeCloseTo(16.8, 9);
    expect(at(full)).toBeGreaterThan(driveOf(quad()).maxThrust);
    expect(at(empty)).toBeLessThan(driveOf(quad()).maxThrust);
  });

  test('a motor that the battery cannot turn is refused by name', () => {
    expect(() => driveOf(quad({ motor: { resistanceOhm: 90, noLoadCurrentA: 5 } }))).toThrow(
      /propulsors\.main: the battery cannot turn/,
    );
  });
});

describe('hover', () => {
  test('lasts as long as a flight stepped through in time', () => {
    const vehicle = resolveVehicle(quad({ operation: { accessoryPowerW: 15, reserveFraction: 0.25 } }));
    const { battery, drives } = vehicle.powertrain;
    let [charge, current, seconds] = [1, 0, 0];
    for (; charge > 0.25; seconds += 0.25) {
      const voltage = terminalVoltage(battery, charge, current);
      current = 4 * operatingPoint(drives[0], HOVER[0], voltage).currentA + 15 / voltage;
      charge -= (0.25 * current) / battery.capacity;
    }
    expect((60 * hoverPerformance(vehicle, HOVER).timeMin) / seconds).toBeCloseTo(1, 3);
  });

  test('ends where the throttle runs out, and never starts when that is at once', () => {
    const vehicle = resolveVehicle(quad());
    const thrusts = vehicle.rotors.map((rotor) => rotor.maxThrust);
    expect(hoverPerformance(vehicle, thrusts).endCharge).toBeCloseTo(0.5, 5);
    expect(hoverPerformance(vehicle, [20, 20, 20, 20]).timeMin).toBe(0);
  });

  test('ideal propulsors have no power', () => {
    expect(hoverPerformance(resolveVehicle(ringDesign('PNPN')), HOVER)).toBeNull();
  });
});

describe('rotor dynamics', () => {
  const reversible = quad();
  for (const rotor of reversible.rotors) rotor.reverseThrustRatio = 0.6;
  const run = (drive, state, throttle, seconds, steps) => {
    for (let step = 0; step < steps; step++) stepRotor(drive, state, throttle, 15, seconds / steps);
    return state;
  };

  test.for([
    ['electric', quad(), 4],
    ['reversed', reversible, -3],
    ['ideal', ringDesign('PNPN'), 4],
  ])('a small step of an %s rotor has the linearised lag and gain', ([, design, thrust]) => {
    const drive = driveOf(design);
    const { timeConstant, thrustPerThrottle, throttle } = thrustResponse(drive, thrust, 15);
    expect(throttleFor(drive, thrust, 15)).toBeCloseTo(throttle, 12);
    const state = run(drive, steadyRotor(drive, thrust, 15), throttle + 1e-4, timeConstant, 200);
    expect((state.thrust - thrust) / (1e-4 * thrustPerThrottle)).toBeCloseTo(1 - Math.exp(-1), 2);
  });

  test('settles on the steady model through a reversal, at any step', () => {
    const drive = driveOf(reversible);
    const steady = operatingPoint(drive, -3, 15);
    for (const steps of [12, 3000]) {
      const state = run(drive, steadyRotor(drive, 6, 15), steady.throttle, 3, steps);
      expect(state.thrust).toBeCloseTo(-3, 5);
      expect(state.torque).toBeCloseTo(steady.torqueNm, 6);
      expect(state.current).toBeCloseTo(steady.currentA, 5);
    }
  });

  test('reverse thrust costs what the greater forward thrust does', () => {
    const drive = driveOf(reversible);
    expect(operatingPoint(drive, -3, 15).powerW).toBeCloseTo(operatingPoint(drive, 5, 15).powerW, 9);
    expect(operatingPoint(drive, -0.6 * drive.maxThrust).throttle).toBeCloseTo(-1, 7);
  });

  test('draws a surge while it speeds up, and stops without turning backwards', () => {
    const drive = driveOf(quad());
    const surging = run(drive, steadyRotor(drive, 3, 15), 0.9, 0.002, 1);
    expect(surging.spinUpTorque).toBeGreaterThan(0);
    expect(surging.current).toBeGreaterThan(run(drive, surging, 0.9, 2, 100).current);
    expect(run(drive, surging, -1, 5, 500)).toMatchObject({ speed: 0, thrust: 0, current: 0 });
  });
});
