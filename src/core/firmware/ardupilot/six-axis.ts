import type { Vehicle } from '../../vehicle/vehicle.ts';
import { MOST_ARDUPILOT_MOTORS, scriptNumbering } from './matrix.ts';
import { isFullyActuated, rightInverse, weakReverseWarnings } from '../computed-mixer.ts';
import { fullThrustColumns, largestMagnitude, refuse, roundTo, type Numbered, type Refusal } from '../mixer.ts';
import { autopilotOf } from '../settings.ts';

export interface SixAxisMixing extends Numbered {
  /** In motor order: [throttle, roll, pitch, yaw, forward, right], as written. ArduPilot does not normalise them. */
  factors: number[][];
  testOrder: number[];
}

/** Only the six-axis script can reverse a rotor, so it is the default where that is of use. */
export function wantsSixAxis(vehicle: Vehicle): boolean {
  const choice = autopilotOf(vehicle.design).ardupilotFrame ?? 'auto';
  if (choice !== 'auto') return choice === 'six-axis';
  return vehicle.rotors.some(({ minThrust }) => minThrust < 0) && isFullyActuated(vehicle);
}

/** The factors of ArduPilot's scripted frame with six degrees of freedom. */
export function ardupilotSixAxis(vehicle: Vehicle): SixAxisMixing | Refusal {
  const { rotors } = vehicle;
  if (rotors.length > MOST_ARDUPILOT_MOTORS) {
    return refuse(
      `ArduPilot 4.6 drives at most ${MOST_ARDUPILOT_MOTORS} motors, and this design has ${rotors.length}.`,
    );
  }
  if (!isFullyActuated(vehicle)) {
    return refuse(
      'A six-axis mixer needs six or more fixed rotors, canted so that they can push sideways while level.',
    );
  }
  const inverse = rightInverse(fullThrustColumns(rotors), 6);
  const largest = (axis: number): number => largestMagnitude(inverse.map((row) => row[axis]));
  const stalled = inverse.findIndex(
    ([throttle], rotor) => throttle < -1e-6 * largest(0) && rotors[rotor].minThrust === 0,
  );
  if (stalled >= 0)
    return refuse(`Level hover would need reverse thrust from rotor ${stalled + 1}, which cannot reverse.`);

  // ArduPilot asks for side force as a share of the throttle, so the three forces must have one scale.
  const scales = [1 / largest(0), 0.5 / largest(1), 0.5 / largest(2), 0.5 / largest(3), 1 / largest(0), 1 / largest(0)];
  const { motorOrder, testOrder } = scriptNumbering(vehicle);
  const factors = motorOrder.map((rotor) => inverse[rotor].map((entry, axis) => roundTo(entry * scales[axis], 6)));
  const warnings = weakReverseWarnings(rotors, 'ArduPilot');
  if (rotors.some(({ minThrust }) => minThrust === 0)) {
    const message =
      "ArduPilot's six-axis mixer takes every motor to reach full reverse, so it does not ease off before a one-way motor stops. Keep side force small.";
    warnings.push({ code: 'six-axis-one-way', severity: 'caution', message });
  }
  return { ok: true, motorOrder, factors, testOrder, warnings };
}
