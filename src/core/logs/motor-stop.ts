import { median, radians, range, sum } from '../math/index.ts';
import type { FlownAirframe } from './airframe.ts';
import { thrustOfOutput } from './balance.ts';
import type { FlightLog } from './flight-log.ts';
import { rateTrace, spansWhere, stepsIn, tiltTrace, type FlightSeries, type TimeSpan } from './series.ts';

/**
 * What shows it. `rpm`: its ESC reports that it stands. `command`: the autopilot asks far more of it than of any other.
 * `fall`: the aircraft drops towards it while its command rises. `off`: the autopilot has switched it off.
 */
export type StopEvidence = 'rpm' | 'command' | 'fall' | 'off';

export interface MotorStop {
  /** In the order of the log's motors. */
  index: number;
  timeS: number;
  evidence: StopEvidence;
}

/** The least mean command at which the motors are holding the aircraft up. */
const WORKING = 0.12;
/** How long each sign must last [s]. */
const LASTING = { rpm: 0.5, command: 1.5, off: 1 };
/** A mixer that misses one motor of eight doubles that motor's command, and one of six triples it. */
const OVERWORKED = { againstMean: 1.7, againstNext: 1.2, opposite: 0.7 };
const FALL = { rise: 0.12, rate: radians(40), calm: radians(45), angle: radians(45), withinS: 2 };

/** The first motor that stopped giving thrust in flight. What follows that is its consequence, so there is only one. */
export function findMotorStop(
  log: FlightLog,
  airborne: readonly TimeSpan[],
  airframe: FlownAirframe,
): MotorStop | null {
  const { series } = log;
  const count = series.motors.length;
  if (count < 3 || series.motors.some(({ output }) => !output)) return null;
  const outputs = range(series.steps).map((step) => series.motors.map(({ output }) => output?.[step] ?? NaN));
  const flying = new Uint8Array(series.steps);
  for (const span of airborne) flying.fill(1, ...stepsIn(series, span));
  const tilt = tiltTrace(series);
  const working = outputs.map((commands, step) => flying[step] === 1 && sum(commands) / count > WORKING);
  const isWorking = (step: number): boolean => working[step];
  const leaders = outputs.map((commands) => commands.indexOf(Math.max(...commands)));

  const stops = range(count).flatMap((index) => {
    const others = (values: number[]): number[] => values.filter((_, other) => other !== index);
    const onsets = (evidence: keyof typeof LASTING, holds: (step: number) => boolean): MotorStop[] =>
      spansWhere(series, (step) => isWorking(step) && holds(step))
        .filter(({ fromS, toS }) => toS - fromS >= LASTING[evidence] - 1e-6)
        // One that lies on its side after a crash is not failing in flight.
        .filter(({ fromS }) => (tilt?.[stepsIn(series, { fromS: fromS - 0.5, toS: fromS })[0]] ?? 0) < radians(60))
        .map(({ fromS }) => ({ index, timeS: fromS, evidence }));
    const isStanding = (step: number): boolean => {
      if (leaders[step] !== index) return false;
      const speeds = series.motors.map(({ rpm }) => rpm?.[step] ?? NaN);
      const rest = others(outputs[step]);
      // While only its reports fail, its command stays with the others'.
      return speeds[index] < 0.25 * median(others(speeds)) && outputs[step][index] > Math.max(...rest) + 0.05;
    };
    const isOverworked = (step: number): boolean => {
      if (leaders[step] !== index) return false;
      const thrusts = outputs[step].map((output) => thrustOfOutput(log.outputCurve, output));
      const [own, rest] = [thrusts[index], others(thrusts)];
      const isPinned = own > 0.98 && Math.min(...rest) < 0.3 && Math.max(...rest) < 0.95;
      // A quadcopter has no other motor to make up for it, so there the command runs to its limit.
      if (isPinned || count <= 4) return isPinned;
      return (
        own > (OVERWORKED.againstMean * sum(rest)) / rest.length &&
        own > OVERWORKED.againstNext * Math.max(...rest) &&
        Math.min(...rest) < OVERWORKED.opposite * median(rest)
      );
    };
    const isOff = (step: number): boolean => outputs[step][index] < 0.01 && median(others(outputs[step])) > 2 * WORKING;
    return [
      ...(series.motors.every(({ rpm }) => rpm) ? onsets('rpm', isStanding) : []),
      ...onsets('command', isOverworked),
      ...onsets('off', isOff),
      ...(airframe.motors.length === count
        ? falls(series, outputs, isWorking, index, airframe.motors[index].position)
        : []),
    ];
  });
  // The mixer idles the motor opposite one that has failed, which is no failure of its own.
  const rank = ({ timeS, evidence }: MotorStop): number =>
    timeS + (evidence === 'off' ? 2 : evidence === 'rpm' ? -1 : 0);
  return stops.sort((a, b) => rank(a) - rank(b))[0] ?? null;
}

/**
 * A quadcopter tumbles within half a second, and then every command swings. But at the start, one command rises while
 * its corner drops ever faster, which no manoeuvre does.
 */
function falls(
  series: FlightSeries,
  outputs: number[][],
  isWorking: (step: number) => boolean,
  index: number,
  [x, y]: readonly number[],
): MotorStop[] {
  const { rollRateRadS, pitchRateRadS, rollRad, pitchRad } = series.channels;
  const [roll, pitch] = [rollRateRadS ?? rateTrace(series, rollRad), pitchRateRadS ?? rateTrace(series, pitchRad)];
  const arm = Math.hypot(x, y);
  if (!roll || !pitch || arm === 0 || series.stepS > 0.25) return [];
  const second = Math.round(1 / series.stepS);
  const rate = (step: number): number => Math.hypot(roll[step] ?? NaN, pitch[step] ?? NaN);
  const drop = (step: number): number => ((roll[step] ?? NaN) * y - (pitch[step] ?? NaN) * x) / arm;
  const lead = (step: number, motor = index): number =>
    outputs[step][motor] - sum(outputs[step]) / outputs[step].length;
  for (let step = second; step < series.steps - 4; step++) {
    if (!isWorking(step) || !(Math.max(drop(step + 2), drop(step + 3)) - drop(step - 1) > FALL.rate)) continue;
    const before = range(second - 1).map((back) => step - 2 - back);
    if (!before.every((earlier) => isWorking(earlier) && rate(earlier) < FALL.calm)) continue;
    const rises = outputs[step].map(
      (_, motor) =>
        Math.min(...range(3).map((k) => lead(step + k, motor))) - median(before.map((earlier) => lead(earlier, motor))),
    );
    const turned = sum(range(FALL.withinS * second).map((k) => rate(step + k) || 0)) * series.stepS;
    if (rises[index] > FALL.rise && rises[index] === Math.max(...rises) && turned > FALL.angle) {
      return [{ index, timeS: Number((series.startS + step * series.stepS).toFixed(3)), evidence: 'fall' }];
    }
  }
  return [];
}
