import { columnAllocator, type Solver } from '../column-allocator.ts';
import { aboutHover } from '../kernels/anchor.ts';
import { multiply } from '../../math/index.ts';
import { nullProjector, weightedInverse } from '../../mixers/index.ts';
import { copy, type Problem } from '../problem.ts';
import { wholeNumberOption } from '../../common/index.ts';

/** The first step, as a share of the most loaded actuator's force. */
const FIRST_STEP = 0.25;

/**
 * Direct allocation by the null-space search of Servidia and Sánchez Peña, with zero inside the limits. It lowers the
 * greatest load (force over its limit) by normalised subgradient steps that change no wrench, keeps the best iterate,
 * and scales that into the limits. So the direction is always kept, and more steps reach further along it.
 */
export function subgradientSolver(problem: Problem, mostSteps: number): Solver {
  const { count, lower, upper } = problem;
  const inverse = Float64Array.from(weightedInverse(problem).rows.flat());
  const projector = nullProjector(problem);
  const trial = new Float64Array(count);
  return {
    solve(demand, forces) {
      multiply(inverse, demand, trial);
      let best = Infinity;
      let firstLength = 0;
      let steps = 0;
      for (; ; steps++) {
        let worst = 0;
        let greatest = 0;
        for (let index = 0; index < count; index++) {
          const load = trial[index] / (trial[index] > 0 ? upper[index] : lower[index]);
          if (load <= greatest) continue;
          greatest = load;
          worst = index;
        }
        if (greatest < best) {
          best = greatest;
          copy(trial, forces);
        }
        const freedom = projector[worst * count + worst];
        if (best <= 1 || steps === mostSteps || freedom < 1e-12) break;
        if (steps === 0) firstLength = FIRST_STEP * Math.abs(trial[worst]);
        // No step goes further than it takes to bring that actuator just inside, so the answer does not jump.
        const needed = (Math.abs(trial[worst]) * (1 - 1 / greatest) * 1.5) / Math.sqrt(freedom);
        const length = Math.sign(trial[worst]) * Math.min(needed, firstLength / Math.sqrt(steps + 1));
        for (let index = 0; index < count; index++) {
          trial[index] -= (length * projector[worst * count + index]) / Math.sqrt(freedom);
        }
      }
      for (let index = 0; index < count && best > 1; index++) forces[index] /= best;
      return steps + 1;
    },
  };
}

export const subgradient = columnAllocator({
  id: 'subgradient',
  name: 'Direct allocation by subgradient',
  family: 'research',
  summary: 'Keeps the direction and comes near the limit in a few cheap steps: a model of a small onboard allocator.',
  exact: false,
  options: [wholeNumberOption('steps', 'Steps', [0, 8, 1000], 'The most steps in one call. The paper takes 8.')],
  solver: (problem, context) =>
    aboutHover(problem, context, (shifted) => subgradientSolver(shifted, Number(context.options.steps))),
});
