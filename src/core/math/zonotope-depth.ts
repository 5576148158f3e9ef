import { binomial } from './combinations.ts';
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
/** Columns a < b < c have the place a + PAIRS[b] + TRIPLES[c] in `reaches`, which is all zeros between calls. */
const PAIRS = Int32Array.from(squares, (_, count) => binomial(count, 2));
const TRIPLES = Int32Array.from(squares, (_, count) => binomial(count, 3));
const reaches = new Float64Array(binomial(MOST_COLUMNS, 3));
/** Three columns whose squared volume is under this share of the greatest possible give a normal made of rounding. */
const FLAT = 1e-16;

/**
 * The hot loop of a design search. Each normal is a four-dimensional cross product of three columns. Its product with
 * a fourth column is a determinant that three later facets need as well, so it is worked out once and handed on.
 */
// prettier-ignore
function nearestFacetInFour(zonotope: Zonotope, point: readonly number[]): NearestFacet {
  const { columns, lower, upper } = zonotope;
  if (columns.length > MOST_COLUMNS) return nearestFacetInAny(zonotope, point);
  let o0 = point[0], o1 = point[1], o2 = point[2], o3 = point[3];
  let count = 0;
  for (let i = 0; i < columns.length; i++) {
    const column = columns[i];
    const c0 = column[0], c1 = column[1], c2 = column[2], c3 = column[3];
    const half = (upper[i] - lower[i]) / 2;
    const middle = lower[i] + half;
    o0 -= middle * c0; o1 -= middle * c1; o2 -= middle * c2; o3 -= middle * c3;
    const squared = half * half * (c0 * c0 + c1 * c1 + c2 * c2 + c3 * c3);
    if (squared === 0) continue;
    const at = count << 2;
    halves[at] = half * c0; halves[at + 1] = half * c1; halves[at + 2] = half * c2; halves[at + 3] = half * c3;
    squares[count++] = squared;
  }

  let least = Infinity;
  let best0 = 0, best1 = 0, best2 = 0, best3 = 0;
  for (let a = 0; a < count - 2; a++) {
    const a0 = halves[a << 2], a1 = halves[(a << 2) | 1], a2 = halves[(a << 2) | 2], a3 = halves[(a << 2) | 3];
    for (let b = a + 1; b < count - 1; b++) {
      const b0 = halves[b << 2], b1 = halves[(b << 2) | 1], b2 = halves[(b << 2) | 2], b3 = halves[(b << 2) | 3];
      const m01 = a0 * b1 - a1 * b0, m02 = a0 * b2 - a2 * b0, m03 = a0 * b3 - a3 * b0;
      const m12 = a1 * b2 - a2 * b1, m13 = a1 * b3 - a3 * b1, m23 = a2 * b3 - a3 * b2;
      const flat = FLAT * squares[a] * squares[b];
      const ab = a + PAIRS[b];
      for (let c = b + 1; c < count; c++) {
        const c0 = halves[c << 2], c1 = halves[(c << 2) | 1], c2 = halves[(c << 2) | 2], c3 = halves[(c << 2) | 3];
        const n0 = c1 * m23 - c2 * m13 + c3 * m12;
        const n1 = c2 * m03 - c0 * m23 - c3 * m02;
        const n2 = c0 * m13 - c1 * m03 + c3 * m01;
        const n3 = c1 * m02 - c0 * m12 - c2 * m01;
        const side = n0 * o0 + n1 * o1 + n2 * o2 + n3 * o3;
        const own = ab + TRIPLES[c];
        let depth = reaches[own] - Math.abs(side);
        reaches[own] = 0;
        const pairs = PAIRS[c];
        for (let d = c + 1; d < count; d++) {
          const at = d << 2;
          const reach = Math.abs(n0 * halves[at] + n1 * halves[at | 1] + n2 * halves[at | 2] + n3 * halves[at | 3]);
          const triples = TRIPLES[d];
          depth += reach;
          reaches[triples + ab] += reach; reaches[triples + pairs + a] += reach; reaches[triples + pairs + b] += reach;
        }
        // `least` is a signed square, which saves a square root per facet.
        const squared = n0 * n0 + n1 * n1 + n2 * n2 + n3 * n3;
        const signedSquare = depth * Math.abs(depth);
        if (signedSquare >= least * squared || squared <= flat * squares[c]) continue;
        least = signedSquare / squared;
        const sign = side < 0 ? -1 : 1;
        best0 = sign * n0; best1 = sign * n1; best2 = sign * n2; best3 = sign * n3;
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
