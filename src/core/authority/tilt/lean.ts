import { authorityOf, wrenchOf, type Health, type Trim, type Vehicle } from '../../vehicle/index.ts';
import { radians } from '../../math/index.ts';

/** A trim balances thrust and torques. Tilted rotors may leave a side force, which the vehicle leans against. */
export interface Lean {
  /** Forward and to the right, in body axes. */
  sideForceN: [number, number];
  /** From level, in a hover that stays in place. */
  angleRad: number;
  /** The side that hangs low; null when level. */
  lowSide: 'nose' | 'tail' | 'left side' | 'right side' | null;
}

/** A smaller lean than half a degree is lost among a real vehicle's own errors. */
export const isNoticeable = ({ angleRad }: Lean): boolean => angleRad >= radians(0.5);

/** Of the weight. */
const ROUNDING = 1e-9;

/** `health` must be the one that the trim was found with. */
export function leanOf(vehicle: Vehicle, { forces }: Pick<Trim, 'forces'>, health?: Health): Lean {
  const wrench = wrenchOf(authorityOf(vehicle, health, 6), forces);
  const [forward, right] = wrench.slice(4).map((force) => (Math.abs(force) > ROUNDING * wrench[0] ? force : 0));
  const angleRad = Math.atan2(Math.hypot(forward, right), wrench[0]);
  // The whole force must point straight up, so the side that it pushes towards is raised.
  const alongBody = forward > 0 ? 'tail' : 'nose';
  const acrossBody = right > 0 ? 'left side' : 'right side';
  const lowSide = angleRad === 0 ? null : Math.abs(forward) > Math.abs(right) ? alongBody : acrossBody;
  return { sideForceN: [forward, right], angleRad, lowSide };
}
