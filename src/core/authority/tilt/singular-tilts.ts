import { bisect, linspace, radians, unit } from '../../math/index.ts';
import { tiltFurther, UPRIGHT, type CantPattern, type Tilt } from '../../structure/index.ts';
import type { Rotor, Vehicle } from '../../vehicle/index.ts';
import { spectrumOf, type Spectrum } from './wrench-matrix.ts';

/** `side-force` matters only to a vehicle that is meant to move without leaning. */
export type LostMotion = 'yaw' | 'roll-pitch' | 'thrust' | 'side-force';

export interface Singularity {
  /** From the present tilt [rad]. */
  change: number;
  lost: LostMotion;
}

const GRID = radians(0.5);
/**
 * Only on a symmetric frame does the least singular value reach 0. Elsewhere it dips, and a dip to under this share of
 * its value a degree away does the same harm.
 */
const DIP = 0.5;
const NOTHING = 1e-6;

/**
 * The changes of cant or dihedral, from `from` to `to` [rad], at which the wrench matrix loses rank. They are found on
 * the vehicle's own matrix, since their sign depends on how spins and cants are paired.
 */
export function singularities(
  vehicle: Vehicle,
  angle: keyof Tilt,
  pattern: CantPattern,
  [from, to]: [number, number],
  axes: 4 | 6,
): Singularity[] {
  const spectrumAt = (change: number): Spectrum =>
    spectrumOf(tiltedRotors(vehicle, { [angle]: change }, pattern), axes);
  const least = (change: number): number => spectrumAt(change).singularValues[axes - 1];
  const grid = linspace(from - GRID, to + GRID, Math.ceil((to - from) / GRID) + 3);
  const values = grid.map(least);
  return grid.slice(1, -1).flatMap((_, before) => {
    const [left, middle, right] = values.slice(before, before + 3);
    if (!(middle < left && middle <= right)) return [];
    const found = bisect((change) => least(change + 1e-8) < least(change - 1e-8), grid[before], grid[before + 2], 22);
    const change = Math.abs(found) < 1e-7 ? 0 : found;
    const around = Math.min(least(change - 2 * GRID), least(change + 2 * GRID));
    const isSingular = around > NOTHING && least(change) < DIP * around && change >= from && change <= to;
    return isSingular ? { change, lost: axes === 6 ? 'side-force' : motionOf(spectrumAt(change).weakest) } : [];
  });
}

/** Mass and thrust do not enter the matrix, so the design need not be resolved again. */
function tiltedRotors({ design, rotors }: Vehicle, change: Partial<Tilt>, pattern: CantPattern): Rotor[] {
  return tiltFurther(design.rotors, change, pattern).map(({ axis = UPRIGHT }, index) => ({
    ...rotors[index],
    axis_B: unit(axis),
  }));
}

function motionOf([thrust, roll, pitch, yaw]: number[]): LostMotion {
  const greatest = Math.max(Math.abs(thrust), Math.hypot(roll, pitch), Math.abs(yaw));
  return greatest === Math.abs(yaw) ? 'yaw' : greatest === Math.abs(thrust) ? 'thrust' : 'roll-pitch';
}
