import { z } from 'zod';
import { radians } from '../../math/index.ts';
import { between } from '../../common/index.ts';
import { LONGEST_MISSION, outingSchema } from '../courses/outing.ts';
import { profileSchema, type Profile } from '../profiles/settings.ts';
import type { Aircraft } from '../../structure/index.ts';

export const MOST_WAYPOINTS = 5000;
/** Of a route that is flown as one smooth curve. */
export const MOST_SMOOTH_WAYPOINTS = 200;

const coordinate = between(-50_000, 50_000);

export const waypointSchema = z.strictObject({
  northM: coordinate,
  eastM: coordinate,
  upM: coordinate,
  /** When to arrive, from the start. Without it the leg is timed from the mission's speeds. */
  timeS: between(0, LONGEST_MISSION).optional(),
  /** How long to hover here; 0 is a stop. Without it the vehicle flies through. */
  holdS: between(0, LONGEST_MISSION).optional(),
  /** On the leg that ends here, in place of the mission's: over the ground, and up or down. */
  speedMS: between(0.05, 100).optional(),
  climbSpeedMS: between(0.05, 50).optional(),
});

/** The design file's `mission` section. All but `profile` and `kind` describe the route. */
export const missionSchema = outingSchema.extend({
  profile: profileSchema.optional(),
  /** Which of the two is the mission. The profile by default, where there is one. */
  kind: z.enum(['profile', 'route']).optional(),
  waypoints: z.array(waypointSchema).max(MOST_WAYPOINTS).default([]),
  speedMS: between(0.05, 100).optional(),
  climbSpeedMS: between(0.05, 50).optional(),
  /** Straight legs as an autopilot flies them, or one smooth curve through the waypoints. See `hasStraightLegs`. */
  legs: z.enum(['straight', 'smooth']).optional(),
  /** The greatest tilt that the path's accelerations may call for. */
  tiltLimitRad: between(radians(1), radians(45)).optional(),
  /** How far the path may take the thrust from the weight, as a share of the weight. */
  thrustBandFraction: between(0.01, 0.8).optional(),
});

export type Waypoint = z.infer<typeof waypointSchema>;
export type Mission = z.infer<typeof missionSchema>;

export const MISSION_DEFAULTS = { speedMS: 5, climbSpeedMS: 2, tiltLimitRad: radians(15), thrustBandFraction: 0.15 };

/** A climb, a circuit of 40 m by 30 m, and a landing. */
export const EXAMPLE_WAYPOINTS: Waypoint[] = [
  { northM: 0, eastM: 0, upM: 0 },
  { northM: 0, eastM: 0, upM: 10, holdS: 0 },
  { northM: 30, eastM: 0, upM: 10 },
  { northM: 30, eastM: 40, upM: 15 },
  { northM: 0, eastM: 40, upM: 10 },
  { northM: 0, eastM: 0, upM: 10, holdS: 0 },
  { northM: 0, eastM: 0, upM: 0 },
];

export const missionOf = (design: Aircraft & { mission?: Mission }): Mission | undefined => design.mission;

/** The profile, unless the mission is its route. */
export const profileIn = (mission?: Mission): Profile | undefined =>
  mission?.kind === 'route' ? undefined : mission?.profile;

/** Unless it says otherwise, a route is smooth while no leg has a speed of its own, as those from a ground station have. */
export function hasStraightLegs({ waypoints, legs }: Mission): boolean {
  if (waypoints.length > MOST_SMOOTH_WAYPOINTS) return true;
  return legs ? legs === 'straight' : waypoints.some(({ speedMS }) => speedMS !== undefined);
}
