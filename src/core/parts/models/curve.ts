import { clamp, linspace } from '../../math/index.ts';

/** Values at evenly spaced speeds, joined by straight lines and held level beyond the ends. */
export interface Curve {
  /** The speeds of the first and last value [rad/s]. */
  from: number;
  to: number;
  values: number[];
}

export const levelCurve = (value: number): Curve => ({ from: 0, to: 0, values: [value] });

export const scaleCurve = (curve: Curve, factor: number): Curve => ({
  ...curve,
  values: curve.values.map((value) => value * factor),
});

export function curveAt({ from, to, values }: Curve, speed: number): number {
  const last = values.length - 1;
  if (speed >= to) return values[last];
  if (speed <= from) return values[0];
  const position = (last * (speed - from)) / (to - from);
  const index = Math.min(Math.floor(position), last - 1);
  return values[index] + (position - index) * (values[index + 1] - values[index]);
}

const NODES = 9;

/**
 * A curve through scattered positive values, by local linear regression of their logarithms. Scatter would otherwise
 * show up in the slopes, and so in the lag. It never falls faster than 1/speed, so that thrust and power still rise.
 */
export function smoothCurve(speeds: readonly number[], values: readonly number[]): Curve {
  const from = Math.min(...speeds);
  const to = Math.max(...speeds);
  const logs = values.map(Math.log);
  if (to < 1.02 * from) return levelCurve(Math.exp(logs.reduce((total, log) => total + log) / logs.length));
  const width = (to - from) * Math.max(0.1, 1 / speeds.length);
  const nodes = linspace(from, to, NODES);
  const smoothed = nodes.map((node) => Math.exp(localLine(speeds, logs, node, width)));
  for (let index = 1; index < NODES; index++) {
    const gentlest = nodes[index] / (2 * nodes[index] - nodes[index - 1]);
    smoothed[index] = Math.max(smoothed[index], smoothed[index - 1] * gentlest);
  }
  return { from, to, values: smoothed };
}

/** The value at `node` of the line fitted with Gaussian weights about it. */
function localLine(xs: readonly number[], ys: readonly number[], node: number, width: number): number {
  let [total, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
  xs.forEach((x, index) => {
    const offset = (x - node) / width;
    const weight = Math.exp((-offset * offset) / 2);
    total += weight;
    sumX += weight * offset;
    sumY += weight * ys[index];
    sumXX += weight * offset * offset;
    sumXY += weight * offset * ys[index];
  });
  const [meanX, meanY] = [sumX / total, sumY / total];
  // The small term keeps the slope finite where the nearby points share one speed.
  const slope = (sumXY / total - meanX * meanY) / (sumXX / total - meanX * meanX + 1e-3);
  return clamp(meanY - slope * meanX, Math.min(...ys), Math.max(...ys));
}
