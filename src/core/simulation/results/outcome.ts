import { radians } from '../../math/index.ts';
import type { Ending, Outcome } from './run.ts';
import type { Health, Vehicle } from '../../vehicle/index.ts';
import { plainWarning, type SimulationWarning } from './warnings.ts';
import { rangeAtHover } from '../../control/index.ts';
import { verdictOf } from '../../authority/index.ts';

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

/** What the static analysis says of the vehicle as it ends the run, and then where the flight parts from that. */
export function endingWarnings(
  { loss, peakYawRateRadS }: Ending,
  vehicle: Vehicle,
  health: Health,
): SimulationWarning[] {
  const verdict = verdictOf(vehicle, health);
  const warnings: SimulationWarning[] = [];
  if (verdict === 'lost') warnings.push(plainWarning('uncontrollable', 'danger'));
  if (verdict === 'no-yaw') warnings.push(yawWarning(vehicle, health));
  if (loss && verdict !== 'lost' && health.includes(0)) warnings.push(plainWarning('lost-in-recovery', 'caution'));
  if (!loss && verdict === 'lost') warnings.push(plainWarning('upright-by-chance', 'caution'));
  if (!loss && peakYawRateRadS > GYRO_RANGE) {
    warnings.push({ code: 'beyond-gyro-range', severity: 'caution', figures: { rangeRadS: GYRO_RANGE } });
  }
  return warnings;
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
