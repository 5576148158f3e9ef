import { add, scale, type Vec3 } from '../../math/index.ts';
import type { Outing } from './outing.ts';

/** A time in which the vehicle's state is taken as steady. One of no length only checks that the state can be held. */
export interface Stretch {
  /** The profile's segment or the route's leg, from 0. */
  part: number;
  timeS: number;
  /** Over the ground: north, east and up [m/s]. */
  velocity: Vec3;
  acceleration?: Vec3;
  /** Of the payloads, since take-off. */
  releasedKg: number;
}

/** What a route and a profile both come down to, so that the same code answers for both. */
export interface Course extends Outing {
  stretches: readonly Stretch[];
}

export const AT_REST: Vec3 = [0, 0, 0];

/** From the start, at the beginning of each stretch and at the end of the last [m]. */
export function placesAlong(stretches: readonly Stretch[]): Vec3[] {
  const places = [AT_REST];
  stretches.forEach(({ velocity, timeS }, index) => places.push(add(places[index], scale(velocity, timeS))));
  // A landing must not end a rounding error under the ground.
  return places.map(([north, east, up]) => [north, east, Math.abs(up) < 1e-9 ? 0 : up]);
}

/** The size of a vector, seen from above. */
export const overGround = ([north, east]: Vec3): number => Math.hypot(north, east);
