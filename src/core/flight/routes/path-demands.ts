import { clamp, subtract, type Vec3 } from '../../math/index.ts';
import { afterRelease, type Vehicle } from '../../vehicle/index.ts';
import { askedAcceleration, commandedThrust } from '../commanded-thrust.ts';
import { motionKey, remembered } from '../courses/carrier.ts';
import { windOf } from '../courses/outing.ts';
import { balanceOf, steadyFlight } from '../steady-flight.ts';
import { samplePath, type PathSample } from './path.ts';
import type { PlannedMission } from './planner.ts';

/** What one vehicle must do at one point of a path, drag included. */
export interface PathDemand extends PathSample {
  /** Per unit of mass [m/s²]. */
  thrust: number;
  /** The same as the autopilot must ask for it, since oncoming air takes thrust away. */
  commanded: number;
  /** [rad] */
  tilt: number;
  /** The acceleration to ask for [m/s²]. */
  asked: Vec3;
  inOwnWake: boolean;
}

type Demand = Omit<PathDemand, keyof PathSample>;

/** `asked` is per unit of the mass at take-off, since the autopilot is not told of a release. */
export function demandsAlong(vehicle: Vehicle, { path, outing, releasedKg }: PlannedMission): PathDemand[] {
  const wind = windOf(outing);
  const solverAfter = remembered((released: number) => {
    const laden = afterRelease(vehicle, released);
    return { laden, fly: steadyFlight(laden), balanceAt: balanceOf(laden), known: new Map<string, Demand>() };
  });
  return samplePath(path).map((sample) => {
    const { laden, fly, balanceAt, known } = solverAfter(releasedKg?.[sample.leg] ?? 0);
    const condition = { velocity: subtract(sample.velocity, wind), acceleration: sample.acceleration };
    const key = motionKey(condition.velocity, condition.acceleration);
    let demand = known.get(key);
    if (!demand) {
      const state = fly?.(condition);
      const { up, thrustN, tiltRad } = state ?? balanceAt(condition);
      const commanded = state ? commandedThrust(laden, state) : thrustN;
      demand = {
        thrust: thrustN / vehicle.mass,
        commanded: commanded / vehicle.mass,
        tilt: tiltRad,
        asked: askedAcceleration(vehicle, up, commanded),
        inOwnWake: state?.inOwnWake ?? false,
      };
      known.set(key, demand);
    }
    return Object.assign(sample, demand);
  });
}

/** The acceleration to ask for along one axis at any time [m/s²], in a line between the points. */
export function askedAt(demands: readonly PathDemand[], time: number, axis: number): number {
  let [low, high] = [0, demands.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (demands[middle].time <= time) low = middle;
    else high = middle;
  }
  const blend = clamp((time - demands[low].time) / (demands[high].time - demands[low].time || 1), 0, 1);
  return demands[low].asked[axis] + blend * (demands[high].asked[axis] - demands[low].asked[axis]);
}

/** The item for which `size` is greatest; the first of equals. */
export function greatest<T>(items: readonly T[], size: (item: T) => number): T {
  return items.reduce((best, item) => (size(item) > size(best) ? item : best));
}

/** The greatest demand on each axis, either way [m/s²]. */
export const peakDemands = (demands: PathDemand[]): Vec3 =>
  [0, 1, 2].map((axis) => demands.reduce((most, { asked }) => Math.max(most, Math.abs(asked[axis])), 0)) as Vec3;
