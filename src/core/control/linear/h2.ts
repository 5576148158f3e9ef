import { Matrix } from 'ml-matrix';
import { solveLyapunov, spectralAbscissa } from './state-space.ts';

/**
 * Static output feedback (Potvin, "A Unified Solution to Constrained Configuration Control Law Design", 1991):
 * x' = A x + B u + D w, y = C x, u = K y, and the cost is the mean of xᵀQx + 2xᵀSu + uᵀRu under unit white noise w.
 * A controller's own states, such as integrators and filters, are among the plant's.
 */
export interface H2Problem {
  A: Matrix;
  B: Matrix;
  C: Matrix;
  /** D Dᵀ */
  X: Matrix;
  Q: Matrix;
  R: Matrix;
  S?: Matrix;
}

/** The cost of the gains K, infinite where they are not stabilising, and its exact gradient in K. */
export function h2Cost(problem: H2Problem, K: Matrix): { cost: number; gradient: () => Matrix } {
  const { A, B, C, X, Q, R, S = Matrix.zeros(B.rows, B.columns) } = problem;
  const feedback = K.mmul(C);
  const closed = B.mmul(feedback).add(A);
  if (!(spectralAbscissa(closed) < 0)) return { cost: Infinity, gradient: () => Matrix.zeros(K.rows, K.columns) };
  const crossed = S.mmul(feedback);
  const weight = feedback.transpose().mmul(R).mmul(feedback).add(Q).add(crossed).add(crossed.transpose());
  const P = solveLyapunov(closed.transpose(), weight);
  return {
    cost: P.mmul(X).trace(),
    gradient: () =>
      R.mmul(feedback)
        .add(B.transpose().mmul(P))
        .add(S.transpose())
        .mmul(solveLyapunov(closed, X))
        .mmul(C.transpose())
        .mul(2),
  };
}
