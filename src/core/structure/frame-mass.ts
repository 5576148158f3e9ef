import { STANDARD_GRAVITY } from '../aero/index.ts';

/*
 * Rules of thumb for a carbon frame, for designs that state no masses. Together they come to about a quarter of the
 * all-up mass. They are not fitted to data: weigh the real frame. `carried` is the mass of the propulsors, the battery
 * and the payloads [kg].
 */

/** Centre plates, landing gear, flight controller and wiring [kg]. */
export const estimateBodyMass = (carried: number): number => 0.26 * carried ** 0.95;

/**
 * [kg/m]. One part withstands knocks and levels off above 0.4 kg. The other is a thin tube sized for the bending
 * moment at its root, whose mass per length grows as that moment to the power 2/3.
 */
export function estimateArmMassPerLength(carried: number, armCount: number, armLength: number): number {
  const moment = (carried * STANDARD_GRAVITY * armLength) / armCount;
  return 0.1 * Math.min(1, carried / 0.4) ** (2 / 3) + 0.045 * moment ** (2 / 3);
}
