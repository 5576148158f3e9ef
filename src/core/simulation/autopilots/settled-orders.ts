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
