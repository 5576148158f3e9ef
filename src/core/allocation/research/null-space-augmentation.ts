import { multiply, norm } from '../../math/index.ts';
import { columnAllocator } from '../column-allocator.ts';
import { clippedMixer } from '../kernels/constant-mixer.ts';
import { middleOf, mixerThrough, nullProjector, weightedInverse } from '../../mixers/index.ts';
import { isWithinLimits } from '../problem.ts';

/** Orr and Slegers (2014), equations 19, 20 and 25, about mid-range. On a rotor, "its limit" is the nearer one. */
export const nullSpaceAugmentation = columnAllocator({
  id: 'null-space-augmentation',
  name: 'Null-space augmentation',
  family: 'research',
  summary: 'A weighted inverse with one correction when it saturates; made for gimbals, it gains little on rotors.',
  exact: false,
  options: [],
  solver(problem) {
    const { count, lower, upper, axisScale, authority } = problem;
    const shares = authority.columns.map(
      (column, index) => (upper[index] - lower[index]) / norm(column.map((entry, axis) => entry / axisScale[axis])),
    );
    const mixer = clippedMixer(mixerThrough(problem, weightedInverse(problem, shares).rows, middleOf(authority)));
    const projector = nullProjector(problem);
    const toLimits = new Float64Array(count);
    const correction = new Float64Array(count);
    return {
      solve(demand, forces) {
        mixer.solve(demand, forces);
        if (isWithinLimits(problem, forces)) return 1;
        for (let index = 0; index < count; index++) {
          const nearer = 2 * forces[index] > lower[index] + upper[index] ? upper[index] : lower[index];
          toLimits[index] = nearer - forces[index];
        }
        multiply(projector, toLimits, correction);
        for (let index = 0; index < count; index++) forces[index] += correction[index];
        return 2;
      },
    };
  },
});
