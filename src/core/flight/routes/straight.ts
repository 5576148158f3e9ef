/** Straight legs, as an autopilot flies them: it speeds up, holds its speed, slows for each corner, and cuts it a little. */
import { add, length, range, scale, subtract, type Vec3 } from '../../math/index.ts';
import { AT_REST, overGround } from '../courses/course.ts';
import type { Path, PathLimits } from './path.ts';
import { positionOf } from './sections.ts';
import type { Waypoint } from './settings.ts';

/** A corner passes within this of its waypoint [m]: the radius that ArduPilot accepts by default. */
export const CORNER_CUT = 2;
/** Of the limits, so that rounding never passes them. */
const EFFORT = 0.98;
/** Shorter legs [m] and pieces [s] are left out. */
const TINY = 1e-6;

/** The greatest acceleration [m/s²], either way along a direction, within the tilt limit and the thrust band. */
function greatestAcceleration(direction: Vec3, { gravity, tilt, thrustBand }: PathLimits): number {
  const [level, up] = [overGround(direction), Math.abs(direction[2])].map((part) => part / length(direction));
  const byTilt = Math.tan(tilt) / (level + up * Math.tan(tilt));
  const byThrust = Math.sqrt(up ** 2 + thrustBand * (2 + thrustBand)) - up;
  return EFFORT * gravity * Math.min(byTilt, byThrust, thrustBand / up);
}

interface Leg {
  length: number;
  direction: Vec3;
  speed: number;
  acceleration: number;
}

/** At speed v, the velocity turns steadily for v · `slowness` seconds, from v² · `slowness` / 2 before the waypoint. */
interface Corner {
  speed: number;
  slowness: number;
}

const reachOf = ({ speed, slowness }: Corner): number => (speed ** 2 * slowness) / 2;

function cornerBetween(before: Leg, after: Leg, limits: PathLimits): Corner {
  const turn = subtract(after.direction, before.direction);
  const speed = Math.min(before.speed, after.speed);
  if (length(turn) < TINY) return { speed, slowness: 0 };
  const slowness = length(turn) / greatestAcceleration(turn, limits);
  // The curve misses the waypoint by a quarter of its reach times the turn.
  const reach = Math.min((4 * CORNER_CUT) / length(turn), before.length / 2, after.length / 2);
  return { speed: Math.min(speed, Math.sqrt((2 * reach) / slowness)), slowness };
}

/** `cruiseTimes` are those of each leg at its full speed [s]. A corner is reached halfway round it. */
export function straightPath(
  waypoints: readonly Waypoint[],
  cruiseTimes: readonly number[],
  limits: PathLimits,
): { path: Path; arrivals: number[] } {
  const places = waypoints.map(positionOf);
  const legs = cruiseTimes.map((time, index): Leg => {
    const vector = subtract(places[index + 1], places[index]);
    const size = length(vector);
    if (size < TINY) return { length: 0, direction: AT_REST, speed: 0, acceleration: 1 };
    const acceleration = greatestAcceleration(vector, limits);
    return { length: size, direction: scale(vector, 1 / size), speed: size / time, acceleration };
  });
  const corners = waypoints.map(({ holdS }, index): Corner => {
    const [before, after] = [legs[index - 1], legs[index]];
    const stops = holdS !== undefined || !before?.speed || !after?.speed;
    return stops ? { speed: 0, slowness: 0 } : cornerBetween(before, after, limits);
  });
  // Slowing a corner only shortens its curve, so the straights at these speeds are the shortest that can remain.
  const straights = legs.map((leg, k) => Math.max(0, leg.length - reachOf(corners[k]) - reachOf(corners[k + 1])));
  const reachable = (from: Corner, to: Corner, leg: number): void => {
    to.speed = Math.min(to.speed, Math.sqrt(from.speed ** 2 + 2 * legs[leg].acceleration * straights[leg]));
  };
  for (const leg of range(legs.length)) reachable(corners[leg], corners[leg + 1], leg);
  for (const leg of range(legs.length).reverse()) reachable(corners[leg + 1], corners[leg], leg);

  const path: Path = [];
  let [now, place, velocity] = [0, places[0], AT_REST];
  const fly = (leg: number, time: number, acceleration: Vec3): void => {
    if (time > TINY) path.push({ start: now, end: (now += time), leg, derivatives: [place, velocity, acceleration] });
    place = add(place, add(scale(velocity, time), scale(acceleration, time ** 2 / 2)));
    velocity = add(velocity, scale(acceleration, time));
  };
  const halfCorner = (leg: number, corner: number): void => {
    const { speed, slowness } = corners[corner];
    if (speed * slowness === 0) return;
    const turn = subtract(legs[corner].direction, legs[corner - 1].direction);
    fly(leg, (speed * slowness) / 2, scale(turn, 1 / slowness));
  };
  const arrivals = [0];
  fly(0, waypoints[0].holdS ?? 0, AT_REST);
  legs.forEach(({ length: size, direction, speed, acceleration }, leg) => {
    const [entry, exit] = [corners[leg], corners[leg + 1]];
    halfCorner(leg, leg);
    [place, velocity] = [add(places[leg], scale(direction, reachOf(entry))), scale(direction, entry.speed)];
    const straight = Math.max(0, size - reachOf(entry) - reachOf(exit));
    const ends = (entry.speed ** 2 + exit.speed ** 2) / 2;
    const top = Math.min(speed, Math.sqrt(ends + acceleration * straight));
    fly(leg, (top - entry.speed) / acceleration, scale(direction, acceleration));
    fly(leg, top && (straight - (top ** 2 - ends) / acceleration) / top, AT_REST);
    fly(leg, (top - exit.speed) / acceleration, scale(direction, -acceleration));
    halfCorner(leg, leg + 1);
    arrivals.push(now);
    if (exit.speed === 0) [place, velocity] = [places[leg + 1], AT_REST];
    fly(leg, waypoints[leg + 1].holdS ?? 0, AT_REST);
  });
  // A route that goes nowhere still has a place.
  if (path.length === 0) fly(0, 0.1, AT_REST);
  return { path, arrivals };
}
