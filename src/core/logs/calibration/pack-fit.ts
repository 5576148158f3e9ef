/** What one flight tells of the pack, against the design's. */
import { bisect } from '../../math/index.ts';
import type { BatteryModel } from '../../parts/index.ts';
import { openCircuitVoltage } from '../../propulsion/index.ts';
import { drawnChargeTrace, meanIn, spansWhere, type TimeSpan } from '../series.ts';
import type { Estimated, LoggedFlight } from './flights.ts';

/** A cell departs from the typical resting curve by about this much, with the meter's error and the sag that lingers [V]. */
const CELL_ERROR = 0.02;
/** Of a resistance that the log does not show, as a share of the design's. */
const UNKNOWN_RESISTANCE = 0.6;
/** The voltage is read over this long, at each end of the log [s]. */
const READING = 3;
/** Past this deviation of its logarithm, the label is the better guide to the capacity. */
const VAGUEST_CAPACITY = 0.12;

/** The state of charge at which the pack rests at this voltage, from 0 to 1. */
export function chargeAtRest(battery: BatteryModel, voltage: number): number {
  const isBelow = (charge: number): boolean => openCircuitVoltage(battery, charge) <= voltage;
  return isBelow(1) ? 1 : isBelow(0) ? bisect(isBelow, 0, 1, 24) : 0;
}

interface PackReading {
  restingV: number;
  errorV: number;
  drawnAh: number;
}

/** At the start of the log and at its end, with the sag added back. Null without a voltage. */
export function packReadings({ log: { series }, report }: LoggedFlight, battery: BatteryModel): PackReading[] | null {
  const { voltageV, currentA } = series.channels;
  const logged = spansWhere(series, (step) => (voltageV?.[step] ?? 0) > 1);
  if (logged.length === 0) return null;
  const [{ fromS }, { toS }] = [logged[0], logged[logged.length - 1]];
  const width = Math.max(READING, series.stepS);
  const ohm = report.pack?.resistanceOhm ?? battery.resistance;
  const ohmError = report.pack?.resistanceSpreadOhm ?? UNKNOWN_RESISTANCE * ohm;
  const drawn = drawnChargeTrace(series);
  const readingIn = (span: TimeSpan): PackReading => {
    const [volts, amperes, drawnAh] = [voltageV, currentA, drawn].map((trace) => meanIn(series, trace, [span]) ?? 0);
    return {
      restingV: volts + ohm * amperes,
      errorV: Math.hypot(CELL_ERROR * battery.cells, ohmError * amperes),
      drawnAh,
    };
  };
  return [readingIn({ fromS, toS: fromS + width }), readingIn({ fromS: toS - width, toS })];
}

/** Whether the log starts at a voltage that the design's pack can have. */
const isSamePack = ([{ restingV }]: PackReading[], battery: BatteryModel): boolean =>
  restingV > 1.03 * openCircuitVoltage(battery, 0) && restingV < 1.05 * openCircuitVoltage(battery, 1);

/** Logarithms of flown over designed. Null where the flight does not tell. */
export function packFactors(
  flight: LoggedFlight,
  battery: BatteryModel,
): { packResistance: Estimated | null; packCapacity: Estimated | null } | 'other-pack' {
  const readings = packReadings(flight, battery);
  if (!readings) return { packResistance: null, packCapacity: null };
  if (!isSamePack(readings, battery)) return 'other-pack';
  const { resistanceOhm: ohm, resistanceSpreadOhm: ohmError } = flight.report.pack ?? {};
  const [start, end] = readings.map(({ restingV, errorV, drawnAh }) => {
    const [low, charge, high] = [-1, 0, 1].map((way) => chargeAtRest(battery, restingV + way * errorV));
    return { charge, error: (high - low) / 2, drawnAh };
  });
  const used = start.charge - end.charge;
  const value = Math.log((3600 * (end.drawnAh - start.drawnAh)) / used / battery.capacity);
  const deviation = Math.hypot(start.error, end.error, 0.02 * used) / used;
  return {
    packResistance: ohm && ohmError ? { value: Math.log(ohm / battery.resistance), deviation: ohmError / ohm } : null,
    packCapacity: used > 0 && Number.isFinite(value) && deviation < VAGUEST_CAPACITY ? { value, deviation } : null,
  };
}
