import { columnAllocator, type Solver } from '../column-allocator.ts';
import { aboutHover } from '../kernels/anchor.ts';
import { Facets, whyNoFacets } from '../kernels/facets.ts';
import { multiply } from '../../math/index.ts';
import { copy, type Problem } from '../problem.ts';
import { wholeNumberOption } from '../../common/index.ts';

/**
 * Demenkov's bisection (2007, section 4.4), on a problem of full rank with zero inside its limits. It halves the box of
 * limits along its widest side, `halvings` times for each actuator, and keeps a half from which the demand can still be
 * met. Where both will do it keeps the one that holds `preferred`, which follows the answers if `remembers` is set.
 */
export function bisectionSolver(
  problem: Problem,
  halvings: number,
  preferred: Float64Array,
  remembers = false,
): Solver {
  const { count } = problem;
  const facets = new Facets(problem);
  const { products, count: facetCount } = facets;
  const supports = facets.supports(problem.lower, problem.upper);
  // A scaled demand lies on a facet, where rounding alone could rule out both halves.
  const tolerance = 1e-12 * Math.max(...supports);
  const firstPreferred = preferred.slice();
  const slacks = new Float64Array(facetCount);
  const lower = new Float64Array(count);
  const widths = new Float64Array(count);

  function halve(): void {
    let widest = 0;
    for (let index = 1; index < count; index++) if (widths[index] > widths[widest] * (1 + 1e-12)) widest = index;
    const half = (widths[widest] /= 2);
    const row = widest * facetCount;
    let lowerSlack = Infinity;
    let upperSlack = Infinity;
    for (let facet = 0; facet < facetCount; facet++) {
      const loss = half * products[row + facet];
      const lowerLeft = slacks[facet] - (loss > 0 ? loss : 0);
      const upperLeft = lowerLeft + loss;
      if (lowerLeft < lowerSlack) lowerSlack = lowerLeft;
      if (upperLeft < upperSlack) upperSlack = upperLeft;
    }
    const either = lowerSlack >= -tolerance && upperSlack >= -tolerance;
    const keepUpper = either ? preferred[widest] > lower[widest] + half : upperSlack > lowerSlack;
    if (keepUpper) lower[widest] += half;
    const cut = keepUpper ? -half : half;
    for (let facet = 0; facet < facetCount; facet++) slacks[facet] -= Math.max(0, cut * products[row + facet]);
  }

  return {
    reset: () => preferred.set(firstPreferred),
    solve(demand, forces) {
      multiply(facets.normals, demand, slacks);
      const exit = facets.exit(supports, slacks);
      const scale = exit < 0 ? 1 : Math.min(1, supports[exit] / slacks[exit]);
      for (let facet = 0; facet < facetCount; facet++) slacks[facet] = supports[facet] - scale * slacks[facet];
      for (let index = 0; index < count; index++) {
        lower[index] = problem.lower[index];
        widths[index] = problem.upper[index] - problem.lower[index];
      }
      for (let step = 0; step < halvings * count; step++) halve();
      for (let index = 0; index < count; index++) forces[index] = lower[index] + widths[index] / 2;
      if (remembers) copy(forces, preferred);
      return halvings * count;
    },
  };
}

export const bisection = columnAllocator({
  id: 'bisection',
  name: 'Bisection',
  family: 'research',
  summary: 'Meets every attainable demand in a fixed number of steps, but minimises nothing: a fallback.',
  exact: true,
  options: [
    wholeNumberOption(
      'halvings',
      'Halvings',
      [4, 20, 40],
      "How often each rotor's range is halved. 20 leaves a millionth of it.",
    ),
  ],
  whyNot: whyNoFacets,
  solver: (problem, context) =>
    aboutHover(problem, context, (shifted) =>
      bisectionSolver(shifted, Number(context.options.halvings), new Float64Array(problem.count), !!context.stepTime),
    ),
});
