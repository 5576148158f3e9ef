import { clip, copy, pullWithinLimits, residualOf, typicalForce, type Problem, type Solve } from '../problem.ts';
import { DampedGram } from './damped-gram.ts';

const MOST_PASSES = 40;

/**
 * Takes forces that are within the limits on to the least Σ (B u - v)² / damping. Each pass follows the steepest descent,
 * bent along the limits, to its first minimum, and then takes Newton steps in the actuators that are left free
 * (Kirchengast 2018, section 6.3.6).
 */
export function gradientProjection(problem: Problem, damping: Float64Array): Solve {
  const { axes, count, matrix, lower, upper, axisScale } = problem;
  const gram = new DampedGram(problem, damping);
  const near = 1e-11 * typicalForce(problem);
  const residual = new Float64Array(axes);
  const direction = new Float64Array(count);
  const start = new Float64Array(count);
  const before = new Float64Array(count);

  function descend(forces: Float64Array): void {
    for (let index = 0; index < count; index++) {
      direction[index] = 0;
      for (let axis = 0; axis < axes; axis++) {
        direction[index] += (matrix[index * axes + axis] * residual[axis]) / damping[axis];
      }
    }
    for (;;) {
      let breakpoint = Infinity;
      let stopping = -1;
      for (let index = 0; index < count; index++) {
        if (direction[index] === 0) continue;
        const reach = ((direction[index] > 0 ? upper[index] : lower[index]) - forces[index]) / direction[index];
        if (reach >= breakpoint) continue;
        breakpoint = reach;
        stopping = index;
      }
      if (stopping < 0) return;
      let fall = 0;
      let curvature = 0;
      for (let axis = 0; axis < axes; axis++) {
        let change = 0;
        for (let index = 0; index < count; index++) change += matrix[index * axes + axis] * direction[index];
        fall += (change * residual[axis]) / damping[axis];
        curvature += (change * change) / damping[axis];
      }
      if (!(fall > 0) && breakpoint > 0) return;
      const length = breakpoint > 0 ? Math.min(breakpoint, fall / curvature) : 0;
      for (let index = 0; index < count; index++) {
        forces[index] += length * direction[index];
        for (let axis = 0; axis < axes; axis++)
          residual[axis] -= length * direction[index] * matrix[index * axes + axis];
      }
      if (length < breakpoint) return;
      direction[stopping] = 0;
    }
  }

  /** Repeats while a step ends on a new limit: steepest descent alone crawls when the weights are steeply graded. */
  function newtonSteps(demand: Float64Array, forces: Float64Array): void {
    for (let lastFree = count + 1; ;) {
      let free = 0;
      for (let index = 0; index < count; index++) {
        gram.shares[index] = forces[index] > lower[index] + near && forces[index] < upper[index] - near ? 1 : 0;
        free += gram.shares[index];
      }
      if (free === 0 || free >= lastFree) return;
      lastFree = free;
      copy(forces, start);
      gram.factor();
      gram.fit(demand, forces);
      pullWithinLimits(problem, start, forces);
    }
  }

  return (demand, forces) => {
    for (let passes = 0; passes < MOST_PASSES; passes++) {
      residualOf(problem, demand, forces, residual);
      let met = true;
      for (let axis = 0; axis < axes; axis++) met &&= Math.abs(residual[axis]) < 1e-8 * axisScale[axis];
      if (met) return passes;
      copy(forces, before);
      descend(forces);
      newtonSteps(demand, forces);
      clip(problem, forces);
      let moved = false;
      for (let index = 0; index < count; index++) moved ||= Math.abs(forces[index] - before[index]) > 1e3 * near;
      if (!moved) return passes + 1;
    }
    return MOST_PASSES;
  };
}
