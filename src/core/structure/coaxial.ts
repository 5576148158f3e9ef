import { cross, dot, length, subtract, unit, type Vec3 } from '../math/index.ts';
import { propellerDiameter } from '../propulsion/index.ts';
import type { Aircraft } from './aircraft.ts';
import type { DesignRotor } from './schema.ts';

export const UPRIGHT: Vec3 = [0, 0, -1];

const PARALLEL_COSINE = Math.cos((15 * Math.PI) / 180);

/**
 * For each rotor, the index of the rotor that shares its axis, or null. Two rotors share an axis when they point the
 * same way and their axes are less than a tenth of a diameter apart (2 % of the frame's radius, with no diameter).
 */
export function coaxialPartners(design: Pick<Aircraft, 'rotors' | 'propulsors'>): (number | null)[] {
  const { rotors } = design;
  const axes = rotors.map((rotor) => unit(rotor.axis ?? UPRIGHT));
  const radius = Math.max(...rotors.map((rotor) => length(rotor.positionM)));
  const reach = rotors.map((rotor) => 0.1 * (propellerDiameter(design.propulsors[rotor.propulsor]) ?? 0.2 * radius));
  const partners: (number | null)[] = rotors.map(() => null);
  for (let first = 0; first < rotors.length; first++) {
    for (let second = first + 1; second < rotors.length && partners[first] === null; second++) {
      if (partners[second] !== null || dot(axes[first], axes[second]) < PARALLEL_COSINE) continue;
      const apart = subtract(rotors[second].positionM, rotors[first].positionM);
      const offset = Math.max(length(cross(apart, axes[first])), length(cross(apart, axes[second])));
      if (offset > Math.max(reach[first], reach[second])) continue;
      partners[first] = second;
      partners[second] = first;
    }
  }
  return partners;
}

/**
 * How far a rotor lies downstream of its partner [m]: negative on the upper one. In whole nanometres, so that pairs that
 * are built alike come out alike.
 */
export function coaxialOffset(rotors: readonly DesignRotor[], rotor: number, partner: number): number {
  const apart = subtract(rotors[partner].positionM, rotors[rotor].positionM);
  return Math.round(1e9 * dot(apart, unit(rotors[rotor].axis ?? UPRIGHT))) / 1e9;
}
