/** The points x with `normal` · x ≤ `offset`. */
export interface HalfSpace {
  normal: readonly number[];
  offset: number;
}

/** Planes closer than this in angle are parallel, and then closer than this in distance are one plane. */
const COINCIDENT = 1e-8;

/**
 * The volume of a bounded intersection of half-spaces, by Lasserre's recursion (1983): a polytope is a signed sum of
 * cones from the origin over its facets, and each facet is a polytope of one dimension less. It needs no vertices, so
 * the many planes that meet in one point on a symmetric frame do no harm. Redundant and repeated planes are allowed,
 * and an empty set gives 0. The polytope should be of about unit size. The cost is at most planes ^ dimension.
 */
export function polytopeVolume(halfSpaces: readonly HalfSpace[], dimension: number): number {
  // levels[d] holds the planes of the present d-dimensional face: d entries of a unit normal, then the offset.
  const levels = Array.from({ length: dimension + 1 }, (_, d) => new Float64Array(halfSpaces.length * (d + 1)));
  let count = 0;
  for (const { normal, offset } of halfSpaces) {
    const size = Math.hypot(...normal);
    if (size > COINCIDENT) {
      const plane = [...normal, offset].map((entry) => entry / size);
      levels[dimension].set(plane, count++ * (dimension + 1));
    } else if (offset < -COINCIDENT) return 0;
  }
  return Math.max(0, faceVolume(levels, dimension, count));
}

function faceVolume(levels: Float64Array[], dimension: number, count: number): number {
  const planes = levels[dimension];
  if (dimension === 0) return 1;
  if (dimension === 2) return polygonArea(planes, count);
  let total = 0;
  for (let facet = 0; facet < count; facet++) {
    const height = planes[facet * (dimension + 1) + dimension];
    if (height === 0) continue;
    const kept = restrictToFacet(planes, dimension, count, facet, levels[dimension - 1]);
    if (kept >= 0) total += height * faceVolume(levels, dimension - 1, kept);
  }
  return total / dimension;
}

/** Whether a plane parallel to a facet cuts it off. Of two that coincide, the first keeps the facet. */
function hides(gap: number, sameWay: boolean, comesFirst: boolean): boolean {
  return gap < (sameWay && comesFirst ? COINCIDENT : -COINCIDENT);
}

/** Writes the other planes in orthonormal coordinates within `facet`. Returns their number, or -1 if it is empty. */
function restrictToFacet(planes: Float64Array, dimension: number, count: number, facet: number, into: Float64Array) {
  const last = dimension - 1;
  const own = facet * (dimension + 1);
  const sign = planes[own + last] < 0 ? -1 : 1;
  let kept = 0;
  for (let other = 0; other < count; other++) {
    if (other === facet) continue;
    const from = other * (dimension + 1);
    const to = kept * dimension;
    let cosine = 0;
    for (let k = 0; k < dimension; k++) cosine += planes[from + k] * planes[own + k];
    // A Householder reflection turns the facet's normal onto the last coordinate, which is then dropped.
    const reflected = (cosine + sign * planes[from + last]) / (1 + sign * planes[own + last]);
    let squares = 0;
    for (let k = 0; k < last; k++) {
      into[to + k] = planes[from + k] - reflected * planes[own + k];
      squares += into[to + k] ** 2;
    }
    const gap = planes[from + dimension] - cosine * planes[own + dimension];
    if (squares > COINCIDENT ** 2) {
      const scale = 1 / Math.sqrt(squares);
      for (let k = 0; k < last; k++) into[to + k] *= scale;
      into[to + last] = gap * scale;
      kept++;
    } else if (hides(gap, cosine > 0, other < facet)) return -1;
  }
  return kept;
}

function polygonArea(lines: Float64Array, count: number): number {
  let total = 0;
  for (let edge = 0; edge < count; edge++) {
    const x = lines[3 * edge];
    const y = lines[3 * edge + 1];
    const height = lines[3 * edge + 2];
    let from = -Infinity;
    let to = Infinity;
    for (let other = 0; other < count && from < to; other++) {
      const cosine = x * lines[3 * other] + y * lines[3 * other + 1];
      const sine = x * lines[3 * other + 1] - y * lines[3 * other];
      const gap = lines[3 * other + 2] - cosine * height;
      if (sine > COINCIDENT) to = Math.min(to, gap / sine);
      else if (sine < -COINCIDENT) from = Math.max(from, gap / sine);
      else if (hides(gap, cosine > 0, other < edge)) to = -Infinity;
    }
    if (from < to) total += height * (to - from);
  }
  return total / 2;
}
