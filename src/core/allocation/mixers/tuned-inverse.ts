import { hoverWrench } from '../../vehicle/index.ts';
import { columnAllocator } from '../column-allocator.ts';
import { saturatedMixer, SATURATION } from '../kernels/constant-mixer.ts';
import { hoverBox, THRUST_SHARE, tunedMixer, YAW_SHARE } from '../../mixers/index.ts';
import { doesNotApply } from '../why-not.ts';
import { numberOption } from '../../common/index.ts';

/** The tuning's cost grows with the fourth power of the number of actuators. */
const MOST_ACTUATORS = 16;

export const tunedInverse = columnAllocator({
  id: 'tuned-inverse',
  name: 'Tuned right inverse',
  family: 'mixer',
  summary: 'The constant mixer that stays unsaturated over the largest box of demands about hover.',
  exact: false,
  takesRateLimits: true,
  options: [
    numberOption(
      'thrustShare',
      'Thrust side of the box',
      '',
      [0.01, THRUST_SHARE, 10],
      'As a share of the thrust authority, beside 1 for roll and pitch.',
    ),
    numberOption(
      'yawShare',
      'Yaw side of the box',
      '',
      [0.01, YAW_SHARE, 10],
      'As a share of the yaw authority, beside 1 for roll and pitch. It holds for sideways force too.',
    ),
    {
      key: 'freeTrim',
      label: 'Free trim',
      help: "Lets the mixer add an offset, which an autopilot's table has no place for.",
      type: 'flag',
      default: false,
    },
    SATURATION,
  ],
  whyNot: ({ count }) =>
    count > MOST_ACTUATORS ? doesNotApply('allocator-actuator-limit', { most: MOST_ACTUATORS, count }) : null,
  solver(problem, context) {
    const { thrustShare, yawShare, freeTrim } = context.options;
    const box = hoverBox(problem, hoverWrench(context.vehicle, context.axes), Number(thrustShare), Number(yawShare));
    // Without an offset no rotor can hold a reverse trim, which a vehicle with reversible rotors may need.
    const free = freeTrim === true || problem.lower.some((limit) => limit < 0);
    return saturatedMixer(problem, tunedMixer(problem, box, free), context);
  },
});
