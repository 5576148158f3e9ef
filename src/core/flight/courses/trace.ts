import type { Vehicle } from '../../vehicle/index.ts';
import type { BothWays } from './answers.ts';
import type { Effort } from './carrier.ts';
import { placesAlong, type Course } from './course.ts';
import { powerAt } from './discharge.ts';
import type { FlownCourse } from './fly-course.ts';

/** In columns, for drawing. */
export interface CourseTrace {
  timeS: number[];
  heightM: number[];
  powerW: BothWays<(number | null)[]>;
  charge: BothWays<(number | null)[]>;
}

const MOST_STRETCHES = 1600;

export function traceOfCourse(
  { powertrain: { battery } }: Vehicle,
  { stretches }: Course,
  flights: BothWays<FlownCourse>,
): CourseTrace {
  const places = placesAlong(stretches);
  const times = [0];
  stretches.forEach(({ timeS }, index) => times.push(times[index] + timeS));
  /** Both ends of each stretch that takes time, so that a change of power is a step. */
  const stride = Math.ceil(stretches.length / MOST_STRETCHES);
  const ends = stretches.flatMap(({ timeS }, index) =>
    timeS > 0 && (index % stride === 0 || index === stretches.length - 1)
      ? [0, 1].map((end) => ({ index, at: index + end }))
      : [],
  );
  const both = (read: (effort: Effort, charge: number) => number | null): BothWays<(number | null)[]> => {
    const along = (flown: FlownCourse): (number | null)[] =>
      ends.map(({ index, at }) =>
        flown.charges && flown.efforts[index] ? read(flown.efforts[index], flown.charges[at]) : null,
      );
    return { healthy: along(flights.healthy), rotorOut: along(flights.rotorOut) };
  };
  return {
    timeS: ends.map(({ at }) => times[at]),
    heightM: ends.map(({ at }) => places[at][2]),
    powerW: both(({ load }, charge) => battery && load && powerAt(battery, load, charge)),
    charge: both((_, charge) => charge),
  };
}
