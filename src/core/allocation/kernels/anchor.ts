import { boundedLeastSquares } from '../../math/index.ts';
import { hoverWrench, trimFor } from '../../vehicle/index.ts';
import type { MethodContext, Solver } from '../column-allocator.ts';
import { middleOf } from '../../mixers/index.ts';
import { problemOf, residualOf, type Problem } from '../problem.ts';
import { inSpan } from './span.ts';

/** Of the way to mid-range, for a point on a limit. */
const INWARDS = 0.06;

/**
 * The forces from which direction-keeping methods measure a demand: the hover trim. From a point on the edge of the
 * attainable set no demand that points outwards could be served at all, so where hover is on or past that edge the
 * anchor is the nearest point, drawn a little inside.
 */
export function anchorOf(problem: Problem, { vehicle, health, axes }: MethodContext): Float64Array {
  const { authority, axisScale } = problem;
  const hover = hoverWrench(vehicle, axes);
  const trim = trimFor(authority, hover, health);
  if (trim && trim.clearance > 1e-4) return Float64Array.from(trim.forces);
  const scaled = (wrench: number[]): number[] => wrench.map((entry, axis) => entry / axisScale[axis]);
  const nearest =
    trim?.forces ??
    boundedLeastSquares(authority.columns.map(scaled), scaled(hover), authority.lower, authority.upper).solution;
  return Float64Array.from(middleOf(authority), (middle, i) => nearest[i] + INWARDS * (middle - nearest[i]));
}

/** Runs a method on changes from `anchor`, so that zero is inside the limits of the problem that it sees. */
export function aboutAnchor(problem: Problem, anchor: Float64Array, solverFor: (shifted: Problem) => Solver): Solver {
  const { authority, axisScale } = problem;
  const shift = (limits: number[]): number[] => limits.map((limit, index) => limit - anchor[index]);
  const shifted = problemOf({ ...authority, lower: shift(authority.lower), upper: shift(authority.upper) }, axisScale);
  const { solve, reset } = solverFor(shifted);
  const change = new Float64Array(problem.axes);
  return {
    reset,
    solve(demand, forces) {
      residualOf(problem, demand, anchor, change);
      const iterations = solve(change, forces);
      for (let index = 0; index < forces.length; index++) forces[index] += anchor[index];
      return iterations;
    },
  };
}

/** `aboutAnchor` from the hover trim, on a problem of full rank: what every direction-keeping method starts from. */
export function aboutHover(problem: Problem, context: MethodContext, solverFor: (shifted: Problem) => Solver): Solver {
  return aboutAnchor(problem, anchorOf(problem, context), (shifted) => inSpan(shifted, solverFor));
}
