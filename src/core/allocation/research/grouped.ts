import { norm, OrthonormalBasis, range } from '../../math/index.ts';
import { columnAllocator, type MethodContext, type Solver } from '../column-allocator.ts';
import { ActiveSet } from '../kernels/active-set.ts';
import { dampingFor } from '../kernels/damped-gram.ts';
import { groupProblem } from '../kernels/groups.ts';
import { capacityShares } from '../../mixers/index.ts';
import { problemOf, residualOf, type Problem } from '../problem.ts';
import { choiceOption } from '../../common/index.ts';

/** The master problem has no effort of its own; this much of it beside the groups' prices makes its answer unique. */
const MASTER_EFFORT = 1e-4;

/**
 * Rows F over a group's actuators such that |F u|² is the least effort that makes the same wrench as u, were there no
 * limits. That is the price H = (B R⁻¹ Bᵀ)⁺, written in the actuators so that a flat attainable set needs no care.
 */
function leastEffortPrice({ axes, authority, axisScale }: Problem, shares: number[]): number[][] {
  const rows = range(axes).map((axis) =>
    authority.columns.map((column, index) => (column[axis] * Math.sqrt(shares[index])) / axisScale[axis]),
  );
  const basis = new OrthonormalBasis();
  for (const row of rows) basis.add(row, 1e-9 * Math.max(...rows.map(norm)));
  return basis.vectors.map((row) => row.map((entry, index) => entry / Math.sqrt(shares[index])));
}

/**
 * The decomposition of Spjøtvold, Tøndel and Johansen. A master problem shares the demand among the groups, each at a
 * quadratic price on its wrench, with slack weighted by 1 / `damping`; then each group makes its share with least effort.
 */
export function groupedSolver(
  problem: Problem,
  groups: readonly number[][],
  shares: ArrayLike<number>,
  damping: ArrayLike<number>,
  priceOf: (group: Problem, shares: number[]) => number[][] = leastEffortPrice,
): Solver {
  const parts = groups.map((group) => {
    const part = groupProblem(problem, group);
    const own = group.map((index) => shares[index]);
    const solver = new ActiveSet(part, own, dampingFor(part));
    return { group, part, solver, price: priceOf(part, own), forces: new Float64Array(group.length) };
  });
  // Each row of a price is one more axis of the master, on which the demand is zero.
  const columns = problem.authority.columns.map((column, index) => [
    ...column,
    ...parts.flatMap(({ group, price }) => price.map((row) => row[group.indexOf(index)] ?? 0)),
  ]);
  const masterProblem = problemOf({ ...problem.authority, axes: columns[0].length, columns });
  const masterDamping = columns[0].map((_, axis) => MASTER_EFFORT * (damping[axis] ?? 1));
  const master = new ActiveSet(masterProblem, shares, masterDamping);
  const masterDemand = new Float64Array(masterProblem.axes);
  const nothing = new Float64Array(problem.axes);
  const share = new Float64Array(problem.axes);
  return {
    reset: () => [master, ...parts.map(({ solver }) => solver)].forEach((solver) => solver.reset()),
    solve(demand, forces) {
      for (let axis = 0; axis < problem.axes; axis++) masterDemand[axis] = demand[axis];
      let iterations = master.solve(masterDemand, forces);
      for (let at = 0; at < parts.length; at++) {
        const { group, part, solver, forces: own } = parts[at];
        for (let k = 0; k < group.length; k++) own[k] = -forces[group[k]];
        residualOf(part, nothing, own, share);
        iterations += solver.solve(share, own);
        for (let k = 0; k < group.length; k++) forces[group[k]] = own[k];
      }
      return iterations;
    },
  };
}

function groupsOf({ count, authority }: Problem, { vehicle: { rotors }, options }: MethodContext): number[][] {
  const keys = authority.rotorOf.map((rotor) => {
    if (options.groups === 'spins') return rotors[rotor].spin;
    if (options.groups === 'propulsors') return String(rotors[rotor].maxThrust);
    return String(Math.min(rotor, rotors[rotor].coaxialWith ?? rotor));
  });
  return [...new Set(keys)].map((key) => range(count).filter((index) => keys[index] === key));
}

export const grouped = columnAllocator({
  id: 'grouped',
  name: 'Decomposed over groups',
  family: 'research',
  summary: 'A master shares the demand among groups of rotors, such as power buses, and each group splits its share.',
  exact: false,
  options: [
    choiceOption(
      'groups',
      'Groups',
      { spins: 'Two buses, by spin', arms: 'By arm', propulsors: 'By size of rotor' },
      'Rotors that share airflow or a power bus belong in one group.',
    ),
  ],
  solver(problem, context) {
    const slack = dampingFor(problem).map((value) => value * 1e3);
    return groupedSolver(problem, groupsOf(problem, context), capacityShares(problem), slack);
  },
});
