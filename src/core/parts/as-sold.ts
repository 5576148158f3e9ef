import { INCH } from '../math/index.ts';
import type { Figures } from './entry.ts';

/** Propellers come in both hands: two of each up to 7.5 in, and one of each above. */
export const propellersInSet = ({ diameterM }: Pick<Figures<'propeller'>, 'diameterM'>): number =>
  diameterM <= 7.5 * INCH + 1e-9 ? 4 : 2;

export function propellersToBuy(propeller: Figures<'propeller'>, rotors: number): number {
  const inSet = propellersInSet(propeller);
  return inSet * Math.ceil(rotors / inSet);
}

/** A 4-in-1 board drives four motors. */
export const escsToBuy = ({ channels = 1 }: Figures<'esc'>, rotors: number): number => Math.ceil(rotors / channels);

/** It is sold with its ESC, mount and propeller. */
export const isIntegrated = ({ driveMassKg }: Figures<'motor'>): boolean => driveMassKg !== undefined;
