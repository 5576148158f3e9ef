import { healthWithout, type Vehicle } from '../../vehicle/index.ts';
import type { Allocator, AllocatorDefinition, AllocatorSetup } from '../allocator.ts';
import { multiply } from '../../math/index.ts';
import { weightedInverse } from '../../mixers/index.ts';
import type { Problem } from '../problem.ts';
import { RotorCommands } from '../rotor-commands.ts';
import { finishVectored, forceSpace, pointRotors, whyNotVectored } from './force-space.ts';
import { restPose } from './rest-pose.ts';
import { LEAST_THRUST, smoothingFor, type Smoothing } from './smoothing.ts';
import { needs } from '../why-not.ts';

/** The shortest force vectors that make a demand, plus any smoothing, whatever the limits. */
export class FreeForces {
  readonly forces: Float64Array;
  /** The part of `forces` that smoothing added. */
  readonly added: Float64Array;
  private readonly inverse: Float64Array;
  private readonly smoothing?: Smoothing;

  constructor(space: Problem, smoothing?: Smoothing) {
    const usable = space.authority.columns.map((column) => Number(column.some((entry) => entry !== 0)));
    this.forces = new Float64Array(space.count);
    this.added = new Float64Array(space.count);
    this.inverse = Float64Array.from(weightedInverse(space, usable).rows.flat());
    this.smoothing = smoothing;
  }

  solve(demand: Float64Array): Float64Array {
    const { forces, added } = this;
    multiply(this.inverse, demand, forces);
    this.smoothing?.(forces, added);
    for (let entry = 0; entry < forces.length; entry++) forces[entry] += added[entry];
    return forces;
  }
}

function closedForm(vehicle: Vehicle, setup: AllocatorSetup, smoothing?: Smoothing): Allocator {
  const commands = new RotorCommands(vehicle, setup);
  const free = new FreeForces(forceSpace(vehicle, setup, commands.axisScale), smoothing);
  const stopped = new Uint8Array(vehicle.rotors.length);
  return {
    reset() {},
    allocate(demand) {
      pointRotors(vehicle, free.solve(commands.begin(demand)), commands, stopped);
      return finishVectored(commands, stopped, 1);
    },
  };
}

export const vectoredPseudoInverse: AllocatorDefinition = {
  id: 'vectored-pseudo-inverse',
  name: 'Vectored pseudo-inverse',
  family: 'vectored',
  summary: 'The shortest force vectors, clipped; a servo must jump by half a turn when its force passes through zero.',
  exact: false,
  options: [],
  whyNot: whyNotVectored,
  prepare: (vehicle, setup) => closedForm(vehicle, setup),
};

export const vectoredSmoothed: AllocatorDefinition = {
  id: 'vectored-smoothed',
  name: 'Vectored, smoothed',
  family: 'vectored',
  summary:
    'Adds forces that cancel each other, so that no servo ever jumps, for a little more power; it clips at limits.',
  exact: false,
  options: [LEAST_THRUST],
  // Judged on the sound vehicle, so that a flight carries on after a failure, unsmoothed if it must.
  whyNot: (vehicle, setup) =>
    whyNotVectored(vehicle) ??
    (restPose(vehicle, { ...setup, health: healthWithout(vehicle, []) }) ? null : needs('opposed-servos')),
  prepare: (vehicle, setup, options) => closedForm(vehicle, setup, smoothingFor(vehicle, setup, options)),
};
