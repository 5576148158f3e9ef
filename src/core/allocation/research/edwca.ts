import { columnAllocator, type Solver } from '../column-allocator.ts';
import { aboutHover } from '../kernels/anchor.ts';
import { Boundary, IN_FACET } from '../kernels/boundary.ts';
import { DampedGram } from '../kernels/damped-gram.ts';
import { whyNoFacets } from '../kernels/facets.ts';
import { groupProblem, othersThan, primaryGroup, reserveOption } from '../kernels/groups.ts';
import { rankOf } from '../../mixers/index.ts';
import { copy, pullWithinLimits, residualOf, type Problem } from '../problem.ts';

/** No weight strays further than this factor from its limit squared. */
const WEIGHT_SPREAD = 1e4;

/**
 * The dynamic weighting of Sadien and others (2023), on a problem of full rank with zero inside its limits: a weighted
 * pseudo-inverse whose weights move from the squared limits, for a small demand, to those that give the boundary's own
 * forces at the boundary.
 */
export function dynamicWeighting(problem: Problem, boundary = new Boundary(problem)): Solver {
  const { axes, count, matrix, lower, upper } = problem;
  const { facets, forces: atEdge } = boundary;
  const gram = new DampedGram(problem, new Float64Array(axes).fill(1e-14));
  const row = new Float64Array(count);
  const scaledBack = new Float64Array(count);

  /** Sets `row` to a combination of B's rows with the signs of the boundary's forces: the paper's L. */
  function signedRow(): void {
    let epsilon = Infinity;
    let greatest = 0;
    for (let index = 0; index < count; index++) {
      row[index] = 0;
      for (let axis = 0; axis < axes; axis++) row[index] += matrix[index * axes + axis] * boundary.multipliers[axis];
      const product = facets.products[index * facets.count + boundary.facet];
      if (Math.abs(product) > IN_FACET && product * row[index] < 0)
        epsilon = Math.min(epsilon, -product / row[index] / 2);
      greatest = Math.max(greatest, Math.abs(row[index]));
    }
    epsilon = Math.min(epsilon, 1 / (greatest || 1));
    // L has no scale of its own. This one makes the weights of the same size as the squared limits on any vehicle.
    let has = 0;
    let wanted = 0;
    for (let index = 0; index < count; index++) {
      row[index] = facets.products[index * facets.count + boundary.facet] + epsilon * row[index];
      has += row[index] * atEdge[index];
      wanted += (atEdge[index] / (atEdge[index] >= 0 ? upper[index] : lower[index])) ** 2;
    }
    for (let index = 0; index < count; index++) row[index] *= wanted / has;
  }

  return {
    solve(demand, forces) {
      for (let index = 0; index < count; index++) forces[index] = 0;
      if (!boundary.aim(demand)) return 1;
      boundary.locate(demand);
      const headroom = boundary.headroom[0];
      if (headroom <= 1) {
        copy(atEdge, forces);
        return 1;
      }
      signedRow();
      for (let index = 0; index < count; index++) {
        const squared = (atEdge[index] >= 0 ? upper[index] : lower[index]) ** 2;
        const ratio = atEdge[index] / row[index] / squared;
        const last = ratio > 0 ? Math.max(1 / WEIGHT_SPREAD, Math.min(WEIGHT_SPREAD, ratio)) : 1;
        gram.shares[index] = squared * (1 + (last - 1) / headroom);
        scaledBack[index] = atEdge[index] / headroom;
      }
      gram.factor();
      gram.fit(demand, forces);
      // The weights alone do not keep the limits between the centre and the boundary.
      pullWithinLimits(problem, scaledBack, forces);
      return 1;
    },
  };
}

/** The actuators outside `primary` stay at zero until those run out, and then open their limits no more than needed. */
export function withReserve(problem: Problem, primary: readonly number[]): Solver {
  const { axes, count, lower, upper } = problem;
  const reserve = othersThan(primary, count);
  const [first, second] = [primary, reserve].map((group) => groupProblem(problem, group));
  const firstBoundary = new Boundary(first);
  const firstSolver = dynamicWeighting(first, firstBoundary);
  const secondSolver = rankOf(second) === axes ? dynamicWeighting(second) : null;
  const whole = new Boundary(problem);
  const only = (group: readonly number[], limits: Float64Array) => limits.map((x, i) => (group.includes(i) ? x : 0));
  const [firstReach, secondReach] = [primary, reserve].map((group) =>
    whole.facets.supports(only(group, lower), only(group, upper)),
  );
  const fullReach = whole.supports.slice();
  const firstForces = new Float64Array(primary.length);
  const secondForces = new Float64Array(reserve.length);
  const target = new Float64Array(axes);

  function share(demand: Float64Array): void {
    copy(fullReach, whole.supports);
    whole.aim(demand);
    const scale = Math.min(1, whole.headroom[0]);
    let opening = 0;
    for (let facet = 0; facet < fullReach.length; facet++) {
      if (secondReach[facet] < IN_FACET * fullReach[facet]) continue;
      opening = Math.min(1, Math.max(opening, (scale * whole.along[facet] - firstReach[facet]) / secondReach[facet]));
    }
    for (let facet = 0; facet < fullReach.length; facet++) {
      whole.supports[facet] = firstReach[facet] + opening * secondReach[facet];
    }
    for (let k = 0; k < reserve.length; k++) {
      whole.lower[reserve[k]] = opening * lower[reserve[k]];
      whole.upper[reserve[k]] = opening * upper[reserve[k]];
    }
    whole.aim(demand);
    whole.locate(demand);
    for (let k = 0; k < primary.length; k++) firstForces[k] = whole.forces[primary[k]];
    for (let k = 0; k < reserve.length; k++) secondForces[k] = whole.forces[reserve[k]];
    for (let axis = 0; axis < axes; axis++) target[axis] = scale * demand[axis];
    residualOf(first, target, firstForces, target);
    secondSolver?.solve(target, secondForces);
  }

  return {
    solve(demand, forces) {
      for (let k = 0; k < reserve.length; k++) secondForces[k] = 0;
      firstSolver.solve(demand, firstForces);
      const exhausted = firstBoundary.headroom[0] < 1;
      if (exhausted) share(demand);
      for (let k = 0; k < primary.length; k++) forces[primary[k]] = firstForces[k];
      for (let k = 0; k < reserve.length; k++) forces[reserve[k]] = secondForces[k];
      return exhausted ? 2 : 1;
    },
  };
}

export const edwca = columnAllocator({
  id: 'edwca',
  name: 'Dynamic weighting (EDWCA)',
  family: 'research',
  summary: 'A weighted inverse whose weights follow the demand, so that it reaches the whole set; can hold a reserve.',
  exact: true,
  options: [reserveOption('none')],
  whyNot: whyNoFacets,
  solver(problem, context) {
    const primary = primaryGroup(problem, context);
    return aboutHover(problem, context, (shifted) =>
      primary.length < problem.count ? withReserve(shifted, primary) : dynamicWeighting(shifted),
    );
  },
});
