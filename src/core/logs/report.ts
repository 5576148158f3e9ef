import { gravestFirst, type WarningOf } from '../common/index.ts';
import { radians, sum } from '../math/index.ts';
import { airborneSpans } from './airborne.ts';
import { UNKNOWN_AIRFRAME, type FlownAirframe } from './airframe.ts';
import { balanceFindings, balanceOf, type Balance, type BalanceFigures } from './balance.ts';
import { currentFindings, type CurrentFigures } from './current-sensor.ts';
import type { FlightLog, ReadingFigures } from './flight-log.ts';
import { findMotorStop, type StopEvidence } from './motor-stop.ts';
import { packInFlight, type PackInFlight } from './pack.ts';
import { durationOf, spansWhere, tiltTrace, valuesIn, type TimeSpan } from './series.ts';
import { steadyStretches, type SteadyStretch } from './stretches.ts';

export interface FlightFigures {
  'simulated-log': Record<string, never>;
  'never-airborne': Record<string, never>;
  'no-steady-hover': Record<string, never>;
  'no-motor-outputs': Record<string, never>;
  'motor-stopped': { motor: number; timeS: number; evidence: StopEvidence };
  /** Some motor was at full command for so long, which is this share of the flight. */
  'motors-saturated': { timeS: number; share: number };
  'turned-over': { timeS: number };
  /** The design that the log was held against has another number of rotors. */
  'other-aircraft': { motors: number; rotors: number };
}

/** `motor-stopped` repeats two of its figures beside its code, for scripts. */
export type FlightFinding = WarningOf<FlightFigures & BalanceFigures & CurrentFigures & ReadingFigures> & {
  motor?: number;
  timeS?: number;
};

/** What a flight shows. Times are on the log's own clock, and a figure that the log cannot tell is null. */
export interface FlightReport extends Pick<
  FlightLog,
  | 'format'
  | 'firmware'
  | 'simulated'
  | 'motorCount'
  | 'session'
  | 'sessions'
  | 'startS'
  | 'durationS'
  | 'usedAh'
  | 'window'
> {
  airborneS: number;
  /** From each take-off to its landing. */
  flights: TimeSpan[];
  energyJ: number | null;
  /** The longest steady hover. */
  hover: SteadyStretch | null;
  /** Up to the time when a motor stopped. */
  stretches: SteadyStretch[];
  pack: PackInFlight | null;
  balance: Balance | null;
  saturatedS: number | null;
  findings: FlightFinding[];
}

const NOTABLE_SATURATION = 0.01;

export function reportFlight(log: FlightLog, airframe: FlownAirframe = UNKNOWN_AIRFRAME): FlightReport {
  const { format, firmware, simulated, motorCount, session, sessions, startS, durationS, usedAh, window, series } = log;
  const flights = airborneSpans(log);
  const airborneS = durationOf(flights);
  const stop = findMotorStop(log, flights, airframe);
  const sound = flights.flatMap(({ fromS, toS }) =>
    fromS < (stop?.timeS ?? Infinity) ? { fromS, toS: Math.min(toS, stop?.timeS ?? toS) } : [],
  );
  const stretches = steadyStretches(series, sound);
  const [hover = null] = stretches
    .filter(({ kind }) => kind === 'hover')
    .sort((a, b) => durationOf([b]) - durationOf([a]));
  const balance = balanceOf(log, stretches, airframe);
  const { saturated, powerW } = series.channels;
  const saturatedS = saturated ? sum(valuesIn(series, saturated, flights)) * series.stepS : null;

  const findings: FlightFinding[] = currentFindings(log, flights, hover, airframe);
  const trustsCurrent = !findings.some(({ code }) => code === 'current-implausible');
  if (stop) {
    const { timeS, evidence, index } = stop;
    const motor = airframe.motors[index]?.number ?? index + 1;
    findings.push({ code: 'motor-stopped', severity: 'danger', figures: { motor, timeS, evidence }, motor, timeS });
  } else findings.push(...turnOver(log, flights));
  if (balance) findings.push(...balanceFindings(balance, airframe, log.outputCurve));
  if (saturatedS && saturatedS > NOTABLE_SATURATION * airborneS) {
    const share = Math.min(1, saturatedS / airborneS);
    findings.push({
      code: 'motors-saturated',
      severity: share > 0.05 ? 'caution' : 'note',
      figures: { timeS: saturatedS, share },
    });
  }
  if (simulated) findings.push({ code: 'simulated-log', severity: 'caution', figures: {} });
  if (flights.length === 0) findings.push({ code: 'never-airborne', severity: 'caution', figures: {} });
  else if (!hover) findings.push({ code: 'no-steady-hover', severity: 'note', figures: {} });
  if (series.motors.length === 0 && flights.length > 0)
    findings.push({ code: 'no-motor-outputs', severity: 'note', figures: {} });

  return {
    ...{ format, firmware, simulated, motorCount, session, sessions, startS, durationS, airborneS, flights, usedAh },
    energyJ: powerW ? sum(powerW.map((power) => power ?? 0)) * series.stepS : null,
    ...{ hover, window, stretches },
    pack: packInFlight(log, flights, trustsCurrent),
    ...{ balance, saturatedS },
    findings: gravestFirst([...findings, ...log.notes]),
  };
}

/** Racers roll for fun, and the other autopilots seldom do. */
function turnOver({ series, autopilot }: FlightLog, flights: readonly TimeSpan[]): FlightFinding[] {
  const tilt = autopilot === 'px4' || autopilot === 'ardupilot' ? tiltTrace(series) : undefined;
  const first = spansWhere(series, (step) => (tilt?.[step] ?? 0) > radians(90)).find(({ fromS }) =>
    flights.some((flight) => fromS > flight.fromS && fromS < flight.toS),
  );
  return first ? [{ code: 'turned-over', severity: 'caution', figures: { timeS: first.fromS } }] : [];
}

/** The findings for which nothing may be calibrated on this flight. */
export const barsToCalibration = ({ findings }: FlightReport): FlightFinding[] =>
  findings.filter(({ code }) =>
    ['simulated-log', 'current-implausible', 'never-airborne', 'other-aircraft'].includes(code),
  );
