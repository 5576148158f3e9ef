/** A flight's steady stretches, pooled by speed and climb. A long hover is one fact, not a thousand. */
import { groupBy } from '../../common/index.ts';
import { sum, type Vec3 } from '../../math/index.ts';
import { combineTraces, durationOf, meanIn, rateTrace, type Trace } from '../series.ts';
import type { LoggedFlight, TypedHover } from './flights.ts';

/** Means. What the log lacks is null. */
export interface FlownCondition {
  timeS: number;
  /** Over the ground: north, east and up. */
  velocity: Vec3;
  acceleration: Vec3;
  /** Otherwise it only looked like a hover. */
  knowsSpeed: boolean;
  voltageV: number | null;
  powerW: number | null;
  command: number | null;
  /** The north and east parts of the body's up axis. */
  lean: [number, number] | null;
}

/** Stretches within these steps of level speed and of climb are pooled [m/s]. */
const STEP = { level: 2, climb: 1 };

export function flownConditions({ log: { series }, report }: LoggedFlight): FlownCondition[] {
  const { northMS, eastMS, climbMS, rollRad, pitchRad, headingRad, voltageV, powerW } = series.channels;
  const { sin, cos } = Math;
  const attitude = [rollRad, pitchRad, headingRad];
  const leans = [
    combineTraces(
      attitude,
      (roll, pitch, heading) => -cos(heading) * sin(pitch) * cos(roll) - sin(heading) * sin(roll),
    ),
    combineTraces(attitude, (roll, pitch, heading) => cos(heading) * sin(roll) - sin(heading) * sin(pitch) * cos(roll)),
  ];
  const velocities = [northMS, eastMS, climbMS];
  const accelerations = velocities.map((trace) => rateTrace(series, trace));
  const groups = groupBy(
    report.stretches.filter(({ kind }) => kind !== 'steady'),
    (stretch) =>
      [(stretch.northMS ?? 0) / STEP.level, (stretch.eastMS ?? 0) / STEP.level, (stretch.climbMS ?? 0) / STEP.climb]
        .map(Math.round)
        .join(),
  );
  return [...groups.values()].map((spans) => {
    const mean = (trace: Trace | undefined): number | null => meanIn(series, trace, spans);
    const vector = (traces: (Trace | undefined)[]): Vec3 => traces.map((trace) => mean(trace) ?? 0) as Vec3;
    const positive = (value: number | null): number | null => (value !== null && value > 0 ? value : null);
    const [north, east] = leans.map(mean);
    const timeS = durationOf(spans);
    const knowsSpeed = mean(northMS) !== null;
    return {
      timeS,
      velocity: vector(velocities),
      acceleration: vector(accelerations),
      knowsSpeed,
      voltageV: positive(mean(voltageV)),
      powerW: positive(mean(powerW)),
      command: positive(sum(spans.map((span) => (span.throttle ?? NaN) * durationOf([span]))) / timeS),
      lean: north === null || east === null || !knowsSpeed ? null : [north, east],
    };
  });
}

/** A figure that is read off a screen counts as this much steady flight [s]. */
const GLANCE = 5;

export const typedCondition = ({ voltageV, currentA }: TypedHover): FlownCondition => ({
  timeS: GLANCE,
  velocity: [0, 0, 0],
  acceleration: [0, 0, 0],
  knowsSpeed: true,
  voltageV,
  powerW: voltageV * currentA,
  command: null,
  lean: null,
});
