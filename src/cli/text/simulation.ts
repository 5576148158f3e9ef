import { paragraphs, table, warningLines } from '../table.ts';
import {
  boardInWords,
  flownBy,
  OUTCOME_LABELS,
  describeRun,
  describeShare,
  groupedRemarks,
} from '../../present/simulation/wording.ts';
import { ROTATION_AXES } from '../../core/control/index.ts';
import { RUN_METRICS, formatRunMetric, measuredIn } from '../../present/simulation/metrics.ts';
import type { Robustness, Scenario, SimulationResult } from '../../core/simulation/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import { rankMetricOf, ranked } from '../../present/simulation/ranking.ts';

export type TriedRun = SimulationResult & { robustness?: Robustness };

/** One column per run, the best first. */
export function describeRuns(scenario: Scenario, unranked: readonly TriedRun[], units: UnitSystem): string {
  const rankBy = rankMetricOf(scenario);
  const runs = ranked(unranked, rankBy).map((run) => ({ ...run, label: `${run.name} (${flownBy(run)})` }));
  const row = (label: string, cell: (run: TriedRun) => string): string[] => [label, ...runs.map(cell)];
  const rows = [
    row('', ({ name }) => name),
    row('Allocator', ({ allocator }) => allocator),
    ...(runs.some(({ board }) => board)
      ? [row('Firmware', ({ board }) => (board ? boardInWords(board) : 'none'))]
      : []),
    row('Outcome', ({ outcome }) => OUTCOME_LABELS[outcome]),
    ...measuredIn(runs).map((key) =>
      row(RUN_METRICS[key].label, ({ metrics }) => formatRunMetric(key, metrics[key], units)),
    ),
    ...(runs.some(({ bandwidthHz }) => bandwidthHz) ? ROTATION_AXES : []).map((axis) =>
      row(`Bandwidth, ${axis}`, ({ bandwidthHz }) => formatQuantity(bandwidthHz?.[axis], 'frequency', units, 2)),
    ),
  ];
  const order = runs.length > 1 ? `, ranked by outcome and then ${RUN_METRICS[rankBy].label.toLowerCase()}` : '';
  const endings = runs.map((run) => {
    const trials = run.robustness ? `\nOver part tolerances: ${describeShare(run.robustness)}.` : '';
    return `${run.label}. ${describeRun(run, units)}${trials}`;
  });
  return paragraphs(scenario.name + order, table(rows), ...endings, warningLines(groupedRemarks(runs, units)));
}
