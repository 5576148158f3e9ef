import { axisScaleOf } from '../mixers/index.ts';
import { boundedLeastSquares } from '../math/index.ts';
import { authorityOf, hoverWrench, wrenchOf, type AxisCount, type Health, type Vehicle } from '../vehicle/index.ts';

/** How little the free axis counts beside those that are held. */
const FREE_WEIGHT = 1e-4;

/**
 * The least and the most that one axis of the wrench can be while the others hold hover [N or N m]. The range need not
 * hold 0. Where hover cannot be held, it is the range at the nearest wrench that can.
 */
export function rangeAtHover(vehicle: Vehicle, axis: number, health?: Health, axes: AxisCount = 4): [number, number] {
  const authority = authorityOf(vehicle, health, axes);
  const scales = axisScaleOf(authorityOf(vehicle, undefined, axes));
  const weigh = (wrench: number[]): number[] =>
    wrench.map((entry, k) => (entry / scales[k]) * (k === axis ? FREE_WEIGHT : 1));
  const columns = authority.columns.map(weigh);
  const furthest = (sense: number): number => {
    const beyond = hoverWrench(vehicle, axes).with(axis, 3 * sense * scales[axis]);
    return wrenchOf(authority, boundedLeastSquares(columns, weigh(beyond), authority.lower, authority.upper).solution)[
      axis
    ];
  };
  return [furthest(-1), furthest(1)];
}

/** The torque about body axis x (0), y (1) or z (2) that can be had both ways at hover [N m]. */
export function torqueAuthority(vehicle: Vehicle, axis: number): number {
  const [least, most] = rangeAtHover(vehicle, axis + 1);
  return Math.max(0, Math.min(-least, most));
}
