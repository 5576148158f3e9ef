import { sum } from '../math/index.ts';
import { weightOf, type Vehicle } from './vehicle.ts';

/**
 * A rotor's drag in its own plane at hover, per newton of thrust and metre per second of edgewise air [s/m]. An estimate: it
 * slows a hovering vehicle at 0.3 per second, and it is what limits a spin.
 */
export const ROTOR_DRAG = 0.03;

/**
 * That drag grows with the rotor's speed, and so with the square root of its thrust. For each rotor, the factor that
 * turns √thrust into drag per airspeed [N s/m].
 */
export function rotorDragFactors(vehicle: Vehicle): number[] {
  const hoverShare = weightOf(vehicle) / sum(vehicle.rotors.map(({ maxThrust }) => maxThrust));
  return vehicle.rotors.map(({ maxThrust }) => ROTOR_DRAG * Math.sqrt(hoverShare * maxThrust));
}

/** [m²] at 1 kg. A rule of thumb for an unfaired multirotor, whose size grows as the cube root of its mass. */
const USUAL_DRAG_AREA = 0.035;

/** Drag coefficient times frontal area [m²], the same from every side. */
export const dragArea = ({ design, mass }: Vehicle): number =>
  design.operation?.dragAreaM2 ?? USUAL_DRAG_AREA * mass ** (2 / 3);
