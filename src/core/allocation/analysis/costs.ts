import { clamp, inner, norm, range, sum, ZonotopeRay } from '../../math/index.ts';
import { hasServos } from '../../vehicle/index.ts';
import type { Allocator } from '../allocator.ts';
import { leastPowerForces } from '../least-power-trim.ts';
import { problemOf } from '../problem.ts';
import { selectColumns, workingColumns } from '../../mixers/index.ts';
import { powerCurves } from '../rotor-power.ts';
import type { TestDemands } from './test-demands.ts';

const OVER_DEMANDS = 200;
/** Of the way to the edge of the attainable set. */
const OVERSHOOT = 1.5;
const GENTLE_DEMANDS = 24;
const GENTLE_SHARE = 0.3;

const scaleTorque = (wrench: readonly number[], factor: number): number[] =>
  wrench.map((entry, axis) => (axis === 0 ? entry : factor * entry));

/**
 * The mean angle [rad] between the change from hover that is asked for and the one that is made, each axis as a share of
 * its authority, for torques half as large again as the rotors can make. Null where hover has no torque to spare.
 */
export function directionErrorOn({
  authority,
  hover,
  axisScale,
  samples,
}: TestDemands): (allocator: Allocator) => number | null {
  const ray = new ZonotopeRay(authority);
  const demands = samples.atHover
    .slice(0, OVER_DEMANDS)
    .map((wrench) => scaleTorque(wrench, OVERSHOOT * Math.max(1, ray.shoot(wrench.with(0, 0), hover))));
  const change = (wrench: ArrayLike<number>): number[] =>
    hover.map((entry, axis) => (wrench[axis] - entry) / axisScale[axis]);
  return (allocator) => {
    const angles = demands.map((demand) => {
      allocator.reset();
      const [asked, made] = [demand, allocator.allocate(demand).achieved].map(change);
      return Math.acos(clamp(inner(asked, made) / (norm(asked) * norm(made) || 1), -1, 1));
    });
    return angles.length > 0 ? sum(angles) / angles.length : null;
  };
}

/**
 * The rotors' power beyond the least that would make the same wrenches, as a share of that least, in gentle manoeuvres
 * about hover. Null on servos, where power is no curve of one force, and where hover has no torque to spare.
 */
export function extraPowerOn({
  vehicle,
  authority,
  axisScale,
  samples,
}: TestDemands): (allocator: Allocator) => number | null {
  const demands = samples.atHover.slice(0, GENTLE_DEMANDS).map((wrench) => scaleTorque(wrench, GENTLE_SHARE));
  if (hasServos(vehicle) || demands.length === 0) return () => null;
  const working = workingColumns(authority);
  const problem = problemOf(selectColumns(authority, working));
  const byRotor = powerCurves(vehicle);
  const curves = working.map((rotor) => byRotor[rotor]);
  const powerOf = (forces: number[]): number => sum(forces.map((force, index) => curves[index](force)));
  const leastWhenMet: number[] = [];
  return (allocator) => {
    let used = 0;
    let least = 0;
    demands.forEach((demand, index) => {
      const { thrusts, achieved, unmet } = allocator.allocate(demand);
      const forces = working.map((rotor) => thrusts[rotor]);
      const optimum = (): number => powerOf(leastPowerForces(problem, curves, [...achieved], forces));
      const met = axisScale.every((size, axis) => Math.abs(unmet[axis]) < 1e-6 * size);
      used += powerOf(forces);
      least += met ? (leastWhenMet[index] ??= optimum()) : optimum();
    });
    return least > 0 ? Math.max(0, used / least - 1) : null;
  };
}

const FLIGHT_STEPS = 400;
/** Enough for a quick method to be compiled, while a slow one stops at the budget [s]. */
const MOST_TIMINGS = 40;
const TIMING_BUDGET = 0.03;

/** Smooth demands about hover that saturate the rotors now and then, as a hard flight does. */
export function flightDemands(
  hover: readonly number[],
  axisScale: readonly number[],
  steps = FLIGHT_STEPS,
): Float64Array[] {
  return range(steps).map((step) =>
    Float64Array.from(
      hover,
      (entry, axis) => entry + 0.5 * axisScale[axis] * Math.sin((2 * Math.PI * (axis + 1) * step) / steps + axis),
    ),
  );
}

/** Seconds per call along `flightDemands`: the quickest of a few runs by `clock` [s], as other load only adds time. */
export function timePerCall(allocator: Allocator, { hover, axisScale }: TestDemands, clock: () => number): number {
  const demands = flightDemands(hover, axisScale);
  const runs: number[] = [];
  while (runs.length < MOST_TIMINGS && sum(runs) < TIMING_BUDGET) {
    const start = clock();
    for (const demand of demands) allocator.allocate(demand);
    runs.push(clock() - start);
  }
  return Math.min(...runs) / demands.length;
}
