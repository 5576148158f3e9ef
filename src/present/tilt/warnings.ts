import type { TiltFigures } from '../../core/authority/index.ts';
import { radians } from '../../core/math/index.ts';
import type { Wording } from '../wording.ts';
import { leanInWords, LOST_MOTIONS } from './wording.ts';

export const TILT_WARNINGS: Wording<TiltFigures> = {
  'near-singular-tilt': ({ gapRad, lost }, show) => {
    const where = gapRad < radians(0.05) ? 'at' : `within ${show(gapRad, 'angle', 2)} of`;
    const advice =
      lost === 'yaw'
        ? 'There the leaning thrust cancels the rotors’ own torque. Cant them the other way, or much further.'
        : 'Change the cant by several degrees.';
    return `The cant is ${where} an angle at which nothing controls ${LOST_MOTIONS[lost]}. ${advice}`;
  },
  'hover-leans': leanInWords,
  'servo-approximation': () =>
    'A rotor on a servo reaches a curved set of forces. The scores count only a flat-sided set inside it: a parallelogram for each axis, leaning by at most 60°, or a square for an endless servo. So they err low, but take no account of the servo’s top speed.',
  'no-six-axis-acai': ({ actuators, most }) =>
    `Six-axis ACAI is left out: it takes at most ${most} actuators, and these rotors and servos count as ${actuators}.`,
};
