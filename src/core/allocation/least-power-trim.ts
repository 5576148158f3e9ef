import { sum } from '../math/index.ts';
import { hoverPerformance } from '../propulsion/index.ts';
import { authorityOf, hasServos, hoverTrim, hoverWrench, type Health, type Vehicle } from '../vehicle/index.ts';
import { ActiveSet } from './kernels/active-set.ts';
import { dampingFor } from './kernels/damped-gram.ts';
import { problemOf, type Problem } from './problem.ts';
import { selectColumns, workingColumns } from '../mixers/index.ts';
import { powerCurves, type PowerCurve } from './rotor-power.ts';

/** Power as Σ (u - preferred)² / shares, but for a constant and a factor. */
export interface QuadraticLoss {
  shares: number[];
  preferred: number[];
}

/** The curvature of power has no bound at zero thrust, so it is taken no nearer than this share of full thrust. */
const LEAST_FITTED = 0.01;
const MOST_ROUNDS = 40;

/** The parabola with the curve's slope at each force. Its curvature is at least half that of momentum theory. */
export function lossAbout(
  { authority }: Problem,
  curves: readonly PowerCurve[],
  forces: ArrayLike<number>,
): QuadraticLoss {
  const fits = curves.map((power, index) => {
    const least = LEAST_FITTED * authority.upper[index];
    const force = forces[index] < 0 ? Math.min(-least, forces[index]) : Math.max(least, forces[index]);
    const slopeOver = (from: number, to: number): number =>
      (power(to * force) - power(from * force)) / ((to - from) * force);
    const slope = slopeOver(0.99, 1.01);
    // Taken over a wide span, as a measured curve has corners.
    const curvature = Math.max((slopeOver(1, 1.4) - slopeOver(0.6, 1)) / (0.4 * force), slope / force / 4, 1e-12);
    return { share: 1 / curvature, preferred: force - slope / curvature };
  });
  const mean = sum(fits.map(({ share }) => share)) / fits.length;
  return { shares: fits.map(({ share }) => share / mean), preferred: fits.map(({ preferred }) => preferred) };
}

/** The forces that make `wrench` with the least power, from `start`, which makes it too: fit parabolas, solve, repeat. */
export function leastPowerForces(
  problem: Problem,
  curves: readonly PowerCurve[],
  wrench: readonly number[],
  start: ArrayLike<number>,
): number[] {
  const powerOf = (forces: number[]): number => sum(forces.map((force, index) => curves[index](force)));
  const solved = new Float64Array(problem.count);
  let forces = Array.from(start);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { shares, preferred } = lossAbout(problem, curves, forces);
    const activeSet = new ActiveSet(problem, shares, dampingFor(problem));
    activeSet.preferred.set(preferred);
    activeSet.solve(Float64Array.from(wrench), solved);
    const enough = powerOf(forces) * (1 - 1e-9);
    const better = [1, 0.5, 0.1]
      .map((share) => forces.map((force, index) => force + share * (solved[index] - force)))
      .find((trial) => powerOf(trial) < enough);
    if (!better) break;
    forces = better;
  }
  return forces;
}

export interface TrimCost {
  thrustsN: number[];
  /** From the battery; null unless every propulsor is electric. */
  powerW: number | null;
  timeMin: number | null;
  /** The least share of its range that any working rotor has left above it. */
  margin: number;
}

export interface LeastPowerTrim {
  /** The hover trim that the scores use. */
  standard: TrimCost;
  leastPower: TrimCost;
  /** The share of the rotors' power that is saved. */
  saving: number;
  minutesGained: number | null;
}

/** The hover trim of least power, as clear of the limits as the standard one. Null on servos, or if it cannot hover. */
export function leastPowerTrim(vehicle: Vehicle, health?: Health): LeastPowerTrim | null {
  const trim = hasServos(vehicle) ? null : hoverTrim(vehicle, health);
  if (!trim) return null;
  const authority = authorityOf(vehicle, health);
  const { lower, upper } = authority;
  const working = workingColumns(authority);
  const inside = (limits: number[], sign: number) =>
    limits.map((x, i) => x + sign * trim.clearance * (upper[i] - lower[i]));
  const problem = problemOf(
    selectColumns({ ...authority, lower: inside(lower, 1), upper: inside(upper, -1) }, working),
  );
  const curves = powerCurves(vehicle);
  const pick = <T>(values: T[]): T[] => working.map((rotor) => values[rotor]);
  const forces = leastPowerForces(problem, pick(curves), hoverWrench(vehicle), pick(trim.thrusts));
  const thrusts = vehicle.rotors.map((_, rotor) => forces[working.indexOf(rotor)] ?? 0);
  const [standard, leastPower] = [trim.thrusts, thrusts].map((thrustsN): TrimCost => {
    const hover = hoverPerformance(vehicle, thrustsN);
    const margin = Math.min(...working.map((i) => (upper[i] - thrustsN[i]) / (upper[i] - lower[i])));
    return { thrustsN, powerW: hover?.powerW ?? null, timeMin: hover?.timeMin ?? null, margin };
  });
  const [before, after] = [trim.thrusts, thrusts].map((list) => sum(working.map((i) => curves[i](list[i]))));
  const minutesGained =
    standard.timeMin === null || leastPower.timeMin === null ? null : leastPower.timeMin - standard.timeMin;
  return { standard, leastPower, saving: 1 - after / before, minutesGained };
}
