import { radians } from '../../math/scalar.ts';
import { formatQuantity } from '../../math/units.ts';
import { hasServos } from '../../vehicle/actuators.ts';
import { hoverTrim } from '../../vehicle/trim.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { Warning } from '../../common/warning.ts';
import { leanOf, type Lean } from './lean.ts';
import { tiltOf, tiltPatternOf } from '../../structure/tilt-pattern.ts';
import { LOST_MOTIONS, singularities } from './singular-tilts.ts';

/** Within this of a singular cant [rad], mounting errors and bending arms can take the rest. */
const NEAR_SINGULAR = radians(2.5);
/** A smaller lean [rad] is lost among a real vehicle's own errors. */
const NOTICEABLE_LEAN = radians(0.5);

const inDegrees = (angle: number): string => formatQuantity(angle, 'angle', 'metric', 2);

export const isTilted = ({ rotors }: Vehicle): boolean =>
  rotors.some(({ axis_B: [x, y], servo }) => x !== 0 || y !== 0 || servo !== null);

/** What every report says of tilted rotors and servos; nothing on a flat vehicle. */
export function tiltWarnings(vehicle: Vehicle): Warning[] {
  if (!isTilted(vehicle)) return [];
  return [nearSingular(vehicle), leaning(vehicle), servoNote(vehicle)].filter((warning) => warning !== null);
}

function nearSingular(vehicle: Vehicle): Warning | null {
  const { rotors } = vehicle.design;
  if (rotors.every((rotor) => Math.abs(tiltOf(rotor).cant) < 1e-9)) return null;
  const pattern = tiltPatternOf(rotors)?.pattern ?? 'with-spin';
  const [near] = singularities(vehicle, 'cant', pattern, [-NEAR_SINGULAR, NEAR_SINGULAR], 4);
  if (!near) return null;
  const gap = Math.abs(near.change);
  const where = gap < radians(0.05) ? 'at' : `within ${inDegrees(gap)} of`;
  const advice =
    near.lost === 'yaw'
      ? 'There the leaning thrust cancels the rotors’ own torque. Cant them the other way, or much further.'
      : 'Change the cant by several degrees.';
  const message = `The cant is ${where} an angle at which nothing controls ${LOST_MOTIONS[near.lost]}. ${advice}`;
  return { code: 'near-singular-tilt', severity: gap < radians(1) ? 'danger' : 'caution', message };
}

/** Null when it is as good as level. */
export function leanInWords({ angleRad, lowSide }: Lean): string | null {
  return angleRad < NOTICEABLE_LEAN
    ? null
    : `The trim leaves a side force, so it hovers leaning by ${inDegrees(angleRad)}, ${lowSide} down.`;
}

function leaning(vehicle: Vehicle): Warning | null {
  const trim = hoverTrim(vehicle);
  const message = trim && leanInWords(leanOf(vehicle, trim));
  return message ? { code: 'hover-leans', severity: 'note', message } : null;
}

function servoNote(vehicle: Vehicle): Warning | null {
  const message =
    'A rotor on a servo reaches a curved set of forces. The scores count only a flat-sided set inside it: a parallelogram for each axis, leaning by at most 60°, or a square for an endless servo. So they err low, but take no account of the servo’s top speed.';
  return hasServos(vehicle) ? { code: 'servo-approximation', severity: 'note', message } : null;
}
