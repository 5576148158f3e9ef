import { inner, minimise, norm, numericGradient, sum } from '../../math/index.ts';
import { hoverWrench, type Rotor, type Vehicle } from '../../vehicle/index.ts';
import { wrenchMatrix } from './wrench-matrix.ts';

/** How far one rotor reaches in a direction, given how far a newton along each of its columns does. */
function reachOf({ servo, minThrust, maxThrust }: Rotor, [along, ...across]: number[]): number {
  // A gimbal's ellipse is taken as the circle around it, which keeps this a bound.
  const limit = Math.max(servo?.limit ?? 0, servo?.sideLimit ?? 0);
  const best = (ahead: number): number =>
    Math.hypot(ahead, ...across) * Math.cos(Math.max(0, Math.atan2(Math.hypot(...across), ahead) - limit));
  return Math.max(0, maxThrust * best(along), -minThrust * best(-along));
}

/**
 * An ACAI that the true, curved attainable set of a vehicle with servos cannot exceed. The scores use a polytope inside
 * that set, so the truth lies between the two. Any direction gives such a bound; the search for the least starts from
 * `weakest`, the polytope's own, whose length is the number of axes.
 */
export function acaiCeiling(vehicle: Vehicle, weakest: number[]): number {
  const hover = hoverWrench(vehicle, 6);
  const matrix = wrenchMatrix(vehicle.rotors);
  const blocks = vehicle.rotors.map((_, index) => matrix.filter(({ rotor }) => rotor === index + 1));
  const depth = (direction: number[]): number => {
    const reaches = vehicle.rotors.map((rotor, index) =>
      reachOf(
        rotor,
        blocks[index].map(({ wrench }) => inner(direction, wrench)),
      ),
    );
    return (sum(reaches) - inner(direction, hover)) / norm(direction);
  };
  const start = norm(weakest) > 0 ? weakest : weakest.map(() => 1);
  return minimise((point) => ({ cost: depth(point), gradient: () => numericGradient(depth, point) }), start, {
    tolerance: 1e-7,
    longestStep: 0.2,
  }).cost;
}
