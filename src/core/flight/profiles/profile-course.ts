import { range } from '../../math/index.ts';
import { AT_REST, type Course, type Stretch } from '../courses/course.ts';
import { towards } from '../courses/outing.ts';
import { releasedBy, VERTICAL_SPEED, type Profile } from './settings.ts';

/** All that a profile sprays leaves in at least this many steps, each flown at its mean mass. */
const SPRAY_STEPS = 8;

/** Each segment is flown steadily: the seconds of speeding up and slowing down between them are left out. */
export function courseOfProfile(profile: Profile): Course {
  const { segments } = profile;
  const sprayStep = releasedBy(segments.filter(({ kind }) => kind === 'spray')) / SPRAY_STEPS;
  const stretches: Stretch[] = [];
  let released = 0;
  segments.forEach((segment, part) => {
    const add = (timeS: number, velocity = AT_REST, releasedKg = released): void =>
      void stretches.push({ part, timeS, velocity, releasedKg });
    switch (segment.kind) {
      case 'climb':
      case 'descend': {
        const { heightM, speedMS = VERTICAL_SPEED } = segment;
        return add(heightM / speedMS, [0, 0, segment.kind === 'climb' ? speedMS : -speedMS]);
      }
      case 'hover':
        return add(segment.timeS);
      case 'drop':
        if (part === 0) add(0);
        released += segment.massKg;
        return add(0);
      case 'cruise':
        return add(segment.distanceM / segment.speedMS, towards(segment.headingDeg ?? 0, segment.speedMS));
      case 'spray': {
        const { distanceM, speedMS, headingDeg = 0, massKg } = segment;
        const velocity = towards(headingDeg, speedMS);
        const steps = massKg > 0 ? Math.ceil(massKg / sprayStep - 1e-9) || 1 : 1;
        // Its heaviest moment and its lightest must both be within the limits.
        add(0, velocity);
        for (const step of range(steps))
          add(distanceM / speedMS / steps, velocity, released + (massKg * (step + 0.5)) / steps);
        released += massKg;
        return add(0, velocity);
      }
    }
  });
  const { windMS, windFromDeg, reserveS, reserveFraction } = profile;
  return { windMS, windFromDeg, reserveS, reserveFraction, stretches };
}
