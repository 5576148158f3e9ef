import { metricSpec, type MetricKey } from '../../core/simulation/results/metrics.ts';
import type { Outcome, Run } from '../../core/simulation/results/run.ts';

const OUTCOME_ORDER: Record<Outcome, number> = { held: 0, spinning: 1, lost: 2 };

type Ranked = Pick<Run, 'outcome' | 'metrics' | 'durationS'>;

/** Less is better. A missing value is the worst. */
export function costOf({ metrics }: Ranked, key: MetricKey): number {
  const value = metrics[key];
  if (value == null) return Number.MAX_VALUE;
  return metricSpec(key).isMoreBetter ? -value : value;
}

/** Best first: by outcome, then by `key`. Lost runs are of different lengths, so the one that lasted longer leads. */
export function ranked<T extends Ranked>(runs: readonly T[], key: MetricKey): T[] {
  return runs.toSorted(
    (a, b) =>
      OUTCOME_ORDER[a.outcome] - OUTCOME_ORDER[b.outcome] ||
      (a.outcome === 'lost' ? b.durationS - a.durationS : 0) ||
      costOf(a, key) - costOf(b, key),
  );
}
