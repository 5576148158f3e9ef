import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { multiply, range, RANK_TOLERANCE } from '../../math/index.ts';
import type { Solver } from '../column-allocator.ts';
import { problemOf, type Problem } from '../problem.ts';

/** Where the axes cannot all be set, yaw and sideways force give way to the others by this factor. */
const MINOR_AXIS = 1e-2;

/**
 * Runs a method that needs B to have full rank on an equivalent problem whose rows are orthonormal. That changes no
 * answer, keeps a weak yaw row from spoiling the conditioning, and after failures drops the part of a demand that no
 * rotor can make. The two problems share their limits.
 */
export function inSpan(problem: Problem, solverFor: (reduced: Problem) => Solver): Solver {
  const weights = problem.axisScale.map((size, axis) => (axis < 3 ? 1 : MINOR_AXIS) / size);
  const scaled = problem.authority.columns.map((column) => column.map((entry, axis) => entry * weights[axis]));
  const svd = new SingularValueDecomposition(new Matrix(scaled), { autoTranspose: true });
  const kept = range(svd.diagonal.length).filter((k) => svd.diagonal[k] > RANK_TOLERANCE * svd.diagonal[0]);
  const left = svd.leftSingularVectors;
  const right = svd.rightSingularVectors;
  const columns = range(problem.count).map((index) => kept.map((k) => left.get(index, k)));
  const transform = Float64Array.from(
    kept.flatMap((k) => range(problem.axes).map((axis) => (right.get(axis, k) * weights[axis]) / svd.diagonal[k])),
  );
  const { lower, upper } = problem;
  const { solve, reset } = solverFor({
    ...problemOf({ ...problem.authority, axes: kept.length, columns }),
    lower,
    upper,
  });
  const reduced = new Float64Array(kept.length);
  return {
    reset,
    solve(demand, forces) {
      multiply(transform, demand, reduced);
      return solve(reduced, forces);
    },
  };
}
