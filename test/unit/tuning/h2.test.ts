import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { minimise, numericGradient } from '../../../src/core/math/bfgs.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { h2Cost } from '../../../src/core/control/linear/h2.ts';
import { solveLyapunov } from '../../../src/core/control/linear/state-space.ts';

const gainsOf = (problem, entries) => Matrix.from1DArray(problem.B.columns, problem.C.rows, entries);

function optimum(problem, start) {
  return minimise((entries) => {
    const { cost, gradient } = h2Cost(problem, gainsOf(problem, entries));
    return { cost, gradient: () => gradient().to1DArray() };
  }, start);
}

/** The LV100 gas turbine under 2 x 2 PI control, with its weighting filters (Potvin 1991). */
function turbine(rho, crossWeight = false) {
  const Ap = new Matrix([
    [-1.4122, -0.0552, 0, 42.9536, 6.3087],
    [0.0927, -0.1133, 0, 4.2204, -0.7581],
    [-7.8467, -0.2555, -3.3333, 300.4167, -4.4894],
    [0, 0, 0, -25, 0],
    [0, 0, 0, 0, -33.3333],
  ]);
  const Cp = Matrix.zeros(2, 5).set(0, 0, 1).set(1, 2, 1);
  const eye = (factor) => Matrix.eye(2).mul(factor);
  const blocks = (rows, columns, ...parts) =>
    parts.reduce((whole, [part, row, column]) => whole.setSubMatrix(part, row, column), Matrix.zeros(rows, columns));
  const [reference, plant, sensed, effort, integral] = [0, 2, 7, 9, 11];
  const Wo = Matrix.diag([10 * rho, 10]);
  const Ex = blocks(
    6,
    13,
    [Wo.mmul(Cp.mmul(Ap).sub(Matrix.mul(Cp, 8))), 0, plant],
    [Matrix.mul(Wo, 81), 0, sensed],
    [eye(-9), 2, effort],
    [eye(Math.sqrt(1000)), 4, integral],
  );
  const Eu = blocks(6, 2, [eye(Math.sqrt(0.2)), 2, 0]);
  return {
    A: blocks(
      13,
      13,
      ...[reference, sensed, effort].map((state) => [eye(-10), state, state]),
      [Ap, plant, plant],
      [Cp, sensed, plant],
      [eye(1), integral, reference],
      [Matrix.mul(Cp, -1), integral, plant],
    ),
    B: blocks(13, 2, [eye(1), plant + 3, 0], [eye(1), effort, 0]),
    C: blocks(4, 13, [eye(1), 0, integral], [eye(1), 2, reference], [Matrix.mul(Cp, -1), 2, plant]),
    X: blocks(13, 13, [eye(100), reference, reference]),
    Q: Ex.transpose().mmul(Ex),
    R: Eu.transpose().mmul(Eu),
    S: crossWeight ? Ex.transpose().mmul(Eu) : undefined,
  };
}

const LEAST_SQUARES = [0.33, 0.1384, -0.0223, -0.0047, 1.0292, -1.4083, 1.9635, 0.3305];
const H2 = [1.1488, 0.5058, 0.0985, 0.0302, 3.2494, -5.0084, 7.4335, -0.4575];
const MIXED = [1.6911, 0.4965, 0.1535, 0.0272, 4.0119, -4.9771, 11.7787, -0.6102];
/** The thesis prints 0.15, which does not give its own costs; this value does. */
const RHO = Math.sqrt(0.001);

describe("Potvin's gas turbine", () => {
  test.each([
    ['H2', H2, false, 859.9, 868.19],
    ['mixed', MIXED, false, 942.6, 963.4],
    ['H2', H2, true, 759.8, 768.11],
    ['mixed', MIXED, true, 730.8, 751.61],
  ])('the %s gains cost what is printed (case %#)', (_, gains, crossWeight, printed, withPrintedRho) => {
    const costAt = (rho) => h2Cost(turbine(rho, crossWeight), Matrix.from1DArray(2, 4, gains)).cost;
    expect(Math.abs(costAt(RHO) - printed)).toBeLessThan(0.15);
    expect(Math.abs(costAt(0.15) - withPrintedRho)).toBeLessThan(0.15);
  });

  test('descent from the model-matching gains finds the printed H2 gains', () => {
    const { point } = optimum(turbine(RHO), LEAST_SQUARES);
    point.forEach((gain, index) => expect(Math.abs(gain - H2[index])).toBeLessThan(2e-3));
  });

  test('with the printed rho the optimum lies elsewhere', () => {
    const { point, cost } = optimum(turbine(0.15), H2);
    expect(Math.abs(cost - 867.98)).toBeLessThan(0.15);
    expect(Math.abs(Math.max(...point) - 7.242)).toBeLessThan(2e-3);
  });

  test('the gradient agrees with differences of the cost', () => {
    const problem = turbine(RHO, true);
    const at = (entries) => h2Cost(problem, gainsOf(problem, entries));
    const exact = at(MIXED).gradient().to1DArray();
    numericGradient((entries) => at(entries).cost, MIXED).forEach((slope, k) => expect(exact[k]).toBeCloseTo(slope, 2));
  });
});

describe('small cases', () => {
  const common = { B: Matrix.columnVector([0, 1]), X: Matrix.eye(2), R: Matrix.eye(1) };
  const doubleIntegrator = { ...common, A: Matrix.zeros(2, 2).set(0, 1, 1), C: Matrix.eye(2), Q: Matrix.eye(2) };

  test('with the whole state measured it is the linear-quadratic regulator', () => {
    const { point, cost } = optimum(doubleIntegrator, [-3, -1]);
    expect(point).toEqual([expect.closeTo(-1, 4), expect.closeTo(-Math.sqrt(3), 4)]);
    expect(cost).toBeCloseTo(2 * Math.sqrt(3), 6);
  });

  test('an oscillator with only its velocity measured', () => {
    const A = Matrix.zeros(2, 2).set(0, 1, 1).set(1, 0, -1);
    const { point, cost } = optimum({ ...common, A, C: Matrix.rowVector([0, 1]), Q: Matrix.diag([1, 0]) }, [-3]);
    expect([point[0], cost]).toEqual([expect.closeTo(-0.8165, 3), expect.closeTo(2.4495, 3)]);
  });

  test('gains that do not stabilise cost infinity', () => {
    expect(h2Cost(doubleIntegrator, Matrix.rowVector([-1, 0.1])).cost).toBe(Infinity);
  });
});

test('the Lyapunov solution leaves no residual on random stable systems', () => {
  const random = seededRandom(1);
  for (let order = 1; order <= 10; order++) {
    const A = Matrix.rand(order, order, { random }).sub(0.5).sub(Matrix.eye(order).mul(2));
    const root = Matrix.rand(order, order, { random });
    const W = root.mmul(root.transpose());
    const X = solveLyapunov(A, W);
    expect(A.mmul(X).add(X.mmul(A.transpose())).add(W).norm()).toBeLessThan(1e-10);
  }
});
