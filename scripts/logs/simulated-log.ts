/** Flies a vehicle in our own simulator, and writes what its autopilot would have logged. */
import { defaultGains, DEFAULT_TIMING, hoverReference } from '../../src/core/control/index.ts';
import { degrees, gaussian, headingOf, pitchOf, rollOf, seededRandom } from '../../src/core/math/index.ts';
import { openCircuitVoltage } from '../../src/core/propulsion/index.ts';
import { CascadeAutopilot, PlantStepper, type Weather } from '../../src/core/simulation/index.ts';
import type { Vehicle } from '../../src/core/vehicle/index.ts';

/** A velocity over the ground [m/s], and how long it is asked for [s]. */
export type Leg = [timeS: number, north: number, east: number, climb: number];

export const SORTIE: Leg[] = [
  [14, 0, 0, 0],
  [12, 0, 0, 3],
  [14, 6, 0, 0],
  [18, 13, 0, 0],
  [14, 0, 7, 0],
  [20, -11, 0, 0],
  [14, -5, -5, 0],
  [14, 0, 0, -1.5],
  [10, 0, 0, 0],
];

const ROWS_PER_S = 5;
const REST_S = 4;
/** With which it goes from one leg's velocity to the next [m/s²]. */
const ACCELERATION = 2.5;
/** Of one row: the voltage [V], the current as a share, a speed [m/s] and an angle [°]. */
const NOISE = { voltage: 0.02, current: 0.02, speed: 0.05, angle: 0.2 };

/** As CSV. The simulator starts in hover, so the rows at either end are of its pack at rest, full at first. */
export function simulatedLog(vehicle: Vehicle, legs: readonly Leg[], weather: Weather, seed: number): string {
  const timing = { ...DEFAULT_TIMING, rateHz: 200 };
  const setup = { timing, gains: defaultGains(vehicle, timing), weather, seed, noise: 1, charge: 1, plantStep: 0.005 };
  const autopilot = new CascadeAutopilot(vehicle, { leans: true }, setup);
  const reference = hoverReference();
  const stepper = new PlantStepper(vehicle, timing, autopilot.start(reference), setup);
  const { bus, units } = stepper.plant;
  const { battery } = vehicle.powertrain;
  if (!bus || !battery) throw new Error('The vehicle needs real parts.');
  const random = seededRandom(seed);
  const noisy = (value: number, size: number, digits: number): string =>
    (value + size * gaussian(random)).toFixed(digits);

  const rows: string[] = [];
  const addRow = (cells: string[]): void => void rows.push([(rows.length / ROWS_PER_S).toFixed(1), ...cells].join());
  const rest = (): void => {
    const voltage = openCircuitVoltage(battery, bus.charge);
    for (let row = 0; row < REST_S * ROWS_PER_S; row++)
      addRow([noisy(voltage, NOISE.voltage, 2), ...Array<string>(7 + units.length).fill('0')]);
  };
  rest();
  const perRow = timing.rateHz / ROWS_PER_S;
  // Voltage, current, and each motor's command, added up since the last row.
  const totals = [0, 0, ...units.map(() => 0)];
  let sample = 0;
  for (const [timeS, north, east, climb] of legs) {
    for (let left = timeS * timing.rateHz; left > 0; left--) {
      const gap = [north, east, -climb].map((wanted, axis) => wanted - reference.velocity_W[axis]);
      const rate = Math.min(timing.rateHz, ACCELERATION / Math.hypot(...gap));
      gap.forEach((part, axis) => {
        reference.acceleration_W[axis] = rate * part;
        reference.velocity_W[axis] += (rate * part) / timing.rateHz;
        reference.position_W[axis] += reference.velocity_W[axis] / timing.rateHz;
      });
      stepper.step(autopilot.update(stepper.read(), reference));
      [bus.voltage, bus.current, ...units.map(({ effort }) => effort / bus.voltage)].forEach(
        (value, index) => (totals[index] += value / perRow),
      );
      if (++sample % perRow !== 0) continue;
      const [voltage, current, ...commands] = totals;
      const { velocity_W, attitude } = stepper.state;
      const cells = [
        noisy(voltage, NOISE.voltage, 2),
        noisy(current, NOISE.current * current, 2),
        ...[velocity_W[0], velocity_W[1], -velocity_W[2]].map((speed) => noisy(speed, NOISE.speed, 2)),
        ...[rollOf, pitchOf, headingOf].map((angleOf) => noisy(degrees(angleOf(attitude)), NOISE.angle, 1)),
        ...commands.map((command) => (100 * command).toFixed(1)),
      ];
      addRow(cells);
      totals.fill(0);
    }
  }
  rest();
  const header = [
    'time (s),voltage (V),current (A),north speed (m/s),east speed (m/s),climb (m/s),roll (deg),pitch (deg),heading (deg)',
    ...units.map((_, index) => `motor ${index + 1} (%)`),
  ];
  return ['# Simulated by Rotorsmith: no real aircraft flew this', header.join(), ...rows, ''].join('\n');
}
