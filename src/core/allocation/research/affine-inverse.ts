import { columnAllocator, type Solver } from '../column-allocator.ts';
import { aboutHover } from '../kernels/anchor.ts';
import { DampedGram } from '../kernels/damped-gram.ts';
import { capacityShares } from '../../mixers/index.ts';
import type { Problem } from '../problem.ts';

const DAMPING = 1e-12;
/** The free actuators cannot follow when more than this share of the demand lies outside their span. */
const OUTSIDE_SPAN = 1e-5;

/**
 * Acheson's affine generalized inverse, on a problem of full rank with zero inside its limits. For a given set of
 * saturated actuators the least-effort answer is affine in the demand. The right set is found by following that answer
 * from zero along the demand, saturating and releasing one actuator at a time, until the demand or the edge is reached.
 */
export function affineInverseSolver(problem: Problem, shares: ArrayLike<number>): Solver {
  const { axes, count, matrix, lower, upper } = problem;
  const gram = new DampedGram(problem, new Float64Array(axes).fill(DAMPING));
  const freeShares = Float64Array.from(shares);
  /** How fast each actuator's unlimited wish changes along the path. */
  const rates = new Float64Array(count);

  /** Sets `rates`. Returns false if the free actuators cannot follow the demand, so that only a release can help. */
  function aim(demand: Float64Array): boolean {
    const { multipliers } = gram;
    for (let index = 0; index < count; index++) rates[index] = 0;
    gram.factor();
    gram.fit(demand, rates);
    let asked = 0;
    let unmet = 0;
    for (let axis = 0; axis < axes; axis++) {
      asked += demand[axis] ** 2;
      unmet += (DAMPING * multipliers[axis]) ** 2;
    }
    const follows = unmet <= OUTSIDE_SPAN ** 2 * asked;
    for (let index = 0; index < count; index++) {
      let pull = 0;
      for (let axis = 0; axis < axes; axis++) pull += matrix[index * axes + axis] * multipliers[axis];
      if (gram.shares[index] === 0) rates[index] = freeShares[index] * pull;
      if (!follows && (gram.shares[index] > 0 || (DAMPING * pull) ** 2 < 1e-14 * unmet)) rates[index] = 0;
      else if (rates[index] ** 2 < 1e-20 * asked) rates[index] = 0;
    }
    return follows;
  }

  return {
    // `wishes` end up past the limits where actuators are saturated, and the caller clips them.
    solve(demand, wishes) {
      for (let index = 0; index < count; index++) {
        wishes[index] = 0;
        gram.shares[index] = freeShares[index];
      }
      let remaining = 1;
      for (let passes = 1; passes < 20 * count; passes++) {
        const follows = aim(demand);
        let length = follows ? remaining : Infinity;
        let switching = -1;
        for (let index = 0; index < count; index++) {
          if (rates[index] === 0) continue;
          const free = gram.shares[index] > 0;
          if (!free && wishes[index] * rates[index] > 0) continue;
          const limit = (free ? rates[index] : wishes[index]) > 0 ? upper[index] : lower[index];
          const reach = Math.max(0, (limit - wishes[index]) / rates[index]);
          if (reach >= length) continue;
          length = reach;
          switching = index;
        }
        if (length === Infinity) return passes;
        for (let index = 0; index < count; index++) wishes[index] += length * rates[index];
        if (switching < 0) return passes;
        if (follows) remaining -= length;
        gram.shares[switching] = gram.shares[switching] > 0 ? 0 : freeShares[switching];
      }
      return 20 * count;
    },
  };
}

export const affineInverse = columnAllocator({
  id: 'affine-inverse',
  name: 'Affine generalized inverse',
  family: 'research',
  summary: 'The least change from hover for every attainable demand; beyond that it keeps the direction.',
  exact: true,
  options: [],
  solver: (problem, context) =>
    aboutHover(problem, context, (shifted) => affineInverseSolver(shifted, capacityShares(problem))),
});
