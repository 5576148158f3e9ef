import { METRICS, type MetricId } from '../../core/design/index.ts';
import { toUnit, unitFor, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import { rankPoints, type StudyPoint, type StudyResult } from '../../core/studies/index.ts';
import type { TextColumn } from '../columns.ts';
import { BYTE_ORDER_MARK, writeCsv } from '../csv.ts';
import { formatMetric } from '../design/metrics.ts';
import { capitalised } from '../failures/wording.ts';
import { describeInput, formatInput } from './inputs.ts';
import { isPresent, missesOf } from './wording.ts';

const shownMetrics = ({ metrics }: StudyResult): MetricId[] => [
  ...new Set([...metrics, 'mass', 'thrustToWeight'] as const),
];

export const studyColumns = (result: StudyResult, units: UnitSystem): TextColumn<StudyPoint>[] => [
  ...result.vary.map((input, place) => ({
    header: describeInput(input.key).name,
    text: (point: StudyPoint) =>
      formatInput(input, point.inputs[input.key], units) + (place === 0 && isPresent(result, point) ? ' (now)' : ''),
  })),
  ...shownMetrics(result).map((id) => ({
    header: METRICS[id].name,
    value: ({ metrics }: StudyPoint) => formatMetric(id, metrics[id], units),
  })),
  { header: 'Misses', text: (point) => point.problem ?? capitalised(missesOf(point)) },
];

/** One number's points stand in their order while they fit; all others are ranked, best first. */
export function listedPoints(
  { points, vary, metrics }: StudyResult,
  most: number,
): { rows: StudyPoint[]; isRanked: boolean } {
  const isRanked = vary.length > 1 || vary[0].names !== undefined || points.length > most;
  return { rows: isRanked ? rankPoints(points, metrics[0]).slice(0, most) : points, isRanked };
}

/** A row for each point. Each column's unit is in its header. */
export function studyCsv(result: StudyResult, units: UnitSystem): string {
  const column = (name: string, quantity: Quantity, read: (point: StudyPoint) => number | null | undefined) => {
    const unit = unitFor(quantity, units);
    const cell = (point: StudyPoint): number => Number(toUnit(read(point) ?? NaN, unit).toPrecision(10));
    return { header: unit.symbol ? `${name} (${unit.symbol})` : name, cell };
  };
  const columns: { header: string; cell(point: StudyPoint): string | number }[] = [
    ...result.vary.map((input) => {
      const { name, quantity } = describeInput(input.key);
      return input.names
        ? { header: name, cell: ({ inputs }: StudyPoint) => formatInput(input, inputs[input.key], units) }
        : column(name, quantity, ({ inputs }) => inputs[input.key] as number);
    }),
    ...shownMetrics(result).map((id) => column(METRICS[id].name, METRICS[id].quantity, ({ metrics }) => metrics[id])),
    { header: 'Misses', cell: (point) => point.problem ?? missesOf(point) },
  ];
  const rows = result.points.map((point) => columns.map(({ cell }) => cell(point)));
  return BYTE_ORDER_MARK + writeCsv([columns.map(({ header }) => header), ...rows]);
}
