import { range, sum } from '../math/scalar.ts';
import type { Authority } from '../vehicle/effectiveness.ts';

/** Find u between `lower` and `upper` with B u = v. It holds working actuators only, and knows nothing of rotors. */
export interface Problem {
  axes: number;
  count: number;
  /** B, column by column: entry (axis, actuator) is at `actuator * axes + axis`. */
  matrix: Float64Array;
  /** The same as an authority, with the position limits, for work done once. */
  authority: Authority;
  /** This step's limits [N]. Rate limits narrow them between steps. */
  lower: Float64Array;
  upper: Float64Array;
  /** The size of each axis [N or N m]. Dividing by it makes errors comparable between axes and between vehicles. */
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

/** Half the width of the attainable set along each axis. An axis with next to none gets a floor, not amplified noise. */
export function axisScaleOf({ axes, columns, lower, upper }: Authority): number[] {
  const halfWidths = range(axes).map((axis) =>
    sum(columns.map((column, index) => (Math.abs(column[axis]) * (upper[index] - lower[index])) / 2)),
  );
  const widest = Math.max(...halfWidths) || 1;
  return halfWidths.map((width) => (width > 1e-7 * widest ? width : widest));
}

/** The indices of the columns that make any wrench at all. */
export function workingColumns({ columns, lower, upper }: Authority): number[] {
  return range(columns.length).filter((index) => upper[index] > lower[index] && columns[index].some((x) => x !== 0));
}

export function selectColumns(authority: Authority, indices: readonly number[]): Authority {
  const pick = <T>(values: T[]): T[] => indices.map((index) => values[index]);
  const { axes, columns, rotorOf, lower, upper } = authority;
  return { axes, columns: pick(columns), rotorOf: pick(rotorOf), lower: pick(lower), upper: pick(upper) };
}

/** Each actuator's greatest force over the mean of them all. Effort Σ u² / share loads unlike rotors alike. */
export function capacityShares({ count, authority }: Problem): Float64Array {
  const mean = sum(authority.upper) / count;
  return Float64Array.from(authority.upper, (upper) => upper / mean);
}

/** Half the mean range of the actuators [N]. */
export const typicalForce = ({ count, authority }: Problem): number =>
  (sum(authority.upper) - sum(authority.lower)) / (2 * count);

export const middleOf = ({ lower, upper }: Authority): number[] => lower.map((least, i) => (least + upper[i]) / 2);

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
