import { ROTATION_AXES } from '../../core/control/gains.ts';
import { formatMetric, METRIC_KEYS, METRICS } from '../../core/simulation/results/metrics.ts';
import { ranked } from '../../present/simulation/ranking.ts';
import { OUTCOME_LABELS } from '../../core/simulation/results/run.ts';
import { describeShare } from '../../core/simulation/robustness.ts';
import type { Scenario } from '../../core/simulation/scenarios/scenario.ts';
import { formatQuantity } from '../../core/math/units.ts';
import type { Warning } from '../../core/common/warning.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import type { CliRun } from './simulation.ts';
import { warningMessage } from '../../present/warnings.ts';

/** One column per run, the best first. */
export function describeRuns(scenario: Scenario, unranked: readonly CliRun[]): string {
  const rankBy = scenario.rankBy ?? 'positionErrorM';
  const runs = ranked(unranked, rankBy);
  const row = (label: string, cell: (run: CliRun) => string): string[] => [label, ...runs.map(cell)];
  const rows = [
    row('', ({ name }) => name),
    row('Allocator', ({ allocator }) => allocator),
    row('Outcome', ({ outcome }) => OUTCOME_LABELS[outcome]),
    ...METRIC_KEYS.filter((key) => runs.some(({ metrics }) => metrics[key] != null)).map((key) =>
      row(METRICS[key].label, ({ metrics }) => formatMetric(key, metrics[key])),
    ),
    ...(runs.some(({ bandwidthHz }) => bandwidthHz) ? ROTATION_AXES : []).map((axis) =>
      row(`Bandwidth, ${axis}`, ({ bandwidthHz }) => formatQuantity(bandwidthHz?.[axis], 'frequency', 'metric', 2)),
    ),
  ];
  const order = runs.length > 1 ? `, ranked by outcome and then ${METRICS[rankBy].label.toLowerCase()}` : '';
  const unsaid = runs.map(({ summary, warnings }) =>
    warnings.filter((warning) => warning.code !== 'no-step' && !summary.includes(warningMessage(warning))),
  );
  const isShared = ({ message }: Warning): boolean =>
    runs.length > 1 && unsaid.every((warnings) => warnings.some((other) => other.message === message));
  const shared = unsaid[0].filter(isShared);
  const remarks = runs.map(({ name, allocator, summary, robustness }, index) =>
    [
      `${name} (${allocator}). ${summary}`,
      robustness && `Over part tolerances: ${describeShare(robustness)}.`,
      warningLines(unsaid[index].filter((warning) => !isShared(warning))),
    ]
      .filter(Boolean)
      .join('\n'),
  );
  return paragraphs(
    scenario.name + order,
    table(rows),
    ...remarks,
    shared.length > 0 && `Of every run:\n${warningLines(shared)}`,
  );
}
