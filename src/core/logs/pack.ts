import { inner, median, OrthonormalBasis, range, sum } from '../math/index.ts';
import type { FlightLog } from './flight-log.ts';
import {
  drawnChargeTrace,
  durationOf,
  meanIn,
  smoothTrace,
  valuesIn,
  type FlightSeries,
  type TimeSpan,
} from './series.ts';

/** A figure that the log cannot tell is null. */
export interface PackInFlight {
  /** At rest before take-off, and after landing. */
  startV: number | null;
  endV: number | null;
  /** In flight, over half a second. */
  lowestV: number;
  /** Of the whole pack with its leads, over some seconds, and one standard deviation of that. */
  resistanceOhm: number | null;
  resistanceSpreadOhm: number | null;
  /** What the flight's usual load takes off the voltage. */
  sagV: number | null;
}

/** The voltage's errors stay alike for about this long [s]. */
const MEMORY = 5;
/** Cells go on sagging for a minute, so no one figure holds more closely than this. */
const LEAST_SPREAD = 0.1;

export function packInFlight(
  { series }: FlightLog,
  airborne: readonly TimeSpan[],
  trustsCurrent: boolean,
): PackInFlight | null {
  const { voltageV, currentA } = series.channels;
  const flown = valuesIn(series, voltageV && smoothTrace(series, voltageV, 0.5), airborne);
  if (flown.length === 0) return null;
  const [takeOff, landing] = [airborne[0].fromS, airborne[airborne.length - 1].toS];
  const mean = (fromS: number, toS: number): number | null => meanIn(series, voltageV, [{ fromS, toS }]);
  const startV = mean(takeOff - 6, takeOff - 1) ?? mean(takeOff - 1, takeOff - 0.3);
  const loadedV = mean(takeOff + 3, Math.min(takeOff + 8, landing));
  const fit = trustsCurrent ? fitResistance(series) : null;
  const sagV = fit
    ? fit.ohm * median(valuesIn(series, currentA, airborne))
    : startV && loadedV && Math.max(0, startV - loadedV);
  return {
    startV,
    endV: mean(landing + 1, landing + 6),
    lowestV: flown.reduce((least, voltage) => Math.min(least, voltage)),
    resistanceOhm: fit?.ohm ?? null,
    resistanceSpreadOhm: fit?.spread ?? null,
    sagV: durationOf(airborne) > 3 ? sagV : null,
  };
}

/** Least squares of V = V₀(charge) - R · I, with V₀ a polynomial. Null unless the current varied enough to tell R. */
function fitResistance(series: FlightSeries): { ohm: number; spread: number } | null {
  const { voltageV, currentA } = series.channels;
  const drawn = drawnChargeTrace(series);
  if (!voltageV || !currentA || !drawn) return null;
  const [voltage, current] = [voltageV, currentA].map((trace) => smoothTrace(series, trace, 1));
  const steps = range(series.steps).filter((step) => voltage[step] !== null && current[step] !== null);
  const [volts, amperes, charges] = [voltage, current, drawn].map((trace) => steps.map((step) => trace[step] ?? 0));
  const used = Math.abs(charges.at(-1) ?? 0) || 1;
  const timeS = steps.length * series.stepS;
  // A long flight goes round the bends of the discharge curve.
  const degree = timeS > 300 ? 5 : timeS > 120 ? 3 : 1;
  const trend = new OrthonormalBasis();
  for (let power = 0; power <= degree; power++)
    trend.add(
      charges.map((charge) => (charge / used) ** power),
      1e-9,
    );
  const [v, i] = [volts, amperes].map((values) => trend.split(values).rest);
  const variation = inner(i, i);
  if (!(Math.sqrt(variation / steps.length) > (0.03 * sum(amperes)) / steps.length)) return null;
  const ohm = -inner(v, i) / variation;
  const misfit = Math.max(0, inner(v, v) - ohm ** 2 * variation);
  const error = Math.sqrt(misfit / variation / Math.max(1, timeS / MEMORY));
  return ohm > 3 * error && ohm > 1e-5 ? { ohm, spread: Math.hypot(error, LEAST_SPREAD * ohm) } : null;
}
