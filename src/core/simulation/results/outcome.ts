import { verdictOf } from '../../authority/failures.ts';
import { radians } from '../../math/scalar.ts';
import { formatQuantity } from '../../math/units.ts';
import type { Health } from '../../vehicle/effectiveness.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { Warning } from '../../common/warning.ts';
import { rangeAtHover } from '../../control/reach.ts';
import { GREATEST_DROP, HEADING_TOLERANCE, YAW_RATE_TOLERANCE, type Ending, type Loss } from './flight-recorder.ts';
import type { Outcome } from './run.ts';

export function outcomeOf({ loss, headingError, yawRate }: Ending): Outcome {
  if (loss) return 'lost';
  return headingError > HEADING_TOLERANCE || yawRate > YAW_RATE_TOLERANCE ? 'spinning' : 'held';
}

/** What happened, in a sentence. `time` is when the run ended [s]. */
export function describeEnding(ending: Ending, time: number): string {
  const when = `at ${time.toFixed(2)} s`;
  const losses: Record<Loss, string> = {
    overturned: `Lost: it tipped past 90° ${when}.`,
    dropped: `Lost: it had fallen ${GREATEST_DROP} m ${when}.`,
    falling: `Lost: it is still falling at the end, at ${formatQuantity(ending.sinkRate, 'speed', 'metric', 2)}.`,
    diverged: `Lost: the motion grew without bound ${when}.`,
  };
  if (ending.loss) return losses[ending.loss];
  if (outcomeOf(ending) === 'held') return 'Held: it ends upright, in the air and on its heading.';
  return ending.yawRate > YAW_RATE_TOLERANCE
    ? `Stays upright, but turns at up to ${formatQuantity(ending.yawRate, 'angularRate', 'metric', 2)}.`
    : `Stays upright, but ends ${formatQuantity(ending.headingError, 'angle', 'metric', 2)} off its heading.`;
}

/** Of the sound vehicle's yaw range: less is rounding. */
const NO_TORQUE = 1e-4;

/** What the static analysis says of the vehicle as it ends the run; null when it has full control. */
export function lostAuthority(vehicle: Vehicle, health: Health): Warning | null {
  const verdict = verdictOf(vehicle, health);
  if (verdict === 'full') return null;
  if (verdict === 'lost') {
    const message = 'Its working rotors cannot control a level hover, even with the heading given up.';
    return { code: 'uncontrollable', severity: 'danger', message };
  }
  const [least, most] = rangeAtHover(vehicle, 3, health);
  const [soundLeast, soundMost] = rangeAtHover(vehicle, 3);
  const tolerance = NO_TORQUE * (soundMost - soundLeast);
  const [right, left] = [most > tolerance, least < -tolerance];
  if (right === left) {
    const message = 'At hover its working rotors cannot make a yaw torque of their choosing.';
    return { code: 'no-yaw', severity: 'danger', message };
  }
  const balances = least < tolerance && most > -tolerance;
  const message = `It can yaw one way only, to the ${right ? 'right' : 'left'}${balances ? '' : ', and cannot stop'}.`;
  return { code: 'yaw-one-way', severity: 'danger', message };
}

/** The range of the gyros in most flight controllers [°/s]. */
const GYRO_RANGE_DEG = 2000;

/** Where the flight and the static analysis part ways, and why. `cause` is that of `lostAuthority`. */
export function cautionsOn({ loss, peakYawRate }: Ending, cause: Warning | null, health: Health): Warning[] {
  const cautions: Warning[] = [];
  const caution = (code: string, message: string): unknown => cautions.push({ code, severity: 'caution', message });
  const isUncontrollable = cause?.code === 'uncontrollable';
  if (loss && !isUncontrollable && health.includes(0)) {
    caution(
      'lost-in-recovery',
      'Its working rotors could keep it upright, but it did not recover in flight. Try quicker detection or another allocator.',
    );
  }
  if (!loss && isUncontrollable) {
    caution(
      'upright-by-chance',
      'It stays up in this run without having control, as a spinning vehicle can. Do not count on that in flight.',
    );
  }
  if (!loss && peakYawRate > radians(GYRO_RANGE_DEG)) {
    caution(
      'beyond-gyro-range',
      `It spins faster than the ${GYRO_RANGE_DEG} °/s that most gyros can measure, so a real autopilot would lose its attitude.`,
    );
  }
  return cautions;
}
