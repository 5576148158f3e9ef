import { columnAllocator } from '../column-allocator.ts';
import { multiply, weightedInverse } from '../kernels/inverse.ts';

export const pseudoInverse = columnAllocator({
  id: 'pseudo-inverse',
  name: 'Pseudo-inverse',
  family: 'standard',
  summary: 'One constant matrix, then each rotor is clipped: the baseline that most mixers start from.',
  exact: false,
  takesRateLimits: true,
  options: [],
  solver(problem) {
    const { rows } = weightedInverse(problem);
    const flat = Float64Array.from(rows.flat());
    return {
      mixer: { rows, offset: rows.map(() => 0) },
      solve(demand, forces) {
        multiply(flat, demand, forces);
        return 1;
      },
    };
  },
});
