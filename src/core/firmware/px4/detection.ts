import { linspace } from '../../math/index.ts';
import { busVoltageAt, operatingPoint, packVoltages, thrustResponse } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { hoverCommands } from '../hover-share.ts';
import { roundTo } from '../mixer.ts';
import { afterExpo } from '../thrust-curve.ts';
import { isAtLeast } from '../versions.ts';
import type { SetupBasics } from '../setup-basics.ts';
import type { ExportFigures, ExportWarning } from '../warnings.ts';

/** How PX4 finds a dead motor, by the current that its ESC reports for the allocator's command u, from 0 to 1. */
export interface Px4Detection {
  /** How long the current must be wrong [s]. */
  delayS: number;
  /** Up to 1.17: failed when u is above `leastCommand` and the current below u · `slopeA`. */
  undercurrent: { leastCommand: number; slopeA: number } | null;
  /** From 1.18: failed when the current is more than `offsetA` from u · `slopeA`, either way. */
  band: { slopeA: number; offsetA: number } | null;
}

/** Without currents there are no thresholds to write. Flights then take it that the user has set good ones. */
export const ASSUMED_DETECTION: Px4Detection = { delayS: 0.1, undercurrent: null, band: null };

export const hasCurrentBand = (version: string): boolean => isAtLeast(version, '1.18');

const WATCHED_BEFORE_BAND = 8;

/** A dead motor, counted from 0, is found `delayS` after its command has passed this. Infinity is never. */
export function leastSeenCommand({ undercurrent, band }: Px4Detection, version: string, motor: number): number {
  if (hasCurrentBand(version)) return band ? band.offsetA / band.slopeA : 0;
  return motor < WATCHED_BEFORE_BAND ? (undercurrent?.leastCommand ?? 0) : Infinity;
}

const GREATEST_SLOPE = 50;
const GREATEST_OFFSET = 30;
/** For what the model does not know: airspeed, the sensor's scale, and the motor's own spread. */
const BAND_MARGIN = 1.25;
/** ESC telemetry is good to about this [A]. */
const CURRENT_RESOLUTION = 0.2;
/** A motor that brakes draws no current for about this many of its time constants. */
const BRAKING_LAGS = 3;

/** The band has an upper edge too, which a motor that speeds up crosses for a while [s]. */
const LEAST_BAND_DELAY = 0.3;

type Point = [command: number, current: number];

/** Every healthy motor's steady current over its command, on a full battery and on one at its reserve. */
function healthyCurrents({ powertrain }: Vehicle, expo: number, hover: readonly number[]): Point[] | null {
  const volts = packVoltages(powertrain);
  if (!volts || powertrain.drives.some((drive) => !drive.model)) return null;
  return powertrain.drives.flatMap((drive, rotor) =>
    [volts.full, volts.empty].flatMap((resting) => {
      const points: Point[] = [];
      let last = { throttle: 0, currentA: 0 };
      for (const root of linspace(0.1, 1.5, 15)) {
        const thrust = root * root * drive.maxThrust;
        // The current is greatest while the others hover, and least while all pull as hard.
        const others = resting === volts.full ? hover[rotor] * drive.maxThrust : Math.min(thrust, drive.maxThrust);
        const point = operatingPoint(drive, thrust, (busVoltageAt(drive, others) * resting) / volts.mid) ?? last;
        const within = Math.min(1, (1 - last.throttle) / (point.throttle - last.throttle));
        points.push([
          afterExpo(expo, Math.min(1, point.throttle)),
          last.currentA + within * (point.currentA - last.currentA),
        ]);
        if (point.throttle >= 1) break;
        last = point;
      }
      return points;
    }),
  );
}

function undercurrentOf(points: readonly Point[], hover: number): NonNullable<Px4Detection['undercurrent']> {
  const leastCommand = roundTo(Math.min(0.2, 0.6 * hover), 2);
  const ratios = points.filter(([command]) => command > 0.8 * leastCommand).map(([command, amps]) => amps / command);
  return { leastCommand, slopeA: roundTo(Math.min(GREATEST_SLOPE, 0.5 * Math.min(...ratios)), 2) };
}

/** The line from which healthy motors stray least. Null where no band that holds them all could see a dead one. */
function bandOf(points: readonly Point[], greatest: number): Px4Detection['band'] {
  const [best] = linspace(0.5, 1, 26)
    .map((share) => roundTo(Math.min(GREATEST_SLOPE, share * greatest), 2))
    .map((slopeA) => {
      const stray = Math.max(...points.map(([command, amps]) => Math.abs(amps - command * slopeA)));
      return { slopeA, offsetA: roundTo(BAND_MARGIN * stray + CURRENT_RESOLUTION, 2) };
    })
    .sort((a, b) => a.offsetA / a.slopeA - b.offsetA / b.slopeA);
  return best.offsetA <= GREATEST_OFFSET && best.offsetA < 0.9 * best.slopeA ? best : null;
}

const undetectable = (figures: ExportFigures['failure-undetectable']): ExportWarning => ({
  code: 'failure-undetectable',
  severity: figures.cause === 'out-of-range' ? 'danger' : 'caution',
  figures,
});

/** Thresholds that no healthy motor of this vehicle crosses. The detection is null where there are none. */
export function px4Detection(
  vehicle: Vehicle,
  expo: number,
  { version, versionNamed }: Pick<SetupBasics, 'version' | 'versionNamed'>,
): { detection: Px4Detection | null; warnings: ExportWarning[] } {
  const hover = hoverCommands(vehicle).map((share) => Math.min(1, share));
  const points = healthyCurrents(vehicle, expo, hover);
  if (!points) return { detection: ASSUMED_DETECTION, warnings: [undetectable({ cause: 'no-currents' })] };
  const hoverCommand = Math.min(...hover);
  const fullCurrentA = Math.max(...points.map(([, amps]) => amps));
  const isBand = hasCurrentBand(version);
  const band = isBand ? bandOf(points, fullCurrentA) : null;
  const undercurrent = isBand && versionNamed ? null : undercurrentOf(points, hoverCommand);
  if (isBand ? !band : !(undercurrent && undercurrent.slopeA > CURRENT_RESOLUTION))
    return { detection: null, warnings: [undetectable({ cause: 'out-of-range', fullCurrentA })] };

  const lags = vehicle.powertrain.drives.map(
    (drive, at) => thrustResponse(drive, hover[at] * drive.maxThrust).timeConstant,
  );
  const delayS = roundTo(Math.min(10, Math.max(isBand ? LEAST_BAND_DELAY : 0.1, BRAKING_LAGS * Math.max(...lags))), 2);
  const detection = { delayS, undercurrent, band };
  const leastCommand = leastSeenCommand(detection, version, 0);
  const warnings: ExportWarning[] = [];
  if (leastCommand >= hoverCommand) warnings.push(undetectable({ cause: 'not-at-hover', leastCommand, hoverCommand }));
  if (!isBand && hover.length > WATCHED_BEFORE_BAND)
    warnings.push(undetectable({ cause: 'unwatched', watched: WATCHED_BEFORE_BAND }));
  return { detection, warnings };
}

/**
 * The thresholds in force on a board with these parameters. Where its version is not known, the names that it has tell,
 * and a file with none of them is judged by the newer defaults.
 */
export function detectionOf(values: Partial<Record<string, number>>, version: string | null): Px4Detection {
  const [hasOld, hasNew] = ['FD_ACT_MOT_C2T', 'MOTFAIL_C2T'].map((name) => values[name] !== undefined);
  const isBand = hasNew || (!hasOld && hasCurrentBand(version ?? 'main'));
  const offsetA =
    values.MOTFAIL_OFF ?? values.MOTFAIL_OVER ?? Math.min(values.MOTFAIL_LOW_OFF ?? 10, values.MOTFAIL_HIGH_OFF ?? 10);
  return {
    delayS: isBand ? (values.MOTFAIL_TIME ?? values.MOTFAIL_OVR_TIME ?? 1) : (values.FD_ACT_MOT_TOUT ?? 100) / 1000,
    undercurrent:
      hasOld || !isBand ? { leastCommand: values.FD_ACT_MOT_THR ?? 0.2, slopeA: values.FD_ACT_MOT_C2T ?? 2 } : null,
    band: isBand ? { slopeA: values.MOTFAIL_C2T ?? 35, offsetA } : null,
  };
}

/** Whether some healthy motor crosses these thresholds at some steady command. */
export function stopsHealthyMotor(vehicle: Vehicle, expo: number, { undercurrent, band }: Px4Detection): boolean {
  return (healthyCurrents(vehicle, expo, hoverCommands(vehicle)) ?? []).some(
    ([command, amps]) =>
      (undercurrent && command > undercurrent.leastCommand && amps < command * undercurrent.slopeA) ||
      (band && Math.abs(amps - command * band.slopeA) > band.offsetA),
  );
}
