import { InputError, numberOption } from '../../common/index.ts';
import { clamp, radians } from '../../math/index.ts';
import { durationOption, LEAD_IN } from './common-options.ts';
import type { Scenario } from './scenario.ts';

export const sideways: Scenario = {
  id: 'sideways',
  name: 'Move sideways',
  summary: 'A smooth move to a new spot. A fully actuated vehicle makes it level; any other has to lean.',
  rankBy: 'peakTiltRad',
  charts: ['east', 'roll', 'altitude', 'rotorLoad'],
  options: [
    numberOption('distance', 'Distance', 'm', [0, 2, 500], 'From rest to rest, along the path of least jerk.'),
    numberOption('directionDeg', 'Towards', '°', [0, 90, 360], 'Clockwise from the nose.'),
    numberOption('moveTime', 'Takes', 's', [0.5, 5, 600], 'The move begins after 1 s.'),
    durationOption(9),
  ],
  plan(_vehicle, options) {
    const [distance, moveTime, duration] = [options.distance, options.moveTime, options.duration].map(Number);
    if (LEAD_IN + moveTime > duration) {
      throw new InputError(`option duration must be at least ${LEAD_IN + moveTime} s, to hold the whole move`);
    }
    const direction = radians(Number(options.directionDeg));
    const move_W = [distance * Math.cos(direction), distance * Math.sin(direction)];
    return {
      kind: 'flight',
      duration,
      steer(time, reference) {
        const s = clamp((time - LEAD_IN) / moveTime, 0, 1);
        for (let axis = 0; axis < 2; axis++) {
          reference.position_W[axis] = move_W[axis] * s * s * s * (10 - 15 * s + 6 * s * s);
          reference.velocity_W[axis] = (move_W[axis] * 30 * (s * (1 - s)) ** 2) / moveTime;
          reference.acceleration_W[axis] = (move_W[axis] * 60 * s * (1 - s) * (1 - 2 * s)) / moveTime ** 2;
        }
      },
    };
  },
};
