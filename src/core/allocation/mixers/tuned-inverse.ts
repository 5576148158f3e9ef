import { hoverWrench } from '../../vehicle/effectiveness.ts';
import type { ConstantMixer } from '../allocator.ts';
import { columnAllocator } from '../column-allocator.ts';
import { linearMixer, saturatedMixer, SATURATION } from '../kernels/constant-mixer.ts';
import { weightedInverse } from '../../math/inverse.ts';
import { capacityShares, type Problem } from '../problem.ts';
import { widestBoxMixer, type DemandBox } from '../../mixers/box-mixer.ts';

/** The tuning's cost grows with the fourth power of the number of actuators. */
const MOST_ACTUATORS = 16;
const THRUST_SHARE = 0.6;
const YAW_SHARE = 0.4;

/** A box about hover whose sides are these shares of each axis's authority, beside 1 for roll and pitch. */
export function hoverBox(
  { axisScale }: Problem,
  centre: number[],
  thrustShare = THRUST_SHARE,
  yawShare = YAW_SHARE,
): DemandBox {
  const shares = [thrustShare, 1, 1, yawShare, yawShare, yawShare];
  return { centre, halfWidths: Array.from(axisScale, (size, axis) => size * shares[axis]) };
}

/** The weighted pseudo-inverse where there is nothing to choose, or no room at hover. */
export function tunedMixer(problem: Problem, box: DemandBox, freeTrim = false): ConstantMixer {
  const { rows, rank } = weightedInverse(problem, capacityShares(problem));
  const hasChoice = rank === problem.axes && problem.count > rank;
  return (hasChoice && widestBoxMixer(problem.authority, box, freeTrim)) || linearMixer(rows);
}

export const tunedInverse = columnAllocator({
  id: 'tuned-inverse',
  name: 'Tuned right inverse',
  family: 'mixer',
  summary: 'The constant mixer that stays unsaturated over the largest box of demands about hover.',
  exact: false,
  takesRateLimits: true,
  options: [
    {
      key: 'thrustShare',
      label: 'Thrust side of the box',
      help: 'As a share of the thrust authority, beside 1 for roll and pitch.',
      type: 'number',
      default: THRUST_SHARE,
      min: 0.01,
      max: 10,
    },
    {
      key: 'yawShare',
      label: 'Yaw side of the box',
      help: 'As a share of the yaw authority, beside 1 for roll and pitch. It holds for sideways force too.',
      type: 'number',
      default: YAW_SHARE,
      min: 0.01,
      max: 10,
    },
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
    count > MOST_ACTUATORS
      ? `Its tuning takes ${MOST_ACTUATORS} actuators at most, and the servos make ${count}.`
      : null,
  solver(problem, context) {
    const { thrustShare, yawShare, freeTrim } = context.options;
    const box = hoverBox(problem, hoverWrench(context.vehicle, context.axes), Number(thrustShare), Number(yawShare));
    // Without an offset no rotor can hold a reverse trim, which a vehicle with reversible rotors may need.
    const free = freeTrim === true || problem.lower.some((limit) => limit < 0);
    return saturatedMixer(problem, tunedMixer(problem, box, free), context);
  },
});
