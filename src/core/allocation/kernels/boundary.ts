import { problemOf, type Problem } from '../problem.ts';
import { ActiveSet } from './active-set.ts';
import { dampingFor } from './damped-gram.ts';
import { Facets } from './facets.ts';
import { multiply } from '../../math/index.ts';

/** An actuator lies in a facet when its column's product with the normal is below this. */
export const IN_FACET = 1e-8;

/**
 * Where the line along a demand leaves the attainable set, and the forces there, on a problem of full rank with zero
 * inside its limits. On a symmetric frame many sets of forces reach that point; this gives the shortest.
 */
export class Boundary {
  readonly facets: Facets;
  /** The limits that `locate` works within, and the set's reach along each normal within them. Change both together. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly supports: Float64Array;
  /** After `aim`: each normal's product with the demand. */
  readonly along: Float64Array;
  /** After `aim`: the facet that is hit, and the demand's multiple that lies on it (ρ). */
  facet = -1;
  readonly headroom = new Float64Array(1);
  /** After `locate`. The forces of the actuators within the facet are their columns times `multipliers`, clipped. */
  readonly forces: Float64Array;
  readonly multipliers: Float64Array;
  private readonly withinFacet: Problem;
  private readonly activeSet: ActiveSet;
  private readonly point: Float64Array;

  constructor(problem: Problem) {
    this.facets = new Facets(problem);
    this.lower = problem.lower.slice();
    this.upper = problem.upper.slice();
    this.supports = this.facets.supports(this.lower, this.upper);
    this.along = new Float64Array(this.facets.count);
    this.forces = new Float64Array(problem.count);
    this.withinFacet = problemOf(problem.authority);
    this.activeSet = new ActiveSet(this.withinFacet, this.forces.slice().fill(1), dampingFor(this.withinFacet));
    this.multipliers = this.activeSet.multipliers;
    this.point = new Float64Array(problem.axes);
  }

  /** False for a zero demand, which has no direction. */
  aim(demand: Float64Array): boolean {
    multiply(this.facets.normals, demand, this.along);
    this.facet = this.facets.exit(this.supports, this.along);
    // As one conditional expression, the number would be boxed.
    if (this.facet < 0) this.headroom[0] = Infinity;
    else this.headroom[0] = this.supports[this.facet] / this.along[this.facet];
    return this.headroom[0] < 1e100;
  }

  locate(demand: Float64Array): void {
    const { facets, facet, lower, upper, withinFacet, point } = this;
    for (let index = 0; index < lower.length; index++) {
      const product = facets.products[index * facets.count + facet];
      withinFacet.lower[index] = product > IN_FACET ? upper[index] : lower[index];
      withinFacet.upper[index] = product < -IN_FACET ? lower[index] : upper[index];
    }
    for (let axis = 0; axis < point.length; axis++) point[axis] = this.headroom[0] * demand[axis];
    this.activeSet.reset();
    this.activeSet.solve(point, this.forces);
  }
}
