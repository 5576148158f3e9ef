import { columnAllocator } from '../column-allocator.ts';
import { linearMixer } from '../../mixers/index.ts';
import { saturatedMixer, SATURATION } from '../kernels/constant-mixer.ts';
import { invertColumns } from '../../math/index.ts';

export const pseudoInverse = columnAllocator({
  id: 'pseudo-inverse',
  name: 'Pseudo-inverse',
  family: 'standard',
  summary: 'One constant matrix, then each rotor is clipped: the baseline that most mixers start from.',
  exact: false,
  takesRateLimits: true,
  options: [SATURATION],
  solver: (problem, context) =>
    saturatedMixer(problem, linearMixer(invertColumns(problem.authority.columns).rows), context),
});
