import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import {
  discretise,
  redesignFeedback,
  redesignFeedforward,
} from '../../../src/core/control/linear/digital-redesign.ts';
import { solveLyapunov, spectralRadius } from '../../../src/core/control/linear/state-space.ts';

const loopOf = (A, B, C, K) => ({
  A: new Matrix(A),
  B: Matrix.columnVector(B),
  C: Matrix.rowVector(C),
  K: Matrix.rowVector(K),
  E: new Matrix([[K[0]]]),
});

/** The two examples of Królikowski and Horla (2008). */
const crane = loopOf(
  [
    [0, 1, 0, 0],
    [0, -1, -17.15, 0],
    [0, 0, 0, 1],
    [0, 2, -53.9, 0],
  ],
  [0, 0.5, 0, -1],
  [1, 0, 0, 0],
  [3.1623, 2.8864, -14.9723, -4.3837],
);
const tanks = loopOf(
  [
    [-0.0752, -0.0671, 0],
    [-0.1346, -0.1421, 0],
    [0.1346, 0.1343, -0.0079],
  ],
  [0, 0.0052, 0],
  [0, 0, 1],
  [32.1061, 15.5303, 37.1927],
);

const largestPole = (loop, K, period) => {
  const { G, H } = discretise(loop.A, loop.B, period, 'zoh');
  return spectralRadius(G.sub(H.mmul(K)));
};
const worstMiss = (matrix, expected, scale = () => 1) =>
  Math.max(...matrix.to1DArray().map((value, k) => Math.abs(value - expected[k]) / scale(expected[k])));

describe('the published examples', () => {
  test("the first example's continuous gain solves the Riccati equation", () => {
    const { A, B } = crane;
    let K = Matrix.rowVector([1, 1, -5, -1]);
    for (let step = 0; step < 30; step++) {
      const weight = K.transpose().mmul(K).add(Matrix.eye(4).mul(10));
      K = B.transpose().mmul(solveLyapunov(Matrix.sub(A, B.mmul(K)).transpose(), weight));
    }
    expect(worstMiss(K, crane.K.to1DArray())).toBeLessThan(1e-4);
  });

  test.each([
    [0.02, 'zoh', [2.9822, 2.6388, -12.2563, -4.2663]],
    [0.02, 'tustin', [5.9714, 5.2869, -24.5851, -8.5237]],
    [0.2, 'tustin', [4.1747, 2.8683, 4.2287, -5.3643]],
    // Least squares, where the printed gains are not reproduced.
    [0.2, 'zoh', [1.7418, 0.938, 8.349, -2.299]],
    [0.2, 'froh', [2.1999, 1.1729, 10.8541, -2.8942]],
  ])('first example at %s s with %s', (period, hold, gains) => {
    expect(worstMiss(redesignFeedback(crane, period, hold), gains)).toBeLessThan(2e-4);
  });

  test.each([
    [0.02, 'froh', crane, [3.9692, 3.5119, -16.3123, -5.6794], 5e-4],
    [1, 'zoh', tanks, [31.0169, 15.1827, 35.527], 5e-4],
    [1, 'tustin', tanks, [62.0733, 30.362, 71.1505], 5e-4],
    [1, 'froh', tanks, [41.0075, 20.1313, 46.9949], 2e-3],
  ])('at %s s with %s, in proportion', (period, hold, loop, gains, tolerance) => {
    expect(worstMiss(redesignFeedback(loop, period, hold), gains, Math.abs)).toBeLessThan(tolerance);
  });

  test.each([
    [0.02, 'zoh', crane, [2.9822, 2.6388, -12.2563, -4.2663], 2.9822],
    [0.02, 'tustin', crane, [5.9714, 5.2869, -24.5851, -8.5237], 2.9857],
    [0.2, 'zoh', crane, [1.6595, 0.8028, 10.1263, -2.3909], 1.6595],
    [0.2, 'tustin', crane, [4.1747, 2.8683, 4.2287, -5.3643], 2.0955],
    [1, 'zoh', tanks, [31.0169, 15.1827, 35.527], 30.7931],
    [1, 'tustin', tanks, [62.0733, 30.362, 71.1505], 30.8367],
  ])('the reference gain at %s s with %s', (period, hold, loop, gains, expected) => {
    expect(worstMiss(redesignFeedforward(loop, Matrix.rowVector(gains), period, hold), [expected])).toBeLessThan(1e-3);
  });
});

test.each([
  [0.0025, [386.16, 27.52], 0.9656, 0.965],
  [0.02, [298.222, 24.18], 0.759, 0.7211],
  [0.08, [104.03, 14.45], 0.4206, 1.4932],
])('an attitude axis sampled every %s s', (period, gains, redesigned, unchanged) => {
  const axis = loopOf(Matrix.zeros(2, 2).set(0, 1, 1), [0, 1], [1, 0], [400, 28]);
  const K = redesignFeedback(axis, period, 'zoh');
  expect(worstMiss(K, gains)).toBeLessThan(1e-3);
  expect(largestPole(axis, K, period)).toBeCloseTo(redesigned, 3);
  expect(largestPole(axis, axis.K, period)).toBeCloseTo(unchanged, 3);
});
