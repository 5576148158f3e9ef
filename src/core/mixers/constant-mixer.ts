import type { ScaledAuthority } from './columns.ts';
import { inner, invertColumns } from '../math/index.ts';
import { wrenchOf } from '../vehicle/index.ts';

/** Forces [N] = `offset` + `rows` · wrench, with one row for each column of `authorityOf`. */
export interface ConstantMixer {
  rows: number[][];
  offset: number[];
}

export const linearMixer = (rows: number[][]): ConstantMixer => ({ rows, offset: rows.map(() => 0) });

/** u = `point` + `rows` · (v - B `point`). */
export function mixerThrough(
  { authority }: ScaledAuthority,
  rows: number[][],
  point: readonly number[],
): ConstantMixer {
  const wrench = wrenchOf(authority, point);
  return { rows, offset: rows.map((row, index) => point[index] - inner(row, wrench)) };
}

/** G (B G)⁻¹: the exact mixer that moves the actuators only in the patterns G. Null when B G is singular. */
export function mixerFromPatterns({ authority, axisScale }: ScaledAuthority, patterns: number[][]): number[][] | null {
  const responses = patterns[0].map((_, k) =>
    wrenchOf(
      authority,
      patterns.map((row) => row[k]),
    ).map((entry, axis) => entry / axisScale[axis]),
  );
  const inverse = invertColumns(responses);
  if (inverse.rank < authority.axes) return null;
  return patterns.map((row) =>
    Array.from(axisScale, (size, axis) => row.reduce((total, g, k) => total + g * inverse.rows[k][axis], 0) / size),
  );
}

/**
 * P = S Bᵀ (B S Bᵀ)⁺ with S = diag(`shares`): of all u that come closest to v, P v has the least Σ u² / share.
 * Closeness is judged on the scaled axes, which matters only when B lacks rank.
 */
export function weightedInverse(
  { authority, axisScale }: ScaledAuthority,
  shares?: ArrayLike<number>,
): { rows: number[][]; rank: number } {
  const weigh = (vector: number[], index: number): number[] =>
    vector.map((entry, axis) => (entry * Math.sqrt(shares?.[index] ?? 1)) / axisScale[axis]);
  const { rows, rank } = invertColumns(authority.columns.map(weigh));
  return { rows: rows.map(weigh), rank };
}

export const rankOf = (problem: ScaledAuthority): number => weightedInverse(problem).rank;

/** I - B⁺ B, row by row: it keeps the part of a change of forces that makes no wrench. */
export function nullProjector(problem: ScaledAuthority): Float64Array {
  const { columns } = problem.authority;
  return Float64Array.from(
    weightedInverse(problem).rows.flatMap((row, i) => columns.map((column, j) => Number(i === j) - inner(row, column))),
  );
}
