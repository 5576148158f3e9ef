import type { Vec3 } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { askedAcceleration } from '../commanded-thrust.ts';
import { balanceOf } from '../steady-flight.ts';

/** Writes into `demand`, and returns it. Axes are north, east and up. */
export type DragDemand = (velocity: Vec3, acceleration: Vec3, demand: Vec3) => Vec3;

/** The acceleration that thrust must give, in still air, so that the drag leaves the one that is wanted. */
export function dragDemand(vehicle: Vehicle): DragDemand {
  const balanceAt = balanceOf(vehicle);
  return (velocity, acceleration, demand) => {
    const { up, thrustN } = balanceAt({ velocity, acceleration });
    return Object.assign(demand, askedAcceleration(vehicle, up, thrustN));
  };
}
