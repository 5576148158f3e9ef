import { inner, norm, OrthonormalBasis } from './orthonormal-basis.ts';

export interface BoundedSolution {
  /** One value per column, within its limits. Not unique when the columns are dependent; the residual always is. */
  solution: number[];
  /** The target minus what the solution makes. */
  residual: number[];
  /** The length of the residual. */
  distance: number;
}

const ROUNDING = 1e-14;
/** A column that is this near to right angles with the residual, or to the span of the free ones, cannot help. */
const LEAST_COSINE = 1e-11;

/**
 * Minimises ‖Σ columns[i] · x[i] − target‖ over lower ≤ x ≤ upper, exactly: the active-set method of Stark and Parker,
 * "Bounded-variable least-squares" (1995). The limits must be finite; the columns may be dependent or zero.
 * The result is the point of a zonotope that is nearest to `target`.
 */
export function boundedLeastSquares(
  columns: readonly (readonly number[])[],
  target: readonly number[],
  lower: readonly number[],
  upper: readonly number[],
): BoundedSolution {
  const solution = lower.slice();
  const sizes = columns.map(norm);
  const scale = sizes.reduce((total, size, i) => total + size * Math.max(-lower[i], upper[i]), norm(target));
  /** The variables between their limits. Their columns stay independent, and `basis` spans them. */
  let free: number[] = [];
  let basis = new OrthonormalBasis();

  const unmet = (): number[] => {
    const rest = target.slice();
    for (let i = 0; i < columns.length; i++) {
      for (let row = 0; row < rest.length; row++) rest[row] -= columns[i][row] * solution[i];
    }
    return rest;
  };

  /** Moves the free variables to their best values, holding each one that meets a limit on the way. */
  const settle = (): number[] => {
    for (;;) {
      const { along, rest } = basis.split(unmet());
      const step = basis.weightsFor(along);
      let share = 1;
      let blocked = -1;
      free.forEach((i, k) => {
        const room = ((step[k] > 0 ? upper[i] : lower[i]) - solution[i]) / step[k];
        if (step[k] !== 0 && room < share) [share, blocked] = [Math.max(0, room), k];
      });
      free.forEach((i, k) => (solution[i] = Math.min(upper[i], Math.max(lower[i], solution[i] + share * step[k]))));
      if (blocked < 0) return rest;
      solution[free[blocked]] = (step[blocked] > 0 ? upper : lower)[free[blocked]];
      basis = new OrthonormalBasis();
      free = free.filter((i, k) => k !== blocked && basis.add(columns[i], 0));
    }
  };

  let residual = unmet();
  // Each round lowers the residual, so the limit on rounds only guards against cycling on rounding errors.
  for (let round = 0; round < 20 * columns.length && norm(residual) > ROUNDING * scale; round++) {
    let steepest = LEAST_COSINE * norm(residual);
    let entering = -1;
    for (let i = 0; i < columns.length; i++) {
      if (sizes[i] === 0 || lower[i] === upper[i] || free.includes(i)) continue;
      const slope = ((solution[i] === lower[i] ? 1 : -1) * inner(columns[i], residual)) / sizes[i];
      if (slope > steepest) [steepest, entering] = [slope, i];
    }
    if (entering < 0 || !basis.add(columns[entering], 0.1 * LEAST_COSINE * sizes[entering])) break;
    free.push(entering);
    residual = settle();
  }
  return { solution, residual, distance: norm(residual) };
}
