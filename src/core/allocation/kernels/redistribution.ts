import type { Solver } from '../column-allocator.ts';
import { isOutside, residualOf, type Problem } from '../problem.ts';
import { DampedGram, dampingFor } from './damped-gram.ts';

/** Damping this much greater takes an axis out of the fit. */
const IGNORED = 1e40;

/**
 * The redistributed pseudo-inverse: fix every actuator that passes a limit, for good, and share the rest of the demand
 * among the others. Where those cannot meet it they come as close as they can or, given `priority` (axes, most
 * important first), meet as many of those axes as there are actuators left (Kirchengast 2018, section 5.2).
 */
export function redistribution(problem: Problem, shares: ArrayLike<number>, priority: readonly number[] = []): Solver {
  const { axes, count, lower, upper, axisScale } = problem;
  const damping = dampingFor(problem);
  const gram = new DampedGram(problem, damping);
  const freeShares = Float64Array.from(shares);
  const ranks = Int32Array.from(damping, (_, axis) => (priority.includes(axis) ? priority.indexOf(axis) : axes));
  const residual = new Float64Array(axes);

  /** Fits the `served` most important axes, and returns whether they are met. */
  function fit(demand: Float64Array, forces: Float64Array, served: number): boolean {
    for (let axis = 0; axis < axes; axis++) gram.damping[axis] = damping[axis] * (ranks[axis] < served ? 1 : IGNORED);
    for (let index = 0; index < count; index++) if (gram.shares[index] > 0) forces[index] = 0;
    gram.factor();
    if (gram.fit(demand, forces)) return true;
    residualOf(problem, demand, forces, residual);
    for (let axis = 0; axis < axes; axis++) {
      if (ranks[axis] < served && Math.abs(residual[axis]) > 1e-5 * axisScale[axis]) return false;
    }
    return true;
  }

  return {
    solve(demand, forces) {
      for (let index = 0; index < count; index++) gram.shares[index] = freeShares[index];
      for (let free = count, passes = 1; ; passes++) {
        if (!fit(demand, forces, axes + 1) && priority.length > 0) {
          if (!fit(demand, forces, Math.min(free, priority.length))) fit(demand, forces, axes + 1);
        }
        const before = free;
        for (let index = 0; index < count; index++) {
          if (!isOutside(problem, forces, index)) continue;
          forces[index] = forces[index] > upper[index] ? upper[index] : lower[index];
          gram.shares[index] = 0;
          free--;
        }
        if (free === before || free === 0) return passes;
      }
    },
  };
}
