import { boundedLeastSquares, range } from '../../math/index.ts';
import { authorityOf, type Vehicle } from '../../vehicle/index.ts';
import type { Allocator, AllocatorSetup } from '../allocator.ts';
import { axisScaleOf } from '../../mixers/index.ts';
import { toleranceOf } from './test-demands.ts';

export interface TriedRotor {
  /** [N] */
  thrust: number;
  /** [rad] */
  angle: number;
  sideAngle: number;
  stopped: boolean;
  /** As in `Allocation`. */
  saturated: number;
}

/** What an allocator makes of one demand on its own. */
export interface DemandTrial {
  rotors: TriedRotor[];
  achieved: number[];
  unmet: number[];
  /** The axes on which it falls short or overshoots. */
  missed: number[];
  /** Whether any thrusts at all would make the demand. */
  attainable: boolean;
}

export function tryDemand(
  vehicle: Vehicle,
  { health, axes }: AllocatorSetup,
  allocator: Allocator,
  demand: readonly number[],
): DemandTrial {
  const { columns, lower, upper } = authorityOf(vehicle, health, axes);
  const axisScale = axisScaleOf(authorityOf(vehicle, undefined, axes));
  const scaled = (wrench: readonly number[]): number[] => wrench.map((entry, axis) => entry / axisScale[axis]);
  allocator.reset();
  const { thrusts, angles, sideAngles, saturated, achieved, unmet } = allocator.allocate(demand);
  return {
    rotors: health.map((share, rotor) => ({
      thrust: thrusts[rotor],
      angle: angles[rotor],
      sideAngle: sideAngles[rotor],
      stopped: share === 0,
      saturated: saturated[rotor],
    })),
    achieved: [...achieved],
    unmet: [...unmet],
    missed: range(axes).filter((axis) => Math.abs(unmet[axis]) > toleranceOf(allocator) * axisScale[axis]),
    attainable: boundedLeastSquares(columns.map(scaled), scaled(demand), lower, upper).distance < 1e-6,
  };
}
