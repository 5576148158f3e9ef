import { median, quantile } from '../math/index.ts';
import type { FlightLog } from './flight-log.ts';
import { smoothTrace, spansWhere, throttleTrace, type FlightSeries, type TimeSpan, type Trace } from './series.ts';

/** Idling motors stay below the first share of their range, and only the strongest racers hover below the second. */
const MOST_IDLE_OUTPUT = 0.15;
const USUAL_FLYING_OUTPUT = 0.2;
/** Of the power that the flight's upper quartile draws. */
const LEAST_FLYING_POWER = 0.4;
/** A racer's dive with the throttle shut is shorter, and a stay on the ground longer [s]. */
const LONGEST_DIVE = 4;
const SHORTEST_FLIGHT = 1;

/** From each take-off to its landing: by the autopilot's land detector, or else by the motors' effort or the speed. */
export function airborneSpans({ detectedAirborne, series }: FlightLog): TimeSpan[] {
  if (detectedAirborne) return detectedAirborne;
  const flights: TimeSpan[] = [];
  for (const span of spansWhere(series, flyingTest(series))) {
    const last = flights.at(-1);
    if (last && span.fromS - last.toS <= LONGEST_DIVE) last.toS = span.toS;
    else flights.push(span);
  }
  return flights.filter(({ fromS, toS }) => toS - fromS >= SHORTEST_FLIGHT);
}

function flyingTest(series: FlightSeries): (step: number) => boolean {
  const above = (trace: Trace, least: number) => (step: number) => (trace[step] ?? 0) > least;
  const throttle = throttleTrace(series);
  if (throttle) {
    const usual = median(throttle.filter((value): value is number => (value ?? 0) > MOST_IDLE_OUTPUT));
    return above(throttle, Math.min(USUAL_FLYING_OUTPUT, 0.75 * (usual || 1)));
  }
  const { powerW, currentA, heightM = [] } = series.channels;
  const draw = powerW ?? currentA;
  if (!draw) return above(heightM, 1);
  const smooth = smoothTrace(series, draw, 0.5);
  const values = smooth.filter((value) => value !== null);
  // A long wait on the ground must not set the level of flight.
  const idle = quantile(values, 0.99) / 10;
  const usual = quantile(
    values.filter((value) => value > idle),
    0.75,
  );
  return above(smooth, LEAST_FLYING_POWER * usual);
}
