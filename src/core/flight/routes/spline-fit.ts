import type { Vec3 } from '../../math/index.ts';
import { activeValues, basisSize, firstActive, type Basis, type Spline } from './spline.ts';

/** The path's `order`-th derivative at `time` is `value`. */
export interface Condition {
  time: number;
  order: number;
  value: Vec3;
}

/** Gauss-Legendre nodes and weights on [-1, 1]. Five are exact for squared speeds up to a spline of degree 5. */
const GAUSS = [
  [-0.906179845938664, 0.23692688505618908],
  [-0.5384693101056831, 0.47862867049936647],
  [0, 0.5688888888888889],
  [0.5384693101056831, 0.47862867049936647],
  [0.906179845938664, 0.23692688505618908],
];

/** How much more a condition weighs than the cost, and how often its multiplier is corrected. */
const STIFFNESS = 1e6;
const CORRECTIONS = 5;

/** band[i][k] is the entry (i, i - k) of a symmetric matrix. */
type Band = Float64Array[];

/**
 * The spline that meets the conditions with the least Σ weights[k] · ∫ |dᵏp/dtᵏ|² dt. With weights [0, 1] this is
 * the planner of Nguyen, Prodan and Lefèvre, "Flat trajectory design and tracking with saturation guarantees" (2020).
 * The method of multipliers keeps the system banded, so that the work grows only in step with the route.
 */
export function fitSpline(basis: Basis, conditions: Condition[], weights: number[]): Spline {
  const band = costBand(basis, weights);
  const rows = conditions.map(({ time, order, value }) => {
    const first = firstActive(basis, time);
    const values = activeValues(basis, first, time, order);
    const cost = Math.max(...values.map((_, k) => band[first + k][0]));
    return { first, values, value, weight: (STIFFNESS * cost) / Math.hypot(...values) ** 2 };
  });
  for (const { first, values, weight } of rows) addOuterProduct(band, first, values, weight);
  factorise(band);
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const targets = rows.map(({ value }) => value[axis]);
    const points = new Float64Array(band.length);
    for (let pass = 0; pass < CORRECTIONS; pass++) {
      points.fill(0);
      rows.forEach(({ first, values, weight }, row) =>
        values.forEach((value, k) => (points[first + k] += weight * value * targets[row])),
      );
      substitute(band, points);
      rows.forEach(({ first, values, value }, row) => {
        targets[row] += values.reduce((miss, entry, k) => miss - entry * points[first + k], value[axis]);
      });
    }
    return points;
  });
  return { ...basis, points: band.map((_, index) => [x[index], y[index], z[index]]) };
}

function costBand(basis: Basis, weights: number[]): Band {
  const { degree, knots } = basis;
  const band = Array.from({ length: basisSize(basis) }, () => new Float64Array(degree + 1));
  for (let first = 0; first + degree < band.length; first++) {
    const half = (knots[first + degree + 1] - knots[first + degree]) / 2;
    for (const [node, share] of GAUSS) {
      const time = knots[first + degree] + half * (1 + node);
      weights.forEach((weight, order) => {
        if (weight > 0) addOuterProduct(band, first, activeValues(basis, first, time, order), weight * share * half);
      });
    }
  }
  return band;
}

function addOuterProduct(band: Band, first: number, values: number[], weight: number): void {
  for (let i = 0; i < values.length; i++) {
    for (let j = 0; j <= i; j++) band[first + i][i - j] += weight * values[i] * values[j];
  }
}

/** Replaces the band by its Cholesky factor. */
function factorise(band: Band): void {
  band.forEach((row, i) => {
    const earliest = Math.max(0, i - row.length + 1);
    for (let j = earliest; j <= i; j++) {
      let entry = row[i - j];
      for (let k = earliest; k < j; k++) entry -= row[i - k] * band[j][j - k];
      row[i - j] = j < i ? entry / band[j][0] : Math.sqrt(entry);
    }
  });
}

/** Replaces the right-hand side by the solution. */
function substitute(factor: Band, vector: Float64Array): void {
  factor.forEach((row, i) => {
    for (let k = 1; k < row.length && k <= i; k++) vector[i] -= row[k] * vector[i - k];
    vector[i] /= row[0];
  });
  for (let i = factor.length - 1; i >= 0; i--) {
    vector[i] /= factor[i][0];
    for (let k = 1; k < factor[i].length && k <= i; k++) vector[i - k] -= factor[i][k] * vector[i];
  }
}
