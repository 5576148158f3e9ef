import { cross, range } from '../../math/index.ts';
import { hasServos, wrenchColumn, type Servo, type Vehicle } from '../../vehicle/index.ts';
import type { AllocatorSetup } from '../allocator.ts';
import { problemOf, type Problem } from '../problem.ts';
import type { RotorCommands } from '../rotor-commands.ts';
import type { Warning } from '../../common/index.ts';
import { needs } from '../why-not.ts';

/**
 * The vectored allocators work on each rotor's force as a vector, in which the wrench is linear whatever the angles
 * (Mukwege, Nguyen and Garone, "General Formulation of an Analytic and Lipschitz Continuous Control Allocation for
 * Thrust-Vectored Controlled Rigid-Bodies", 2025). Rotor i has the three entries from 3 i: along its axis, towards its
 * servo's direction, and to the side. An entry that the rotor cannot make has a column of zeros, and stays 0.
 */
export function forceSpace({ rotors }: Vehicle, { health, axes }: AllocatorSetup, axisScale?: Float64Array): Problem {
  const columns = rotors.flatMap((rotor, index) => {
    const { axis_B, servo } = rotor;
    const directions = [axis_B, servo?.towards_B, servo?.sideLimit ? cross(axis_B, servo.towards_B) : undefined];
    return directions.map((direction_B) =>
      wrenchColumn(rotor, direction_B ?? [0, 0, 0])
        .slice(0, axes)
        .map((entry) => entry * health[index]),
    );
  });
  const rotorOf = range(columns.length).map((entry) => Math.floor(entry / 3));
  const upper = rotorOf.map((rotor) => rotors[rotor].maxThrust);
  return problemOf({ axes, columns, rotorOf, lower: upper.map((most) => -most), upper }, axisScale);
}

export const whyNotVectored = (vehicle: Vehicle): Warning | null => (hasServos(vehicle) ? null : needs('servos'));

/** Whether the servo has no end stops. */
export const turnsRound = ({ limit, sideLimit }: Servo): boolean =>
  Math.min(limit, sideLimit ?? limit) > 0.999 * Math.PI;

/** Above 1 where these angles [rad] lie beyond the servo's stops, which on a gimbal form an ellipse. */
function stopsUsed(servo: Servo, angle: number, sideAngle: number): number {
  const side = servo.sideLimit === null ? 0 : sideAngle / servo.sideLimit;
  return Math.sqrt((angle / servo.limit) ** 2 + side * side);
}

/**
 * Sets thrusts and angles from force vectors. A servo that cannot point along its force stops at its limit, and its
 * rotor gives the part of the force that lies along it. Such a rotor is marked in `stopped`.
 */
export function pointRotors(
  { rotors }: Vehicle,
  forces: Float64Array,
  { thrusts, angles, sideAngles }: RotorCommands,
  stopped: Uint8Array,
): void {
  for (let rotor = 0; rotor < rotors.length; rotor++) {
    const { servo, minThrust } = rotors[rotor];
    const along = forces[3 * rotor];
    stopped[rotor] = 0;
    thrusts[rotor] = along;
    if (servo === null) continue;
    const sign = minThrust < 0 && along < 0 && !turnsRound(servo) ? -1 : 1;
    const towards = sign * forces[3 * rotor + 1];
    const side = servo.sideLimit === null ? 0 : sign * forces[3 * rotor + 2];
    const across = Math.sqrt(towards * towards + side * side);
    const lean = Math.atan2(across, sign * along + 0);
    const angle = across > 0 ? (lean * towards) / across : lean;
    const sideAngle = across > 0 ? (lean * side) / across : 0;
    const excess = Math.max(1, stopsUsed(servo, angle, sideAngle));
    stopped[rotor] = excess > 1 ? 1 : 0;
    angles[rotor] = angle / excess;
    sideAngles[rotor] = sideAngle / excess;
    thrusts[rotor] = sign * Math.sqrt(along * along + across * across) * Math.max(0, Math.cos(lean - lean / excess));
  }
}

/** Completes the step, with every rotor in `limited` counted as saturated. */
export function finishVectored(commands: RotorCommands, limited: Uint8Array, iterations: number): RotorCommands {
  const { saturated } = commands.finish(iterations);
  for (let rotor = 0; rotor < limited.length; rotor++) if (limited[rotor] && !saturated[rotor]) saturated[rotor] = 1;
  return commands;
}
