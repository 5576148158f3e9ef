import { formatMetric, METRICS, type MetricKey } from '../../src/core/simulation/results/metrics.ts';
import type { UnitSystem } from '../../src/core/math/units.ts';
import type { Warning } from '../../src/core/common/warning.ts';
import { listOf } from '../../src/core/common/words.ts';
import type { ShownRun } from './runs.ts';
import { warningMessage } from '../../src/present/warnings.ts';

/** Which run did best and why, in a sentence or two. `runs` are ranked by `key`. */
export function headline(runs: readonly ShownRun[], key: MetricKey, units: UnitSystem): string {
  const [first, second] = runs;
  if (!second) return first.summary;
  if (first.outcome === 'lost') return `Every run is lost. ${first.label} lasts longest.`;
  if (first.outcome !== second.outcome) {
    return `Only ${first.label} ${first.outcome === 'held' ? 'holds' : 'stays upright'}.`;
  }
  const held = runs.filter(({ outcome }) => outcome === 'held').length;
  const isOnBench = first.trace.attitude.length === 0;
  const tally = isOnBench
    ? ''
    : held === runs.length
      ? 'All hold. '
      : held === 0
        ? 'None holds its heading. '
        : `${held} of ${runs.length} hold. `;
  const metric = METRICS[key].label.toLowerCase();
  if (first.metrics[key] == null) return `${tally}None has a figure for ${metric}.`;
  const [best, next] = [first, second].map((run) => formatMetric(key, run.metrics[key], units));
  const tied = runs.filter(
    (run) => run.outcome === first.outcome && formatMetric(key, run.metrics[key], units) === best,
  );
  if (tied.length > 1) return `${tally}The first ${tied.length} tie on ${metric}, at ${best}.`;
  return `${tally}${first.label} is best on ${metric}: ${best}${second.metrics[key] == null ? '' : `, against ${next} for the next`}.`;
}

/** The table leaves out what these notes explain. */
const UNSHOWN = ['no-step', 'not-settled'];

/** Each warning once, with the designs that it concerns, unless a run's summary has said it. */
export function sharedWarnings(runs: readonly ShownRun[]): Warning[] {
  const all = runs.flatMap((run) =>
    run.warnings
      .filter((warning) => !UNSHOWN.includes(warning.code) && !run.summary.includes(warningMessage(warning)))
      .map((warning) => ({ warning, label: run.label })),
  );
  return [...Map.groupBy(all, ({ warning }) => warning.message).values()].map((group) => {
    const [{ warning }] = group;
    const concerned = group.length === runs.length ? '' : `${listOf(group.map(({ label }) => label))}: `;
    return { ...warning, message: concerned + warning.message };
  });
}
