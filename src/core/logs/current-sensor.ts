import { SEA_LEVEL_DENSITY, STANDARD_GRAVITY } from '../aero/index.ts';
import type { WarningOf } from '../common/index.ts';
import { median, sum } from '../math/index.ts';
import type { FlownAirframe } from './airframe.ts';
import type { FlightLog } from './flight-log.ts';
import { durationOf, meanIn, spansWhere, throttleTrace, valuesIn, type TimeSpan } from './series.ts';
import type { SteadyStretch } from './stretches.ts';

export interface CurrentFigures {
  'no-current': Record<string, never>;
  /**
   * `noise`: it does not follow the motors. `low` and `high`: no aircraft, or none of this `massKg`, flies on it.
   * `capacity`: it adds up to more than the pack holds.
   */
  'current-implausible': {
    cause: 'noise' | 'low' | 'high' | 'capacity';
    currentA: number;
    powerW?: number;
    massKg?: number;
    usedAh?: number;
    capacityAh?: number;
  };
  /** The battery's sensor against the sum of the ESCs' own. */
  'current-disagrees': { batteryA: number; escsA: number };
  'current-from-escs': Record<string, never>;
}

/** The smallest multirotors hover on about 2 A, and the largest on some hundreds [A]. */
const FLYING_CURRENT = { least: 0.5, most: 2000 };
/** Hover takes 1.5 to 3 times momentum theory's power, and up to 7 times in the smallest aircraft. */
const TIMES_IDEAL = { least: 1.1, most: 10 };
/** From the largest, slowest rotors to the smallest ducts [W/kg]. */
const POWER_PER_MASS = { least: 35, most: 1200 };
const ARDUPILOT = { monitorFromEscs: 9, defaultCapacity: 3300 };

type Implausible = CurrentFigures['current-implausible'];

export function currentFindings(
  log: FlightLog,
  airborne: readonly TimeSpan[],
  hover: SteadyStretch | null,
  airframe: FlownAirframe,
): WarningOf<CurrentFigures>[] {
  const { series, parameters } = log;
  if (airborne.length === 0) return [];
  const currentA = meanIn(series, series.channels.currentA, airborne);
  if (currentA === null) return series.channels.powerW ? [] : [{ code: 'no-current', severity: 'note', figures: {} }];
  const doubt = isNoise(log, airborne, currentA)
    ? { cause: 'noise' as const }
    : (impossibleSize(log, currentA) ?? impossibleHover(hover, airframe));
  if (doubt) return [{ code: 'current-implausible', severity: 'caution', figures: { currentA, ...doubt } }];

  if (parameters.BATT_MONITOR === ARDUPILOT.monitorFromEscs)
    return [{ code: 'current-from-escs', severity: 'note', figures: {} }];
  const escsA = sum(series.motors.map((motor) => meanIn(series, motor.currentA, airborne) ?? NaN));
  const disagrees = escsA > 0 && Math.abs(Math.log(escsA / currentA)) > Math.log(1.3);
  return disagrees ? [{ code: 'current-disagrees', severity: 'note', figures: { batteryA: currentA, escsA } }] : [];
}

/** It reads as much with the motors idle as in flight, or it jumps about by more than its own size. */
function isNoise({ series }: FlightLog, airborne: readonly TimeSpan[], flying: number): boolean {
  const { currentA } = series.channels;
  const throttle = throttleTrace(series);
  const usual = meanIn(series, throttle, airborne) ?? 0;
  const idling = throttle ? spansWhere(series, (step) => (throttle[step] ?? 1) < usual / 3) : [];
  const idle = valuesIn(series, currentA, idling);
  if (durationOf(idling) >= 1 && idle.length > 0 && median(idle) > 0.7 * flying) return true;
  const values = valuesIn(series, currentA, airborne);
  const jitter = median(values.slice(2).map((value, step) => Math.abs(value - values[step])));
  return jitter > 0.5 * Math.abs(flying);
}

function impossibleSize({ usedAh, parameters }: FlightLog, currentA: number): Omit<Implausible, 'currentA'> | null {
  if (currentA < FLYING_CURRENT.least) return { cause: 'low' };
  if (currentA > FLYING_CURRENT.most) return { cause: 'high' };
  const stated = Number(parameters.BATT_CAPACITY ?? parameters.BAT1_CAPACITY ?? parameters.BAT_CAPACITY);
  const capacityAh = stated / 1000;
  const isPast = usedAh !== null && stated > 100 && stated !== ARDUPILOT.defaultCapacity && usedAh > 1.5 * capacityAh;
  return isPast ? { cause: 'capacity', usedAh, capacityAh } : null;
}

function impossibleHover(
  hover: SteadyStretch | null,
  { massKg, discAreaM2 }: FlownAirframe,
): Omit<Implausible, 'currentA'> | null {
  if (!hover?.powerW || !massKg) return null;
  const { powerW } = hover;
  const ideal = discAreaM2 && (massKg * STANDARD_GRAVITY) ** 1.5 / Math.sqrt(2 * SEA_LEVEL_DENSITY * discAreaM2);
  const [size, { least, most }] = ideal ? [powerW / ideal, TIMES_IDEAL] : [powerW / massKg, POWER_PER_MASS];
  return size < least || size > most ? { cause: size < least ? 'low' : 'high', powerW, massKg } : null;
}
