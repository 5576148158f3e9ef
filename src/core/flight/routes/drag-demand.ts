import type { Vec3 } from '../../math/index.ts';
import { dragArea, ROTOR_DRAG, type Vehicle } from '../../vehicle/index.ts';

/** Writes into `demand`, and returns it. Axes are north, east and up. */
export type DragDemand = (velocity: Vec3, acceleration: Vec3, demand: Vec3) => Vec3;

/** The rotors' drag depends on the tilt and thrust that it causes, and each pass refines both. */
const PASSES = 4;

/** The acceleration to ask for, in still air, so that the simulator's drag leaves the one that is wanted. */
export function dragDemand(vehicle: Vehicle): DragDemand {
  const { gravity } = vehicle;
  const bodyDrag = (0.5 * vehicle.air.density * dragArea(vehicle)) / vehicle.mass;
  return (velocity, acceleration, demand) => {
    const body = bodyDrag * Math.sqrt(velocity[0] ** 2 + velocity[1] ** 2 + velocity[2] ** 2);
    for (let k = 0; k < 3; k++) demand[k] = acceleration[k] + body * velocity[k];
    for (let pass = 0; pass < PASSES; pass++) {
      demand[2] += gravity;
      const thrust = Math.sqrt(demand[0] ** 2 + demand[1] ** 2 + demand[2] ** 2) || 1;
      const axial = (demand[0] * velocity[0] + demand[1] * velocity[1] + demand[2] * velocity[2]) / thrust;
      for (let k = 0; k < 3; k++) {
        demand[k] = acceleration[k] + body * velocity[k] + ROTOR_DRAG * (thrust * velocity[k] - axial * demand[k]);
      }
    }
    return demand;
  };
}
