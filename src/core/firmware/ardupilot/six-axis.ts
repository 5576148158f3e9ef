import type { Vehicle } from '../../vehicle/index.ts';
import { scriptNumbering, tooManyForArdupilot } from './matrix.ts';
import { isFullyActuated, isReversible, rightInverse, weakReverseWarnings } from '../computed-mixer.ts';
import { fullThrustColumns, largestMagnitude, roundTo, type MixingLaw } from '../mixer.ts';
import { refuse, type Numbered, type Refusal } from '../warnings.ts';
import { autopilotOf } from '../settings.ts';

export interface SixAxisMixing extends Numbered {
  kind: 'six-axis';
  /** In motor order: [throttle, roll, pitch, yaw, forward, right], as written. ArduPilot does not normalise them. */
  factors: number[][];
  testOrder: number[];
}

/** Only the six-axis script can reverse a rotor, so it is the default where that is of use. */
export function wantsSixAxis(vehicle: Vehicle): boolean {
  const choice = autopilotOf(vehicle.design).ardupilotFrame ?? 'auto';
  if (choice !== 'auto') return choice === 'six-axis';
  return vehicle.rotors.some(isReversible) && isFullyActuated(vehicle);
}

/** The factors of ArduPilot's scripted frame with six degrees of freedom. */
export function ardupilotSixAxis(vehicle: Vehicle): SixAxisMixing | Refusal {
  const { rotors } = vehicle;
  const refusal = tooManyForArdupilot(vehicle);
  if (refusal) return refusal;
  if (!isFullyActuated(vehicle)) return refuse('not-fully-actuated', {});
  const inverse = rightInverse(fullThrustColumns(rotors), 6);
  const largest = (axis: number): number => largestMagnitude(inverse.map((row) => row[axis]));
  const stalled = inverse.findIndex(
    ([throttle], rotor) => throttle < -1e-6 * largest(0) && rotors[rotor].minThrust === 0,
  );
  if (stalled >= 0) return refuse('hover-needs-reverse', { rotor: stalled + 1, sixAxis: true });

  // ArduPilot asks for side force as a share of the throttle, so the three forces must have one scale.
  const scales = [1 / largest(0), 0.5 / largest(1), 0.5 / largest(2), 0.5 / largest(3), 1 / largest(0), 1 / largest(0)];
  const { motorOrder, testOrder } = scriptNumbering(vehicle);
  const factors = motorOrder.map((rotor) => inverse[rotor].map((entry, axis) => roundTo(entry * scales[axis], 6)));
  const warnings = weakReverseWarnings(rotors, 'ardupilot');
  if (!rotors.every(isReversible)) warnings.push({ code: 'six-axis-one-way', severity: 'caution', figures: {} });
  return { ok: true, kind: 'six-axis', motorOrder, factors, testOrder, warnings };
}

/** The torques are fitted first, and the sideways forces into what they leave. */
const STAGES = [
  [1, 2, 3],
  [4, 5],
];
const GREATEST_DEAD_ZONE = 0.25;

/**
 * ArduPilot's scripted frame with six degrees of freedom, held level. Thrust is never given up: each later stage is
 * scaled until every motor is within ±1, even one that cannot reverse. A reversible motor changes direction only for
 * a command past `deadZone`.
 */
export function sixAxisLaw(
  { rotors }: Vehicle,
  { motorOrder, factors }: Pick<SixAxisMixing, 'motorOrder' | 'factors'>,
  deadZone: number,
): MixingLaw {
  const least = Float64Array.from(motorOrder, (rotor) => (rotors[rotor].minThrust < 0 ? -1 : 0));
  const table = Float64Array.from(factors.flat());
  const changes = new Float64Array(least.length);
  const directions = new Int8Array(least.length);
  const threshold = Math.min(deadZone, GREATEST_DEAD_ZONE);
  return {
    motorOrder,
    rows: factors,
    least,
    reset: () => void directions.fill(0),
    mix(command, outputs) {
      const { length } = outputs;
      const throttle = Math.max(0, Math.min(1, command[0]));
      for (let motor = 0; motor < length; motor++) outputs[motor] = throttle * table[6 * motor];
      for (let stage = 0; stage < STAGES.length; stage++) {
        const axes = STAGES[stage];
        let share = 1;
        for (let motor = 0; motor < length; motor++) {
          let change = 0;
          for (let k = 0; k < axes.length; k++) change += command[axes[k]] * table[6 * motor + axes[k]];
          changes[motor] = change;
          if (change !== 0) share = Math.min(share, Math.max(0, (Math.sign(change) - outputs[motor]) / change));
        }
        for (let motor = 0; motor < length; motor++) outputs[motor] += share * changes[motor];
      }
      for (let motor = 0; motor < length; motor++) {
        if (least[motor] === 0 || outputs[motor] === 0) continue;
        if (outputs[motor] * directions[motor] < 0 && Math.abs(outputs[motor]) < threshold) outputs[motor] = 0;
        else directions[motor] = outputs[motor] > 0 ? 1 : -1;
      }
    },
  };
}
