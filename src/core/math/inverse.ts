import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { inner } from './orthonormal-basis.ts';
import { range } from './scalar.ts';
import type { Problem } from '../allocation/problem.ts';

/** Singular values below this share of the greatest count as zero. Design files round positions to about 1e-12. */
export const RANK_TOLERANCE = 1e-9;

/** The Moore-Penrose inverse of a matrix given by its columns: one row for each column. */
export function invertColumns(columns: number[][]): { rows: number[][]; rank: number } {
  const svd = new SingularValueDecomposition(new Matrix(columns), { autoTranspose: true });
  const values = svd.diagonal;
  const kept = range(values.length).filter((index) => values[index] > RANK_TOLERANCE * values[0]);
  const left = svd.leftSingularVectors;
  const right = svd.rightSingularVectors;
  const rows = columns.map((column, row) =>
    column.map((_, axis) => kept.reduce((total, k) => total + (left.get(row, k) * right.get(axis, k)) / values[k], 0)),
  );
  return { rows, rank: kept.length };
}

/**
 * P = S Bᵀ (B S Bᵀ)⁺ with S = diag(`shares`): of all u that come closest to v, P v has the least Σ u² / share.
 * Closeness is judged on the scaled axes, which matters only when B lacks rank.
 */
export function weightedInverse(
  { authority, axisScale }: Pick<Problem, 'authority' | 'axisScale'>,
  shares?: ArrayLike<number>,
): { rows: number[][]; rank: number } {
  const weigh = (vector: number[], index: number): number[] =>
    vector.map((entry, axis) => (entry * Math.sqrt(shares?.[index] ?? 1)) / axisScale[axis]);
  const { rows, rank } = invertColumns(authority.columns.map(weigh));
  return { rows: rows.map(weigh), rank };
}

/** `output` = `rows` · `input`, for a matrix stored row by row. */
export function multiply(rows: Float64Array, input: Float64Array, output: Float64Array): void {
  for (let row = 0, at = 0; row < output.length; row++) {
    let total = 0;
    for (let column = 0; column < input.length; column++) total += rows[at++] * input[column];
    output[row] = total;
  }
}

/** I - B⁺ B, row by row: it keeps the part of a change of forces that makes no wrench. */
export function nullProjector(problem: Problem): Float64Array {
  const { columns } = problem.authority;
  return Float64Array.from(
    weightedInverse(problem).rows.flatMap((row, i) => columns.map((column, j) => Number(i === j) - inner(row, column))),
  );
}

export const rankOf = (problem: Pick<Problem, 'authority' | 'axisScale'>): number => weightedInverse(problem).rank;
