import { inner } from './orthonormal-basis.ts';

/** A cost that may be infinite. The gradient is asked for only at points that are accepted. */
export type Objective = (point: number[]) => { cost: number; gradient: () => number[] };

export interface Descent {
  point: number[];
  cost: number;
  iterations: number;
}

export interface DescentLimits {
  /** Stop once three steps in a row each gain less than this share of the cost. */
  tolerance?: number;
  mostIterations?: number;
  /** No step is longer than this. */
  longestStep?: number;
}

const SUFFICIENT_DECREASE = 1e-4;
const MOST_BACKTRACKS = 40;

/** A local minimum, by the BFGS method with backtracking. It never steps to a point of infinite cost. */
export function minimise(objective: Objective, start: number[], limits: DescentLimits = {}): Descent {
  const { tolerance = 1e-12, mostIterations = 200, longestStep = 1 } = limits;
  let point = start;
  const first = objective(start);
  let { cost } = first;
  if (!Number.isFinite(cost)) return { point, cost, iterations: 0 };
  let gradient = first.gradient();
  const inverseHessian = start.map((_, row) => start.map((_, column) => Number(row === column)));
  let iterations = 0;
  for (let idle = 0; idle < 3 && iterations < mostIterations; iterations++) {
    const direction = inverseHessian.map((row) => -inner(row, gradient));
    const slope = inner(direction, gradient);
    if (!(slope < 0)) break;
    const found = backtrack(objective, { point, cost, direction, slope }, longestStep);
    if (!found) break;
    const nextGradient = found.gradient();
    updateInverseHessian(inverseHessian, difference(found.point, point), difference(nextGradient, gradient));
    idle = cost - found.cost < tolerance * Math.abs(cost) ? idle + 1 : 0;
    [point, cost, gradient] = [found.point, found.cost, nextGradient];
  }
  return { point, cost, iterations };
}

/** The gradient of `cost` at `point`, by central differences. */
export function numericGradient(cost: (point: number[]) => number, point: number[], step = 1e-5): number[] {
  return point.map((value, k) => (cost(point.with(k, value + step)) - cost(point.with(k, value - step))) / (2 * step));
}

const difference = (a: number[], b: number[]): number[] => a.map((value, index) => value - b[index]);

function backtrack(
  objective: Objective,
  from: { point: number[]; cost: number; direction: number[]; slope: number },
  longestStep: number,
): (ReturnType<Objective> & { point: number[] }) | null {
  let share = Math.min(1, longestStep / Math.hypot(...from.direction));
  for (let attempt = 0; attempt < MOST_BACKTRACKS; attempt++, share *= 0.4) {
    const point = from.point.map((value, index) => value + share * from.direction[index]);
    const trial = objective(point);
    if (trial.cost <= from.cost + SUFFICIENT_DECREASE * share * from.slope) return { ...trial, point };
  }
  return null;
}

function updateInverseHessian(inverse: number[][], step: number[], change: number[]): void {
  const curvature = inner(step, change);
  if (!(curvature > 1e-10 * Math.hypot(...step) * Math.hypot(...change))) return;
  const image = inverse.map((row) => inner(row, change));
  const stretch = 1 + inner(change, image) / curvature;
  inverse.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) {
      row[j] += (stretch * step[i] * step[j] - image[i] * step[j] - step[i] * image[j]) / curvature;
    }
  });
}
