/** Two columns as a chart's points. */
export const pointsOf = (xs: readonly number[], ys: readonly number[]): { x: number; y: number }[] =>
  xs.map((x, index) => ({ x, y: ys[index] }));
