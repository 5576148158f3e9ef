import { whiten } from './whiten.ts';

/** The zonotope { Σ columns[j] · u[j] : lower[j] ≤ u[j] ≤ upper[j] }. An `Authority` is one. */
export interface Generators {
  columns: readonly ArrayLike<number>[];
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
}

/** How far a coefficient may pass its limit, as a share of its range. */
const FEASIBILITY = 1e-10;
/** A smaller cosine between a generator and a search direction counts as zero. */
const LEAST_PIVOT = 1e-10;
/** Each generator gets its own cost of about this size, so that those which share a facet never tie. */
const TIE_BREAK = 1e-11;
/** In the basis: a place that no generator has taken yet. */
const EMPTY = -1;
/** Places in `passed`. */
const [RAY_LENGTH, EXCESS] = [0, 1];

/**
 * Where a ray leaves a zonotope: the greatest t with origin + t · direction inside it, in any dimension.
 *
 * This is the dual simplex method with the bound-flipping ratio test. It turns a supporting plane from facet to facet
 * until the ray meets the plane inside the facet. Prepare once; a shot allocates nothing. Flat sets, repeated and zero
 * generators and equal limits are all allowed.
 */
export class ZonotopeRay {
  /** Less than the dimension when the set is flat. */
  readonly rank: number;
  /** After a shot: the u, within limits, that reach the exit. One of many where more generators than needed share its facet. */
  readonly coefficients: Float64Array;
  /** After a shot: the outward normal of the facet that was hit, of any length. */
  readonly normal: Float64Array;

  /** After a shot: its answer. */
  readonly reach: Float64Array;

  /** Numbers that go from one method to another, where an argument would be boxed. */
  private readonly passed: Float64Array;
  private readonly size: number;
  private readonly count: number;
  private readonly set: Generators;
  /** Whitened, each times its range, one after another. A coefficient then runs from 0 to 1. */
  private readonly generators: Float64Array;
  private readonly lengths: Float64Array;
  private readonly transform: Float64Array;
  private readonly flat: Uint8Array;
  /** The whitened point at which every coefficient is at its lower limit. */
  private readonly corner: Float64Array;
  /** Place 0 holds the ray; the others hold the generators that span the facet. */
  private readonly basis: Int32Array;
  /** Of the basis, by rows. Row 0 is the facet's normal. */
  private readonly inverse: Float64Array;
  /** +1 at the upper limit, -1 at the lower, 0 in the basis or without effect. */
  private readonly side: Int8Array;
  /** Each generator's component along the plane's normal. */
  private readonly height: Float64Array;
  private readonly rate: Float64Array;
  private readonly breakAt: Float64Array;
  private readonly breakOf: Int32Array;
  /** What the basis has to make up: the origin, less the generators at their limits. */
  private readonly remainder: Float64Array;
  private readonly origin: Float64Array;
  private readonly ray: Float64Array;
  private readonly work: Float64Array;

  constructor(set: Generators, size: number = set.columns[0]?.length ?? 0) {
    const count = set.columns.length;
    this.set = set;
    this.size = size;
    this.count = count;
    // One buffer for all: allocating a typed array costs more than a small shot.
    const memory = new Float64Array(count * (size + 5) + size * (2 * size + 6) + 3);
    let used = 0;
    const take = (length: number): Float64Array => memory.subarray(used, (used += length));
    this.generators = take(count * size);
    this.transform = take(size * size);
    this.inverse = take(size * size);
    this.coefficients = take(count);
    this.lengths = take(count);
    this.height = take(count);
    this.rate = take(count);
    this.breakAt = take(count);
    this.reach = take(1);
    this.passed = take(2);
    this.normal = take(size);
    this.corner = take(size);
    this.remainder = take(size);
    this.origin = take(size);
    this.ray = take(size);
    this.work = take(size);
    this.basis = new Int32Array(size);
    this.flat = new Uint8Array(size);
    this.breakOf = new Int32Array(count);
    this.side = new Int8Array(count);

    const { generators, work } = this;
    for (let j = 0; j < count; j++) {
      const column = set.columns[j];
      const range = set.upper[j] - set.lower[j];
      for (let k = 0; k < size; k++) {
        generators[j * size + k] = column[k] * range;
        work[k] += column[k] * set.lower[j];
      }
    }
    this.rank = whiten(generators, size, this.transform, this.flat);
    this.toWhitened(work, this.corner);
    for (let j = 0; j < count; j++) this.lengths[j] = Math.sqrt(dot(generators, j * size, generators, j * size, size));
  }

  /**
   * The greatest t, which is negative when the set lies behind the origin. It is -Infinity when the line misses the
   * set or `direction` is zero; `coefficients` and `normal` then mean nothing. `guess`, a normal near the right one,
   * saves steps. The answer never depends on earlier shots.
   */
  shoot(direction: ArrayLike<number>, origin?: ArrayLike<number>, guess?: ArrayLike<number>): number {
    this.cast(direction, origin, guess);
    return this.reach[0];
  }

  /** As `shoot`, but leaves the answer in `reach`: a number that is returned has to be boxed, which is garbage. */
  cast(direction: ArrayLike<number>, origin?: ArrayLike<number>, guess?: ArrayLike<number>): void {
    if (origin) this.toWhitened(origin, this.origin);
    else this.origin.fill(0);
    this.aim(direction);
    this.start(guess);
  }

  private start(guess: ArrayLike<number> | undefined): void {
    const { size, count, generators, inverse, ray, work, remainder, side, height, transform } = this;
    if (this.passed[RAY_LENGTH] === 0) return;
    let largest = 0;
    for (let k = 1; k < size; k++) if (Math.abs(ray[k]) > Math.abs(ray[largest])) largest = k;
    inverse.fill(0);
    for (let place = 0; place < size; place++) inverse[place * size + ((place + largest) % size)] = 1;
    this.basis.fill(EMPTY);
    this.exchange(0, ray, 0);

    for (let k = 0; k < size; k++) remainder[k] = this.origin[k] - this.corner[k];
    // Normals transform by the inverse transpose, and the transform is lower triangular.
    for (let k = size - 1; guess && k >= 0; k--) {
      work[k] = guess[k];
      for (let i = k + 1; i < size; i++) work[k] -= transform[i * size + k] * work[i];
      work[k] /= transform[k * size + k];
    }
    const along = guess ? dot(work, 0, ray, 0, size) : 0;
    const faces = along > 1e-6 * Math.sqrt(dot(work, 0, work, 0, size));
    for (let k = 0; k < size; k++) work[k] = faces ? work[k] / along : ray[k];
    const tieBreak = TIE_BREAK * Math.sqrt(dot(work, 0, work, 0, size));
    for (let j = 0; j < count; j++) {
      const scatter = ((j * 0.6180339887498949) % 1) - 0.4999;
      height[j] = dot(work, 0, generators, j * size, size) + tieBreak * this.lengths[j] * scatter;
      side[j] = this.lengths[j] === 0 ? 0 : height[j] > 0 ? 1 : -1;
      if (side[j] > 0) this.take(j, 1);
    }
    this.solve();
  }

  /** As `shoot`, from the last shot's origin and facet: few steps when `direction` has changed little. */
  turn(direction: ArrayLike<number>): number {
    this.aim(direction);
    const along = dot(this.inverse, 0, this.ray, 0, this.size);
    if (along > 1e-3 && this.rank === this.size) {
      this.exchange(0, this.ray, 0);
      for (let j = 0; j < this.count; j++) this.height[j] /= along;
      this.solve();
    } else this.start(undefined);
    return this.reach[0];
  }

  /** A point in the coordinates in which the generators spread equally in every direction. */
  whitened(point: ArrayLike<number>): Float64Array {
    const out = new Float64Array(this.size);
    this.toWhitened(point, out);
    return out;
  }

  /** How far from zero the least-norm coefficients stay within their limits: never beyond the exit, and far cheaper. */
  sureReach(direction: ArrayLike<number>): number {
    const { size, generators } = this;
    const { lower, upper } = this.set;
    const point = this.whitened(direction);
    let reach = Infinity;
    for (let j = 0; j < this.count; j++) {
      const rate = dot(point, 0, generators, j * size, size) * (upper[j] - lower[j]);
      if (rate !== 0) reach = Math.min(reach, (rate > 0 ? upper[j] : lower[j]) / rate);
    }
    return reach;
  }

  /** After a shot from zero: whether its coefficients do add up to `reach` times `direction`. */
  reaches(direction: ArrayLike<number>, reach: number): boolean {
    const { size, coefficients } = this;
    const miss = Float64Array.from(direction, (entry) => reach * entry);
    const target = this.whitened(miss);
    this.set.columns.forEach((column, j) => {
      for (let k = 0; k < size; k++) miss[k] -= column[k] * coefficients[j];
    });
    const missed = this.whitened(miss);
    return dot(missed, 0, missed, 0, size) <= 1e-14 * dot(target, 0, target, 0, size);
  }

  private aim(direction: ArrayLike<number>): void {
    const { ray, size } = this;
    this.toWhitened(direction, ray);
    const length = Math.sqrt(dot(ray, 0, ray, 0, size));
    for (let k = 0; k < size; k++) ray[k] = this.flat[k] && Math.abs(ray[k]) < 1e-9 * length ? 0 : ray[k] / length;
    this.passed[RAY_LENGTH] = length;
    this.reach[0] = -Infinity;
  }

  private solve(): void {
    const { size, basis, inverse, remainder } = this;
    // Rounding could make the steps cycle. None of the test sets comes near this limit.
    for (let stepsLeft = 50 * size + 4 * this.count; stepsLeft > 0; stepsLeft--) {
      let leaving = 0;
      let worst = 0;
      for (let place = 1; place < size; place++) {
        if (basis[place] < EMPTY) continue;
        const value = dot(inverse, place * size, remainder, 0, size);
        const over = basis[place] === EMPTY || value < 0 ? value : Math.max(0, value - 1);
        if (basis[place] !== EMPTY && Math.abs(over) <= FEASIBILITY) continue;
        const steepness = (over * over) / dot(inverse, place * size, inverse, place * size, size);
        // Empty places go first, even at no gain, so that the answer is a facet and not an edge.
        const priority = basis[place] === EMPTY ? 1e12 * (1 + steepness) : steepness;
        if (priority <= worst) continue;
        leaving = place;
        worst = priority;
        this.passed[EXCESS] = over;
      }
      if (leaving === 0) break;
      if (!this.step(leaving)) return;
    }
    this.report();
    this.reach[0] = (0 - dot(inverse, 0, remainder, 0, size)) / this.passed[RAY_LENGTH];
  }

  /** Tilts the plane about the rest of the basis for as long as that brings it nearer. False if it does so for ever. */
  private step(leaving: number): boolean {
    const excess = this.passed[EXCESS];
    const { size, count, generators, inverse, basis, side, height, rate, breakAt, breakOf, lengths } = this;
    const row = leaving * size;
    const sign = excess > 0 ? 1 : -1;
    const rowLength = Math.sqrt(dot(inverse, row, inverse, row, size));
    let breaks = 0;
    let moves = false;
    for (let j = 0; j < count; j++) {
      rate[j] = side[j] === 0 ? 0 : sign * dot(inverse, row, generators, j * size, size);
      if (Math.abs(rate[j]) <= LEAST_PIVOT * rowLength * lengths[j]) continue;
      moves = true;
      if (rate[j] * side[j] > 0) continue;
      breakAt[breaks] = -height[j] / rate[j];
      breakOf[breaks++] = j;
    }
    let gain = Math.abs(excess);
    const negligible = 10 * FEASIBILITY * Math.max(1, rowLength);
    if (breaks === 0) {
      if (gain > negligible) return false;
      // The ray grazes the set here: tilt the other way. If nothing moves at all, the set is flat along this row.
      if (moves && basis[leaving] === EMPTY) {
        this.passed[EXCESS] = -sign * Number.MIN_VALUE;
        return this.step(leaving);
      }
      if (basis[leaving] === EMPTY) basis[leaving] = EMPTY - 1;
      else for (let k = 0; k < size; k++) this.remainder[k] -= excess * generators[basis[leaving] * size + k];
      return true;
    }
    let entering: number;
    let tilt: number;
    for (;;) {
      let next = 0;
      for (let k = 1; k < breaks; k++) if (breakAt[k] < breakAt[next]) next = k;
      entering = breakOf[next];
      tilt = Math.max(0, breakAt[next]);
      gain -= Math.abs(rate[entering]);
      if (gain <= 0) break;
      if (--breaks === 0) {
        if (gain > negligible) return false;
        break;
      }
      breakAt[next] = breakAt[breaks];
      breakOf[next] = breakOf[breaks];
      side[entering] = -side[entering];
      this.take(entering, side[entering]);
    }
    for (let j = 0; j < count; j++) height[j] += tilt * rate[j];
    const left = basis[leaving];
    if (left !== EMPTY) {
      side[left] = sign;
      height[left] = sign * tilt;
      if (sign > 0) this.take(left, 1);
    }
    if (side[entering] > 0) this.take(entering, -1);
    side[entering] = 0;
    basis[leaving] = entering;
    this.exchange(leaving, generators, entering * size);
    return true;
  }

  private take(generator: number, amount: number): void {
    const { size, remainder, generators } = this;
    for (let k = 0; k < size; k++) remainder[k] -= amount * generators[generator * size + k];
  }

  /** Updates the inverse for a new column at `place`. */
  private exchange(place: number, source: Float64Array, start: number): void {
    const { size, inverse } = this;
    const row = place * size;
    const scale = 1 / dot(inverse, row, source, start, size);
    for (let k = 0; k < size; k++) inverse[row + k] *= scale;
    for (let other = 0; other < size * size; other += size) {
      if (other === row) continue;
      const factor = dot(inverse, other, source, start, size);
      for (let k = 0; k < size; k++) inverse[other + k] -= factor * inverse[row + k];
    }
  }

  private report(): void {
    const { size, count, side, basis, inverse, coefficients } = this;
    const { lower, upper } = this.set;
    for (let j = 0; j < count; j++) {
      coefficients[j] = side[j] > 0 ? upper[j] : side[j] < 0 ? lower[j] : Math.min(upper[j], Math.max(lower[j], 0));
    }
    for (let place = 1; place < size; place++) {
      const j = basis[place];
      if (j < 0) continue;
      const share = Math.max(0, dot(inverse, place * size, this.remainder, 0, size));
      coefficients[j] = Math.min(upper[j], lower[j] + share * (upper[j] - lower[j]));
    }
    this.hinge(0, this.normal);
  }

  /**
   * After a shot, for `place` from 1 to the dimension less 1: adding a multiple of `out` to the normal swings the plane
   * about one of the facet's ridges, towards the facet beyond it.
   */
  hinge(place: number, out: Float64Array | number[]): void {
    const { size, transform, inverse } = this;
    for (let k = 0; k < size; k++) {
      let total = 0;
      for (let i = k; i < size; i++) total += transform[i * size + k] * inverse[place * size + i];
      out[k] = total;
    }
  }

  private toWhitened(point: ArrayLike<number>, out: Float64Array): void {
    const { size, transform } = this;
    for (let i = 0; i < size; i++) {
      let total = 0;
      for (let k = 0; k <= i; k++) total += transform[i * size + k] * point[k];
      out[i] = total;
    }
  }
}

function dot(a: Float64Array, startA: number, b: Float64Array, startB: number, length: number): number {
  let total = 0;
  for (let k = 0; k < length; k++) total += a[startA + k] * b[startB + k];
  return total;
}
