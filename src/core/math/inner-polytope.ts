import { inner, norm } from './orthonormal-basis.ts';
import { range } from './scalar.ts';

interface Facet {
  /** Indices of its corners, rising. */
  corners: number[];
  /** Its plane is pole · x = 1. */
  pole: number[];
  distance: number;
}

/** How far beyond a plane a point must lie to see it, as a share of the plane's distance. */
const BEYOND = 1e-9;

/**
 * The convex hull of points around the origin, grown one point at a time. Rounding may leave it slightly dented, but
 * its facets always enclose the origin, so a ball as large as `nearest.distance` lies within the true hull.
 */
export class InnerPolytope {
  readonly #points: number[][];
  #facets: Facet[];

  /** Starts as the cross-polytope that reaches this far forwards and backwards along each axis. */
  constructor(reaches: readonly (readonly [number, number])[]) {
    const axes = range(reaches.length);
    this.#points = reaches.flatMap(([forwards, backwards], axis) =>
      [forwards, -backwards].map((reach) => axes.map((other) => (other === axis ? reach : 0))),
    );
    this.#facets = range(2 ** axes.length).map((signs) =>
      this.#facet(axes.map((axis) => 2 * axis + ((signs >> axis) & 1))),
    );
  }

  get facetCount(): number {
    return this.#facets.length;
  }

  /** The plane that is nearest to the origin, with its unit normal. */
  get nearest(): { distance: number; normal: number[] } {
    const { distance, pole } = this.#facets.reduce((best, facet) => (facet.distance < best.distance ? facet : best));
    return { distance, normal: pole.map((entry) => entry * distance) };
  }

  add(point: number[]): void {
    const apex = this.#points.push(point) - 1;
    const horizon = new Map<string, number[]>();
    this.#facets = this.#facets.filter(({ corners, pole }) => {
      if (inner(pole, point) <= 1 + BEYOND) return true;
      for (const left of corners) {
        const ridge = corners.filter((corner) => corner !== left);
        const key = String.fromCharCode(...ridge);
        if (!horizon.delete(key)) horizon.set(key, ridge);
      }
      return false;
    });
    for (const ridge of horizon.values()) this.#facets.push(this.#facet([...ridge, apex]));
  }

  /**
   * Finds the least pole with pole · corner = 1 at each corner, by Gram-Schmidt. Whatever rounding does to it, the
   * distance is then taken at the lowest corner, so it holds for the whole facet.
   */
  #facet(corners: number[]): Facet {
    const pole = corners.map(() => 0);
    const spanned: number[][] = [];
    for (const corner of corners) {
      const point = this.#points[corner];
      const fresh = point.slice();
      for (const earlier of spanned) addTimes(fresh, -inner(earlier, fresh), earlier);
      const length = norm(fresh);
      if (length <= 1e-10 * norm(point)) continue;
      for (let k = 0; k < fresh.length; k++) fresh[k] /= length;
      addTimes(pole, (1 - inner(pole, point)) / length, fresh);
      spanned.push(fresh);
    }
    const lowest = corners.reduce((least, corner) => Math.min(least, inner(pole, this.#points[corner])), 1);
    return { corners, pole, distance: Math.max(0, lowest) / norm(pole) };
  }
}

function addTimes(target: number[], factor: number, vector: readonly number[]): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * vector[k];
}
