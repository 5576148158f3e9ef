import { STANDARD_GRAVITY } from '../aero/index.ts';
import { radians } from '../math/index.ts';
import type { ElectricMeans } from './flight-log.ts';
import {
  combineTraces,
  drawnChargeTrace,
  groundSpeedTrace,
  meanIn,
  rateTrace,
  smoothTrace,
  spanOfSteps,
  stepsIn,
  throttleTrace,
  tiltTrace,
  type FlightSeries,
  type TimeSpan,
  type Trace,
} from './series.ts';

/** `steady` is flight at a constant throttle and attitude, in a log that does not say how fast. */
export type StretchKind = 'hover' | 'cruise' | 'climb' | 'descent' | 'steady';

/** A while in which the aircraft neither sped up nor turned, with its means. A figure that the log lacks is null. */
export interface SteadyStretch extends ElectricMeans {
  kind: StretchKind;
  /** Over the ground. */
  speedMS: number | null;
  northMS: number | null;
  eastMS: number | null;
  climbMS: number | null;
  heightM: number | null;
  tiltRad: number | null;
  /** The mean of the motors' commands, from 0 to 1. */
  throttle: number | null;
  /** Since the log began. */
  drawnAh: number | null;
  airDensityKgM3: number | null;
  motors: { output: number | null; rpm: number | null; currentA: number | null }[];
}

const SHORTEST_S = 3;
/** Gusts and sensor noise are averaged over this long before steadiness is judged [s]. */
const SMOOTHING = 1;
/** Just after take-off and just before landing the ground carries or cushions it [s]. */
const NEAR_GROUND = 1.5;
/** Below these it hovers: the power is then within about 3 % of that at rest in the air [m/s]. */
const HOVER = { speed: 2, climb: 0.4 };
const MOST_TURN_RATE = radians(20);
/** Drag shows in the accelerometer as a sideways force: more than this, which a badly levelled one may show too, means speed [m/s²]. */
const HOVER_SIDE_FORCE = 1.2;

/** Within a stretch a trace's greatest and least values differ by no more than `band`, and its size by `most`. */
interface Limit {
  trace: Trace | undefined;
  band?: number;
  most?: number;
}

/** The steady stretches within the spans in which it flew, in order of time. */
export function steadyStretches(series: FlightSeries, airborne: readonly TimeSpan[]): SteadyStretch[] {
  const limits = limitsOf(series).flatMap(({ trace, ...limit }) =>
    trace ? { ...limit, trace: smoothTrace(series, trace, SMOOTHING) } : [],
  );
  if (limits.length === 0) return [];
  const describe = stretchDescriber(series);
  return airborne.flatMap(({ fromS, toS }) => {
    const [from, to] = stepsIn(series, { fromS: fromS + NEAR_GROUND, toS: toS - NEAR_GROUND });
    const runs = steadyRuns(limits, from, to, Math.max(3, Math.round(SHORTEST_S / series.stepS)));
    return runs.map(([first, end]) => describe(spanOfSteps(series, first, end)));
  });
}

function limitsOf(series: FlightSeries): Limit[] {
  const { northMS, eastMS, climbMS, rollRateRadS, pitchRateRadS, yawRateRadS, headingRad, upMS2, powerW } =
    series.channels;
  const effort = throttleTrace(series) ?? powerW;
  const logarithm = combineTraces([effort && smoothTrace(series, effort, SMOOTHING)], (value) =>
    Math.log(Math.max(value, 1e-6)),
  );
  const limits: Limit[] = [
    { trace: northMS, band: 1.2 },
    { trace: eastMS, band: 1.2 },
    { trace: climbMS, band: 0.7 },
    { trace: yawRateRadS ?? rateTrace(series, headingRad), most: MOST_TURN_RATE },
    { trace: tiltTrace(series), most: radians(60) },
  ];
  // With velocities, the effort only has to show that it is not spooling up on the ground.
  if (northMS && climbMS) return [...limits, { trace: logarithm, band: 0.3 }];
  return [
    ...limits,
    { trace: logarithm, band: 0.12 },
    { trace: rollRateRadS, most: MOST_TURN_RATE },
    { trace: pitchRateRadS, most: MOST_TURN_RATE },
    { trace: combineTraces([upMS2], (up) => up / STANDARD_GRAVITY - 1), most: 0.25 },
  ];
}

/** Runs of at least `least` steps that keep all limits. Each is the longest of those that start near it. */
function steadyRuns(limits: (Limit & { trace: Trace })[], from: number, to: number, least: number): [number, number][] {
  const endOfRun = (first: number): number =>
    limits.reduce((end, { trace, band = Infinity, most = Infinity }) => {
      let low = Infinity;
      let high = -Infinity;
      for (let step = first; step < end; step++) {
        const value = trace[step];
        if (value === null || Math.abs(value) > most) return step;
        if (value < low) low = value;
        if (value > high) high = value;
        if (high - low > band) return step;
      }
      return end;
    }, to);
  const runs: [number, number][] = [];
  for (let first = from; first + least <= to; first++) {
    let end = endOfRun(first);
    if (end - first < least) continue;
    // A run that starts in the tail of a manoeuvre has used up its band, and a later start reaches further.
    const stride = Math.ceil(least / 10);
    for (let later = first + stride; end < to && later < Math.min(end, first + least); later += stride) {
      const laterEnd = endOfRun(later);
      if (laterEnd - later > end - first) [first, end] = [later, laterEnd];
    }
    // The ends of a run hold the manoeuvres on either side, as far as the band lets them in.
    const trim = Math.min(Math.floor((end - first - least) / 2), Math.floor(least / 6));
    runs.push([first + trim, end - trim]);
    first = end - 1;
  }
  return runs;
}

function stretchDescriber(series: FlightSeries): (span: TimeSpan) => SteadyStretch {
  const { channels } = series;
  const [speed, tilt, throttle, drawn] = [groundSpeedTrace, tiltTrace, throttleTrace, drawnChargeTrace].map((traceOf) =>
    traceOf(series),
  );
  return (span) => {
    const mean = (trace: Trace | undefined): number | null => meanIn(series, trace, [span]);
    const [speedMS, climbMS, forward, right] = [speed, channels.climbMS, channels.forwardMS2, channels.rightMS2].map(
      mean,
    );
    return {
      kind: kindOf(speedMS, climbMS, forward === null || right === null ? null : Math.hypot(forward, right)),
      ...span,
      voltageV: mean(channels.voltageV),
      currentA: mean(channels.currentA),
      powerW: mean(channels.powerW),
      speedMS,
      northMS: mean(channels.northMS),
      eastMS: mean(channels.eastMS),
      climbMS,
      heightM: mean(channels.heightM),
      tiltRad: mean(tilt),
      throttle: mean(throttle),
      drawnAh: mean(drawn),
      airDensityKgM3: mean(channels.airDensityKgM3),
      motors: series.motors.map(({ output, rpm, currentA }) => ({
        output: mean(output),
        rpm: mean(rpm),
        currentA: mean(currentA),
      })),
    };
  };
}

function kindOf(speed: number | null, climb: number | null, sideForce: number | null): StretchKind {
  if (climb !== null && Math.abs(climb) > HOVER.climb) return climb > 0 ? 'climb' : 'descent';
  if (speed !== null) return speed > HOVER.speed ? 'cruise' : 'hover';
  return (sideForce ?? 0) > HOVER_SIDE_FORCE ? 'steady' : 'hover';
}
