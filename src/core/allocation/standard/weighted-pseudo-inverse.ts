import { columnAllocator } from '../column-allocator.ts';
import { capacityShares, linearMixer, weightedInverse } from '../../mixers/index.ts';
import { saturatedMixer, SATURATION } from '../kernels/constant-mixer.ts';
import { numberOption } from '../../common/index.ts';

export const weightedPseudoInverse = columnAllocator({
  id: 'weighted-pseudo-inverse',
  name: 'Weighted pseudo-inverse',
  family: 'standard',
  summary: 'A constant matrix that loads each rotor by its size, so that small rotors do not saturate first.',
  exact: false,
  takesRateLimits: true,
  options: [
    numberOption(
      'exponent',
      'Weighting',
      '',
      [0, 1, 4],
      "Each rotor's share goes as its greatest thrust to this power. 0 is the plain pseudo-inverse; 2 is the pseudo-inverse on shares of full thrust, as autopilots take it.",
    ),
    SATURATION,
  ],
  solver(problem, context) {
    const shares = capacityShares(problem).map((share) => share ** Number(context.options.exponent));
    return saturatedMixer(problem, linearMixer(weightedInverse(problem, shares).rows), context);
  },
});
