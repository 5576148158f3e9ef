import type { ConstantMixer } from '../allocator.ts';
import { columnAllocator } from '../column-allocator.ts';
import { unclippedVolume } from '../../mixers/efficiency.ts';
import { mixerFromPatterns, mixerThrough, saturatedMixer, SATURATION } from '../kernels/constant-mixer.ts';
import { weightedInverse } from '../../math/inverse.ts';
import { middleOf, type Problem } from '../problem.ts';
import { bestCorners } from '../../mixers/corner-inverse.ts';

/** The best corner-built inverse, or the pseudo-inverse weighted by range where that serves more. Both pass through mid-range. */
export function ninvMixer(problem: Problem): ConstantMixer {
  const { authority } = problem;
  const middle = middleOf(authority);
  const { rows, rank } = weightedInverse(
    problem,
    middle.map((centre, index) => authority.upper[index] - centre),
  );
  const rival = mixerThrough(problem, rows, middle);
  if (rank < problem.axes || problem.count === problem.axes) return rival;
  const { patterns, volume } = bestCorners(authority);
  const better = volume > unclippedVolume(authority, rival) * (1 + 1e-6) && mixerFromPatterns(problem, patterns);
  return better ? mixerThrough(problem, better, middle) : rival;
}

export const ninv = columnAllocator({
  id: 'ninv',
  name: 'Normalised inverse (NINV)',
  family: 'mixer',
  summary: 'The constant mixer, among those built from corners of the limits, that serves the most of the whole set.',
  exact: false,
  takesRateLimits: true,
  options: [SATURATION],
  whyNot: ({ axes }) => (axes > 4 ? 'Its search over sign patterns covers four axes at most.' : null),
  solver: (problem, context) => saturatedMixer(problem, ninvMixer(problem), context),
});
