import type { ChartConfiguration, ScaleOptions } from 'chart.js';
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { DASHES, type Axis, type Point } from '../../../src/present/chart.ts';
import { colour, seriesColour } from '../colours.ts';
import { displayUnit, formatNumber } from '../format.ts';
import { LEAST_REACH } from './least-reach.ts';

export type { Axis };

export interface Series {
  name: string;
  points: readonly Point[];
  /** From `colour` or `seriesColour`. By default the palette, in order. */
  colour?: string;
  /** Index of a dash pattern; 0 is solid. */
  dash?: number;
  /** Dots without a line, for measurements. */
  dots?: boolean;
  /** Plots it against the right-hand axis. */
  right?: boolean;
}

/** A labelled line across the chart at an x or a y, or a dot at both. */
export interface Mark {
  label: string;
  x?: number;
  y?: number;
  colour?: string;
}

export interface LineChartSpec {
  x: Axis;
  y: Axis;
  right?: Axis;
  series: readonly Series[];
  marks?: readonly Mark[];
}

interface ShownAxis {
  symbol: string;
  convert(value: number): number;
  scale: ScaleOptions;
}

function showAxis(axis: Axis, values: (number | null)[], isUpright = false): ShownAxis {
  const size = values.reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  const { symbol: quantitySymbol, convert } = displayUnit(axis.quantity ?? 'number', size);
  const symbol = axis.unit ?? quantitySymbol;
  const level = values.find((value) => value !== null) ?? 0;
  const reach = isUpright && !axis.logarithmic && LEAST_REACH[axis.quantity ?? 'number'];
  const isFlat = reach && values.every((value) => Math.abs((value ?? level) - level) < reach);
  const scale = {
    ...(isFlat && { suggestedMin: convert(level - reach), suggestedMax: convert(level + reach) }),
    type: axis.logarithmic ? 'logarithmic' : 'linear',
    min: axis.min === undefined ? undefined : convert(axis.min),
    max: axis.max === undefined ? undefined : convert(axis.max),
    title: { display: true, text: symbol ? `${axis.title} (${symbol})` : axis.title },
    ticks: {
      maxTicksLimit: 9,
      includeBounds: false,
      // Skipping every other tick can drop the one at zero.
      ...(isUpright && !axis.logarithmic && { autoSkipPadding: 0 }),
      ...(axis.logarithmic && { format: { minimumFractionDigits: 0 } }),
    },
  } as ScaleOptions;
  return { symbol, convert, scale };
}

function annotate(mark: Mark, x: ShownAxis, y: ShownAxis): AnnotationOptions[] {
  const ink = mark.colour ?? colour('muted');
  const text = {
    content: mark.label,
    color: ink,
    backgroundColor: colour('surface', 0.85),
    padding: 2,
    font: { size: 11, weight: 500 },
  };
  if (mark.x !== undefined && mark.y !== undefined) {
    const place = { xValue: x.convert(mark.x), yValue: y.convert(mark.y), yScaleID: 'y' };
    return [
      { type: 'point', ...place, radius: 4, backgroundColor: ink, borderColor: colour('surface') },
      { type: 'label', ...place, ...text, yAdjust: -14 },
    ];
  }
  const place =
    mark.x === undefined ? { scaleID: 'y', value: y.convert(mark.y ?? 0) } : { scaleID: 'x', value: x.convert(mark.x) };
  const label = { ...text, display: mark.label !== '', position: 'start' as const };
  return [{ type: 'line', ...place, borderColor: ink, borderWidth: 1, borderDash: [4, 3], label }];
}

export function lineChartConfig(spec: LineChartSpec): ChartConfiguration<'scatter'> {
  const { series, marks = [] } = spec;
  const valuesOn = (right: boolean): (number | null)[] =>
    series.flatMap((one) => (Boolean(one.right) === right ? one.points.map((point) => point.y) : []));
  const xs = series.flatMap((one) => one.points.map((point) => point.x));
  // Curves fill the width. Stating their ends keeps the ticks round, which Chart.js's own `bounds: 'data'` does not.
  const fills = xs.length > 1 && !series.some((one) => one.dots);
  const end = (pick: typeof Math.min): number | undefined => (fills ? xs.reduce((a, b) => pick(a, b)) : undefined);
  const x = showAxis({ ...spec.x, min: spec.x.min ?? end(Math.min), max: spec.x.max ?? end(Math.max) }, xs);
  const y = showAxis(spec.y, valuesOn(false), true);
  const right = spec.right && showAxis(spec.right, valuesOn(true), true);
  const axisOf = (one: Series): ShownAxis => (one.right && right) || y;
  return {
    type: 'scatter',
    data: {
      datasets: series.map((one, index) => ({
        label: one.name,
        data: one.points.map((point) => ({
          x: x.convert(point.x),
          y: point.y === null ? NaN : axisOf(one).convert(point.y),
        })),
        yAxisID: axisOf(one) === y ? 'y' : 'right',
        borderColor: one.colour ?? seriesColour(index),
        backgroundColor: one.colour ?? seriesColour(index),
        borderDash: DASHES[(one.dash ?? 0) % DASHES.length],
        showLine: !one.dots,
        pointRadius: one.dots ? 2.5 : 0,
        pointStyle: one.dots ? 'circle' : 'line',
      })),
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: x.scale,
        y: y.scale,
        ...(right && { right: { ...right.scale, position: 'right', grid: { drawOnChartArea: false } } }),
      } as never,
      plugins: {
        legend: {
          display: series.length > 1,
          labels: {
            // Chart.js leaves the dash pattern out of a legend drawn with point styles.
            generateLabels: (chart) =>
              series.map((one, index) => ({
                text: one.name,
                datasetIndex: index,
                hidden: !chart.isDatasetVisible(index),
                fontColor: colour('muted'),
                strokeStyle: one.colour ?? seriesColour(index),
                fillStyle: one.colour ?? seriesColour(index),
                lineWidth: one.dots ? 4 : 2,
                lineDash: one.dots ? [0, 8] : DASHES[(one.dash ?? 0) % DASHES.length],
                lineCap: one.dots ? 'round' : 'butt',
                pointStyle: 'line',
              })),
            usePointStyle: true,
            pointStyleWidth: 22,
          },
        },
        annotation: { annotations: marks.flatMap((mark) => annotate(mark, x, y)) },
        tooltip: {
          callbacks: {
            title: ([item]) => `${spec.x.title}: ${formatNumber(item?.parsed.x)} ${x.symbol}`,
            label: ({ dataset, datasetIndex, parsed }) =>
              `${dataset.label}: ${formatNumber(parsed.y)} ${axisOf(series[datasetIndex]).symbol}`,
          },
        },
      },
    },
  };
}
