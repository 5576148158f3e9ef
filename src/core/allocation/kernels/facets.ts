import { binomial, facetNormals, inner } from '../../math/index.ts';
import type { Problem } from '../problem.ts';
import type { Warning } from '../../common/index.ts';
import { doesNotApply } from '../why-not.ts';

/** Each step visits every facet, so past this many planes a step takes milliseconds. */
const MOST_PLANES = 2500;

export function whyNoFacets({ count, axes }: Problem): Warning | null {
  const planes = binomial(count, axes - 1);
  if (planes <= MOST_PLANES) return null;
  return doesNotApply('allocator-facet-limit', { most: 2 * MOST_PLANES, facets: 2 * planes, actuators: count, axes });
}

/** The attainable set of a problem of full rank as inequalities: normal · v ≤ support (Demenkov 2007, section 4.3). */
export class Facets {
  readonly count: number;
  /** Of unit length, one after another, each followed by its opposite. */
  readonly normals: Float64Array;
  /** normal · column, at `actuator * count + facet`. They do not depend on the limits. */
  readonly products: Float64Array;

  constructor({ axes, authority: { columns } }: Problem) {
    const normals = facetNormals(columns, axes).flatMap((normal) => [normal, normal.map((entry) => -entry)]);
    this.count = normals.length;
    this.normals = Float64Array.from(normals.flat());
    this.products = Float64Array.from(columns.flatMap((column) => normals.map((normal) => inner(normal, column))));
  }

  /** How far the set reaches along each normal with these limits. */
  supports(lower: ArrayLike<number>, upper: ArrayLike<number>): Float64Array {
    const supports = new Float64Array(this.count);
    this.products.forEach((product, at) => {
      const actuator = Math.floor(at / this.count);
      supports[at % this.count] += product * (product > 0 ? upper[actuator] : lower[actuator]);
    });
    return supports;
  }

  /** The facet through which a ray from the origin leaves, given each normal's product with it; -1 for no ray. */
  exit(supports: Float64Array, along: Float64Array): number {
    let nearest = -1;
    for (let facet = 0; facet < this.count; facet++) {
      if (!(along[facet] > 0)) continue;
      if (nearest < 0 || supports[facet] * along[nearest] < supports[nearest] * along[facet]) nearest = facet;
    }
    return nearest;
  }
}
