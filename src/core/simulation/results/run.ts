import type { Warning } from '../../common/index.ts';
import type { RunMetrics } from './metrics.ts';
import type { Trace } from './trace.ts';

/**
 * `lost`: tilted past 90 degrees, more than 10 m below the reference, or still falling at the end. `spinning`: upright,
 * but over the last second more than 10 degrees off its heading or yawing faster than 10 degrees a second.
 */
export type Outcome = 'held' | 'spinning' | 'lost';

export interface Ending {
  /** Why the run is lost, if it is. */
  loss: 'overturned' | 'dropped' | 'falling' | 'diverged' | null;
  /** The worst of each over the last second. */
  headingErrorRad: number;
  yawRateRadS: number;
  /** Against the reference, at the end. */
  sinkRateMS: number;
  /** Over the whole run. */
  peakYawRateRadS: number;
}

/** What one run gives. Plain data. */
export interface Run {
  outcome: Outcome;
  /** Null on a bench. */
  ending: Ending | null;
  metrics: RunMetrics;
  /** How long it ran [s]: less than planned when it was lost on the way. */
  durationS: number;
  /** How many axes were controlled at the start. */
  axes: 4 | 6;
  warnings: Warning[];
  trace: Trace;
}
