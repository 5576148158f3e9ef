import { columnAllocator } from '../column-allocator.ts';
import { redistribution } from '../kernels/redistribution.ts';
import { capacityShares } from '../../mixers/index.ts';

export const redistributed = columnAllocator({
  id: 'redistributed',
  name: 'Redistributed pseudo-inverse',
  family: 'standard',
  summary: 'Holds saturated rotors at their limits and shares the rest among the others; meets nearly every demand.',
  exact: false,
  takesRateLimits: true,
  options: [],
  solver: (problem) => redistribution(problem, capacityShares(problem)),
});
