import { UPRIGHT } from '../../structure/index.ts';
import { add, length, scale, unit, type Vec3 } from '../../math/index.ts';
import { thrustDirection, type Vehicle } from '../../vehicle/index.ts';
import type { Allocator } from '../../allocation/index.ts';
import { copyOrders, type RotorOrders } from './autopilot.ts';

/** Long enough for the dynamic allocators to settle [s]. */
const LONGEST_SETTLING = 2;

/** What an allocator orders once `demand` has stood for a while. It is left in that state, ready to fly on. */
export function settledOrders(allocator: Allocator, demand: ArrayLike<number>, stepTime: number): RotorOrders {
  let last: RotorOrders | undefined;
  for (let time = 0; ; time += stepTime) {
    const orders = copyOrders(allocator.allocate(demand));
    if (time > LONGEST_SETTLING || (last && areAlike(orders, last))) return orders;
    last = orders;
  }
}

const areAlike = (a: RotorOrders, b: RotorOrders): boolean =>
  (['thrusts', 'angles', 'sideAngles'] as const).every((part) =>
    a[part].every((value, index) => Math.abs(value - b[part][index]) < 1e-10),
  );

/** The direction of the rotors' total force in hover. A tricopter's tail, for one, pushes it to the side. */
export function hoverAxis(vehicle: Vehicle, { thrusts, angles, sideAngles }: RotorOrders): Vec3 {
  const force_B = vehicle.rotors
    .map((rotor, index) => scale(thrustDirection(rotor, angles[index], sideAngles[index]), thrusts[index]))
    .reduce(add);
  return -force_B[2] > 0.1 * length(force_B) ? unit(force_B) : UPRIGHT;
}
