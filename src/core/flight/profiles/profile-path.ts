import { InputError, nullIfInvalid } from '../../common/index.ts';
import { length, sum } from '../../math/index.ts';
import { placesAlong } from '../courses/course.ts';
import { LONGEST_MISSION } from '../courses/outing.ts';
import { limitsOfMission, type PlannedMission } from '../routes/planner.ts';
import type { Waypoint } from '../routes/settings.ts';
import { straightPath } from '../routes/straight.ts';
import { courseOfProfile } from './profile-course.ts';
import type { Profile } from './settings.ts';

/** A profile as straight legs, for the simulator. It lasts a few seconds longer for each change of speed. */
export function planProfile(profile: Profile, gravity: number): PlannedMission {
  const { stretches: all, ...outing } = courseOfProfile(profile);
  const stretches = all.filter(({ timeS }) => timeS > 0);
  if (stretches.length === 0) throw new InputError('the profile takes no time, so there is nothing to fly');
  const waypoints = placesAlong(stretches).map(([northM, eastM, upM], index): Waypoint => {
    const arriving = stretches[index - 1];
    return { northM, eastM, upM, ...(arriving && length(arriving.velocity) === 0 && { holdS: arriving.timeS }) };
  });
  const limits = limitsOfMission({ waypoints }, gravity);
  const times = stretches.map(({ timeS }) => timeS);
  const { path, arrivals } = straightPath(waypoints, times, limits);
  const duration = path[path.length - 1].end;
  if (duration > LONGEST_MISSION) {
    throw new InputError(
      `the simulator flies at most ${LONGEST_MISSION / 60} min, and this takes ${Math.ceil(duration / 60)}`,
    );
  }
  const releasedKg = stretches.map((stretch) => stretch.releasedKg);
  return { path, waypoints, limits, arrivals, duration, slowerArrivals: null, isStraight: true, outing, releasedKg };
}

/** What speeding up and slowing down add to the segments' own times [s]. */
export function omittedTime(profile: Profile, gravity: number): number {
  const planned = nullIfInvalid(() => planProfile(profile, gravity));
  return planned ? planned.duration - sum(courseOfProfile(profile).stretches.map(({ timeS }) => timeS)) : 0;
}
