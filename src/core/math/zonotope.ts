import { inner, norm, OrthonormalBasis } from './orthonormal-basis.ts';
import type { HalfSpace } from './polytope.ts';
import { range } from './scalar.ts';

/** The set { Σ columns[i] · u[i] : lower[i] ≤ u[i] ≤ upper[i] }. */
export interface Zonotope {
  columns: readonly (readonly number[])[];
  lower: readonly number[];
  upper: readonly number[];
}

/** The greatest product of `direction` with any point of the set. */
export function support({ columns, lower, upper }: Zonotope, direction: ArrayLike<number>): number {
  let reach = 0;
  for (let i = 0; i < columns.length; i++) {
    const along = inner(columns[i], direction);
    reach += along * (along > 0 ? upper[i] : lower[i]);
  }
  return reach;
}

/** A column within this angle [rad] of the span of others counts as lying in it. */
const DEPENDENT = 1e-10;
/** A set this thin, for its size, is flat but for rounding in its figures. */
const FLAT = 1e-9;

/**
 * Calls `visit` with the unit normal of every hyperplane that `dimension` - 1 of the columns span, in one of its two
 * signs. These are the normals of the zonotope's facets. A plane that holds more columns than it needs may come more
 * than once. `normal` is overwritten by the next call. Nothing is visited when the columns span less than a hyperplane.
 *
 * Picking a column reflects it onto the last axis and drops that axis, so all the choices that begin alike share
 * their work, and the result is accurate however nearly dependent the columns are.
 */
export function forEachFacetNormal(
  columns: readonly (readonly number[])[],
  dimension: number,
  visit: (normal: Float64Array) => void,
): void {
  const directions = distinctDirections(columns);
  const count = directions.length;
  // levels[d] holds the columns, then the original axes, as seen in the d dimensions that are left.
  const levels = Array.from({ length: dimension + 1 }, (_, left) => new Float64Array((count + dimension) * left));
  directions.forEach((direction, i) => levels[dimension].set(direction, i * dimension));
  for (let axis = 0; axis < dimension; axis++) levels[dimension][(count + axis) * dimension + axis] = 1;
  const normal = new Float64Array(dimension);

  const pickLast = (first: number): void => {
    const plane = levels[2];
    for (let pick = first; pick < count; pick++) {
      const x = plane[2 * pick];
      const y = plane[2 * pick + 1];
      const size = Math.sqrt(x * x + y * y);
      if (size < DEPENDENT) continue;
      for (let axis = 0, at = 2 * count; axis < dimension; axis++, at += 2) {
        normal[axis] = (x * plane[at + 1] - y * plane[at]) / size;
      }
      visit(normal);
    }
  };

  const descend = (left: number, first: number): void => {
    if (left === 2) return pickLast(first);
    const from = levels[left];
    const to = levels[left - 1];
    for (let pick = first; pick <= count - left + 1; pick++) {
      const at = pick * left;
      let squared = 0;
      for (let k = 0; k < left; k++) squared += from[at + k] * from[at + k];
      if (squared < DEPENDENT * DEPENDENT) continue;
      const last = from[at + left - 1];
      const shift = last < 0 ? -Math.sqrt(squared) : Math.sqrt(squared);
      const factor = 1 / (squared + shift * last);
      for (let i = pick + 1; i < count + dimension; i++) {
        let along = shift * from[i * left + left - 1];
        for (let k = 0; k < left; k++) along += from[at + k] * from[i * left + k];
        along *= factor;
        for (let k = 0; k < left - 1; k++) to[i * (left - 1) + k] = from[i * left + k] - along * from[at + k];
      }
      descend(left - 1, pick + 1);
    }
  };

  if (dimension === 1) visit(normal.fill(1));
  else descend(dimension, 0);
}

/** The facet normals of `forEachFacetNormal` as a list, each plane once. */
export function facetNormals(columns: readonly (readonly number[])[], dimension: number): number[][] {
  const normals = new Map<string, number[]>();
  forEachFacetNormal(columns, dimension, (normal) => {
    const sign = Math.sign(normal.find((entry) => Math.abs(entry) > 1e-6) ?? 1);
    const signed = Array.from(normal, (entry) => sign * entry + 0);
    const key = signed.map((entry) => Math.round(entry * 1e10)).join();
    if (!normals.has(key)) normals.set(key, signed);
  });
  return [...normals.values()];
}

/** The columns at unit length, without those that are zero or parallel to an earlier one. */
function distinctDirections(columns: readonly (readonly number[])[]): number[][] {
  const directions: number[][] = [];
  for (const column of columns) {
    const size = norm(column);
    if (size === 0) continue;
    const unit = column.map((entry) => entry / size);
    const repeats = (other: number[]): boolean => {
      const sign = Math.sign(inner(unit, other));
      return unit.every((entry, k) => Math.abs(entry - sign * other[k]) < 1e-14);
    };
    if (!directions.some(repeats)) directions.push(unit);
  }
  return directions;
}

/**
 * The set as an intersection of half-spaces with unit normals, some of them redundant. A flat set gets a pair of
 * planes for each dimension that it lacks, and walls around its rim.
 */
export function halfSpacesOf(zonotope: Zonotope, dimension: number): HalfSpace[] {
  const { columns } = zonotope;
  const span = new OrthonormalBasis();
  for (const column of columns) span.add(column, FLAT * norm(column));
  const axes = range(dimension).map((axis) => range(dimension).map((k) => (k === axis ? 1 : 0)));
  const missing = axes.filter((axis) => span.add(axis, 0.1));
  const halfSpaces: HalfSpace[] = [];
  forEachFacetNormal([...columns, ...missing], dimension, (found) => {
    for (const sign of [1, -1]) {
      const normal = [];
      for (const entry of found) normal.push(sign * entry);
      halfSpaces.push({ normal, offset: support(zonotope, normal) });
    }
  });
  return halfSpaces;
}

/** How many times `direction` can be added to `origin`, which must be in the set, before it leaves. */
export function reachAlong(
  halfSpaces: readonly HalfSpace[],
  origin: readonly number[],
  direction: readonly number[],
): number {
  const grazing = FLAT * norm(direction);
  let reach = Infinity;
  for (const { normal, offset } of halfSpaces) {
    const approach = inner(normal, direction);
    if (approach > grazing) reach = Math.min(reach, (offset - inner(normal, origin)) / approach);
  }
  return Math.max(0, reach);
}

/** The half-spaces in the coordinates x of the points `origin` + Σ x[k] · directions[k], each moved in by `inset`. */
export function sliceHalfSpaces(
  halfSpaces: readonly HalfSpace[],
  origin: readonly number[],
  directions: readonly (readonly number[])[],
  inset: number,
): HalfSpace[] {
  return halfSpaces.map(({ normal, offset }) => ({
    normal: directions.map((direction) => inner(normal, direction)),
    offset: offset - inner(normal, origin) - inset,
  }));
}
