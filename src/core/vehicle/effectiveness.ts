import { cross, type Vec3 } from '../math/index.ts';
import { actuatorsOf } from './actuators.ts';
import { weightOf, type Rotor, type Vehicle } from './vehicle.ts';

/**
 * The rows of a wrench, in N and N m: thrust up; roll right side down, pitch nose up, yaw nose right; then force
 * forward and force to the right. Keeping the first 3, 4 or 6 rows asks whether a vehicle can stay upright, can also
 * hold its heading, or is fully actuated.
 */
export const WRENCH_AXES = ['thrust', 'roll', 'pitch', 'yaw', 'forward', 'right'] as const;
export type WrenchAxis = (typeof WRENCH_AXES)[number];
export type AxisCount = 3 | 4 | 6;

/** The wrenches that the rotors can make: the zonotope { Σ columns[i] · u[i] : lower[i] ≤ u[i] ≤ upper[i] }. */
export interface Authority {
  axes: number;
  /** The wrench per commanded newton of each actuator (a rotor, unless there are servos). Zeros where it has failed. */
  columns: number[][];
  /** Each column's rotor. */
  rotorOf: number[];
  /** [N] */
  lower: number[];
  upper: number[];
}

/** Each rotor's delivered thrust over its commanded thrust: 1 when sound, 0 when stopped. */
export type Health = readonly number[];

/** `failed` holds indices from 0. Only reports and messages number rotors from 1. */
export function healthWithout(vehicle: Vehicle, failed: readonly number[]): number[] {
  return vehicle.rotors.map((_, index) => (failed.includes(index) ? 0 : 1));
}

/** The six-axis wrench of one newton along `thrust_B`, which is the rotor's own axis unless a servo has turned it. */
export function wrenchColumn(rotor: Rotor, thrust_B: Vec3 = rotor.axis_B): number[] {
  const [roll, pitch, yaw] = cross(rotor.position_B, thrust_B);
  // The airframe is turned against the rotor, whose spin vector lies along the thrust when it is anticlockwise.
  const reaction = rotor.spin === 'ccw' ? -rotor.torqueRatio : rotor.torqueRatio;
  const [x, y, z] = thrust_B;
  return [0 - z, roll + reaction * x, pitch + reaction * y, yaw + reaction * z, x, y];
}

export function authorityOf(vehicle: Vehicle, health?: Health, axes: AxisCount = 4): Authority {
  const actuators = actuatorsOf(vehicle);
  return {
    axes,
    columns: actuators.map(({ rotor, direction_B }) =>
      wrenchColumn(vehicle.rotors[rotor], direction_B)
        .slice(0, axes)
        .map((entry) => entry * (health?.[rotor] ?? 1)),
    ),
    rotorOf: actuators.map(({ rotor }) => rotor),
    lower: actuators.map(({ lower }) => lower),
    upper: actuators.map(({ upper }) => upper),
  };
}

export function hoverWrench(vehicle: Vehicle, axes: AxisCount = 4): number[] {
  return [weightOf(vehicle), 0, 0, 0, 0, 0].slice(0, axes);
}

/** The wrench that `thrusts` [N], one per column, make. */
export function wrenchOf({ axes, columns }: Authority, thrusts: ArrayLike<number>): number[] {
  const wrench = new Array<number>(axes).fill(0);
  columns.forEach((column, index) => column.forEach((entry, axis) => (wrench[axis] += entry * thrusts[index])));
  return wrench;
}
