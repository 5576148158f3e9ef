import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { range } from './scalar.ts';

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

/** `output` = `rows` · `input`, for a matrix stored row by row. */
export function multiply(rows: Float64Array, input: Float64Array, output: Float64Array): void {
  for (let row = 0, at = 0; row < output.length; row++) {
    let total = 0;
    for (let column = 0; column < input.length; column++) total += rows[at++] * input[column];
    output[row] = total;
  }
}
