import type { Vec3 } from '../../math/index.ts';

/** p(t) = Σ points[i] · Bᵢ(t). Each end knot is repeated `degree` + 1 times. */
export interface Spline extends Basis {
  points: Vec3[];
}

export interface Basis {
  degree: number;
  /** [s] */
  knots: number[];
}

/** `breaks` are the distinct knots, in rising order. */
export function clampedBasis(degree: number, breaks: number[]): Basis {
  const repeat = (knot: number): number[] => new Array<number>(degree).fill(knot);
  return { degree, knots: [...repeat(breaks[0]), ...breaks, ...repeat(breaks[breaks.length - 1])] };
}

export const basisSize = ({ degree, knots }: Basis): number => knots.length - degree - 1;

/** The index of the first of the `degree` + 1 functions that are not zero at `time`. */
export function firstActive(basis: Basis, time: number): number {
  let [low, high] = [basis.degree, basisSize(basis)];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (time < basis.knots[middle]) high = middle;
    else low = middle;
  }
  return low - basis.degree;
}

/** The `order`-th derivatives of those functions: the Cox-de Boor recurrence, differentiated in its last stages. */
export function activeValues({ degree, knots }: Basis, first: number, time: number, order: number): number[] {
  const span = first + degree;
  const values = new Array<number>(degree + 1).fill(0);
  values[0] = 1;
  for (let stage = 1; stage <= degree; stage++) {
    const differentiate = stage > degree - order;
    let carried = 0;
    for (let k = 0; k < stage; k++) {
      const from = knots[span + k + 1 - stage];
      const to = knots[span + k + 1];
      const share = values[k] / (to - from);
      values[k] = carried + (differentiate ? -stage : to - time) * share;
      carried = (differentiate ? stage : time - from) * share;
    }
    values[stage] = carried;
  }
  return values;
}

/** Position (`order` 0), velocity (1), acceleration (2) and so on. */
export function splineAt(spline: Spline, time: number, order = 0): Vec3 {
  const first = firstActive(spline, time);
  const values = activeValues(spline, first, time, order);
  const result: Vec3 = [0, 0, 0];
  for (let k = 0; k < values.length; k++) {
    const point = spline.points[first + k];
    result[0] += values[k] * point[0];
    result[1] += values[k] * point[1];
    result[2] += values[k] * point[2];
  }
  return result;
}
