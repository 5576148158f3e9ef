import type { Design } from '../../../../src/core/design/index.ts';
import { length, subtract, sum } from '../../../../src/core/math/index.ts';
import {
  isTimed,
  MISSION_DEFAULTS,
  positionOf,
  type Mission,
  type Waypoint,
} from '../../../../src/core/flight/index.ts';

/** As the Editor's `Edit`, on the design's mission. */
export type EditMission = (change: (draft: Mission) => void, gesture?: string) => void;

/** Of the first waypoint that is drawn [m]. */
const FIRST_HEIGHT = 10;

/** Inserts a waypoint after `index`, at that one's height. On a timed mission the later ones move back to make room. */
export function insertWaypoint(mission: Mission, index: number, northM: number, eastM: number): void {
  const { waypoints } = mission;
  const before: Waypoint | undefined = waypoints[index];
  const added: Waypoint = { northM, eastM, upM: before?.upM ?? FIRST_HEIGHT };
  if (before && isTimed(waypoints)) {
    const distance = length(subtract(positionOf(added), positionOf(before)));
    const duration = Math.ceil(distance / (mission.speedMS ?? MISSION_DEFAULTS.speedMS)) + 3;
    added.timeS = (before.timeS ?? 0) + (before.holdS ?? 0) + duration;
    for (const later of waypoints.slice(index + 1)) if (later.timeS !== undefined) later.timeS += duration;
  }
  waypoints.splice(index + 1, 0, added);
}

/** Null leaves the timing to the planner. */
export function setArrivals({ waypoints }: Mission, arrivals: readonly number[] | null): void {
  waypoints.forEach((waypoint, index) => {
    if (arrivals) waypoint.timeS = Number(arrivals[index].toFixed(2));
    else delete waypoint.timeS;
  });
}

/** Of all its payloads [kg]. */
export const carriedBy = ({ payloads = [] }: Pick<Design, 'payloads'>): number =>
  sum(payloads.map(({ massKg }) => massKg));

/** A stated all-up mass changes by as much as the payload. */
export function setPayloads(design: Design, payloads: Design['payloads']): void {
  if (design.massKg !== undefined) design.massKg += carriedBy({ payloads }) - carriedBy(design);
  design.payloads = payloads;
}
