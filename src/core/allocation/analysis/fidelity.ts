import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { norm, range } from '../../math/index.ts';
import { authorityOf, healthWithout, hoverWrench, wrenchOf, type Health, type Vehicle } from '../../vehicle/index.ts';
import type { Allocator } from '../allocator.ts';
import { anchorOf } from '../kernels/anchor.ts';
import { axisScaleOf, selectColumns, workingColumns } from '../../mixers/index.ts';
import { problemOf } from '../problem.ts';
import { prepareAllocator, whyNotAllocator } from '../registry.ts';
import { RotorCommands } from '../rotor-commands.ts';
import type { AllocatorChoice } from '../settings.ts';

/** How truly small demands become wrenches (Zalluhoglu and others). It says nothing of the margin to the limits. */
export interface Fidelity {
  /** W: `response[made][asked]`, ideally the identity. */
  response: number[][];
  /** The least and the greatest of W's diagonal: the paper's scale-factor errors. */
  leastGain: number;
  greatestGain: number;
  /** γ: the norm of what is off the diagonal. */
  coupling: number;
  /** κ; null when W is singular. */
  condition: number | null;
  /** The Frobenius norm of W - I. */
  distance: number;
}

/** The metrics of `response` over the `kept` axes; leave out those that are given up on purpose. */
export function fidelityOf(response: number[][], kept: readonly number[] = range(response.length)): Fidelity {
  const part = new Matrix(response).selection(kept, kept);
  const gains = part.diag();
  const values = new SingularValueDecomposition(part).diagonal;
  const weakest = Math.min(...values);
  return {
    response,
    leastGain: Math.min(...gains),
    greatestGain: Math.max(...gains),
    coupling: Matrix.sub(part, Matrix.diag(gains)).norm('frobenius'),
    condition: weakest > 1e-6 * Math.max(...values) ? Math.max(...values) / weakest : null,
    distance: Matrix.sub(part, Matrix.eye(kept.length)).norm('frobenius'),
  };
}

/** Of each axis's authority. */
const NUDGE = 1e-3;

/**
 * W for an allocator on a vehicle whose true health is `health`: from its matrix if it has one, and otherwise by nudging
 * the demand both ways from `about`. Each axis is divided by the length of its row of B, so that no unit shows.
 */
function responseOf(vehicle: Vehicle, allocator: Allocator, health: Health, about: number[]): number[][] {
  const sound = authorityOf(vehicle);
  const plant = new RotorCommands(vehicle, { health, axes: 4 });
  const made = (demand: number[]): number[] => {
    allocator.reset();
    const { thrusts, angles, sideAngles } = allocator.allocate(demand);
    plant.thrusts.set(thrusts);
    plant.angles.set(angles);
    plant.sideAngles.set(sideAngles);
    return [...plant.finish(0).achieved];
  };
  const slopes = axisScaleOf(sound).map((size, axis) => {
    if (allocator.mixer)
      return wrenchOf(
        authorityOf(vehicle, health),
        allocator.mixer.rows.map((row) => row[axis]),
      );
    const [above, below] = [1, -1].map((sign) => made(about.with(axis, about[axis] + sign * NUDGE * size)));
    return above.map((entry, other) => (entry - below[other]) / (2 * NUDGE * size));
  });
  const lengths = range(4).map((axis) => norm(sound.columns.map((column) => column[axis])) || 1);
  return lengths.map((length, row) => slopes.map((slope, asked) => (slope[row] * lengths[asked]) / length));
}

/** Hover, or where that is on or past the limits the nearest wrench with some room, as limits are no part of fidelity. */
function workingPoint(vehicle: Vehicle, health: Health): number[] {
  const whole = authorityOf(vehicle, health);
  const problem = problemOf(selectColumns(whole, workingColumns(whole)));
  if (problem.count === 0) return hoverWrench(vehicle);
  return wrenchOf(problem.authority, anchorOf(problem, { vehicle, health, axes: 4, options: {} }));
}

export interface FailureFidelity {
  /** Before the allocator learns of the failure, and after. Null where it does not apply. */
  unknown: Fidelity | null;
  known: Fidelity | null;
}

export function failureFidelity(vehicle: Vehicle, choice: AllocatorChoice, failed: readonly number[]): FailureFidelity {
  const health = healthWithout(vehicle, failed);
  const [unknown, known] = [healthWithout(vehicle, []), health].map((believed) => {
    if (whyNotAllocator(vehicle, choice, { health: believed }) !== null) return null;
    const allocator = prepareAllocator(vehicle, choice, { health: believed });
    return fidelityOf(responseOf(vehicle, allocator, health, workingPoint(vehicle, believed)));
  });
  return { unknown, known };
}
