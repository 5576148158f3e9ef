import { columnAllocator } from '../column-allocator.ts';
import { saturatedMixer, SATURATION } from '../kernels/constant-mixer.ts';
import { doesNotApply } from '../why-not.ts';
import { ninvMixer } from '../../mixers/index.ts';

export const ninv = columnAllocator({
  id: 'ninv',
  name: 'Normalised inverse (NINV)',
  family: 'mixer',
  summary: 'The constant mixer, among those built from corners of the limits, that serves the most of the whole set.',
  exact: false,
  takesRateLimits: true,
  options: [SATURATION],
  whyNot: ({ axes }) => (axes > 4 ? doesNotApply('allocator-axis-limit', { most: 4 }) : null),
  solver: (problem, context) => saturatedMixer(problem, ninvMixer(problem), context),
});
