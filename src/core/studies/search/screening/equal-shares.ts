import { airOf, STANDARD_GRAVITY, type Air } from '../../../aero/index.ts';
import { acaiTolerance, acaiWithout, controllableWithout, type RecoveryInput } from '../../../authority/index.ts';
import { nullIfInvalid } from '../../../common/index.ts';
import {
  endsEarly,
  endurance,
  loadOf,
  resolvePowertrain,
  saggedVoltage,
  thrustResponse,
  type ElectricPowertrain,
} from '../../../propulsion/index.ts';
import type { Brief } from '../brief.ts';
import { usesAxis } from '../ranking.ts';
import type { RemovalReason, Thresholds } from '../requirements.ts';
import { preparerFor, type Candidate } from './candidate.ts';
import type { FrameGeometry } from './frame-geometry.ts';
import { freshLimitsHold, hoverLimitsHold } from './part-limits.ts';

const NO_ACCELERATION = [0, 0, 0, 0];
/** The short cut does not hold for this candidate, which needs the full model. */
export const UNDECIDED = 'undecided';
/** Nearer to a limit than this share of its range, the trim may move a rotor for the sake of clearance. */
const TRIM_ROOM = 0.06;

/**
 * The short cut for a frame on which every rotor hovers at the same share of its greatest thrust, but for what
 * balances the torques of coaxial pairs. There the propulsion
 * model alone gives the full model's figures, with no design built and no trim solved.
 */
export class EqualShares {
  readonly gravity: number;
  readonly #limits: Thresholds;
  readonly #air: Air;
  readonly #needsAcai: boolean;

  constructor(brief: Brief, limits: Thresholds) {
    this.gravity = brief.environment?.gravityMS2 ?? STANDARD_GRAVITY;
    this.#limits = limits;
    this.#air = airOf(brief.environment);
    this.#needsAcai = usesAxis(brief, 'worstAcai');
  }

  /** Why it is out; or null, with its scores and dynamics filled in. `carried` is its mass without the frame [kg]. */
  assess(candidate: Candidate, carried: number, radius: number): RemovalReason | typeof UNDECIDED | null {
    const { frame, propulsors, scores } = candidate;
    const limits = this.#limits;
    const powertrain = this.#powertrain(candidate, radius);
    if (!powertrain) return 'thrust';
    const { drives, battery, reserve } = powertrain;
    const weight = scores.massKg * this.gravity;
    let thrust = 0;
    for (const drive of drives) thrust += drive.maxThrust;
    scores.thrustToWeight = thrust / weight;
    if (scores.thrustToWeight < limits.thrustToWeight) return 'thrust';

    const thrusts = frame.hasPairs
      ? thrustsWithoutYaw(frame, powertrain, weight)
      : drives.map((drive) => drive.maxThrust / scores.thrustToWeight);
    if (!thrusts) return UNDECIDED;
    const load = loadOf(powertrain, thrusts);
    const { time, endCharge } = endurance(battery, load, reserve);
    scores.hoverTimeMin = time / 60;
    if (scores.hoverTimeMin < limits.hoverTimeMin) return 'hoverTime';
    if (endsEarly(endCharge, reserve) || !freshLimitsHold(frame, propulsors, powertrain)) return 'limits';
    if (saggedVoltage(powertrain) < battery.cutOffVoltage || !hoverLimitsHold(frame, powertrain, thrusts, load))
      return 'limits';

    const { survivingAxes, survivalMargin } = limits;
    if (survivingAxes && worstAcai(frame, powertrain, survivalMargin * weight, radius, survivingAxes) === 0)
      return 'failures';
    if (this.#needsAcai) scores.worstAcai = worstAcai(frame, powertrain, weight, radius, 4);

    candidate.dynamics = () => {
      const inputs = frame.kinds.map(({ first }): RecoveryInput => {
        const { timeConstant, thrustPerThrottle, throttle } = thrustResponse(drives[first], thrusts[first]);
        const [up, down] = [thrustPerThrottle * (drives[first].maxThrottle - throttle), thrustPerThrottle * throttle];
        return { acceleration: NO_ACCELERATION, up, down, timeConstant };
      });
      const [roll, pitch] = frame.leastInertias(carried, radius, frame.loadOf(propulsors[0], radius, battery.cells));
      return {
        inputs,
        torqueRatios: frame.kinds.map(({ first }) => drives[first].torqueRatio),
        inertias: [scores.massKg, roll * radius, pitch * radius, (roll + pitch) * radius * radius],
      };
    };
    return null;
  }

  /** Null when the battery cannot even turn the motors. */
  #powertrain(candidate: Candidate, radius: number): ElectricPowertrain | null {
    const { groups } = candidate.frame;
    const rotors = candidate.frame.powertrainRotors(radius);
    const propulsors = { [groups[0].key]: candidate.propulsors[0].propulsor };
    if (groups.length > 1) propulsors[groups[1].key] = candidate.propulsors[1].propulsor;
    const { operation } = candidate.voltageClass;
    const parts = { propulsors, rotors, battery: candidate.pack.battery, operation, air: this.#air };
    return nullIfInvalid(() => resolvePowertrain(parts, preparerFor(candidate)) as ElectricPowertrain);
  }
}

/**
 * The hover trim where each kind of rotor is level by itself, so that only thrust and yaw are left: the least Σ T² / Tmax
 * makes each rotor's share of its greatest thrust linear in its torque ratio. Null where a rotor comes near a limit.
 */
function thrustsWithoutYaw(
  { columns }: FrameGeometry,
  { drives }: ElectricPowertrain,
  weight: number,
): number[] | null {
  let [thrust, yaw, squares] = [0, 0, 0];
  drives.forEach(({ maxThrust, torqueRatio }, rotor) => {
    thrust += maxThrust;
    yaw += maxThrust * columns[rotor][3] * torqueRatio;
    squares += maxThrust * torqueRatio * torqueRatio;
  });
  const common = weight / (thrust - (yaw * yaw) / squares);
  const shares = drives.map(
    ({ torqueRatio }, rotor) => common * (1 - (columns[rotor][3] * torqueRatio * yaw) / squares),
  );
  const isClear = shares.every((share) => share >= TRIM_ROOM && share <= 1 - TRIM_ROOM);
  return isClear ? shares.map((share, rotor) => share * drives[rotor].maxThrust) : null;
}

/** The least ACAI over the frame's failure cases, on 3 or 4 axes; 0 unless all are controllable. */
function worstAcai(
  frame: FrameGeometry,
  { drives }: ElectricPowertrain,
  weight: number,
  radius: number,
  axes: 3 | 4,
): number {
  const wrench = [weight, 0, 0, 0].slice(0, axes);
  if (frame.isUniform) {
    const depth = frame.worstDepth(axes, drives[0].maxThrust, weight, radius, drives[0].torqueRatio);
    const longestArm = { axes, columns: [[1, radius, 0]], rotorOf: [0], lower: [0], upper: [0] };
    return depth > acaiTolerance(longestArm, wrench) ? depth : 0;
  }
  const authority = {
    axes,
    columns: frame.columns.map(([lift, roll, pitch, yaw], rotor) =>
      [lift, roll * radius, pitch * radius, yaw * drives[rotor].torqueRatio].slice(0, axes),
    ),
    rotorOf: drives.map((_, rotor) => rotor),
    lower: drives.map(() => 0),
    upper: drives.map(({ maxThrust }) => maxThrust),
  };
  if (!controllableWithout(authority, wrench, frame.failureSets).every(Boolean)) return 0;
  return Math.min(...acaiWithout(authority, wrench, frame.failureSets).map(({ value }) => value));
}
