import type { Point } from './chart.ts';

/** Two columns as a chart's points. */
export const pointsOf = (xs: readonly number[], ys: readonly number[]): Point[] =>
  xs.map((x, index) => ({ x, y: ys[index] }));
