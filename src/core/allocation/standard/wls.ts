import { sum } from '../../math/scalar.ts';
import type { OptionSpec } from '../../options.ts';
import { columnAllocator, type Solver } from '../column-allocator.ts';
import { ActiveSet } from '../kernels/active-set.ts';
import { capacityShares, type Problem } from '../problem.ts';

/** 1 / γ on an axis of weight 1: how little effort counts beside error. */
const EFFORT_WEIGHT = 1e-10;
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

/** `weights` has one entry for each axis. */
export function weightedLeastSquares(problem: Problem, weights: readonly number[]): Solver & { activeSet: ActiveSet } {
  const damping = weights.map((value) => EFFORT_WEIGHT / value ** 2);
  const activeSet = new ActiveSet(problem, capacityShares(problem), damping);
  const { columns, lower, upper } = problem.authority;
  const extreme = (pick: typeof Math.max): Float64Array =>
    problem.axisScale.map((_, axis) => sum(columns.map((b, i) => pick(b[axis] * lower[i], b[axis] * upper[i]))));
  const least = extreme(Math.min);
  const most = extreme(Math.max);
  const wanted = new Float64Array(problem.axes);
  return {
    activeSet,
    reset: () => activeSet.reset(),
    solve(demand, forces) {
      // A wound-up demand on a minor axis would outweigh the others by its sheer size.
      for (let axis = 0; axis < wanted.length; axis++) {
        const minor = axis >= YAW && weights[axis] < 1;
        wanted[axis] = minor ? Math.max(least[axis], Math.min(most[axis], demand[axis])) : demand[axis];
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
  options: [
    weight('thrustWeight', 'Thrust', 0.5),
    weight('yawWeight', 'Yaw', 0.01),
    weight('forceWeight', 'Sideways force', 0.05),
  ],
  solver: (problem, { options: { thrustWeight, yawWeight, forceWeight } }) =>
    weightedLeastSquares(problem, [thrustWeight, 1, 1, yawWeight, forceWeight, forceWeight].map(Number)),
});
