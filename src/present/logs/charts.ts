import {
  groundSpeedTrace,
  timeOfStep,
  type FlightReport,
  type FlightSeries,
  type Trace,
} from '../../core/logs/index.ts';
import { range, sum } from '../../core/math/index.ts';
import type { Axis, Point } from '../chart.ts';
import { trustsCurrent } from './wording.ts';

const MOST_POINTS = 600;

export interface FlightChart {
  title: string;
  x: Axis;
  y: Axis;
  right?: Axis;
  series: { name: string; points: Point[]; right?: boolean }[];
  marks: { label: string; x: number }[];
}

/** A trace against the log's clock, as means over as many steps as leave a chart its fill of points. */
export function tracePoints(series: FlightSeries, trace: Trace): Point[] {
  const stride = Math.ceil(series.steps / MOST_POINTS);
  return range(Math.floor(series.steps / stride)).map((index) => {
    const values = trace.slice(index * stride, (index + 1) * stride).filter((value) => value !== null);
    return {
      x: timeOfStep(series, (index + 0.5) * stride - 0.5),
      y: values.length > 0 ? sum(values) / values.length : null,
    };
  });
}

/** The charts that the log has the traces for. */
export function flightCharts(series: FlightSeries, report: FlightReport): FlightChart[] {
  const { powerW, voltageV, heightM } = series.channels;
  const x: Axis = { title: 'Time', unit: 's', min: report.startS, max: report.startS + report.durationS };
  const marks = report.findings.flatMap(({ motor, timeS }) =>
    timeS ? { label: `Motor ${motor} stops`, x: timeS } : [],
  );
  const pair = (title: string, curves: [Trace | undefined, Axis][]): FlightChart => {
    const drawn = curves.flatMap(([trace, axis]) => (trace ? { axis, points: tracePoints(series, trace) } : []));
    const lines = drawn.map(({ axis, points }, index) => ({ name: axis.title, points, right: index > 0 }));
    return { title, x, y: drawn[0]?.axis, right: drawn[1]?.axis, series: lines, marks };
  };
  const commands = series.motors.flatMap(({ output }, index) =>
    output
      ? { name: `Motor ${report.balance?.motors[index].motor ?? index + 1}`, points: tracePoints(series, output) }
      : [],
  );
  const charts: FlightChart[] = [
    pair('Battery', [
      [trustsCurrent(report) ? powerW : undefined, { title: 'Power', quantity: 'power', min: 0 }],
      [voltageV, { title: 'Voltage', quantity: 'voltage' }],
    ]),
    { title: 'Motors', x, y: { title: 'Command', quantity: 'percent', min: 0 }, series: commands, marks },
    pair('Height and speed', [
      [heightM, { title: 'Height', quantity: 'altitude' }],
      [groundSpeedTrace(series), { title: 'Ground speed', quantity: 'speed', min: 0 }],
    ]),
  ];
  return charts.filter((chart) => chart.series.length > 0);
}
