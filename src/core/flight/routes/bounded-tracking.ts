/**
 * Tracking with guaranteed tilt and thrust: Nguyen, Prodan and Lefèvre, "Flat trajectory design and tracking with
 * saturation guarantees: a nano-drone application" (2020). Numbers in brackets are its equations. Here the third axis
 * points up, and a thrust is per unit of mass [m/s²].
 */
import { bisect, clamp, type Vec3 } from '../../math/index.ts';

/** The thrust and the tilt [rad] that an acceleration calls for. Neither roll nor pitch exceeds the tilt, at any heading. */
export function thrustAndTilt([x, y, up]: Vec3, gravity: number): { thrust: number; tilt: number } {
  const across = Math.sqrt(x * x + y * y);
  const lift = up + gravity;
  return { thrust: Math.sqrt(across * across + lift * lift), tilt: Math.atan2(across, lift) };
}

/**
 * The tilt [rad] and thrust that are enough to track every path whose own tilt is at most `tilt` and whose thrust is
 * within `band` of gravity: (52) and (53).
 */
export function enoughForAnyPath(tilt: number, band: number, gravity: number): { thrust: number; tilt: number } {
  const [most, least] = [gravity + band, gravity - band];
  return {
    tilt: Math.atan(Math.SQRT2 * (most / least) * Math.tan(tilt)),
    thrust: Math.hypot(2 * gravity - least * Math.cos(tilt), Math.SQRT2 * most * Math.sin(tilt)),
  };
}

/** The greatest thrust and tilt that any acceleration within ± `bounds` calls for: (45) to (48). */
export function worstWithin([x, y, up]: Vec3, gravity: number): { thrust: number; tilt: number } {
  return { thrust: thrustAndTilt([x, y, up], gravity).thrust, tilt: thrustAndTilt([x, y, -up], gravity).tilt };
}

/**
 * The acceleration [m/s²] that is left for corrections on every axis at once, beyond a path's `peaks`, within the
 * limits. Zero when there is none. A tilt limit under 90° also keeps the vertical bound below gravity, past which the
 * feedback would change sign.
 */
export function correctionRoom(peaks: Vec3, limits: { thrust: number; tilt: number }, gravity: number): number {
  const fits = (room: number): boolean => {
    const worst = worstWithin([peaks[0] + room, peaks[1] + room, peaks[2] + room], gravity);
    return worst.thrust <= limits.thrust && worst.tilt <= limits.tilt;
  };
  return bisect(fits, 0, gravity);
}

/** Of one axis. Small errors die at the rates `damping` and `stiffness` / 2. */
export interface TrackingGains {
  /** U, which no command exceeds [m/s²]. */
  bound: number;
  /** K1 [1/s] */
  damping: number;
  /** K2 [1/s] */
  stiffness: number;
}

/** The acceleration to command on one axis (40). The errors are reference minus vehicle. */
export function boundedAcceleration(
  { bound, damping, stiffness }: TrackingGains,
  feedforward: number,
  error: number,
  rateError: number,
): number {
  const room = bound - Math.abs(feedforward);
  if (room <= 0) return clamp(feedforward, -bound, bound);
  const inner = clamp(stiffness * (rateError + damping * error), -room, room);
  return feedforward + clamp(damping * rateError + inner / 2, -room, room);
}
