import type { Vehicle } from '../../vehicle/vehicle.ts';

/**
 * A rotor's drag in its own plane, per newton of thrust and metre per second of edgewise air [s/m]. An estimate: it
 * slows a hovering vehicle at 0.3 per second, and it is what limits a spin.
 */
export const ROTOR_DRAG = 0.03;

/** Drag coefficient times area of the airframe, the same from every side [m²]. */
export const dragArea = ({ design, mass }: Vehicle): number => design.operation?.dragAreaM2 ?? 0.02 * mass ** (2 / 3);
