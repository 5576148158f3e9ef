import type { Warning } from '../../common/warning.ts';
import type { Metrics } from './metrics.ts';
import type { Trace } from './trace.ts';

/**
 * `lost`: tilted past 90 degrees, more than 10 m below the reference, or still falling at the end. `spinning`: upright,
 * but over the last second more than 10 degrees off its heading or yawing faster than 10 degrees a second.
 */
export type Outcome = 'held' | 'spinning' | 'lost';

export const OUTCOME_LABELS: Record<Outcome, string> = { held: 'Held', spinning: 'Spinning', lost: 'Lost' };

/** What one run gives. Plain data. */
export interface Run {
  outcome: Outcome;
  /** The outcome and its cause, in sentences. */
  summary: string;
  metrics: Metrics;
  /** How long it ran [s]: less than planned when it was lost on the way. */
  durationS: number;
  /** How many axes were controlled at the start. */
  axes: 4 | 6;
  warnings: Warning[];
  trace: Trace;
}
