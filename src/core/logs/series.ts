import { clamp, sum } from '../math/index.ts';

/** One value for each step of a series: the mean of the samples in it. Null where the log has a gap. */
export type Trace = (number | null)[];

/** What a flight's series may hold besides its motors. No position is among them. */
export const FLIGHT_CHANNELS = [
  // At the battery. Power is the mean of the product, sample by sample.
  'voltageV',
  'currentA',
  'powerW',
  // Over the ground.
  'northMS',
  'eastMS',
  'climbMS',
  // Above the first height in the log.
  'heightM',
  // Right side down, nose up, and clockwise from north. The heading runs on past a whole turn.
  'rollRad',
  'pitchRad',
  'headingRad',
  'rollRateRadS',
  'pitchRateRadS',
  'yawRateRadS',
  // What the accelerometer feels, in body axes: 0, 0 and 9.8 in hover.
  'forwardMS2',
  'rightMS2',
  'upMS2',
  // Air data. The wind is the autopilot's estimate of the air's velocity.
  'pressurePa',
  'temperatureC',
  'airDensityKgM3',
  'airspeedMS',
  'windNorthMS',
  'windEastMS',
  // The share of the step in which some motor was at full command.
  'saturated',
] as const;
export type FlightChannel = (typeof FLIGHT_CHANNELS)[number];

export interface MotorTraces {
  /** The command to its ESC, from 0 to 1 over the ESC's range: after the firmware's thrust curve, and with its idle. */
  output?: Trace;
  rpm?: Trace;
  /** At the ESC's input. */
  currentA?: Trace;
}

/** A log reduced to even steps. Plain JSON. Step i lasts from `startS + i · stepS`, on the log's own clock. */
export interface FlightSeries {
  startS: number;
  stepS: number;
  steps: number;
  /** What was not logged is absent. */
  channels: Partial<Record<FlightChannel, Trace>>;
  /** In the order of the firmware's motor numbers. Empty when nothing of them was logged. */
  motors: MotorTraces[];
}

/** On the log's own clock. */
export interface TimeSpan {
  fromS: number;
  toS: number;
}

export const durationOf = (spans: readonly TimeSpan[]): number => sum(spans.map(({ fromS, toS }) => toS - fromS));

/** The middle of a step. */
export const timeOfStep = ({ startS, stepS }: FlightSeries, step: number): number => startS + (step + 0.5) * stepS;

/** The first step of a span, and the one after its last. */
export function stepsIn({ startS, stepS, steps }: FlightSeries, { fromS, toS }: TimeSpan): [from: number, to: number] {
  const stepAt = (timeS: number): number => clamp(Math.round((timeS - startS) / stepS), 0, steps);
  return [stepAt(fromS), stepAt(toS)];
}

export function spanOfSteps({ startS, stepS }: FlightSeries, from: number, to: number): TimeSpan {
  const timeAt = (step: number): number => Math.round((startS + step * stepS) * 1000) / 1000;
  return { fromS: timeAt(from), toS: timeAt(to) };
}

export function valuesIn(series: FlightSeries, trace: Trace | undefined, spans: readonly TimeSpan[]): number[] {
  const values: number[] = [];
  for (const span of spans) {
    for (const value of trace?.slice(...stepsIn(series, span)) ?? []) if (value !== null) values.push(value);
  }
  return values;
}

/** Null when the trace is absent, or has no value in these spans. */
export function meanIn(series: FlightSeries, trace: Trace | undefined, spans: readonly TimeSpan[]): number | null {
  const values = valuesIn(series, trace, spans);
  return values.length > 0 ? sum(values) / values.length : null;
}

/** Step by step, the mean over `widthS` about it. Gaps stay gaps. */
export function smoothTrace({ stepS }: FlightSeries, trace: Trace, widthS: number): Trace {
  const reach = Math.floor(widthS / stepS / 2);
  return trace.map((value, step) => {
    if (value === null) return null;
    let [total, count] = [0, 0];
    for (let near = Math.max(0, step - reach); near <= step + reach && near < trace.length; near++) {
      total += trace[near] ?? 0;
      if (trace[near] !== null) count++;
    }
    return total / count;
  });
}

/** A trace computed from others, with a gap wherever one of them has one. Undefined if one is absent. */
export function combineTraces(
  traces: readonly (Trace | undefined)[],
  combine: (...values: number[]) => number,
): Trace | undefined {
  if (traces.length === 0 || !traces.every((trace) => trace !== undefined)) return undefined;
  return traces[0].map((_, step) => {
    const values = traces.map((trace) => trace[step]);
    return values.every((value) => value !== null) ? combine(...values) : null;
  });
}

/** How fast a trace changes, for each second. */
export const rateTrace = ({ stepS }: FlightSeries, trace: Trace | undefined): Trace | undefined =>
  combineTraces(
    [trace && [null, ...trace.slice(0, -1)], trace && [...trace.slice(1), null]],
    (before, after) => (after - before) / (2 * stepS),
  );

/** The mean of the motors' commands. */
export const throttleTrace = ({ motors }: FlightSeries): Trace | undefined =>
  combineTraces(
    motors.map(({ output }) => output),
    (...outputs) => sum(outputs) / outputs.length,
  );

export const groundSpeedTrace = ({ channels }: FlightSeries): Trace | undefined =>
  combineTraces([channels.northMS, channels.eastMS], Math.hypot);

export const tiltTrace = ({ channels }: FlightSeries): Trace | undefined =>
  combineTraces([channels.rollRad, channels.pitchRad], (roll, pitch) => Math.acos(Math.cos(roll) * Math.cos(pitch)));

/** The charge drawn since the log began, at the middle of each step [Ah]. */
export function drawnChargeTrace({ channels, stepS }: FlightSeries): Trace | undefined {
  let drawn = 0;
  return channels.currentA?.map((current) => {
    const inStep = ((current ?? 0) * stepS) / 3600;
    drawn += inStep;
    return drawn - inStep / 2;
  });
}

/** The spans in which `holds` is true of every step. */
export function spansWhere(series: FlightSeries, holds: (step: number) => boolean): TimeSpan[] {
  const spans: TimeSpan[] = [];
  let from = -1;
  for (let step = 0; step <= series.steps; step++) {
    const isInside = step < series.steps && holds(step);
    if (isInside && from < 0) from = step;
    if (isInside || from < 0) continue;
    spans.push(spanOfSteps(series, from, step));
    from = -1;
  }
  return spans;
}
