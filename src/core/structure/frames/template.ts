import { radians } from '../../math/index.ts';
import type { DesignRotor } from '../schema.ts';

/** The propulsor keys that templates use. */
export const MAIN = 'main';
export const CENTRAL = 'central';

export interface FrameTemplate {
  id: string;
  name: string;
  /** `vectored` frames have tilted, reversible or servo-mounted rotors. */
  family: 'flat' | 'coaxial' | 'vectored';
  /** With the farthest hub 1 m from the origin. */
  rotors: DesignRotor[];
}

/** Between the rotors of a coaxial pair, over the frame's radius. */
const COAXIAL_GAP = 0.2;

const spinOf = (letter: string): DesignRotor['spin'] => (letter === 'P' ? 'cw' : 'ccw');
/** Drops the rounding of a sine or cosine that should be 0, so that design files read cleanly. */
const tidy = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : value);

/** One rotor per letter (P is clockwise, N anticlockwise), at these bearings clockwise from the nose. */
export function rotorsAt(spins: string, bearingsDeg: number[], radii: number[] = []): DesignRotor[] {
  return [...spins].map((letter, index) => {
    const [bearing, radius] = [radians(bearingsDeg[index]), radii[index] ?? 1];
    const positionM: DesignRotor['positionM'] = [tidy(radius * Math.cos(bearing)), tidy(radius * Math.sin(bearing)), 0];
    return { positionM, spin: spinOf(letter), propulsor: MAIN };
  });
}

/** Evenly spaced, clockwise from `firstDeg`. */
export const ring = (spins: string, firstDeg: number): DesignRotor[] =>
  rotorsAt(
    spins,
    [...spins].map((_, index) => firstDeg + (360 * index) / spins.length),
  );

/** Each rotor becomes the upper of a pair, followed by a lower one that turns the other way. */
export const stacked = (uppers: DesignRotor[]): DesignRotor[] =>
  uppers.flatMap(({ positionM: [x, y], spin, propulsor }) => [
    { positionM: [x, y, -COAXIAL_GAP / 2], spin, propulsor },
    { positionM: [x, y, COAXIAL_GAP / 2], spin: spin === 'cw' ? 'ccw' : 'cw', propulsor },
  ]);
