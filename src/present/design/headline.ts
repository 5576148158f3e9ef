/** The figures that lead the Editor's header and a design's card. */
import { METRICS, type HeadlineMetricId, type Report } from '../../core/design/index.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { formatMetric, METRIC_WORDING } from './metrics.ts';
import { describeScore, type RatedScoreText } from './ratings.ts';

export interface HeadlineFigure {
  label: string;
  value: string;
  detail: string;
  help: string;
}

/** Mass, flight time, range and thrust to weight. */
export function headlineOf({ metrics, ...report }: Report, units: UnitSystem): HeadlineFigure[] {
  const text = (id: HeadlineMetricId): string => formatMetric(id, metrics[id], units);
  const figure = (id: HeadlineMetricId, detail: string): HeadlineFigure => ({
    label: METRICS[id].name,
    value: text(id),
    detail,
    help: METRIC_WORDING[id].help,
  });
  const lack = report.hover.throttle === null ? 'no hover' : report.hover.powerW === null ? 'needs real parts' : '';
  return [
    figure('mass', `${text('size')} across`),
    figure('hoverTime', lack || `at ${text('hoverPower')}`),
    figure('range', lack || (metrics.range ? `at ${text('cruiseSpeed')}` : 'no level flight')),
    figure('thrustToWeight', report.hover.throttle === null ? lack : `hovers at ${text('hoverThrottle')}`),
  ];
}

/** DOC, ACAI and efficiency, each with what limits it and its place on the scale for this size. */
export const ratedScoresOf = (report: Report, units: UnitSystem): (RatedScoreText & { help: string })[] =>
  (['doc', 'acai', 'efficiency'] as const).map((id) => {
    const score = describeScore(report, id, units);
    const label = id === 'efficiency' ? 'Efficiency' : score.label;
    return { ...score, label, help: [METRIC_WORDING[id].help, score.rating?.help].filter(Boolean).join(' ') };
  });
