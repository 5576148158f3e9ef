import { polytopeVolume, range, seededRandom } from '../math/index.ts';
import type { Authority } from '../vehicle/index.ts';
import { mixerFromPatterns, mixerThrough, weightedInverse, type ConstantMixer } from './constant-mixer.ts';
import { middleOf, type ScaledAuthority } from './columns.ts';
import { unclippedVolume } from './efficiency.ts';

const RESTARTS = 120;

/** A row of signs by its number: bit k set makes entry k negative. */
const signsOf = (code: number, axes: number): number[] => range(axes).map((axis) => ((code >> axis) & 1 ? -1 : 1));

const shapeVolumes = new Map<string, number>();

/** The volume of { z : |S z| ≤ 1 }, which depends only on which rows occur in S, whatever their sign; 0 if unbounded. */
export function shapeVolume(rows: readonly (readonly number[])[]): number {
  const distinct = [...new Set(rows.map((row) => row.map((sign) => sign * row[0]).join()))].sort();
  const key = distinct.join(';');
  let volume = shapeVolumes.get(key);
  if (volume === undefined) {
    const normals = distinct.flatMap((text) => [1, -1].map((side) => text.split(',').map((x) => side * Number(x))));
    const axes = rows[0].length;
    const gram = Float64Array.from(range(axes * axes), (at) =>
      normals.reduce((total, normal) => total + normal[at % axes] * normal[Math.floor(at / axes)], 0),
    );
    const halfSpaces = normals.map((normal) => ({ normal, offset: 1 }));
    volume = sizeOfDeterminant(gram, axes) < 0.5 ? 0 : polytopeVolume(halfSpaces, axes);
    shapeVolumes.set(key, volume);
  }
  return volume;
}

/** By elimination, which destroys `matrix`. */
function sizeOfDeterminant(matrix: Float64Array, size: number): number {
  let product = 1;
  for (let row = 0; row < size && product > 0; row++) {
    let pivot = row * size;
    for (let at = pivot + 1; at < (row + 1) * size; at++)
      if (Math.abs(matrix[at]) > Math.abs(matrix[pivot])) pivot = at;
    product *= Math.abs(matrix[pivot]);
    for (let below = size; below < (size - row) * size && product > 0; below += size) {
      const factor = matrix[pivot + below] / matrix[pivot];
      for (let at = row * size; at < (row + 1) * size; at++) matrix[at + below] -= factor * matrix[at];
    }
  }
  return product;
}

/**
 * The best normalised inverse of Kirchengast (2018, chapter 4), for two to four axes. Each column of Pn = diag(h) S is a
 * corner of the box of half-ranges h, and the mixer Pn (B Pn)⁻¹ serves a volume of shapeVolume(S) · |det(B Pn)|.
 *
 * An octocopter already has 2²⁸ sign matrices S, so this climbs from seeded starts, changing one row at a time. The
 * volume leaps when a kind of row appears or vanishes, so each climb first keeps to a few kinds, chosen at random.
 */
export function bestCorners({ axes, columns, lower, upper }: Authority): { patterns: number[][]; volume: number } {
  const halves = upper.map((most, index) => (most - lower[index]) / 2);
  const codes = range(2 ** axes);
  const signs = codes.map((code) => signsOf(code, axes));
  const kindOf = codes.map((code) => 1 << Math.min(code, codes.length - 1 - code));
  const volumes = range(2 ** (codes.length / 2)).map((kinds) =>
    kinds === 0 ? 0 : shapeVolume(signs.filter((_, code) => kinds & kindOf[code])),
  );
  const random = seededRandom(1);
  const others = new Float64Array(axes * axes);
  const trial = new Float64Array(axes * axes);
  const addRow = (from: Float64Array, index: number, code: number, to: Float64Array): void => {
    for (let row = 0, at = 0; row < axes; row++) {
      for (let k = 0; k < axes; k++, at++) to[at] = from[at] + columns[index][row] * halves[index] * signs[code][k];
    }
  };

  /** Improves `chosen` in place, with rows of the `allowed` kinds. Returns the volume that it serves. */
  function climb(chosen: number[], allowed: number, countsShape: boolean): number {
    let best = 0;
    for (let index = 0, unchanged = 0; unchanged < chosen.length; index = (index + 1) % chosen.length, unchanged++) {
      let kinds = 0;
      others.fill(0);
      for (let other = 0; other < chosen.length; other++) {
        if (other === index) continue;
        addRow(others, other, chosen[other], others);
        kinds |= kindOf[chosen[other]];
      }
      for (const code of codes) {
        if (!(allowed & kindOf[code])) continue;
        addRow(others, index, code, trial);
        const volume = sizeOfDeterminant(trial, axes) * (countsShape ? volumes[kinds | kindOf[code]] : 1);
        if (volume <= best * (1 + 1e-9)) continue;
        best = volume;
        chosen[index] = code;
        unchanged = 0;
      }
    }
    return best;
  }

  const shapes = range(volumes.length).filter((kinds) => volumes[kinds] > 0);
  const roomiest = shapes.filter((kinds) => volumes[kinds] > 0.999 * Math.max(...volumes));
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)];
  let winner = { chosen: columns.map(() => 0), volume: 0 };
  for (let start = 0; start < RESTARTS; start++) {
    const allowed = pick(start % 2 ? shapes : roomiest);
    const chosen = columns.map(() => pick(codes.filter((code) => allowed & kindOf[code])));
    climb(chosen, allowed, false);
    const volume = climb(chosen, -1, true);
    if (volume > winner.volume * (1 + 1e-9)) winner = { chosen, volume };
  }
  const patterns = winner.chosen.map((code, index) => signs[code].map((sign) => sign * halves[index]));
  return { patterns, volume: winner.volume };
}

/** The best corner-built inverse, or the pseudo-inverse weighted by range where that serves more. Both pass through mid-range. */
export function ninvMixer(scaled: ScaledAuthority): ConstantMixer {
  const { authority } = scaled;
  const middle = middleOf(authority);
  const { rows, rank } = weightedInverse(
    scaled,
    middle.map((centre, index) => authority.upper[index] - centre),
  );
  const rival = mixerThrough(scaled, rows, middle);
  if (rank < authority.axes || middle.length === authority.axes) return rival;
  const { patterns, volume } = bestCorners(authority);
  const better = volume > unclippedVolume(authority, rival) * (1 + 1e-6) && mixerFromPatterns(scaled, patterns);
  return better ? mixerThrough(scaled, better, middle) : rival;
}
