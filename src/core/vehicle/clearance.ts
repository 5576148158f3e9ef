import { dot, length, subtract } from '../math/index.ts';
import type { Vehicle } from './vehicle.ts';

export interface Overlap {
  /** Indices from 0. */
  rotors: [number, number];
  /** By how much the two radii exceed the distance between the axes [m]. */
  depth: number;
  /** The discs are in about one plane, rather than one above the other or at a steep angle. */
  strikes: boolean;
}

/** Discs this share of a diameter apart along their axes pass over one another. */
const AXIAL_CLEARANCE = 0.06;
const ALIGNED_COSINE = Math.cos(Math.PI / 4);

/** Coaxial pairs, and rotors of unstated size, are passed over. */
export function overlaps({ rotors, powertrain }: Vehicle): Overlap[] {
  return rotors.flatMap((first, index) =>
    rotors.flatMap((second, other): Overlap | [] => {
      const [a, b] = [powertrain.drives[index].diameter, powertrain.drives[other].diameter];
      if (other <= index || first.coaxialWith === other || a === null || b === null) return [];
      const apart = subtract(second.position_B, first.position_B);
      const alignment = dot(first.axis_B, second.axis_B);
      const aligned = Math.abs(alignment) > ALIGNED_COSINE;
      // Along the mean of the two axes, so that rotors canted against each other count as level.
      const along = dot(apart, first.axis_B) + Math.sign(alignment) * dot(apart, second.axis_B);
      const axial = aligned ? Math.abs(along) / Math.sqrt(2 + 2 * Math.abs(alignment)) : 0;
      const depth = (a + b) / 2 - Math.sqrt(Math.max(0, length(apart) ** 2 - axial ** 2));
      if (depth < 1e-9) return [];
      return { rotors: [index, other], depth, strikes: aligned && axial < AXIAL_CLEARANCE * Math.max(a, b) };
    }),
  );
}
