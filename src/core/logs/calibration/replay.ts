/** Runs a design along a logged path. */
import { steadyFlight } from '../../flight/index.ts';
import { range, sum, type Vec3 } from '../../math/index.ts';
import { busVoltage, isElectric, openCircuitVoltage } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { meanIn, rateTrace, smoothTrace, throttleTrace, type TimeSpan, type Trace } from '../series.ts';
import { meanCommandOf, throughAir, type LoggedFlight, type WindVelocity } from './flights.ts';
import { chargeAtRest, packReadings } from './pack-fit.ts';

/** One value for each of `piecesOf`. */
export interface PathFigures {
  powerW: Trace;
  voltageV: Trace;
  /** The mean of the ESCs' commands. */
  throttle: Trace;
  /** Over the pieces in which the log has a power, or over all where it has none. Null without a power. */
  energyJ: number | null;
}

const SHORTEST_PIECE_S = 1;
const MOST_PIECES = 600;

/** The time in the air, up to any motor's stop, in even pieces. */
export function piecesOf({ report, log }: LoggedFlight): TimeSpan[] {
  const width = Math.max(SHORTEST_PIECE_S, log.series.stepS, report.airborneS / MOST_PIECES);
  const stopS = report.findings.find(({ code }) => code === 'motor-stopped')?.timeS ?? Infinity;
  return report.flights.flatMap(({ fromS, toS }) =>
    range(Math.max(0, Math.floor((Math.min(toS, stopS) - fromS) / width))).map((piece) => ({
      fromS: fromS + piece * width,
      toS: fromS + (piece + 1) * width,
    })),
  );
}

const meansOf = ({ log }: LoggedFlight, trace: Trace | undefined, pieces: TimeSpan[]): Trace =>
  pieces.map((piece) => meanIn(log.series, trace, [piece]));

function energyOf(powers: Trace, pieces: TimeSpan[]): number | null {
  if (powers.every((power) => power === null)) return null;
  return sum(pieces.map(({ fromS, toS }, piece) => (powers[piece] ?? 0) * (toS - fromS)));
}

export function flownFigures(flight: LoggedFlight, pieces: TimeSpan[]): PathFigures {
  const { series } = flight.log;
  const { channels } = series;
  const [powerW, voltageV, throttle] = [channels.powerW, channels.voltageV, throttleTrace(series)].map((trace) =>
    meansOf(flight, trace, pieces),
  );
  return { powerW, voltageV, throttle, energyJ: energyOf(powerW, pieces) };
}

/**
 * Each piece is trimmed flight at the logged velocity and acceleration, and a hover where those are not logged. The pack
 * starts at the charge that the log's first voltage shows. Null unless the vehicle is electric and hovers.
 */
export function predictedFigures(
  vehicle: Vehicle,
  flight: LoggedFlight,
  pieces: TimeSpan[],
  wind: WindVelocity,
): PathFigures | null {
  const { powertrain } = vehicle;
  const fly = steadyFlight(vehicle);
  if (!fly || !isElectric(powertrain)) return null;
  const { battery } = powertrain;
  const { series } = flight.log;
  const { northMS, eastMS, climbMS, powerW: logged } = series.channels;
  const speeds = [northMS, eastMS, climbMS].map((trace) => trace && smoothTrace(series, trace, 0.5));
  const velocities = speeds.map((trace) => meansOf(flight, trace, pieces));
  const accelerations = speeds.map((trace) => meansOf(flight, rateTrace(series, trace), pieces));
  const commandOf = meanCommandOf(vehicle);
  let charge = chargeAtRest(battery, packReadings(flight, battery)?.[0].restingV ?? Infinity);

  const points = pieces.map(({ fromS, toS }, piece) => {
    const vector = (traces: Trace[]): Vec3 => traces.map((trace) => trace[piece] ?? 0) as Vec3;
    const { load } = fly({ velocity: throughAir(vector(velocities), wind), acceleration: vector(accelerations) });
    if (!load) return null;
    const voltage = busVoltage(battery, load, openCircuitVoltage(battery, charge));
    const current = Math.max(0, load.power / voltage + load.current);
    charge -= (current * (toS - fromS)) / battery.capacity;
    return { power: voltage * current, voltage, throttle: commandOf(load, voltage) };
  });
  const powerW = points.map((point) => point?.power ?? null);
  const compared = logged ? meansOf(flight, logged, pieces).map((flown, piece) => flown && powerW[piece]) : powerW;
  return {
    powerW,
    voltageV: points.map((point) => point?.voltage ?? null),
    throttle: points.map((point) => point?.throttle ?? null),
    energyJ: energyOf(compared, pieces),
  };
}
