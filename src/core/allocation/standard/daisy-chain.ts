import { columnAllocator, type Solver } from '../column-allocator.ts';
import { aboutAnchor, anchorOf } from '../kernels/anchor.ts';
import { groupProblem, othersThan, primaryGroup, reserveOption } from '../kernels/groups.ts';
import { multiply } from '../../math/index.ts';
import { weightedInverse } from '../../mixers/index.ts';
import { clip, copy, residualOf, type Problem } from '../problem.ts';

/** Each group in turn takes what those before it left, by its own pseudo-inverse, and is clipped. */
export function chainOf(problem: Problem, groups: readonly number[][]): Solver {
  const links = groups
    .filter((group) => group.length > 0)
    .map((group) => {
      const part = groupProblem(problem, group);
      const inverse = Float64Array.from(weightedInverse(part).rows.flat());
      return { group, part, inverse, own: new Float64Array(group.length) };
    });
  const rest = new Float64Array(problem.axes);
  return {
    solve(demand, forces) {
      copy(demand, rest);
      for (let link = 0; link < links.length; link++) {
        const { group, part, inverse, own } = links[link];
        multiply(inverse, rest, own);
        clip(part, own);
        residualOf(part, rest, own, rest);
        for (let k = 0; k < group.length; k++) forces[group[k]] = own[k];
      }
      return links.length;
    },
  };
}

export const daisyChain = columnAllocator({
  id: 'daisy-chain',
  name: 'Daisy chain',
  family: 'standard',
  summary: 'The main rotors steer; the reserve rotors leave their hover thrust only for what those cannot deliver.',
  exact: false,
  options: [reserveOption('auto')],
  solver(problem, context) {
    const primary = primaryGroup(problem, context);
    const groups = [primary, othersThan(primary, problem.count)];
    return aboutAnchor(problem, anchorOf(problem, context), (shifted) => chainOf(shifted, groups));
  },
});
