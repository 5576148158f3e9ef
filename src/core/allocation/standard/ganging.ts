import { columnAllocator, type MethodContext } from '../column-allocator.ts';
import { linearMixer, mixerFromPatterns } from '../../mixers/index.ts';
import { saturatedMixer, SATURATION } from '../kernels/constant-mixer.ts';
import type { Problem } from '../problem.ts';
import { needs } from '../why-not.ts';
import { choiceOption } from '../../common/index.ts';

/** A rotor with less than this share of the greatest effect on an axis stays out of that axis's gang. */
const LEAST_EFFECT = 0.05;

/** G: for each axis, how far each actuator moves with that axis's one signal. */
function gangs({ authority: { columns, rotorOf, lower, upper } }: Problem, { vehicle, options }: MethodContext) {
  const greatest = columns[0].map((_, axis) => Math.max(...columns.map((column) => Math.abs(column[axis]))));
  return columns.map((column, index) => {
    const partner = columns[rotorOf.indexOf(vehicle.rotors[rotorOf[index]].coaxialWith ?? -1)] ?? column;
    return column.map((entry, axis) => {
      const paired = options.gangs === 'pairs' && axis < 3;
      const effect = greatest[axis] > 1e-12 ? (paired ? (entry + partner[axis]) / 2 : entry) / greatest[axis] : 0;
      const travel = paired ? effect : Math.abs(effect) > LEAST_EFFECT ? Math.sign(effect) : 0;
      return travel * (upper[index] - lower[index]);
    });
  });
}

export const ganging = columnAllocator({
  id: 'ganging',
  name: 'Ganging',
  family: 'standard',
  summary: 'Rotors move in fixed groups, one signal for each axis: the simplest mixer that can be wired by hand.',
  exact: false,
  takesRateLimits: true,
  options: [
    choiceOption(
      'gangs',
      'Gangs',
      { sides: 'By side', pairs: 'By coaxial pair' },
      'By side, every rotor that helps an axis moves by the same share of its range. By pair, the two rotors of a coaxial pair move together but for yaw, and each arm in proportion to its leverage.',
    ),
    SATURATION,
  ],
  whyNot: (problem, context) =>
    mixerFromPatterns(problem, gangs(problem, context)) ? null : needs('independent-gangs'),
  solver: (problem, context) =>
    saturatedMixer(problem, linearMixer(mixerFromPatterns(problem, gangs(problem, context)) ?? []), context),
});
