import { z } from 'zod';
import { between } from '../../common/index.ts';
import { radians, type Vec3 } from '../../math/index.ts';

/** Of a whole route, and of one hold or hover [s]. */
export const LONGEST_MISSION = 4 * 3600;
export const STRONGEST_WIND = 60;

/** The wind and the reserve, which routes and profiles both take. */
export const outingSchema = z.strictObject({
  windMS: between(0, STRONGEST_WIND).optional(),
  /** Clockwise from north. */
  windFromDeg: between(-360, 360).optional(),
  /** Of hover, at the mass that it lands with. Either reserve replaces the design's own; with both, the greater holds. */
  reserveS: between(0, LONGEST_MISSION).optional(),
  reserveFraction: between(0, 0.9).optional(),
});

export type Outing = z.infer<typeof outingSchema>;

/** North, east and up, from a heading clockwise from north. */
export function towards(headingDeg: number, size: number): Vec3 {
  return [size * Math.cos(radians(headingDeg)), size * Math.sin(radians(headingDeg)), 0];
}

/** The air's velocity: north, east and up [m/s]. */
export const windOf = ({ windMS = 0, windFromDeg = 0 }: Outing): Vec3 => towards(windFromDeg, -windMS);
