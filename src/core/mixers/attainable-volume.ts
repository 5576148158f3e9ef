import { seededRandom } from '../math/index.ts';
import type { Authority } from '../vehicle/index.ts';

/** A parallelotope of the tiling: `corner` plus any part, from none to all, of each of its edges. */
export interface Tile {
  volume: number;
  /** The actuators that run through their range within it. */
  edges: Int32Array;
  /** For every other actuator, 1 if it stays at its upper limit and 0 if at its lower; 0 for the edges. */
  atUpper: Uint8Array;
}

/**
 * Cuts the attainable set into parallelotopes, one for each set of `axes` independent columns (Shephard 1974).
 * Lifting the columns to random heights says where each one lies: the tiles are the underside of the lifted set.
 * No tolerance is involved, so frames whose columns are dependent by symmetry need no special care.
 * `visit` is handed the same object each time.
 */
export function forEachTile({ axes, columns, lower, upper }: Authority, visit: (tile: Tile) => void): void {
  const count = columns.length;
  const width = axes + 1;
  const random = seededRandom(1);
  // levels[d] holds every lifted column after elimination by the first d edges.
  const levels = Array.from({ length: width }, () => new Float64Array(count * width));
  levels[0].set(columns.flatMap((column, i) => [...column.map((entry) => entry * (upper[i] - lower[i])), random()]));
  const tile: Tile = { volume: 0, edges: new Int32Array(axes), atUpper: new Uint8Array(count) };

  function extend(depth: number, first: number, volume: number): void {
    const from = levels[depth];
    const to = levels[depth + 1];
    for (let edge = first; edge <= count - axes + depth; edge++) {
      const own = edge * width;
      let pivot = 0;
      for (let k = 1; k < axes; k++) if (Math.abs(from[own + k]) > Math.abs(from[own + pivot])) pivot = k;
      if (from[own + pivot] === 0) continue;
      tile.edges[depth] = edge;
      const grown = volume * Math.abs(from[own + pivot]);
      for (let index = 0, at = 0; index < count; index++, at += width) {
        const factor = from[at + pivot] / from[own + pivot];
        if (depth === axes - 1) tile.atUpper[index] = from[at + axes] < factor * from[own + axes] ? 1 : 0;
        else for (let k = 0; k < width; k++) to[at + k] = k === pivot ? 0 : from[at + k] - factor * from[own + k];
      }
      if (depth < axes - 1) extend(depth + 1, edge + 1, grown);
      else {
        tile.volume = grown;
        visit(tile);
      }
    }
  }
  extend(0, 0, 1);
}

/**
 * The volume of a four-axis attainable set [N (N m)³], and of its slice at `thrust` [(N m)³]. A tile's slice is its
 * volume times the density, at that thrust, of a sum of four uniform variables: the thrusts along its edges.
 */
export function attainableVolumes(authority: Authority, thrust: number): { whole: number; slice: number } {
  const { columns, lower, upper } = authority;
  const spans = columns.map((column, index) => column[0] * (upper[index] - lower[index]));
  const base = columns.reduce((total, column, index) => total + column[0] * lower[index], 0);
  const widths = new Float64Array(4);
  let whole = 0;
  let slice = 0;
  forEachTile(authority, ({ volume, edges, atUpper }) => {
    let fromCentre = thrust - base;
    let reach = 0;
    for (let index = 0; index < spans.length; index++) fromCentre -= atUpper[index] * spans[index];
    for (let k = 0; k < 4; k++) {
      fromCentre -= spans[edges[k]] / 2;
      widths[k] = Math.abs(spans[edges[k]]);
      reach += widths[k] / 2;
    }
    whole += volume;
    if (fromCentre >= -reach && fromCentre < reach) slice += volume * densityOfSum(widths.sort(), fromCentre);
  });
  return { whole, slice };
}

/** Of the sum of two centred uniform variables, `wide` ≥ `narrow`. */
function trapezium(x: number, wide: number, narrow: number): number {
  const inside = (wide + narrow) / 2 - Math.abs(x);
  return inside <= 0 ? 0 : inside >= narrow ? 1 / wide : inside / (wide * narrow);
}

const knots = new Float64Array(8);

/**
 * Of the sum of four centred uniform variables with these ascending widths. The usual alternating sum cancels when a
 * rotor is nearly horizontal, so two trapezia are convolved instead: exactly, by two Gauss points between their knots.
 */
function densityOfSum([a, b, c, d]: Float64Array, x: number): number {
  if (b <= 1e-12 * d) return c <= 1e-12 * d ? 1 / d : trapezium(x, d, c);
  for (let k = 0; k < 4; k++) {
    knots[k] = ((k & 1 ? b : -b) + (k & 2 ? a : -a)) / 2;
    knots[k + 4] = x + ((k & 1 ? d : -d) + (k & 2 ? c : -c)) / 2;
  }
  knots.sort();
  let total = 0;
  for (let k = 1; k < 8; k++) {
    const half = (knots[k] - knots[k - 1]) / 2;
    for (let side = -1; side <= 1; side += 2) {
      const y = knots[k] - half + (side * half) / Math.sqrt(3);
      total += half * trapezium(y, b, a) * trapezium(x - y, d, c);
    }
  }
  return total;
}
