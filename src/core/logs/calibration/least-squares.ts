import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { inverse, Matrix } from 'ml-matrix';
import { inner, range } from '../../math/index.ts';

const NUDGE = 1e-3;
const ITERATIONS = 10;
/** In prior deviations. */
const FARTHEST = 5;

export interface PriorFit {
  values: number[];
  /** Of each value, widened where the misfits are larger than their stated errors. 0 on one that was held. */
  deviations: number[];
}

/**
 * The most probable values, where each is expected at 0 with a deviation of 1, and so is each of the `misfits`.
 * Those that are `held` stay at 0.
 */
export function fitWithPriors(
  count: number,
  misfits: (values: number[]) => number[],
  held: readonly number[] = [],
): PriorFit {
  const free = range(count).filter((index) => !held.includes(index));
  const spreadOut = (some: readonly number[]): number[] => range(count).map((index) => some[free.indexOf(index)] ?? 0);
  const withPriors = (some: number[]): number[] => [...misfits(spreadOut(some)), ...some];
  const initialValues = free.map(() => 0);
  const rows = range(withPriors(initialValues).length);
  const { parameterValues } = levenbergMarquardt(
    { x: rows, y: rows.map(() => 0) },
    (some) => {
      const all = withPriors(some);
      return (row) => all[row];
    },
    {
      initialValues,
      minValues: free.map(() => -FARTHEST),
      maxValues: free.map(() => FARTHEST),
      gradientDifference: NUDGE,
      maxIterations: ITERATIONS,
      damping: 3,
      dampingStepDown: 3,
    },
  );
  const best = withPriors(parameterValues);
  const slopes = new Matrix(
    parameterValues.map((value, index) =>
      withPriors(parameterValues.with(index, value + NUDGE)).map((misfit, row) => (misfit - best[row]) / NUDGE),
    ),
  );
  const excess = Math.max(1, inner(best, best) / Math.max(1, rows.length - free.length));
  const variances = inverse(slopes.mmul(slopes.transpose())).diag();
  return {
    values: spreadOut(parameterValues),
    deviations: spreadOut(variances.map((variance) => Math.sqrt(excess * variance))),
  };
}
