import { columnAllocator, type Solver } from '../column-allocator.ts';
import { DampedGram } from '../kernels/damped-gram.ts';
import type { Problem } from '../problem.ts';

const TIE = 1e-7;

/**
 * The null-space allocator of Buzorgnia and Khaki-Sedigh. An actuator's load runs from -1 to 1 between its limits. The
 * most overloaded ones are drawn back together while the others take over their work, and each whose load meets theirs
 * joins them. None ever leaves, so there are no more passes than actuators. `mostPasses` stops it early.
 */
export function loadLevelling(problem: Problem, mostPasses = problem.count + 1): Solver {
  const { axes, count, lower, upper } = problem;
  const gram = new DampedGram(problem);
  const nothing = new Float64Array(axes);
  /** 1 or -1 for those that are drawn back from above or below. */
  const signs = new Int8Array(count);
  /** Each load is `offsets` + `slopes` times the common load. */
  const offsets = new Float64Array(count);
  const slopes = new Float64Array(count);

  function traceLoads(demand: Float64Array): void {
    for (let index = 0; index < count; index++) {
      gram.shares[index] = signs[index] === 0 ? 1 : 0;
      offsets[index] = signs[index] === 0 ? 0 : (upper[index] + lower[index]) / 2;
      slopes[index] = (signs[index] * (upper[index] - lower[index])) / 2;
    }
    gram.factor();
    gram.fit(demand, offsets);
    gram.fit(nothing, slopes);
    for (let index = 0; index < count; index++) {
      const half = (upper[index] - lower[index]) / 2;
      offsets[index] = (offsets[index] - lower[index]) / half - 1;
      slopes[index] /= half;
    }
  }

  return {
    solve(demand, forces) {
      for (let index = 0; index < count; index++) signs[index] = 0;
      let common = Infinity;
      let passes = 0;
      for (let joining = 0; joining >= 0 && passes < mostPasses; passes++) {
        traceLoads(demand);
        let highest = 1;
        let sign = 0;
        joining = -1;
        for (let index = 0; index < count; index++) {
          for (let side = -1; side <= 1 && signs[index] === 0; side += 2) {
            // One that is already at or past the common load joins at once, the furthest first.
            const load = passes === 0 ? 0 : side * (offsets[index] + slopes[index] * common);
            const closing = 1 - side * slopes[index];
            const meeting = load > common * (1 - TIE) ? load : closing > 0 ? (side * offsets[index]) / closing : 0;
            if (meeting <= highest) continue;
            highest = meeting;
            joining = index;
            sign = side;
          }
        }
        common = Math.min(common, highest);
        if (joining >= 0) signs[joining] = sign;
      }
      for (let index = 0; index < count; index++) {
        const load = offsets[index] + slopes[index] * common;
        forces[index] = lower[index] + ((1 + load) * (upper[index] - lower[index])) / 2;
      }
      return passes;
    },
  };
}

export const nullSpace = columnAllocator({
  id: 'null-space',
  name: 'Null-space load levelling',
  family: 'research',
  summary: 'Draws the most overloaded rotors back together, in a bounded number of passes, even when axes are lost.',
  exact: false,
  takesRateLimits: true,
  options: [],
  solver: (problem) => loadLevelling(problem),
});
