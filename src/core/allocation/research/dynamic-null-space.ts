import { columnAllocator, type Solver } from '../column-allocator.ts';
import { aboutAnchor, anchorOf } from '../kernels/anchor.ts';
import { multiply } from '../../math/index.ts';
import { capacityShares, nullProjector, rankOf, weightedInverse } from '../../mixers/index.ts';
import { typicalForce, type Problem } from '../problem.ts';
import { doesNotApply, needs } from '../why-not.ts';
import { numberOption, wholeNumberOption } from '../../common/index.ts';

export interface NullSpaceFilter {
  /** 1 / W: how freely each actuator is used once the filter has settled. */
  shares: ArrayLike<number>;
  /** Of the drift towards that [s]. */
  timeConstant: number;
  /** How fast saturated actuators are relieved [1/s]. */
  reliefRate: number;
  /** Without it, each call runs the filter until it has settled [s]. */
  stepTime?: number;
}

const MOST_STEPS = 3000;

/**
 * The allocator of Alves Lima and Tarbouriech (2022): u = B⁺ v + n, where the state n makes no wrench. It drifts towards
 * the weighted least effort, and is driven away from saturation by the part of sat(u) - u that lies in the null space.
 */
export function nullSpaceFilter(problem: Problem, filter: NullSpaceFilter): Solver {
  const { count, lower, upper } = problem;
  const { shares, timeConstant, reliefRate, stepTime } = filter;
  const plain = Float64Array.from(weightedInverse(problem).rows.flat());
  const toWeighted = Float64Array.from(weightedInverse(problem, shares).rows.flat(), (entry, at) => entry - plain[at]);
  const projector = nullProjector(problem);
  const longestStep = 1 / (1 / timeConstant + reliefRate);
  const steps = stepTime ? Math.min(MOST_STEPS, Math.ceil(stepTime / longestStep)) : MOST_STEPS;
  const interval = Math.min(longestStep, (stepTime ?? Infinity) / steps);
  const still = 1e-9 * typicalForce(problem);
  const [state, goal, excess, relief] = Array.from({ length: 4 }, () => new Float64Array(count));
  let started = false;
  return {
    reset: () => void (started = false),
    solve(demand, forces) {
      multiply(plain, demand, forces);
      multiply(toWeighted, demand, goal);
      for (let index = 0; index < count && !(stepTime && started); index++) state[index] = goal[index];
      started = true;
      let step = 0;
      for (let moving = true; moving && step < steps; step++) {
        for (let index = 0; index < count; index++) {
          const asked = forces[index] + state[index];
          excess[index] = Math.max(lower[index], Math.min(upper[index], asked)) - asked;
        }
        multiply(projector, excess, relief);
        moving = false;
        for (let index = 0; index < count; index++) {
          const change = interval * ((goal[index] - state[index]) / timeConstant + reliefRate * relief[index]);
          state[index] += change;
          moving ||= Math.abs(change) > still;
        }
      }
      for (let index = 0; index < count; index++) forces[index] += state[index];
      return step;
    },
  };
}

export const dynamicNullSpace = columnAllocator({
  id: 'dynamic-null-space',
  name: 'Dynamic null space',
  family: 'research',
  summary: 'A pseudo-inverse with a filter that moves work away from saturated rotors, and from one that you spare.',
  exact: false,
  options: [
    numberOption('timeConstant', 'Time constant', 's', [0.01, 0.5, 10], 'Of the drift towards the least effort.'),
    numberOption('reliefRate', 'Relief rate', '1/s', [0, 20, 1000], 'How fast work moves away from a saturated rotor.'),
    wholeNumberOption(
      'spare',
      'Rotor to spare',
      [0, 0, 16],
      'A hot or weak rotor that should stay near its hover thrust; 0 for none.',
    ),
    numberOption('penalty', 'Penalty', '', [1, 100, 1e4], "How much more that rotor's effort counts."),
  ],
  whyNot(problem, { vehicle, health, options }) {
    const { length } = vehicle.rotors;
    if (Number(options.spare) > length)
      return doesNotApply('allocator-no-such-rotor', { rotor: Number(options.spare), rotors: length });
    // A failure may use up the last spare rotor in flight; the filter then simply has nothing to move.
    if (health.some((share) => share < 1) || problem.count > rankOf(problem)) return null;
    return needs('spare-rotors');
  },
  solver(problem, context) {
    const { timeConstant, reliefRate, spare, penalty } = context.options;
    const shares = capacityShares(problem).map((share, index) =>
      problem.authority.rotorOf[index] === Number(spare) - 1 ? share / Number(penalty) : share,
    );
    const { stepTime } = context;
    const filter = { shares, timeConstant: Number(timeConstant), reliefRate: Number(reliefRate), stepTime };
    return aboutAnchor(problem, anchorOf(problem, context), (shifted) => nullSpaceFilter(shifted, filter));
  },
});
