import { expect, test } from 'vitest';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { propulsionWarnings } from '../../../src/core/vehicle/propulsion-warnings.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { quad } from './designs.ts';

function hoverOf(changes) {
  const vehicle = resolveVehicle(quad(changes));
  const { thrusts } = hoverTrim(vehicle);
  return { ...hoverPerformance(vehicle, thrusts), vehicle, warnings: propulsionWarnings(vehicle, thrusts) };
}

test('colder air shortens the flight, though it is denser, unless the pack is kept warm', () => {
  const times = [15, 10, 0, -10, -20].map((temperatureC) => hoverOf({ environment: { temperatureC } }).timeMin);
  expect(times).toEqual(times.toSorted((a, b) => b - a));
  expect(times[4]).toBeLessThan(0.75 * times[0]);
  const keptWarm = hoverOf({ environment: { temperatureC: -20 }, operation: { batteryTemperatureC: 25 } });
  expect(keptWarm.timeMin).toBeGreaterThan(times[0]);
  expect(keptWarm.warnings.map(({ code }) => code)).not.toContain('cold-pack');
});

test('at 0 °C a pack gives nine tenths of its charge, as the measured cell does, and says so', () => {
  const { warnings } = hoverOf({ operation: { batteryTemperatureC: 0 } });
  expect(warnings.find(({ code }) => code === 'cold-pack').figures).toEqual({
    temperatureC: 0,
    assumed: false,
    capacityShare: expect.closeTo(0.9, 2),
  });
});

test('an aged pack loses its share of the flight and a little more, and some thrust, but no mass', () => {
  const [fresh, aged] = [1, 0.8].map((batteryHealth) => hoverOf({ operation: { batteryHealth } }));
  expect(aged.timeMin / fresh.timeMin).toBeLessThan(0.8);
  expect(aged.timeMin / fresh.timeMin).toBeGreaterThan(0.78);
  expect(aged.vehicle.rotors[0].maxThrust).toBeLessThan(fresh.vehicle.rotors[0].maxThrust);
  expect(aged.vehicle.powertrain.batteryMass).toBe(fresh.vehicle.powertrain.batteryMass);
});
