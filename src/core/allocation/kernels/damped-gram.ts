import { range } from '../../math/index.ts';
import { residualOf, typicalForce, type Problem } from '../problem.ts';

/** Small enough to leave a least-squares answer all but untouched, large enough to stand clear of rounding. */
const LEAST_DAMPING = 1e-10;

/** The damping that makes an error of each axis's size count `weights`² / `LEAST_DAMPING` times as much as effort. */
export function dampingFor(problem: Problem, weights: readonly number[] = []): Float64Array {
  const force = typicalForce(problem);
  return problem.axisScale.map(
    (size, axis) => (LEAST_DAMPING * (size / force / (weights[axis] ?? 1)) ** 2) / problem.count,
  );
}

/**
 * The step that every iterative allocator repeats: the least-effort change of some actuators that makes up a
 * residual wrench. It works with the axes-by-axes matrix G = B S Bᵀ + diag(damping), so its cost grows only
 * linearly with the rotors, and the damping keeps it regular when the actuators in use lack rank.
 */
export class DampedGram {
  /** S: how freely each actuator moves; 0 holds it. Call `factor` after a change. */
  readonly shares: Float64Array;
  /** One over each axis's weight on its squared error, in that axis's units squared. */
  readonly damping: Float64Array;
  /** Set by `fit` and `correct`: λ = G⁻¹ residual. The change of actuator i is shares[i] · (column i · λ). */
  readonly multipliers: Float64Array;
  private readonly problem: Problem;
  /** L of G = L D Lᵀ below the diagonal, D on it. */
  private readonly factors: Float64Array;
  /** For each entry of G's lower triangle, what each actuator adds to it at a share of 1. */
  private readonly outerProducts: Float64Array;
  private readonly residual: Float64Array;
  private readonly firstMultipliers: Float64Array;

  constructor(problem: Problem, damping: ArrayLike<number> = dampingFor(problem)) {
    const { axes, count } = problem;
    this.problem = problem;
    this.shares = new Float64Array(count).fill(1);
    this.damping = Float64Array.from(damping);
    this.multipliers = new Float64Array(axes);
    this.factors = new Float64Array(axes * axes);
    this.outerProducts = Float64Array.from(
      range(axes).flatMap((row) =>
        range(row + 1).flatMap((k) => problem.authority.columns.map((column) => column[row] * column[k])),
      ),
    );
    this.residual = new Float64Array(axes);
    this.firstMultipliers = new Float64Array(axes);
  }

  factor(): void {
    const { axes, count } = this.problem;
    const { shares, damping, factors, outerProducts } = this;
    for (let row = 0, pair = 0; row < axes; row++) {
      for (let column = 0; column <= row; column++, pair++) {
        let entry = 0;
        for (let index = 0, at = pair * count; index < count; index++, at++) entry += shares[index] * outerProducts[at];
        for (let k = 0; k < column; k++) {
          entry -= factors[row * axes + k] * factors[column * axes + k] * factors[k * axes + k];
        }
        factors[row * axes + column] =
          column < row ? entry / factors[column * axes + column] : Math.max(entry, 0) + damping[row];
      }
    }
  }

  /** Moves the actuators in use from `forces` to where they come closest to `demand`. Returns whether they meet it. */
  fit(demand: Float64Array, forces: Float64Array): boolean {
    const { problem, residual, multipliers, firstMultipliers, damping } = this;
    const { axes, axisScale } = problem;
    residualOf(problem, demand, forces, residual);
    this.correct(residual, forces);
    let met = true;
    for (let axis = 0; axis < axes; axis++) {
      firstMultipliers[axis] = multipliers[axis];
      met &&= Math.abs(multipliers[axis]) * damping[axis] < 1e-7 * axisScale[axis];
    }
    if (met) return true;
    // An unmet demand makes the multipliers huge, and their rounding error with them: refine once.
    residualOf(problem, demand, forces, residual);
    for (let axis = 0; axis < axes; axis++) residual[axis] -= damping[axis] * multipliers[axis];
    this.correct(residual, forces);
    for (let axis = 0; axis < axes; axis++) multipliers[axis] += firstMultipliers[axis];
    return false;
  }

  private solve(residual: Float64Array): void {
    const { factors, multipliers } = this;
    const { axes } = this.problem;
    for (let row = 0; row < axes; row++) {
      let value = residual[row];
      for (let k = 0; k < row; k++) value -= factors[row * axes + k] * multipliers[k];
      multipliers[row] = value;
    }
    for (let row = axes - 1; row >= 0; row--) {
      let value = multipliers[row] / factors[row * axes + row];
      for (let k = row + 1; k < axes; k++) value -= factors[k * axes + row] * multipliers[k];
      multipliers[row] = value;
    }
  }

  /** Adds to `forces` the change that makes up `residual`, as far as the actuators in use can. */
  correct(residual: Float64Array, forces: Float64Array): void {
    const { axes, count, matrix } = this.problem;
    const { shares, multipliers } = this;
    this.solve(residual);
    for (let index = 0; index < count; index++) {
      if (shares[index] === 0) continue;
      let pull = 0;
      for (let axis = 0; axis < axes; axis++) pull += matrix[index * axes + axis] * multipliers[axis];
      forces[index] += shares[index] * pull;
    }
  }
}
