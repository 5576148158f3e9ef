import { expect, it } from 'vitest';
import { DEFAULT_TIMING } from '../../../src/core/control/gains.ts';
import { hoverReference } from '../../../src/core/control/state.ts';
import { CascadeAutopilot } from '../../../src/core/simulation/autopilots/cascade-autopilot.ts';
import { fly } from '../../../src/core/simulation/fly.ts';
import { PlantStepper } from '../../../src/core/simulation/plant/stepper.ts';
import { electricVehicle, ringVehicle } from './fleet.ts';

it('a loop round the stepper and our autopilot flies exactly as the simulator does', () => {
  const vehicle = electricVehicle('hexa-x');
  const setup = { weather: { speed: 4, from: 1, gusts: 1 }, noise: 1, seed: 3, variation: { seed: 2, spread: 1 } };
  const reference = hoverReference();
  const autopilot = new CascadeAutopilot(vehicle, {});
  const stepper = new PlantStepper(vehicle, autopilot.timing, autopilot.start(reference), setup);
  while (stepper.time < 2) stepper.step(autopilot.update(stepper.read(), reference));

  const { north, east, altitude } = fly(vehicle, { kind: 'flight', duration: 2 }, setup).trace.channels;
  expect(Math.abs(north.at(-1))).toBeGreaterThan(0.01);
  expect([...stepper.state.position_W]).toEqual([north.at(-1), east.at(-1), -altitude.at(-1)]);
});

it('another autopilot is flown, told of a failure, and judged', () => {
  const vehicle = ringVehicle('PNPN', { operation: { dragAreaM2: 1e-9 } });
  const orders = { thrusts: new Float64Array(4), angles: new Float64Array(4), sideAngles: new Float64Array(4) };
  const attitude = Float64Array.of(1, 0, 0, 0);
  const told = [];
  const motorsOff = {
    timing: DEFAULT_TIMING,
    status: { attitude, demand: new Float64Array(6), unmet: new Float64Array(4), health: [1, 1, 1, 1], axes: 4 },
    start: () => ({ orders, attitude }),
    update: () => orders,
    notify: (health) => (told.push(health), null),
  };
  const events = [{ kind: 'health', time: 0.5, label: 'Stop', rotor: 2, health: 0, detectionDelay: 0.1 }];
  const { outcome, ending, durationS } = fly(vehicle, { kind: 'flight', duration: 5, events }, {}, motorsOff);
  expect([outcome, ending.loss, told]).toEqual(['lost', 'dropped', [[1, 1, 0, 1]]]);
  expect(durationS).toBeCloseTo(Math.sqrt((2 * 10) / 9.8), 2);
});
