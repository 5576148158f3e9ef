import { clamp } from '../../math/index.ts';
import type { PropellerConstants } from './constants.ts';
import type { Propeller } from '../schema.ts';

export type PropellerSize = Pick<Propeller, 'diameterM' | 'pitchM' | 'blades'>;

/** The sizes that the estimates were fitted to. Beyond them they are held at the edge, or carried on by theory. */
export const SIZE_RANGE = { diameter: [0.045, 1.05], pitchRatio: [0.27, 1.15], blades: [2, 4] } as const;

const REFERENCE_DIAMETER = 0.254;
const REFERENCE_PITCH_RATIO = 0.45;

/** 1, ln pitch ratio, its square, ln diameter and ln blades, each about a two-bladed 10 x 4.5 in propeller. */
export function sizeTerms({ diameterM, pitchM, blades }: PropellerSize): number[] {
  const pitch = Math.log(clamp(pitchM / diameterM, ...SIZE_RANGE.pitchRatio) / REFERENCE_PITCH_RATIO);
  const diameter = Math.log(clamp(diameterM, ...SIZE_RANGE.diameter) / REFERENCE_DIAMETER);
  return [1, pitch, pitch * pitch, diameter, Math.log(blades / 2)];
}

export function sizeTrend(coefficients: readonly number[], size: PropellerSize): number {
  const terms = sizeTerms(size);
  return Math.exp(coefficients.reduce((total, coefficient, index) => total + coefficient * terms[index], 0));
}

export function ctFromSize(size: PropellerSize, constants: PropellerConstants): number {
  // Below the fitted pitches, thrust goes with the blade's angle.
  const shallow = Math.min(1, size.pitchM / size.diameterM / SIZE_RANGE.pitchRatio[0]);
  return shallow * sizeTrend(constants.ct, size);
}

/** The power coefficient that momentum theory allows at the least. Over the true one, it is the figure of merit. */
export const idealCp = (ct: number): number => Math.sqrt(2 / Math.PI) * ct ** 1.5;

/** Induced power, profile drag (more on small blades, at their low Reynolds number) and the stall of a steep blade. */
export function cpFromCt(ct: number, size: PropellerSize, constants: PropellerConstants['cp']): number {
  const diameter = clamp(size.diameterM, ...SIZE_RANGE.diameter) / REFERENCE_DIAMETER;
  const profile = (size.blades / 2) ** constants.profileBladeExponent * diameter ** constants.profileDiameterExponent;
  const stalled = Math.max(0, Math.min(size.pitchM / size.diameterM, 2) - constants.stallPitchRatio);
  return constants.induced * idealCp(ct) + constants.profile * profile + constants.stall * stalled * stalled;
}

/**
 * Equation (8) of Du and Quan, "Optimization of Multicopter Propulsion System Based on Degree of Controllability"
 * (2019), with their constants, turned from per (rad/s)² into CT and CP.
 */
export function duQuanCoefficients({ diameterM, pitchM, blades }: PropellerSize): { ct: number; cp: number } {
  const [aspectRatio, downwash, bladeArea, station, oswald, zeroLiftDrag, liftSlope] = [
    5, 0.85, 0.75, 0.5, 0.83, 0.015, 6.11,
  ];
  const angle = downwash * Math.atan(pitchM / (Math.PI * diameterM));
  const lift = (liftSlope * angle) / (Math.PI * aspectRatio + liftSlope);
  const drag = zeroLiftDrag + (Math.PI * aspectRatio * lift * lift) / oswald;
  const thrust = (Math.PI * blades * bladeArea * station ** 2 * lift) / 16;
  const torque = (station ** 2 * blades ** 2 * drag * bladeArea) / (32 * aspectRatio);
  return { ct: (2 * Math.PI) ** 2 * thrust, cp: (2 * Math.PI) ** 3 * torque };
}
