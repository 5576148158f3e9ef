import { support } from '../../math/index.ts';
import type { OptionSpec, OptionValues } from '../../common/index.ts';
import { columnAllocator, type Solver } from '../column-allocator.ts';
import { ActiveSet } from '../kernels/active-set.ts';
import { dampingFor } from '../kernels/damped-gram.ts';
import { capacityShares } from '../../mixers/index.ts';
import type { Problem } from '../problem.ts';

const YAW = 3;

const weight = (key: string, label: string, value: number): OptionSpec => ({
  key,
  label: `${label} weight`,
  help: `How much an error in ${label.toLowerCase()} counts beside one in roll or pitch, each as a share of its authority.`,
  type: 'number',
  default: value,
  min: 0.001,
  max: 10,
});

export const AXIS_WEIGHTS: readonly OptionSpec[] = [
  weight('thrustWeight', 'Thrust', 0.5),
  weight('yawWeight', 'Yaw', 0.01),
  weight('forceWeight', 'Sideways force', 0.05),
];

/** One weight for each axis, from the `AXIS_WEIGHTS` options. */
export const axisWeights = ({ thrustWeight, yawWeight, forceWeight }: OptionValues): number[] =>
  [thrustWeight, 1, 1, yawWeight, forceWeight, forceWeight].map(Number);

/** The least weighted error and then the least effort, Σ (u - `preferred`)² / `shares`. */
export function weightedLeastSquares(
  problem: Problem,
  weights: readonly number[],
  shares: ArrayLike<number> = capacityShares(problem),
  preferred: ArrayLike<number> = [],
): Solver {
  const activeSet = new ActiveSet(problem, shares, dampingFor(problem, weights));
  activeSet.preferred.set(preferred);
  const reach = (axis: number, sign: number): number =>
    axis >= YAW && weights[axis] < 1
      ? sign *
        support(
          problem.authority,
          problem.axisScale.map((_, other) => (other === axis ? sign : 0)),
        )
      : sign * Infinity;
  const least = problem.axisScale.map((_, axis) => reach(axis, -1));
  const most = problem.axisScale.map((_, axis) => reach(axis, 1));
  const wanted = new Float64Array(problem.axes);
  return {
    reset: () => activeSet.reset(),
    solve(demand, forces) {
      // A wound-up demand on a minor axis would outweigh the others by its sheer size, so it is cut to what can be had.
      for (let axis = 0; axis < wanted.length; axis++) {
        wanted[axis] = Math.max(least[axis], Math.min(most[axis], demand[axis]));
      }
      return activeSet.solve(wanted, forces);
    },
  };
}

export const wls = columnAllocator({
  id: 'wls',
  name: 'Weighted least squares',
  family: 'standard',
  summary: 'Meets every attainable demand with the least effort; beyond that it gives up yaw first, then thrust.',
  exact: true,
  takesRateLimits: true,
  options: AXIS_WEIGHTS,
  solver: (problem, { options }) => weightedLeastSquares(problem, axisWeights(options)),
});
