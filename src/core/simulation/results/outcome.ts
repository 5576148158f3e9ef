import { radians } from '../../math/index.ts';
import type { Ending, Outcome } from './run.ts';
import { weightOf, type Health, type Vehicle } from '../../vehicle/index.ts';
import { plainWarning, type Shortfall, type SimulationWarning } from './warnings.ts';
import { rangeAtHover } from '../../control/index.ts';
import { verdictOf, type Verdict } from '../../authority/index.ts';

/** [m], [rad] and [rad/s] */
export const GREATEST_DROP = 10;
const HEADING_TOLERANCE = radians(10);
export const YAW_RATE_TOLERANCE = radians(10);
/** The range of the gyros in most flight controllers [rad/s]. */
const GYRO_RANGE = radians(2000);
/** Of the sound vehicle's yaw range: less is rounding. */
const NO_TORQUE = 1e-4;

export function outcomeOf({ loss, headingErrorRad, yawRateRadS }: Ending): Outcome {
  if (loss) return 'lost';
  return headingErrorRad > HEADING_TOLERANCE || yawRateRadS > YAW_RATE_TOLERANCE ? 'spinning' : 'held';
}

/** What the autopilot knew of the rotors, how long they were at a limit [s], and whether its mixer couples the axes. */
interface Flown {
  known: Health;
  timeSaturated: number;
  isCoupled?: boolean;
}

/** What the static analysis says of the vehicle as it ends the run, and then where the flight parts from that. */
export function endingWarnings(ending: Ending, vehicle: Vehicle, health: Health, flown: Flown): SimulationWarning[] {
  const { loss, peakYawRateRadS } = ending;
  const verdict = verdictOf(vehicle, health);
  const warnings: SimulationWarning[] = [];
  if (verdict === 'lost') warnings.push(plainWarning('uncontrollable', 'danger'));
  if (verdict === 'no-yaw') warnings.push(yawWarning(vehicle, health));
  if (fallsShort(outcomeOf(ending), verdict)) {
    const figures = shortfallOf(vehicle, health, flown, verdict === 'full');
    warnings.push({ code: loss ? 'lost-in-recovery' : 'heading-not-held', severity: 'caution', figures });
  }
  if (!loss && verdict === 'lost') warnings.push(plainWarning('upright-by-chance', 'caution'));
  if (!loss && peakYawRateRadS > GYRO_RANGE) {
    warnings.push({ code: 'beyond-gyro-range', severity: 'caution', figures: { rangeRadS: GYRO_RANGE } });
  }
  return warnings;
}

/** What an airframe with each verdict can do at best. */
export const BEST_OUTCOMES: Record<Verdict, Outcome> = { full: 'held', 'no-yaw': 'spinning', lost: 'lost' };
export const OUTCOME_RANKS: Record<Outcome, number> = { held: 2, spinning: 1, lost: 0 };

export const fallsShort = (outcome: Outcome, verdict: Verdict): boolean =>
  OUTCOME_RANKS[outcome] < OUTCOME_RANKS[BEST_OUTCOMES[verdict]];

/** Below these an axis takes seconds to undo an ordinary upset [rad/s², or m/s² vertically]. */
const WEAK = { roll: 2, pitch: 2, yaw: 0.35, vertical: 1 };
/** Limits that were met for less than this explain nothing [s]. */
const BRIEFLY = 0.2;

function shortfallOf(
  vehicle: Vehicle,
  health: Health,
  { known, timeSaturated, isCoupled }: Flown,
  hasYaw: boolean,
): Shortfall {
  const weight = weightOf(vehicle);
  const axes = (['vertical', 'roll', 'pitch', 'yaw'] as const).map((axis, index) => {
    const [least, most] = rangeAtHover(vehicle, index, health);
    const acceleration =
      index === 0 ? (most - weight) / vehicle.mass : Math.min(most, -least) / vehicle.inertia_B[index - 1][index - 1];
    return { axis, acceleration: Math.max(0, acceleration) };
  });
  const [weakest] = axes.sort((a, b) => a.acceleration / WEAK[a.axis] - b.acceleration / WEAK[b.axis]);
  if (isCoupled) return { cause: 'coupled', ...weakest };
  if (health.some((share, rotor) => share === 0 && known[rotor] > 0)) return { cause: 'not-told', ...weakest };
  if (hasYaw && weakest.acceleration < WEAK[weakest.axis]) return { cause: 'weak-axis', ...weakest };
  return { cause: timeSaturated > BRIEFLY ? 'saturated' : 'slow', ...weakest };
}

function yawWarning(vehicle: Vehicle, health: Health): SimulationWarning {
  const [least, most] = rangeAtHover(vehicle, 3, health);
  const [soundLeast, soundMost] = rangeAtHover(vehicle, 3);
  const tolerance = NO_TORQUE * (soundMost - soundLeast);
  const [right, left] = [most > tolerance, least < -tolerance];
  if (right === left) return plainWarning('no-yaw', 'danger');
  const canStop = least < tolerance && most > -tolerance;
  return { code: 'yaw-one-way', severity: 'danger', figures: { side: right ? 'right' : 'left', canStop } };
}
