import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { inner, InnerPolytope, range, sum, ZonotopeRay } from '../../math/index.ts';
import type { RecoveryRegion } from './region.ts';

/** The refinement stops once it has proved this share of the DOC. */
const AIM = 0.992;
/** Axes stay out of the refinement while together they add less than this share to 1 / DOC². */
const THICK = 0.006;
/** Bounds on the work, as counts, so that every machine proves the same figure. */
const [MOST_THIN_AXES, MOST_SHOTS, MOST_FACETS] = [6, 120, 3000];
/** Covers the ray's tolerances and rounding. */
const SAFETY = 1 - 1e-6;

/**
 * A radius that the recovery region provably contains; `found` is the distance of a facet, and only says when to stop.
 *
 * If the region is convex and holds a ball of radius r_k in each of some orthogonal subspaces that fill the space, it
 * holds the whole ball of radius 1 / √(Σ 1 / r_k²). Here one subspace is spanned by the region's few thin principal
 * axes, where a polytope of boundary points is refined at its nearest facet. Every other axis is a subspace of its own.
 */
export function provedRadius(region: RecoveryRegion, found: number): number {
  const ray = new ZonotopeRay(region.generators(), region.size);
  const axes = principalAxes(region, ray)
    .map((axis) => {
      const along = region.rayAlong(axis);
      const reaches = [1, -1].map((sense) => {
        const direction = along.map((entry) => sense * entry);
        const sure = ray.sureReach(direction);
        return (found / sure) ** 2 < THICK / (8 * region.size) ? sure : reachAlong(ray, direction);
      }) as [number, number];
      return { along, reaches, weight: Math.min(...reaches) ** -2 };
    })
    .sort((first, second) => second.weight - first.weight);
  if (!axes.every(({ weight }) => weight < Infinity)) return 0;

  const weightFrom = (first: number): number => sum(axes.slice(first).map(({ weight }) => weight));
  const thinCount = range(MOST_THIN_AXES).find((count) => weightFrom(count) * found ** 2 < THICK) ?? MOST_THIN_AXES;
  const thin = axes.slice(0, Math.max(1, thinCount));
  const radiusWith = (thinRadius: number): number => (thinRadius ** -2 + weightFrom(thin.length)) ** -0.5;

  const polytope = new InnerPolytope(thin.map(({ reaches }) => reaches));
  let proved = 0;
  for (let shots = 0; ; shots++) {
    const { distance, normal } = polytope.nearest;
    proved = Math.max(proved, radiusWith(distance));
    if (proved >= AIM * found || shots === MOST_SHOTS || polytope.facetCount > MOST_FACETS) break;
    const direction = range(region.size).map((k) => sum(thin.map(({ along }, axis) => normal[axis] * along[k])));
    const reach = reachAlong(ray, direction);
    if (reach <= distance * (1 + 1e-4)) break;
    polytope.add(normal.map((entry) => entry * reach));
  }
  return Math.min(found, SAFETY * proved);
}

/** Orthonormal, in the plain states. From the inverse of the region's spread, which stays finite however short a lag is. */
function principalAxes(region: RecoveryRegion, ray: ZonotopeRay): number[][] {
  const states = range(region.size);
  const whitened = states.map((state) => ray.whitened(region.rayAlong(states.map((k) => (k === state ? 1 : 0)))));
  const spread = new Matrix(whitened.map((first) => whitened.map((second) => inner(first, second))));
  return new EigenvalueDecomposition(spread, { assumeSymmetric: true }).eigenvectorMatrix.transpose().to2DArray();
}

/** The exit, if commands within their limits are seen to reach it. */
function reachAlong(ray: ZonotopeRay, direction: number[]): number {
  const reach = ray.shoot(direction);
  return reach > 0 && ray.reaches(direction, reach) ? reach : ray.sureReach(direction);
}
