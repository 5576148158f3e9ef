import { clamp, linspace, sum } from '../math/index.ts';
import type { BenchRun } from '../parts/index.ts';
import { busVoltageAt, operatingPoint, partsOf, type Drive } from '../propulsion/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import type { ExportWarning } from './warnings.ts';

/** thrust = expo · x² + (1 - expo) · x, both from 0 to 1: PX4's `THR_MDL_FAC` and ArduPilot's `MOT_THST_EXPO`. */
export interface ThrustCurve {
  expo: number;
  /** Whether it was fitted to thrust-stand points. Otherwise it is an estimate. */
  fitted: boolean;
  /** The thrust at x = 0 and x = 1, as shares of the rotor's greatest, which a throttle cap may lower. */
  span: [least: number, most: number];
}

/** The part of the command range over which x runs from 0 to 1. */
export type CommandRange = readonly [least: number, most: number];
const WHOLE_RANGE: CommandRange = [0, 1];
/** The defaults of `MOT_SPIN_MIN` and `MOT_SPIN_MAX`. */
export const ARDUPILOT_SPIN_RANGE: CommandRange = [0.15, 0.95];

/** Too high an expo makes the loop gain soar at low throttle, so only a measurement may exceed this. */
const GREATEST_ESTIMATE = 0.75;
/** ArduPilot's default, for a propulsor of which nothing is known. */
const TYPICAL_EXPO = 0.65;

/** What `rootShare` comes to on usual drives. */
export const TYPICAL_ROOT_SHARE = 0.7;

type Point = [command: number, thrust: number];

/** The curve of the vehicle's rotors. Unlike rotors share their mean, since each firmware has only one. */
export function thrustCurve({ powertrain }: Vehicle, commands: CommandRange = WHOLE_RANGE): ThrustCurve {
  const curves = powertrain.drives.map((drive) => driveCurve(drive, commands));
  const mean = (pick: (curve: ThrustCurve) => number): number => sum(curves.map(pick)) / curves.length;
  const fitted = curves.every((curve) => curve.fitted);
  const expo = clamp(
    mean((curve) => curve.expo),
    0,
    fitted ? 1 : GREATEST_ESTIMATE,
  );
  return { expo: Number(expo.toFixed(2)), fitted, span: [mean(({ span }) => span[0]), mean(({ span }) => span[1])] };
}

export const curveNote = (parameter: string, { expo, fitted }: ThrustCurve): ExportWarning => ({
  code: fitted ? 'thrust-curve-fitted' : 'thrust-curve-estimated',
  severity: 'note',
  figures: { parameter, expo },
});

function driveCurve(drive: Drive, [least, most]: CommandRange): ThrustCurve {
  if (drive.linear) return { expo: TYPICAL_EXPO, fitted: false, span: [0, 1] };
  const measured = nearestSweep(partsOf(drive.propulsor).benchRun?.points ?? [], busVoltageAt(drive, drive.maxThrust));
  const fitted = measured !== undefined;
  const square = squareShare(measured ?? modelPoints(drive));
  const thrustAt = (command: number): number => afterExpo(square, command) / afterExpo(square, drive.maxThrottle);
  const span: [number, number] = [thrustAt(least), thrustAt(most)];
  return { expo: (square * (most - least) ** 2) / (afterExpo(square, most) - afterExpo(square, least)), fitted, span };
}

/**
 * How a rotor's thrust share s follows its ESC's command c about hover: c = a √s + (1 - a) s. The first term is the
 * motor's back EMF, and the second the drop in its windings and in the battery. This is a, fitted at the share `hover`.
 * Under a throttle cap, both s and c are shares of what the cap allows.
 */
export function rootShare(drive: Drive, hover: number): number {
  if (drive.linear) return TYPICAL_ROOT_SHARE;
  const share = clamp(hover, 1e-3, 0.9);
  const { expo, fitted } = driveCurve(drive, WHOLE_RANGE);
  const duty = fitted
    ? beforeExpo(expo, share * afterExpo(expo, drive.maxThrottle))
    : operatingPoint(drive, share * drive.maxThrust)?.throttle;
  return clamp(((duty ?? 0) / drive.maxThrottle - share) / (Math.sqrt(share) - share), 0, 1);
}

export const commandOfShare = (root: number, share: number): number => root * Math.sqrt(share) + (1 - root) * share;
export const shareOfCommand = (root: number, command: number): number => beforeExpo(1 - root, command) ** 2;

export const afterExpo = (expo: number, x: number): number => expo * x * x + (1 - expo) * x;
/** The inverse of `afterExpo`, for a value from 0 up. */
export const beforeExpo = (expo: number, value: number): number =>
  value > 0 ? (2 * value) / (1 - expo + Math.sqrt((1 - expo) ** 2 + 4 * expo * value)) : 0;

/** Sag moves the voltage by less than this from one point to the next, and one more cell moves it by more. */
const NEXT_BATTERY = 1.12;

/**
 * A run may hold a sweep on each of several batteries, and those on the larger ones often stop short of full command,
 * so together they are no one curve. This is the sweep nearest to `voltage` of those that can be fitted.
 */
function nearestSweep(points: BenchRun['points'], voltage: number): Point[] | undefined {
  const sweeps: { voltage: number; points: Point[] }[] = [];
  const byVoltage = points.toSorted((a, b) => (a.voltageV ?? voltage) - (b.voltageV ?? voltage));
  for (const { throttle, thrustN, voltageV = voltage } of byVoltage) {
    if (!throttle) continue;
    const last = sweeps.at(-1);
    if (!last || voltageV > NEXT_BATTERY * last.voltage)
      sweeps.push({ voltage: voltageV, points: [[throttle, thrustN]] });
    else {
      last.points.push([throttle, thrustN]);
      last.voltage = voltageV;
    }
  }
  sweeps.sort((a, b) => Math.abs(a.voltage - voltage) - Math.abs(b.voltage - voltage));
  return sweeps.map((sweep) => sweep.points).find(canBeFitted);
}

function canBeFitted(points: readonly Point[]): boolean {
  const commands = points.map(([command]) => command);
  return new Set(commands).size >= 3 && Math.max(...commands) - Math.min(...commands) >= 0.25;
}

function modelPoints(drive: Drive): Point[] {
  const voltage = busVoltageAt(drive, drive.maxThrust);
  return linspace(0.05, 1, 20).map((share) => [
    operatingPoint(drive, share * drive.maxThrust, voltage)?.throttle ?? 0,
    share,
  ]);
}

/** c / (b + c) of the least-squares fit thrust = b · command + c · command². */
function squareShare(points: readonly Point[]): number {
  const moment = (power: number): number => sum(points.map(([command]) => command ** power));
  const weighted = (power: number): number => sum(points.map(([command, thrust]) => thrust * command ** power));
  const linear = weighted(1) * moment(4) - weighted(2) * moment(3);
  const square = weighted(2) * moment(2) - weighted(1) * moment(3);
  return linear + square > 0 ? clamp(square / (linear + square), 0, 1) : 0;
}
