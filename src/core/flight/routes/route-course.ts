import { add, dot, length, range, scale } from '../../math/index.ts';
import type { Course, Stretch } from '../courses/course.ts';
import { samplePath } from './path.ts';
import type { PlannedMission } from './planner.ts';

/** One stretch from each sample of the path to the next. */
export function courseOfRoute({ path, outing, releasedKg }: PlannedMission): Course {
  const samples = samplePath(path);
  const stretches = samples.slice(1).flatMap((after, index): Stretch | [] => {
    const before = samples[index];
    if (after.time <= before.time) return [];
    return {
      part: before.leg,
      timeS: after.time - before.time,
      velocity: scale(add(before.velocity, after.velocity), 0.5),
      acceleration: scale(add(before.acceleration, after.acceleration), 0.5),
      releasedKg: releasedKg?.[before.leg] ?? 0,
    };
  });
  return { ...outing, stretches };
}

const MOST_STRETCHES = 1200;
const HEADINGS = 24;
/** Steps of the golden ratio never fall in with a survey's own rhythm. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * A long course in few stretches, for limits that take many trials: a moment from each equal share of its time, and last,
 * as moments of no length, its hardest states on each heading. It no longer keeps to its places.
 */
export function thinned(course: Course): Course {
  const { stretches } = course;
  if (stretches.length <= MOST_STRETCHES) return course;
  const timeS = stretches.reduce((total, stretch) => total + stretch.timeS, 0) / MOST_STRETCHES;
  let [index, end] = [0, stretches[0].timeS];
  const moments = range(MOST_STRETCHES).map((share) => {
    const time = (share + ((share * GOLDEN) % 1)) * timeS;
    while (end < time && index < stretches.length - 1) end += stretches[++index].timeS;
    return { ...stretches[index], timeS };
  });
  const hardest = new Map<string, Stretch>();
  for (const stretch of stretches) {
    const { velocity, acceleration = velocity } = stretch;
    const heading = Math.round((HEADINGS * Math.atan2(velocity[1], velocity[0])) / (2 * Math.PI));
    const kind = [heading, dot(velocity, acceleration) > 0.01, velocity[2] > 0.01].join();
    if (length(velocity) >= length(hardest.get(kind)?.velocity ?? velocity))
      hardest.set(kind, { ...stretch, timeS: 0 });
  }
  return { ...course, stretches: [...moments, ...hardest.values()] };
}
