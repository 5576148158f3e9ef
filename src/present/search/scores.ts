import { METRICS } from '../../core/design/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import {
  AXES,
  AXIS_IDS,
  usesPrices,
  weightsOf,
  type AxisId,
  type Brief,
  type FlightScores,
  type Scores,
} from '../../core/studies/index.ts';
import { formatMetric, METRIC_WORDING } from '../design/metrics.ts';

export const axisName = (axis: AxisId): string => METRICS[AXES[axis].metric].name;
export const axisHelp = (axis: AxisId): string => METRIC_WORDING[AXES[axis].metric].help;
export const axisText = (axis: AxisId, scores: Scores, units: UnitSystem): string =>
  formatMetric(AXES[axis].metric, AXES[axis].of(scores), units);

/** A column of figures, for the window's tables and the terminal's. */
export interface ScoreColumn<Of> {
  header: string;
  help?: string;
  value(scores: Of): string;
}

const SHORT_NAMES: Partial<Record<AxisId, string>> = {
  worstAcai: 'Worst ACAI',
  efficiency: 'Allocation',
  hoverTime: 'Hover',
  range: 'Range',
  radius: 'Radius',
  energyPerKgKm: 'Per kg km',
};

/** Of a table of results: the usual scores, those that the brief ranks by, and `also`. */
export function resultColumns(brief: Brief, also: readonly AxisId[], units: UnitSystem): ScoreColumn<Scores>[] {
  const wanted = ['doc', 'hoverTime', 'size', ...also, ...weightsOf(brief).map(([axis]) => axis)];
  if (brief.minRadiusM) wanted.push('radius');
  if (brief.minRangeM || (brief.profile?.segments.some(({ kind }) => kind === 'cruise') && !wanted.includes('radius')))
    wanted.push('range');
  const axes = AXIS_IDS.filter((axis) =>
    axis === 'price' ? usesPrices(brief) : axis !== 'mass' && wanted.includes(axis),
  );
  const [header, key] =
    brief.allUpMassKg === undefined ? (['All-up', 'massKg'] as const) : (['Payload', 'payloadKg'] as const);
  return [
    ...axes.map((axis) => ({
      header: SHORT_NAMES[axis] ?? axisName(axis),
      help: axisHelp(axis),
      value: (scores: Scores) => axisText(axis, scores, units),
    })),
    { header, value: (scores) => formatQuantity(scores[key], 'mass', units) },
  ];
}

export const flightColumns = (units: UnitSystem): ScoreColumn<FlightScores>[] => [
  { header: 'Hover', value: ({ hoverTimeMin }) => formatMetric('hoverTime', 60 * hoverTimeMin, units) },
  { header: 'Thrust to weight', value: ({ thrustToWeight }) => formatMetric('thrustToWeight', thrustToWeight, units) },
  { header: 'All-up', value: ({ massKg }) => formatMetric('mass', massKg, units) },
];
