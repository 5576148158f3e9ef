import type { ChartConfiguration, Plugin } from 'chart.js';
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { LEAST_REACH } from '../shared/charts/least-reach.ts';
import { colour, seriesColour } from '../shared/colours.ts';
import { displayUnit } from '../shared/format.ts';
import type { Curve, Plot } from './plots.ts';
import { sampleAt } from './runs.ts';

/** Each bucket gives its least and its greatest sample, so that a chart keeps its peaks at a third of the points. */
const BUCKETS = 170;
/** Of a run's strip of saturation, with its gap [px]. */
const LANE_HEIGHT = 4;
const Y_AXIS_WIDTH = 50;

interface Point {
  x: number;
  y: number;
}

function visiblePoints({ time, values }: Curve, [from, to]: [number, number], wraps: boolean): Point[] {
  const first = sampleAt(time, from);
  const last = Math.min(time.length - 1, sampleAt(time, to) + 1);
  const size = Math.max(1, Math.floor((last - first) / BUCKETS));
  const kept = [first];
  for (let start = first + 1; start < last; start += size) {
    let [least, most] = [start, start];
    for (let index = start; index < Math.min(start + size, last); index++) {
      if (values[index] < values[least]) least = index;
      if (values[index] > values[most]) most = index;
    }
    kept.push(...new Set([Math.min(least, most), Math.max(least, most)]));
  }
  if (last > first) kept.push(last);
  return kept.flatMap((index, place) => {
    const point = { x: time[index], y: values[index] };
    // A heading that passes ±180° leaves a gap rather than a line across the chart.
    const jumps = wraps && place > 0 && Math.abs(point.y - values[kept[place - 1]]) > Math.PI;
    return jumps ? [{ x: point.x, y: NaN }, point] : point;
  });
}

interface Lane {
  ink: string;
  spells: readonly [number, number][];
}

/** By the data object that they go with: Chart.js would wrap anything in its options in resolvers. */
const lanesOf = new WeakMap<object, Lane[]>();

/** Strips above the plot, one per run, where a rotor or a servo was at a limit. */
const saturationLanes: Plugin<'line'> = {
  id: 'saturationLanes',
  afterDraw({ ctx, chartArea, scales, data }) {
    ctx.save();
    lanesOf.get(data)?.forEach(({ ink, spells }, lane) => {
      ctx.fillStyle = ink;
      for (const [from, until] of spells) {
        const left = Math.max(chartArea.left, scales.x.getPixelForValue(from));
        const right = Math.min(chartArea.right, scales.x.getPixelForValue(until));
        if (right >= left) ctx.fillRect(left, LANE_HEIGHT * lane, Math.max(1.5, right - left), LANE_HEIGHT - 1);
      }
    });
    ctx.restore();
  },
};

function eventLines({ runs }: Plot, [from, to]: [number, number]): AnnotationOptions[] {
  const marks = new Map(runs.flatMap(({ trace }) => trace.marks.map((mark) => [`${mark.time} ${mark.label}`, mark])));
  return [...marks.values()]
    .filter(({ time }) => time >= from && time <= to)
    .map(({ time, label }, index, shown) => ({
      type: 'line',
      drawTime: 'beforeDatasetsDraw',
      scaleID: 'x',
      value: time,
      borderColor: colour('muted'),
      borderWidth: 1,
      borderDash: [3, 3],
      label: {
        // A mission's many waypoints would run into each other. Zooming in names them.
        display: shown.length <= 3,
        content: label,
        // Beside its line, the first to the left, as a detection follows hard on its failure.
        position: 'start',
        xAdjust: ((time - from) / (to - from) > (index === 0 ? 0.12 : 0.85) ? -1 : 1) * (3 * label.length + 4),
        color: colour('muted'),
        backgroundColor: colour('surface', 0.85),
        padding: 2,
        font: { size: 11, weight: 500 },
      },
    }));
}

/** Reactive. `window` is the stretch of time that is shown [s]. */
export function traceChartConfig(plot: Plot, window: [number, number]): ChartConfiguration<'line'> {
  const { convert } = displayUnit(plot.quantity);
  const points = plot.curves.map((curve) => visiblePoints(curve, window, plot.id === 'heading'));
  const level = points[0]?.[0]?.y ?? 0;
  const reach = LEAST_REACH[plot.quantity] ?? 0;
  const lanes = plot.runs
    .filter(({ trace }) => trace.saturated.length > 0)
    .map(({ compared, trace }) => ({ ink: seriesColour(compared.colour), spells: trace.saturated }));
  const endings = plot.curves
    .filter(({ isCutShort, time }) => isCutShort && (time.at(-1) ?? 0) >= window[0] && (time.at(-1) ?? 0) <= window[1])
    .map(({ time, values, ink }): AnnotationOptions => ({
      type: 'point',
      pointStyle: 'crossRot',
      xValue: time.at(-1),
      yValue: convert(values.at(-1) ?? 0),
      radius: 6,
      borderWidth: 2,
      borderColor: ink,
      backgroundColor: ink,
    }));
  const data = {
    datasets: plot.curves.map(({ label, ink, dash, isReference }, index) => ({
      label,
      data: points[index].map(({ x, y }) => ({ x, y: convert(y) })),
      borderColor: ink,
      borderDash: dash,
      borderWidth: isReference ? 1 : 1.5,
      pointRadius: 0,
    })),
  };
  lanesOf.set(data, lanes);
  return {
    type: 'line',
    data,
    options: {
      events: [],
      parsing: false,
      layout: { padding: { top: LANE_HEIGHT * lanes.length + 4, right: 8 } },
      scales: {
        x: { type: 'linear', min: window[0], max: window[1], ticks: { includeBounds: false, maxTicksLimit: 11 } },
        y: {
          suggestedMin: convert(plot.quantity === 'percent' ? 0 : level - reach),
          suggestedMax: convert(level + reach),
          ticks: { maxTicksLimit: 6 },
          // One width for all, so that the charts' time axes line up.
          afterFit: (scale) => void (scale.width = Y_AXIS_WIDTH),
        },
      },
      plugins: {
        legend: { display: false },
        tooltip: { enabled: false },
        annotation: { clip: false, annotations: [...eventLines(plot, window), ...endings] },
      },
    },
    plugins: [saturationLanes],
  };
}
