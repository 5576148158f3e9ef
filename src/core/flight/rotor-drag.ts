import { sum } from '../math/scalar.ts';
import { dragAreaOf } from './performance/forward-flight.ts';
import { weightOf, type Vehicle } from '../vehicle/vehicle.ts';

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

/** The airframe's is that of forward flight, and the same from every side [m²]. */
export const dragArea = dragAreaOf;
