import { inner } from './orthonormal-basis.ts';
import { forEachFacetNormal, type Zonotope } from './zonotope.ts';

/** The facet plane that a point is least far inside. */
export interface NearestFacet {
  /** From the point to the plane. Negative when the point is beyond it; -Infinity when the set has no facets. */
  depth: number;
  /** Unit length, pointing out of the set. */
  normal: number[];
}

/** Inside a zonotope, this is the distance to its boundary. Outside, the set is at least -depth away. */
export function nearestFacet(zonotope: Zonotope, point: readonly number[]): NearestFacet {
  return point.length === 4 ? nearestFacetInFour(zonotope, point) : nearestFacetInAny(zonotope, point);
}

function nearestFacetInAny({ columns, lower, upper }: Zonotope, point: readonly number[]): NearestFacet {
  const dimension = point.length;
  const halves = Float64Array.from(columns.flatMap((column, i) => column.map((x) => (x * (upper[i] - lower[i])) / 2)));
  const offset = point.map((x, k) => columns.reduce((rest, c, i) => rest - (c[k] * (upper[i] + lower[i])) / 2, x));
  let least = Infinity;
  let nearest = point.map(() => 0);
  forEachFacetNormal(columns, dimension, (normal) => {
    const side = inner(normal, offset);
    let depth = -Math.abs(side);
    for (let at = 0; at < halves.length && depth < least; at += dimension) {
      let along = 0;
      for (let k = 0; k < dimension; k++) along += normal[k] * halves[at + k];
      depth += Math.abs(along);
    }
    if (depth >= least) return;
    least = depth;
    nearest = Array.from(normal, (entry) => (side < 0 ? -entry : entry));
  });
  return { depth: least === Infinity ? -Infinity : least, normal: nearest };
}

/** Sixteen rotors on gimbals. */
const MOST_COLUMNS = 64;
const halves = new Float64Array(4 * MOST_COLUMNS);
const squares = new Float64Array(MOST_COLUMNS);
/** Three columns whose squared volume is under this share of the greatest possible give a normal made of rounding. */
const FLAT = 1e-16;

/** The hot loop of a design search: each normal is a four-dimensional cross product, and nothing is allocated. */
function nearestFacetInFour(zonotope: Zonotope, point: readonly number[]): NearestFacet {
  const { columns, lower, upper } = zonotope;
  if (columns.length > MOST_COLUMNS) return nearestFacetInAny(zonotope, point);
  let o0 = point[0],
    o1 = point[1],
    o2 = point[2],
    o3 = point[3];
  let end = 0;
  for (let i = 0; i < columns.length; i++) {
    const column = columns[i];
    const c0 = column[0],
      c1 = column[1],
      c2 = column[2],
      c3 = column[3];
    const half = (upper[i] - lower[i]) / 2;
    const middle = lower[i] + half;
    o0 -= middle * c0;
    o1 -= middle * c1;
    o2 -= middle * c2;
    o3 -= middle * c3;
    const squared = half * half * (c0 * c0 + c1 * c1 + c2 * c2 + c3 * c3);
    if (squared === 0) continue;
    squares[end >> 2] = squared;
    halves[end++] = half * c0;
    halves[end++] = half * c1;
    halves[end++] = half * c2;
    halves[end++] = half * c3;
  }

  let least = Infinity;
  let best0 = 0,
    best1 = 0,
    best2 = 0,
    best3 = 0;
  for (let a = 0; a < end - 8; a += 4) {
    const a0 = halves[a],
      a1 = halves[a + 1],
      a2 = halves[a + 2],
      a3 = halves[a + 3];
    for (let b = a + 4; b < end - 4; b += 4) {
      const b0 = halves[b],
        b1 = halves[b + 1],
        b2 = halves[b + 2],
        b3 = halves[b + 3];
      const m01 = a0 * b1 - a1 * b0,
        m02 = a0 * b2 - a2 * b0,
        m03 = a0 * b3 - a3 * b0;
      const m12 = a1 * b2 - a2 * b1,
        m13 = a1 * b3 - a3 * b1,
        m23 = a2 * b3 - a3 * b2;
      const flat = FLAT * squares[a >> 2] * squares[b >> 2];
      for (let c = b + 4; c < end; c += 4) {
        const c0 = halves[c],
          c1 = halves[c + 1],
          c2 = halves[c + 2],
          c3 = halves[c + 3];
        const n0 = c1 * m23 - c2 * m13 + c3 * m12;
        const n1 = c2 * m03 - c0 * m23 - c3 * m02;
        const n2 = c0 * m13 - c1 * m03 + c3 * m01;
        const n3 = c1 * m02 - c0 * m12 - c2 * m01;
        const squared = n0 * n0 + n1 * n1 + n2 * n2 + n3 * n3;
        if (squared <= flat * squares[c >> 2]) continue;
        const side = n0 * o0 + n1 * o1 + n2 * o2 + n3 * o3;
        let depth = -Math.abs(side);
        for (let i = 0; i < end; i += 4) {
          if (i === a || i === b || i === c) continue;
          depth += Math.abs(n0 * halves[i] + n1 * halves[i + 1] + n2 * halves[i + 2] + n3 * halves[i + 3]);
        }
        // `least` is a signed square, which saves a square root per facet.
        const signedSquare = depth * Math.abs(depth);
        if (signedSquare >= least * squared) continue;
        least = signedSquare / squared;
        const sign = side < 0 ? -1 : 1;
        best0 = sign * n0;
        best1 = sign * n1;
        best2 = sign * n2;
        best3 = sign * n3;
      }
    }
  }
  if (least === Infinity) return nearestFacetInAny(zonotope, point);
  const factor = 1 / Math.sqrt(best0 * best0 + best1 * best1 + best2 * best2 + best3 * best3);
  return {
    depth: least < 0 ? -Math.sqrt(-least) : Math.sqrt(least),
    normal: [best0 * factor, best1 * factor, best2 * factor, best3 * factor],
  };
}
