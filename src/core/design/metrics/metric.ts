import type { Quantity } from '../../math/index.ts';
import type { Analyses } from './analyses.ts';

/** A figure that designs are compared or ranked by. Its help text is in `src/present/design/metrics.ts`. */
export interface Metric {
  name: string;
  quantity: Quantity;
  /** Null where neither way is better in itself. */
  better: 'higher' | 'lower' | null;
  /** In the quantity's base unit; null where the vehicle has no such figure. */
  of(analyses: Analyses): number | null;
}

export const metric = (name: string, quantity: Quantity, better: Metric['better'], of: Metric['of']): Metric => ({
  name,
  quantity,
  better,
  of,
});

/** The sign that turns a metric's value into one that is better the higher it is; 0 where neither way is better. */
export const senseOf = ({ better }: Metric): number => (better === null ? 0 : better === 'higher' ? 1 : -1);

/** [s] */
export const fromMinutes = (timeMin: number | null | undefined): number | null =>
  timeMin == null ? null : 60 * timeMin;
