import { EigenvalueDecomposition, LuDecomposition, Matrix } from 'ml-matrix';

export interface Pole {
  real: number;
  imaginary: number;
}

export function polesOf(dynamics: Matrix): Pole[] {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(dynamics);
  return realEigenvalues.map((real, index) => ({ real, imaginary: imaginaryEigenvalues[index] }));
}

/** The greatest real part of a pole [1/s]: negative when x' = A x is stable. */
export const spectralAbscissa = (dynamics: Matrix): number => Math.max(...polesOf(dynamics).map(({ real }) => real));

/** The greatest size of a pole: below 1 when x⁺ = G x is stable. */
export const spectralRadius = (transition: Matrix): number =>
  Math.max(...polesOf(transition).map(({ real, imaginary }) => Math.hypot(real, imaginary)));

/** The symmetric X with A X + X Aᵀ + W = 0, for a stable A, solved as a linear system in X's upper triangle. */
export function solveLyapunov(A: Matrix, W: Matrix): Matrix {
  const order = A.rows;
  const count = (order * (order + 1)) / 2;
  const slot = (i: number, j: number): number => (i <= j ? (j * (j + 1)) / 2 + i : (i * (i + 1)) / 2 + j);
  const system = Matrix.zeros(count, count);
  const right = Matrix.zeros(count, 1);
  for (let j = 0; j < order; j++) {
    for (let i = 0; i <= j; i++) {
      const row = slot(i, j);
      right.set(row, 0, -W.get(i, j));
      for (let k = 0; k < order; k++) {
        system.set(row, slot(k, j), system.get(row, slot(k, j)) + A.get(i, k));
        system.set(row, slot(i, k), system.get(row, slot(i, k)) + A.get(j, k));
      }
    }
  }
  const triangle = new LuDecomposition(system).solve(right);
  const solution = new Matrix(order, order);
  for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) solution.set(i, j, triangle.get(slot(i, j), 0));
  return solution;
}

const TAYLOR_TERMS = 12;

/** exp(M), by a Taylor series on M / 2ᵏ and k squarings. M may be singular. */
export function exponential(M: Matrix): Matrix {
  const squarings = Math.max(0, Math.ceil(Math.log2(4 * M.norm('frobenius'))));
  const small = Matrix.mul(M, 2 ** -squarings);
  const identity = Matrix.eye(M.rows);
  let result = identity;
  for (let term = TAYLOR_TERMS; term >= 1; term--) result = small.mmul(result).div(term).add(identity);
  for (let step = 0; step < squarings; step++) result = result.mmul(result);
  return result;
}

/** x⁺ = G x + H u */
export interface Sampled {
  G: Matrix;
  H: Matrix;
}

/** x' = A x + B u with u held for `period` [s]. */
export function sampleHeld(A: Matrix, B: Matrix, period: number): Sampled {
  const order = A.rows;
  const size = order + B.columns;
  const whole = exponential(Matrix.zeros(size, size).setSubMatrix(A, 0, 0).setSubMatrix(B, 0, order).mul(period));
  return { G: whole.subMatrix(0, order - 1, 0, order - 1), H: whole.subMatrix(0, order - 1, order, size - 1) };
}
