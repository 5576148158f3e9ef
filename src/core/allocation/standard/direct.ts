import { multiply, ZonotopeRay } from '../../math/index.ts';
import { columnAllocator, type Solver } from '../column-allocator.ts';
import { aboutHover } from '../kernels/anchor.ts';
import { capacityShares, weightedInverse } from '../../mixers/index.ts';
import { copy, pullWithinLimits, type Problem } from '../problem.ts';

/**
 * Durham's direct allocation, with zero inside the limits: find the forces that reach furthest along the demand, and
 * scale them back if that is further than asked. With `shares`, they then move towards the least-effort answer as far
 * as the limits allow, which changes no wrench (Kirchengast 2018, section 7.1.2).
 */
export function directAllocation(problem: Problem, shares?: ArrayLike<number>): Solver {
  const ray = new ZonotopeRay(problem.authority);
  const inverse = shares && Float64Array.from(weightedInverse(problem, shares).rows.flat());
  const scaled = new Float64Array(problem.count);
  return {
    solve(demand, forces) {
      ray.cast(demand);
      const headroom = ray.reach[0];
      const factor = headroom > 0 ? 1 / Math.max(1, headroom) : 0;
      for (let index = 0; index < scaled.length; index++) scaled[index] = factor * ray.coefficients[index];
      if (inverse && headroom > 1) {
        multiply(inverse, demand, forces);
        pullWithinLimits(problem, scaled, forces);
      } else copy(scaled, forces);
      return 1;
    },
  };
}

export const direct = columnAllocator({
  id: 'direct',
  name: 'Direct allocation',
  family: 'standard',
  summary: 'Meets every attainable demand; beyond that it keeps the direction from hover and shortens the step.',
  exact: true,
  options: [
    {
      key: 'reduceEffort',
      label: 'Reduce effort',
      help: 'Evens the thrusts out as far as that changes no wrench. Without it they are those of the limit, scaled back.',
      type: 'flag',
      default: true,
    },
  ],
  solver(problem, context) {
    const shares = context.options.reduceEffort ? capacityShares(problem) : undefined;
    return aboutHover(problem, context, (shifted) => directAllocation(shifted, shares));
  },
});
