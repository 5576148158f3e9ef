/**
 * Stand-ins for classes of part in which the catalogue is thin. Each states only what one would ask a shop for. Its
 * other figures are left out, so that the fitted trends supply them and every screen marks them as estimates.
 */
import { INCH } from '../math/index.ts';
import type { Entry, Figures, PartKind } from './entry.ts';
import { KINDS } from './kinds/registry.ts';

const GENERIC_PREFIX = 'generic-';
export const isGeneric = ({ id }: { id?: string }): boolean => id?.startsWith(GENERIC_PREFIX) ?? false;

export function genericPart<Kind extends PartKind>(kind: Kind, figures: Figures<Kind>, noun: string): Entry<Kind> {
  const model = `${KINDS[kind].rating(figures)} ${noun}`;
  const id = `${GENERIC_PREFIX}${model.toLowerCase().replace(/[^a-z\d.]+/g, '-')}`;
  const source = 'No real product: a usual size, with figures from trends fitted to real parts';
  return { kind, id, maker: 'Generic', model, source, flags: [], figures } as unknown as Entry<Kind>;
}

/** Large packs are sold at 15 to 25 C, and small ones at far more. */
export const genericPack = (cellsInSeries: number, capacityAh: number): Entry<'battery'> =>
  genericPart(
    'battery',
    { chemistry: 'lipo', cellsInSeries, capacityAh, continuousC: capacityAh < 5 ? 60 : 20 },
    'LiPo',
  );

export const genericEsc = (continuousCurrentA: number, cellsMin: number, cellsMax: number): Entry<'esc'> =>
  genericPart('esc', { continuousCurrentA, cellsMin, cellsMax }, 'ESC');

export function genericPropeller(diameterIn: number, pitchIn: number, blades = 2): Entry<'propeller'> {
  const [diameterM, pitchM] = [diameterIn, pitchIn].map((size) => Number((size * INCH).toPrecision(10)));
  return genericPart('propeller', { diameterM, pitchM, blades }, 'propeller');
}
