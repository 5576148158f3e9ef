import { columnAllocator, type Solver } from '../column-allocator.ts';
import { DampedGram, dampingFor } from '../kernels/damped-gram.ts';
import { gradientProjection } from '../kernels/gradient-projection.ts';
import { inSpan } from '../kernels/span.ts';
import { capacityShares } from '../../mixers/index.ts';
import { clip, copy, residualOf, typicalForce, type Problem } from '../problem.ts';
import { AXIS_WEIGHTS, axisWeights } from '../standard/wls.ts';

const NEWTON_STEPS = 4;
const LEAST_ALPHA = 1e-10;
const MOST_ROUNDS = 60;

/**
 * Kirchengast's exterior point method (2018, chapter 6) on a problem of full rank: among the u with B u = v, minimise
 * the squared distance outside the limits plus α times the effort, while α falls to zero. With the set of violators
 * fixed that is a weighted pseudo-inverse, so each Newton step is one fit. The answer is left unclipped.
 */
function penaltyIteration(problem: Problem, shares: ArrayLike<number>): Solver {
  const { axes, count, lower, upper } = problem;
  // The rows are independent, and violators' shares fall as low as α: any ordinary damping would swamp them.
  const gram = new DampedGram(problem, new Float64Array(axes).fill(1e-18));
  const efforts = Float64Array.from(shares, (share) => 1 / share);
  const unit = typicalForce(problem);
  const sides = new Int8Array(count);
  const trial = new Float64Array(count);
  const residual = new Float64Array(axes);
  const alpha = new Float64Array(1);

  /** One Newton step from `trial`. Returns whether it keeps the same violators, and so is the optimum for this α. */
  function step(demand: Float64Array): boolean {
    for (let index = 0; index < count; index++) {
      const side = (sides[index] = trial[index] > upper[index] ? 1 : trial[index] < lower[index] ? -1 : 0);
      const stiffness = alpha[0] * efforts[index] + Math.abs(side);
      gram.shares[index] = alpha[0] / stiffness;
      trial[index] = side === 0 ? 0 : (side > 0 ? upper[index] : lower[index]) / stiffness;
    }
    gram.factor();
    for (let pass = 0; pass < 3; pass++) {
      residualOf(problem, demand, trial, residual);
      gram.correct(residual, trial);
    }
    for (let index = 0; index < count; index++) {
      const over = (trial[index] - upper[index]) / unit;
      const under = (lower[index] - trial[index]) / unit;
      if (sides[index] === 0 ? Math.max(over, under) > 1e-11 : (sides[index] > 0 ? over : under) < -1e-11) return false;
    }
    return true;
  }

  return {
    solve(demand, forces) {
      for (let index = 0; index < count; index++) trial[index] = (lower[index] + upper[index]) / 2;
      alpha[0] = 1;
      step(demand);
      let settled = true;
      let accepted = 2;
      for (let round = 1; ; round++) {
        if (settled) {
          copy(trial, forces);
          let outside = 0;
          let effort = 1;
          for (let index = 0; index < count; index++) {
            outside += (Math.max(0, forces[index] - upper[index], lower[index] - forces[index]) / unit) ** 2;
            effort += (efforts[index] * (forces[index] / unit) ** 2) / count;
          }
          if (outside < 1e-18 || alpha[0] <= LEAST_ALPHA) return round;
          accepted = alpha[0];
          alpha[0] = Math.max(LEAST_ALPHA, Math.min(accepted / 10, outside / effort));
        } else alpha[0] = Math.sqrt(alpha[0] * accepted);
        if (round === MOST_ROUNDS) return round;
        copy(forces, trial);
        settled = false;
        for (let steps = 0; steps < NEWTON_STEPS && !settled; steps++) settled = step(demand);
      }
    },
  };
}

/** `damping` weighs the error of an unattainable demand; without it the nearest exact answer is merely clipped. */
export function exteriorPointSolver(problem: Problem, shares: ArrayLike<number>, damping?: Float64Array): Solver {
  const penalty = inSpan(problem, (reduced) => penaltyIteration(reduced, shares));
  if (!damping) return penalty;
  const project = gradientProjection(problem, damping);
  return {
    solve(demand, forces) {
      const rounds = penalty.solve(demand, forces);
      clip(problem, forces);
      return rounds + project(demand, forces);
    },
  };
}

export const exteriorPoint = columnAllocator({
  id: 'exterior-point',
  name: 'Exterior point',
  family: 'research',
  summary: 'The least effort for every attainable demand, approached from outside the limits: a second opinion on WLS.',
  exact: true,
  takesRateLimits: true,
  options: [
    {
      key: 'projection',
      label: 'Minimise the error',
      help: 'For an unattainable demand, goes on to the least weighted error by gradient projection. Otherwise it clips.',
      type: 'flag',
      default: true,
    },
    ...AXIS_WEIGHTS,
  ],
  solver(problem, { options }) {
    const damping = options.projection ? dampingFor(problem, axisWeights(options)) : undefined;
    return exteriorPointSolver(problem, capacityShares(problem), damping);
  },
});
