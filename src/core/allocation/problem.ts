import { sum } from '../math/index.ts';
import type { Authority } from '../vehicle/index.ts';
import { axisScaleOf, type ScaledAuthority } from '../mixers/index.ts';

/** Find u between `lower` and `upper` with B u = v. It holds working actuators only, and knows nothing of rotors. */
export interface Problem extends ScaledAuthority {
  axes: number;
  count: number;
  /** B, column by column: entry (axis, actuator) is at `actuator * axes + axis`. */
  matrix: Float64Array;
  /** The same as an authority, with the position limits, for work done once. */
  authority: Authority;
  /** This step's limits [N]. Rate limits narrow them between steps. */
  lower: Float64Array;
  upper: Float64Array;
  axisScale: Float64Array;
}

/** Writes the forces for `demand`, and returns its iteration count. The caller clips them to the limits. */
export type Solve = (demand: Float64Array, forces: Float64Array) => number;

export function problemOf(authority: Authority, axisScale: ArrayLike<number> = axisScaleOf(authority)): Problem {
  return {
    axes: authority.axes,
    count: authority.columns.length,
    matrix: Float64Array.from(authority.columns.flat()),
    authority,
    lower: Float64Array.from(authority.lower),
    upper: Float64Array.from(authority.upper),
    axisScale: Float64Array.from(axisScale),
  };
}

/** Half the mean range of the actuators [N]. */
export const typicalForce = ({ count, authority }: Problem): number =>
  (sum(authority.upper) - sum(authority.lower)) / (2 * count);

/** `residual` = `demand` - B `forces`. */
export function residualOf(problem: Problem, demand: Float64Array, forces: Float64Array, residual: Float64Array): void {
  const { axes, count, matrix } = problem;
  for (let axis = 0; axis < axes; axis++) {
    let rest = demand[axis];
    for (let index = 0; index < count; index++) rest -= matrix[index * axes + axis] * forces[index];
    residual[axis] = rest;
  }
}

export function clip({ count, lower, upper }: Problem, forces: Float64Array): void {
  for (let index = 0; index < count; index++) {
    if (!(forces[index] > lower[index])) forces[index] = lower[index];
    else if (forces[index] > upper[index]) forces[index] = upper[index];
  }
}

/** Rounding may carry a force this far past its limit, as a share of its range. */
const ROUNDING = 1e-12;

export function isOutside({ lower, upper }: Problem, forces: Float64Array, index: number): boolean {
  const slack = ROUNDING * (upper[index] - lower[index]);
  return forces[index] > upper[index] + slack || forces[index] < lower[index] - slack;
}

export function isWithinLimits(problem: Problem, forces: Float64Array): boolean {
  for (let index = 0; index < problem.count; index++) if (isOutside(problem, forces, index)) return false;
  return true;
}

/** Draws `forces` back along the straight line to `inside`, which is within the limits, until they are too. */
export function pullWithinLimits({ count, lower, upper }: Problem, inside: Float64Array, forces: Float64Array): void {
  let fraction = 1;
  for (let index = 0; index < count; index++) {
    const change = forces[index] - inside[index];
    const room = (change > 0 ? upper[index] : lower[index]) - inside[index];
    const slack = ROUNDING * (upper[index] - lower[index]);
    if (Math.abs(change) > Math.abs(room) + slack) fraction = Math.min(fraction, Math.max(0, room / change));
  }
  for (let index = 0; index < count; index++)
    forces[index] = inside[index] + fraction * (forces[index] - inside[index]);
}

/** `TypedArray.set` costs more than this on a handful of numbers. */
export function copy(from: Float64Array, to: Float64Array): void {
  for (let index = 0; index < to.length; index++) to[index] = from[index];
}
