import type { WarningOf } from '../common/index.ts';
import { clamp, inner, median, OrthonormalBasis, range, sum } from '../math/index.ts';
import type { FlownAirframe, FlownMotor } from './airframe.ts';
import type { FlightLog, OutputCurve } from './flight-log.ts';
import { durationOf, meanIn } from './series.ts';
import type { SteadyStretch } from './stretches.ts';

/** Thrust goes with the square of the speed, and under load the speed with about the 0.9th power of the command. */
const THRUST_EXPONENT = 1.8;
/** A typical rotor's torque, over its thrust times its arm. */
const TORQUE_PER_ARM = 0.065;
/** Faster than this, the airflow shifts the load between the rotors as an offset would [m/s]. */
const MOST_SPEED = 3;
/** Less is within what a breeze and the spread of motors do. */
const NOTABLE = { offset: 0.03, yaw: 0.05, slowness: 0.06, weakness: 0.12 };

/** The share of full thrust that a command gives: by the autopilot's own curve, where it has one. */
export function thrustOfOutput({ least, most, expo }: OutputCurve, output: number): number {
  if (expo === null) return clamp(output / most, 0, 1) ** THRUST_EXPONENT;
  const x = clamp((output - least) / (most - least), 0, 1);
  return expo * x * x + (1 - expo) * x;
}

export interface MotorShare {
  /** The firmware's number, and the design's. */
  motor: number;
  rotor: number | null;
  /** Its thrust over the mean of all. */
  share: number;
  output: number | null;
  rpm: number | null;
  currentA: number | null;
}

export interface Balance {
  motors: MotorShare[];
  /** Whether the shares are from measured speeds, or from commands. */
  basis: 'rpm' | 'output';
  /** Of steady flight that they are the means of. */
  timeS: number;
  /** Where the centre of mass lies from where it was expected, forward and right, in arm lengths. Null without slow flight. */
  offset: [forward: number, right: number] | null;
  /** The anticlockwise rotors' thrust less the clockwise ones', over that of all. */
  yawImbalance: number | null;
}

export interface BalanceFigures {
  /** In arm lengths. `armM` turns those into metres. */
  'off-centre': { forward: number; right: number; armM: number | null };
  /** `harder` are the motors that work harder, `excess` by how much, and `cost` the share of yaw authority that it takes. */
  'yaw-imbalance': { harder: number[]; excess: number; twistRad: number; cost: number };
  /** By `rpm` it is known to be weak. By `output` it is the one cause that would explain the whole imbalance. */
  'weak-motor': { motor: number; shortfall: number; basis: 'rpm' | 'output' };
}

/** How the motors shared the load in steady flight. Null when the log has no such flight, or nothing of the motors. */
export function balanceOf(
  log: FlightLog,
  stretches: readonly SteadyStretch[],
  airframe: FlownAirframe,
): Balance | null {
  const { series } = log;
  const slow = stretches.filter(({ kind, speedMS }) => kind === 'hover' || (speedMS ?? Infinity) < MOST_SPEED);
  const hovers = slow.filter(({ kind }) => kind === 'hover');
  const spans = [hovers, slow].find((some) => some.length > 0) ?? stretches;
  const means = series.motors.map(({ output, rpm, currentA }) => ({
    output: meanIn(series, output, spans),
    rpm: meanIn(series, rpm, spans),
    currentA: meanIn(series, currentA, spans),
  }));
  // An ESC whose reports come and go would pass for a slow motor.
  const usualRpm = median(means.map(({ rpm }) => rpm ?? 0));
  const basis = means.every(({ rpm }) => (rpm ?? 0) > usualRpm / 2) ? 'rpm' : 'output';
  const thrusts = means.map(({ rpm, output }) =>
    basis === 'rpm' ? (rpm ?? NaN) ** 2 : thrustOfOutput(log.outputCurve, output ?? NaN),
  );
  const total = sum(thrusts);
  if (!(total > 0) || thrusts.length < 3) return null;

  const layout = airframe.motors.length === thrusts.length ? airframe.motors : [];
  const weighted = (of: (motor: FlownMotor) => number): number => inner(layout.map(of), thrusts) / total;
  const isPaired = layout.length > 0 && layout.every(({ spin }) => spin !== null) && sum(layout.map(spinSign)) === 0;
  return {
    motors: means.map((mean, index) => ({
      motor: layout[index]?.number ?? index + 1,
      rotor: layout[index]?.rotor ?? null,
      share: (thrusts[index] * thrusts.length) / total,
      ...mean,
    })),
    basis,
    timeS: durationOf(spans),
    offset:
      layout.length > 0 && slow.length > 0
        ? [weighted(({ position }) => position[0]), weighted(({ position }) => position[1])]
        : null,
    yawImbalance: isPaired ? weighted(spinSign) : null,
  };
}

const spinSign = ({ spin }: FlownMotor): number => (spin === 'ccw' ? 1 : spin === 'cw' ? -1 : 0);

export function balanceFindings(
  balance: Balance,
  airframe: FlownAirframe,
  curve: OutputCurve,
): WarningOf<BalanceFigures>[] {
  const { motors, offset, yawImbalance } = balance;
  const findings: WarningOf<BalanceFigures>[] = [];
  const distance = offset ? Math.hypot(...offset) : 0;
  if (offset && distance > NOTABLE.offset) {
    const figures = { forward: offset[0], right: offset[1], armM: airframe.armM };
    findings.push({ code: 'off-centre', severity: distance > 1.5 * NOTABLE.offset ? 'caution' : 'note', figures });
  }
  const imbalance = Math.abs(yawImbalance ?? 0);
  if (yawImbalance !== null && imbalance > NOTABLE.yaw) {
    const hover = sum(motors.map(({ output }) => thrustOfOutput(curve, output ?? 0))) / motors.length;
    const figures = {
      harder: airframe.motors.filter((motor) => spinSign(motor) * yawImbalance > 0).map(({ number }) => number),
      excess: Math.min((2 * imbalance) / (1 - imbalance), 99),
      // One rotor leaning by this much across its arm makes the torque that the others have to cancel.
      twistRad: Math.asin(Math.min(1, TORQUE_PER_ARM * motors.length * imbalance)),
      // Yaw runs out when one half of the motors stops, or the other is at full thrust.
      cost: Math.min(1, imbalance / clamp((1 - hover) / hover, 0.01, 1)),
    };
    findings.push({ code: 'yaw-imbalance', severity: imbalance > 2 * NOTABLE.yaw ? 'caution' : 'note', figures });
  }
  const weak = balance.basis === 'rpm' ? slowMotor(balance) : offset && oneCause(balance, airframe.motors);
  if (weak) findings.push({ code: 'weak-motor', severity: 'caution', figures: { ...weak, basis: balance.basis } });
  return findings;
}

type Weak = { motor: number; shortfall: number } | null;

/** The motor that turns more slowly for its command than the others do. */
function slowMotor({ motors }: Balance): Weak {
  const gains = motors.map(({ rpm, output }) => (rpm ?? NaN) / (output ?? NaN) ** (THRUST_EXPONENT / 2));
  const index = gains.indexOf(Math.min(...gains));
  const ratio = gains[index] / median(gains.filter((_, other) => other !== index));
  return ratio < 1 - NOTABLE.slowness ? { motor: motors[index].motor, shortfall: 1 - ratio ** 2 } : null;
}

/**
 * A mixer makes up for a weak motor with the wrench that is missing, spread over all motors. So the commands rise in
 * the pattern of that motor's column, projected on the mixer's four. This finds the motor whose pattern they have.
 */
function oneCause({ motors }: Balance, layout: readonly FlownMotor[]): Weak {
  const count = motors.length;
  const basis = new OrthonormalBasis();
  basis.add(
    layout.map(() => 1),
    1e-6,
  );
  for (const column of [({ position }: FlownMotor) => position[0], ({ position }: FlownMotor) => position[1], spinSign])
    basis.add(layout.map(column), 1e-6);
  const { along } = basis.split(motors.map(({ share }) => share));
  const uneven = along.slice(1);
  for (const index of range(count)) {
    const pattern = basis.vectors.slice(1).map((vector) => vector[index]);
    const missing = inner(pattern, uneven) / inner(pattern, pattern);
    const explained = (missing * inner(pattern, uneven)) / inner(uneven, uneven);
    const shortfall = missing / motors[index].share;
    if (explained > 0.9 && shortfall > NOTABLE.weakness)
      return { motor: motors[index].motor, shortfall: Math.min(1, shortfall) };
  }
  return null;
}
