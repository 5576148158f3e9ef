import { sum } from '../math/index.ts';
import { wrenchColumn, type Rotor } from '../vehicle/index.ts';

/**
 * One motor's command, as a share of its full thrust, per unit of [throttle, roll, pitch, yaw] demand. Unless a type
 * says otherwise the signs are the wrench's: right side down, nose up, nose right. They are ArduPilot's too.
 */
export type MixerRow = [throttle: number, roll: number, pitch: number, yaw: number];
export const MIXER_AXES = ['throttle', 'roll', 'pitch', 'yaw'] as const;

/** An autopilot's mixing, in its own motor order and its own scale. */
export interface MixingLaw {
  /** `motorOrder[k]` is the rotor that is motor k. */
  motorOrder: readonly number[];
  /** The sound vehicle's mixer: each motor's output per unit of each command, in the order and signs of a wrench. */
  rows: readonly (readonly number[])[];
  /** Writes each motor's output, from 0 (-1 in reverse) to 1, for six commands. The caller clips them. */
  mix(command: Float64Array, outputs: Float64Array): void;
  /** The least output of each motor; 0 where not given. */
  least?: ArrayLike<number>;
  reset?(): void;
  /** Where servos yaw the vehicle: writes each rotor's angle [rad], and the torque of a full yaw command at hover [N m]. */
  steer?(command: Float64Array, angles: Float64Array): void;
  yawGain?: number;
}

/** Never -0, which would be written with its sign. */
export const roundTo = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;

export const largestMagnitude = (values: readonly number[]): number => Math.max(...values.map(Math.abs));

/** Each column scaled on its own, so that its largest magnitude is `sizes[axis]`. An empty column stays empty. */
export function scaleColumns(rows: readonly MixerRow[], sizes: MixerRow): MixerRow[] {
  const largest = sizes.map((_, axis) => largestMagnitude(rows.map((row) => row[axis])) || 1);
  return rows.map((row) => row.map((value, axis) => (value * sizes[axis]) / largest[axis] + 0) as MixerRow);
}

/** The six-axis wrench of each rotor at full thrust [N, N m]. */
export const fullThrustColumns = (rotors: readonly Rotor[]): number[][] =>
  rotors.map((rotor) => wrenchColumn(rotor).map((entry) => entry * rotor.maxThrust));

/** `response[demand]` is the six-axis wrench [N, N m] of one unit of that demand. `rows[i]` drives `rotors[i]`. */
export function mixerResponse(rotors: readonly Rotor[], rows: readonly (readonly number[])[]): number[][] {
  const columns = fullThrustColumns(rotors);
  return rows[0].map((_, demand) =>
    columns[0].map((_, axis) => sum(columns.map((column, motor) => column[axis] * rows[motor][demand]))),
  );
}

export interface Coupling {
  /** The unwanted response over the wanted one, each as a share of its axis's authority. At most 10. */
  share: number;
  demand: (typeof MIXER_AXES)[number];
  into: (typeof MIXER_AXES)[number];
  /** Whether every demand moves its own axis the right way. */
  signsHold: boolean;
}

/** The worst leak of one demand into another axis. An axis's authority is the span that the rotors give it. */
export function worstCoupling(rotors: readonly Rotor[], rows: readonly MixerRow[], axes = 4): Coupling {
  const columns = fullThrustColumns(rotors);
  const authority = MIXER_AXES.map((_, axis) => sum(columns.map((column) => Math.abs(column[axis]))) || 1);
  const response = mixerResponse(rotors, rows);
  const worst: Coupling = { share: 0, demand: 'throttle', into: 'pitch', signsHold: true };
  for (let demand = 0; demand < axes; demand++) {
    const wanted = response[demand][demand] / authority[demand];
    if (!(wanted > 1e-9)) worst.signsHold = false;
    for (let axis = 0; axis < axes; axis++) {
      const leak = axis === demand ? 0 : Math.abs(response[demand][axis]) / authority[axis];
      const share = Math.min(10, leak / Math.max(Math.abs(wanted), 1e-9));
      if (share > worst.share) Object.assign(worst, { share, demand: MIXER_AXES[demand], into: MIXER_AXES[axis] });
    }
  }
  return worst;
}

/** Coupling below this is lost among the differences between real motors. */
export const NEGLIGIBLE_COUPLING = 0.01;
