import type { Authority } from '../vehicle/index.ts';
import { range, sum } from '../math/index.ts';

export interface ScaledAuthority {
  authority: Authority;
  /** The size of each axis [N or N m]. Dividing by it makes errors comparable between axes and between vehicles. */
  axisScale: ArrayLike<number>;
}

export const scaledAuthority = (authority: Authority): ScaledAuthority => ({
  authority,
  axisScale: axisScaleOf(authority),
});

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
export function capacityShares({ authority }: ScaledAuthority): Float64Array {
  const mean = sum(authority.upper) / authority.upper.length;
  return Float64Array.from(authority.upper, (upper) => upper / mean);
}

export const middleOf = ({ lower, upper }: Authority): number[] => lower.map((least, i) => (least + upper[i]) / 2);
