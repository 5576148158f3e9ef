import {
  spareWithRotorOut,
  atEachLevel,
  failureCases,
  verdictOf,
  type FailureCase,
  type Level,
  type Verdict,
} from '../authority/index.ts';
import { median, sum } from '../math/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import { thrustOfOutput } from './balance.ts';
import type { FlightLog } from './flight-log.ts';
import type { FlightReport } from './report.ts';
import { combineTraces, valuesIn } from './series.ts';

/** Of the voltage, where the log does not show the pack's own. */
const TYPICAL_SAG = 0.03;

/**
 * The share of full thrust that hovering took, with the sag that full thrust would bring. Without slow, steady flight
 * the median of the whole flight stands in. Null without the motors' commands.
 */
export function flownHoverShare({ outputCurve, series }: FlightLog, report: FlightReport): number | null {
  const { balance, pack, hover, flights } = report;
  const meanThrust = (...outputs: number[]): number =>
    sum(outputs.map((output) => thrustOfOutput(outputCurve, output))) / outputs.length;
  const outputs = series.motors.map(({ output }) => output);
  const share = balance?.offset
    ? meanThrust(...balance.motors.map(({ output }) => output ?? NaN))
    : median(valuesIn(series, combineTraces(outputs, meanThrust), flights));
  const sag = pack?.sagV == null ? TYPICAL_SAG : Math.min(0.3, pack.sagV / (hover?.voltageV || pack.lowestV || 1));
  // With v the voltage at full thrust over that in hover, the current grows by v² / share^1.5: v = 1 + sag - load · v².
  const load = sag / share ** 1.5;
  const voltage = (2 * (1 + sag)) / (1 + Math.sqrt(1 + 4 * load * (1 + sag)));
  return share > 0 ? Math.min(1, share / voltage ** 1.8) : null;
}

/** Whether an aircraft survives the loss of any one motor, and with how much more or less on board. */
export interface Survival {
  healthy: Verdict;
  failures: FailureCase[];
  /** For the worst motor. Negative when mass must come off, and null when that cannot help. */
  extraPayloadKg: Record<Level, number | null>;
}

export const survivalOf = (vehicle: Vehicle): Survival => ({
  healthy: verdictOf(vehicle),
  failures: failureCases(vehicle),
  extraPayloadKg: atEachLevel((level) => spareWithRotorOut(vehicle, level)),
});
