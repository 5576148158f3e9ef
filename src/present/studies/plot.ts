/** A study as lines, regions and spots, in the base units of its axes. */
import { scaleLinear } from 'd3-scale';
import { METRICS, type MetricId } from '../../core/design/index.ts';
import { range, sum, toUnit, unitFor, type UnitSystem } from '../../core/math/index.ts';
import {
  missedBoundaries,
  pointCount,
  rankPoints,
  type BoundaryId,
  type StudyPoint,
  type StudyResult,
  type VariedInput,
} from '../../core/studies/index.ts';
import type { Axis } from '../chart.ts';
import { METRIC_WORDING } from '../design/metrics.ts';
import { capitalised } from '../failures/wording.ts';
import { contoursAt, regionBelow, type Grid, type Place } from './contours.ts';
import { describeInput, formatInput } from './inputs.ts';
import { boundaryName, isPresent, missedEverywhere } from './wording.ts';

export const STUDY_VIEWS = ['carpet', 'map', 'curves'] as const;
/** Of two numbers. A carpet and curves have the metric upwards; a map has it as contours over the two. */
export type StudyView = (typeof STUDY_VIEWS)[number];

export type XY = [x: number, y: number];

export interface PlotLine {
  /** Lines that share a name share an entry of the legend. */
  name: string;
  isBoundary?: boolean;
  /** A null leaves a gap. */
  points: (XY | null)[];
  label?: { text: string; at: 'middle' | 'end' };
}

export interface StudyPlot {
  /** Null on a carpet, whose horizontal position means nothing. */
  x: Axis | null;
  y: Axis;
  lines: PlotLine[];
  /** Polygons that cover what is past a boundary. */
  shaded: XY[][];
  spots: { at: XY; point: StudyPoint; misses: boolean }[];
  /** Whether the spots are drawn, and not just there to be picked. */
  isScatter: boolean;
  /** The design as it is. */
  now: XY | null;
}

const MOST_LINES = 7;

const metricAxis = (id: MetricId): Axis => ({
  title: METRICS[id].name,
  quantity: METRICS[id].quantity,
  unit: METRIC_WORDING[id].unit,
});

function inputAxis({ key }: VariedInput): Axis {
  const { name, quantity } = describeInput(key);
  return { title: name, quantity };
}

/** Linear between whole places; undefined where a neighbour that counts is. */
function between(read: (place: number) => number | undefined, place: number): number | undefined {
  const [low, share] = [Math.floor(place), place - Math.floor(place)];
  const [a, b] = [read(low), share < 1e-9 ? 0 : read(low + 1)];
  return a === undefined || b === undefined ? undefined : (1 - share) * a + share * b;
}

/** Where the design's own value lies among an input's; -1 outside them. */
function presentPlace({ values, present }: VariedInput): number {
  if (typeof present !== 'number' || values.includes(present)) return values.indexOf(present ?? '');
  const numbers = values as number[];
  const low = numbers.findIndex((value, place) => (value - present) * (numbers[place + 1] - present) < 0);
  return low < 0 ? -1 : low + (present - numbers[low]) / (numbers[low + 1] - numbers[low]);
}

/** Evenly spaced places and the last, so that the values of a round range are round too. */
function drawnPlaces(count: number): number[] {
  const step = [1, 2, 5, 10, 20].find((each) => count <= each * MOST_LINES) ?? Math.ceil(count / MOST_LINES);
  return range(count).filter((place) => place === count - 1 || (place % step === 0 && count - 1 - place >= step / 2));
}

const missesAny = (point: StudyPoint, ignored: BoundaryId[]): boolean =>
  missedBoundaries(point.margins).some((id) => !ignored.includes(id));

/** For parts, and for more inputs than a chart has axes. */
function scatterPlot(result: StudyResult): StudyPlot {
  const [metric] = result.metrics;
  const isOfPropellers = result.vary.some(({ key }) => key.endsWith('.propeller'));
  const across = (isOfPropellers && metric !== 'thrustToWeight') || metric === 'mass' ? 'thrustToWeight' : 'mass';
  const ignored = missedEverywhere(result);
  const spots = result.points.flatMap((point) => {
    const [x, y] = [point.metrics[across], point.metrics[metric]];
    return x == null || y == null ? [] : { at: [x, y] as XY, point, misses: missesAny(point, ignored) };
  });
  const now = spots.find(({ point }) => isPresent(result, point))?.at ?? null;
  return { x: metricAxis(across), y: metricAxis(metric), lines: [], shaded: [], spots, isScatter: true, now };
}

export const hasViews = ({ vary }: StudyResult): boolean =>
  vary.filter(({ values, names }) => values.length > 1 && !names).length === 2;

export function studyPlot(result: StudyResult, chosen: StudyView, units: UnitSystem): StudyPlot {
  const { vary, points, metrics } = result;
  const varying = vary.filter(({ values }) => values.length > 1);
  const [across, along] = varying.toSorted((a, b) => Number(Boolean(a.names)) - Number(Boolean(b.names)));
  if (!across || across.names || varying.length > 2) return scatterPlot(result);
  const view = hasViews(result) ? chosen : 'curves';
  const [columns, rows] = [across.values.length, along?.values.length ?? 1];

  const strideOf = (input?: VariedInput): number => (input ? pointCount(vary.slice(vary.indexOf(input) + 1)) : 0);
  const [columnStride, rowStride] = [strideOf(across), strideOf(along)];
  const byIndex = new Map(points.map((point) => [point.index, point]));
  const pointAt = (column: number, row: number): StudyPoint | undefined =>
    byIndex.get(column * columnStride + row * rowStride);
  const values: Grid = { columns, rows, at: (column, row) => pointAt(column, row)?.metrics[metrics[0]] ?? undefined };
  const heightAt = ([column, row]: Place): number | undefined =>
    between((j) => between((i) => values.at(i, j), column), row);
  const valueOf = (input: VariedInput, place: number): number =>
    between((whole) => input.values[whole] as number, place) as number;

  // A carpet opens widest when its two families of lines run apart.
  const rise = (to: (place: number) => Place, from: (place: number) => Place, count: number): number =>
    sum(range(count).map((place) => (heightAt(to(place)) ?? NaN) - (heightAt(from(place)) ?? NaN) || 0));
  const rises = [
    rise(
      (row) => [columns - 1, row],
      (row) => [0, row],
      rows,
    ),
    rise(
      (column) => [column, rows - 1],
      (column) => [column, 0],
      columns,
    ),
  ];
  const skew = rises[0] * rises[1] > 0 ? -1 : 1;
  const project = ([column, row]: Place): XY | null => {
    if (view === 'map') return [valueOf(across, column), valueOf(along, row)];
    const y = heightAt([column, row]);
    if (y === undefined) return null;
    return [view === 'carpet' ? column / (columns - 1) + (skew * row) / (rows - 1) : valueOf(across, column), y];
  };

  const rowLine = (row: number): (XY | null)[] => range(columns).map((column) => project([column, row]));
  const text = (input: VariedInput, place: number): string => formatInput(input, input.values[place], units);
  const heights = points.flatMap((point) => point.metrics[metrics[0]] ?? []);
  const [lowest, highest] = [Math.min, Math.max].map((pick) => heights.reduce((a, b) => pick(a, b), heights[0] ?? 0));
  const shownRows = along?.names ? bestRows(result, along) : drawnPlaces(rows);
  const lines: PlotLine[] =
    view === 'map'
      ? levelLines(values, metrics[0], [lowest, highest], project, units)
      : view === 'carpet'
        ? [
            ...drawnPlaces(columns).map((column): PlotLine => ({
              name: inputAxis(across).title,
              points: range(rows).map((row) => project([column, row])),
              label: { text: text(across, column), at: 'end' },
            })),
            ...shownRows.map((row): PlotLine => ({
              name: inputAxis(along).title,
              points: rowLine(row),
              label: { text: text(along, row), at: 'end' },
            })),
          ]
        : along
          ? shownRows.map((row) => ({ name: text(along, row), points: rowLine(row) }))
          : [{ name: METRICS[metrics[0]].name, points: rowLine(0) }];

  // One number's boundaries are upright lines: a grid of two like rows, at the foot and at the head of the plot.
  const pad = 0.06 * (highest - lowest || Math.abs(highest) || 1);
  const upright = ([column, row]: Place): XY => [valueOf(across, column), row ? highest + pad : lowest - pad];
  const ignored = missedEverywhere(result);
  const bounding = along?.names ? [] : [...new Set(points.flatMap(({ margins }) => missedBoundaries(margins)))];
  const shaded: XY[][] = [];
  for (const id of bounding.filter((each) => !ignored.includes(each))) {
    const grid: Grid = {
      columns,
      rows: Math.max(2, rows),
      at: (column, row) => pointAt(column, row)?.margins[id] ?? (id === 'valid' ? 1 : undefined),
    };
    const place = (places: Place[]): (XY | null)[] => places.map(along ? project : upright);
    const name = capitalised(boundaryName(id));
    lines.push(...contoursAt(grid, 0).map((line) => ({ name, isBoundary: true, points: place(line) })));
    for (const polygon of regionBelow(grid, 0).map(place)) if (!polygon.includes(null)) shaded.push(polygon as XY[]);
  }

  const spots = (along?.names ? shownRows : range(rows)).flatMap((row) =>
    range(columns).flatMap((column) => {
      const [point, at] = [pointAt(column, row), project([column, row])];
      return point && at ? { at, point, misses: missesAny(point, ignored) } : [];
    }),
  );
  const now: Place = [presentPlace(across), along ? presentPlace(along) : 0];
  const ends = across.values as number[];
  const x = {
    ...inputAxis(across),
    min: ends.reduce((a, b) => Math.min(a, b)),
    max: ends.reduce((a, b) => Math.max(a, b)),
  };
  return {
    x: view === 'carpet' ? null : x,
    y: view === 'map' ? inputAxis(along) : { ...metricAxis(metrics[0]), min: lowest - pad, max: highest + pad },
    lines,
    shaded,
    spots,
    isScatter: Boolean(along?.names),
    now: now.includes(-1) ? null : project(now),
  };
}

/** The places of the parts whose best points rank highest. */
function bestRows({ points, metrics }: StudyResult, { key, values }: VariedInput): number[] {
  const places = rankPoints(points, metrics[0]).map(({ inputs }) => values.indexOf(inputs[key]));
  return [...new Set(places)].slice(0, MOST_LINES - 1);
}

/** Contours at round values of the metric. */
function levelLines(
  values: Grid,
  metric: MetricId,
  span: number[],
  project: (place: Place) => XY | null,
  units: UnitSystem,
): PlotLine[] {
  const unit = unitFor(METRICS[metric].quantity, units, Math.max(...span.map(Math.abs)));
  const scale = scaleLinear(
    span.map((value) => toUnit(value, unit)),
    [0, 1],
  );
  return scale.ticks(8).flatMap((tick) =>
    contoursAt(values, (tick - unit.offset) * unit.factor).map((line): PlotLine => ({
      name: METRICS[metric].name,
      points: line.map(project),
      label: { text: `${Number(tick.toPrecision(6))} ${unit.symbol}`.trim(), at: 'middle' },
    })),
  );
}
