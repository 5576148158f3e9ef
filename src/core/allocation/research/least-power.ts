import { thrustResponse } from '../../propulsion/index.ts';
import { hasServos, wrenchOf } from '../../vehicle/index.ts';
import { columnAllocator, type Solver } from '../column-allocator.ts';
import { anchorOf } from '../kernels/anchor.ts';
import { leastPowerForces, lossAbout } from '../least-power-trim.ts';
import { copy, problemOf, type Problem } from '../problem.ts';
import { powerCurves } from '../rotor-power.ts';
import { AXIS_WEIGHTS, axisWeights, weightedLeastSquares } from '../standard/wls.ts';
import { needs } from '../why-not.ts';

/**
 * Allocates within what each lagging actuator can reach in one step, and commands what gets it there, so that quick
 * rotors take transients. `followed` is the share of a step in its command that each one follows in that time. It keeps
 * its own estimate of the thrusts, as few vehicles measure them.
 */
function throughLag(problem: Problem, followed: Float64Array, solverFor: (reachable: Problem) => Solver): Solver {
  const { count, lower, upper } = problem;
  const reachable = problemOf(problem.authority, problem.axisScale);
  const solver = solverFor(reachable);
  const present = new Float64Array(count);
  let started = false;
  return {
    reset() {
      started = false;
      solver.reset?.();
    },
    solve(demand, forces) {
      for (let index = 0; index < count; index++) {
        const share = started ? followed[index] : 1;
        reachable.lower[index] = present[index] + share * (lower[index] - present[index]);
        reachable.upper[index] = present[index] + share * (upper[index] - present[index]);
      }
      const iterations = solver.solve(demand, forces);
      if (!started) copy(forces, present);
      started = true;
      for (let index = 0; index < count; index++) {
        const next = forces[index];
        forces[index] = present[index] + (next - present[index]) / followed[index];
        present[index] = next;
      }
      return iterations;
    },
  };
}

/** Kreiss and others (2021): meet the demand, then minimise a quadratic loss, here fitted at the least-power trim. */
export const leastPower = columnAllocator({
  id: 'least-power',
  name: 'Least power',
  family: 'research',
  summary: 'Meets every attainable demand, and gives the steady load to the most efficient rotors.',
  exact: true,
  takesRateLimits: true,
  options: [
    {
      key: 'compensateLag',
      label: 'Compensate rotor lag',
      help: 'In flight, overdrives each rotor to reach its thrust in one step. It amplifies noise, and no other allocator has this advantage.',
      type: 'flag',
      default: false,
    },
    ...AXIS_WEIGHTS,
  ],
  whyNot: (_, { vehicle }) => (hasServos(vehicle) ? needs('fixed-rotors') : null),
  solver(problem, context) {
    const { vehicle, stepTime, options } = context;
    const { authority } = problem;
    const byRotor = powerCurves(vehicle);
    const curves = authority.rotorOf.map((rotor) => byRotor[rotor]);
    const anchor = anchorOf(problem, context);
    const trim = leastPowerForces(problem, curves, wrenchOf(authority, anchor), anchor);
    const { shares, preferred } = lossAbout(problem, curves, trim);
    const solverFor = (within: Problem): Solver =>
      weightedLeastSquares(within, axisWeights(options), shares, preferred);
    if (!stepTime || !options.compensateLag) return solverFor(problem);
    const followed = Float64Array.from(authority.rotorOf, (rotor, index) => {
      const { timeConstant } = thrustResponse(vehicle.powertrain.drives[rotor], trim[index]);
      return 1 - Math.exp(-stepTime / timeConstant);
    });
    return throughLag(problem, followed, solverFor);
  },
});
