import type { Outcome, Run, RunMetric, Scenario } from '../../core/simulation/index.ts';
import { RUN_METRICS, formatRunMetric } from './metrics.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { describeRun } from './wording.ts';

const OUTCOME_ORDER: Record<Outcome, number> = { held: 0, spinning: 1, lost: 2 };

type Ranked = Pick<Run, 'outcome' | 'metrics' | 'durationS'>;

export const rankMetricOf = ({ rankBy = 'positionErrorM' }: Scenario): RunMetric => rankBy;

/** Less is better. A missing value is the worst. */
export function costOf({ metrics }: Ranked, key: RunMetric): number {
  const value = metrics[key];
  if (value == null) return Number.MAX_VALUE;
  return RUN_METRICS[key].isMoreBetter ? -value : value;
}

/** Best first: by outcome, then by `key`. Lost runs are of different lengths, so the one that lasted longer leads. */
export function ranked<T extends Ranked>(runs: readonly T[], key: RunMetric): T[] {
  return runs.toSorted(
    (a, b) =>
      OUTCOME_ORDER[a.outcome] - OUTCOME_ORDER[b.outcome] ||
      (a.outcome === 'lost' ? b.durationS - a.durationS : 0) ||
      costOf(a, key) - costOf(b, key),
  );
}

/** Which run did best and why, in a sentence or two. `runs` are ranked by `key`. */
export function headline(runs: readonly (Run & { label: string })[], key: RunMetric, units: UnitSystem): string {
  const [first, second] = runs;
  if (!second) return describeRun(first, units);
  if (first.outcome === 'lost') return `Every run is lost. ${first.label} lasts longest.`;
  if (first.outcome !== second.outcome) {
    return `Only ${first.label} ${first.outcome === 'held' ? 'holds' : 'stays upright'}.`;
  }
  const held = runs.filter(({ outcome }) => outcome === 'held').length;
  const isOnBench = first.ending === null;
  const tally = isOnBench
    ? ''
    : held === runs.length
      ? 'All hold. '
      : held === 0
        ? 'None holds its heading. '
        : `${held} of ${runs.length} hold. `;
  const metric = RUN_METRICS[key].label.toLowerCase();
  if (first.metrics[key] == null) return `${tally}None has a figure for ${metric}.`;
  const [best, next] = [first, second].map((run) => formatRunMetric(key, run.metrics[key], units));
  const tied = runs.filter(
    (run) => run.outcome === first.outcome && formatRunMetric(key, run.metrics[key], units) === best,
  );
  if (tied.length > 1) return `${tally}The first ${tied.length} tie on ${metric}, at ${best}.`;
  return `${tally}${first.label} is best on ${metric}: ${best}${second.metrics[key] == null ? '' : `, against ${next} for the next`}.`;
}
