import { bisect, scale, subtract, sum } from '../../math/index.ts';
import { isElectric } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import {
  bestSpeed,
  earliestNoReturn,
  furthest,
  NO_ANSWERS,
  strongestWind,
  windLimits,
  type BothWays,
  type MissionAnswers,
} from '../courses/answers.ts';
import { Carrier, unlikeFailures } from '../courses/carrier.ts';
import { AT_REST, overGround, type Course } from '../courses/course.ts';
import { completes, flyCourse } from '../courses/fly-course.ts';
import { windOf } from '../courses/outing.ts';
import { judgeCases } from './feasibility.ts';
import type { PlannedMission } from './planner.ts';
import { courseOfRoute, thinned } from './route-course.ts';
import { positionOf } from './sections.ts';

/** A route's limits, each sought when it is asked for. */
export interface RouteLimits {
  /** Over the ground, as planned [m]. */
  lengthM: number;
  /** With the whole route enlarged alike. */
  rangeM(): number | null;
  /** The same, to its furthest waypoint; null unless it ends where it starts. */
  radiusM(): number | null;
  strongestWindMS(): number | null;
}

/** A route that ends within this share of its length from its start has come home. */
const HOME_SHARE = 0.01;

export function routeLimits(carriers: readonly Carrier[], planned: PlannedMission, course: Course): RouteLimits {
  const places = planned.waypoints.map(positionOf);
  const lengthM = sum(places.slice(1).map((place, index) => overGround(subtract(place, places[index]))));
  const distances = places.map((place) => overGround(subtract(place, places[0])));
  const enlarged = (factor: number): Course => ({
    ...course,
    stretches: course.stretches.map((it) => (overGround(it.velocity) > 0.1 ? { ...it, timeS: factor * it.timeS } : it)),
  });
  const holdsIn = (windMS: number): boolean =>
    judgeCases({ ...planned, outing: { ...planned.outing, windMS } }, carriers).every(({ judged }) => !judged.broken);
  let factor: number | null | undefined;
  const times = (distance: number): number | null => {
    if (lengthM === 0 || !isElectric(carriers[0].vehicle.powertrain)) return null;
    factor ??= furthest((trial) => completes(carriers, enlarged(trial)), 1);
    return factor && factor * distance;
  };
  return {
    lengthM,
    rangeM: () => times(lengthM),
    radiusM: () => (distances[distances.length - 1] <= HOME_SHARE * lengthM ? times(Math.max(...distances)) : null),
    strongestWindMS() {
      const wind = strongestWind((trial) => completes(carriers, { ...course, ...trial }), course);
      if (wind === null || holdsIn(wind)) return wind;
      // The verdict is stricter than the quick trials: it looks at every peak, and keeps some thrust for steering.
      const margin = [0.98, 0.9, 0.7, 0].find((share) => holdsIn(share * wind));
      return margin === undefined
        ? null
        : bisect(holdsIn, margin * wind, wind, margin > 0.95 ? 0 : margin > 0.8 ? 3 : 7);
    },
  };
}

/** Shorter legs have no cruise to choose a speed for [m]. */
const SHORTEST_CRUISE = 1;

export function routeAnswers(vehicle: Vehicle, planned: PlannedMission): BothWays<MissionAnswers> {
  const whole = courseOfRoute(planned);
  const course = thinned(whole);
  const places = planned.waypoints.map(positionOf);
  const answersOf = (carriers: Carrier[]): MissionAnswers => {
    if (carriers.some((it) => it.effort({ velocity: AT_REST, releasedKg: 0 })?.control !== 'full')) return NO_ANSWERS;
    const limits = routeLimits(carriers, planned, course);
    const strongestWindMS = limits.strongestWindMS();
    const anyWay = windLimits((wind) => completes(carriers, { ...course, ...wind }), course).strongestWindAnyWayMS;
    const charge = Math.max(...carriers.map((carrier) => flyCourse(carrier, course).reserve));
    const state = { wind: windOf(course), releasedKg: 0, charge };
    const byHeading = new Map<number, number | null>();
    const bestSpeedsMS = places.slice(1).map((place, leg) => {
      const [north, east] = subtract(place, places[leg]);
      const size = Math.hypot(north, east);
      if (size < SHORTEST_CRUISE) return null;
      const heading = Math.round(50 * Math.atan2(east, north));
      if (!byHeading.has(heading))
        byHeading.set(heading, bestSpeed(carriers, scale([north, east, 0], 1 / size), state));
      return byHeading.get(heading) ?? null;
    });
    return {
      inControl: true,
      hasBattery: isElectric(vehicle.powertrain),
      radiusM: limits.radiusM(),
      rangeM: limits.rangeM(),
      strongestWindMS,
      strongestWindAnyWayMS: anyWay === null || strongestWindMS === null ? null : Math.min(anyWay, strongestWindMS),
      noReturn: earliestNoReturn(carriers, whole),
      bestSpeedsMS,
    };
  };
  const sound = new Carrier(vehicle);
  return { healthy: answersOf([sound]), rotorOut: answersOf(unlikeFailures(sound, 0)) };
}
