/** Fields that several kinds of part have. */
import { z } from 'zod';
import type { ColumnSpec, FigureSpec } from './descriptor.ts';

type Shared = Omit<FigureSpec, 'schema'>;

export const MASS: Shared = { label: 'Mass', quantity: 'mass', headers: '(total|net)?mass|m' };

export const RESISTANCE: Shared = {
  label: 'Resistance',
  short: 'R',
  quantity: 'resistance',
  headers:
    '(internal|winding|wind|phase|terminal|interphase|phasetophase|phasephase|armature|dc|on)?resistance(phasetophase)?|r[mia]?|ir|res',
};

export const cellCount = z.int().min(1).max(200);
export const CELLS_HEADERS =
  '(lipo|series)?cells?(count|series|range)?|(number|no|num|n)(cells|s)(series)?|lipo|s|series';

const CELL_LIMIT = { quantity: 'count', schema: cellCount.optional() } as const;

export const CELL_RANGE = {
  cellsMin: {
    ...CELL_LIMIT,
    label: 'Fewest cells',
    short: 'Min S',
    headers: '(min|fewest)(lipo)?(cells?|s)|(cells?|s)min',
  },
  cellsMax: {
    ...CELL_LIMIT,
    label: 'Most cells',
    short: 'Max S',
    headers: '(max|most)(lipo)?(cells?|s)|(cells?|s)max',
  },
};

/** Both ends of `CELL_RANGE` in one column of a file. */
export const CELL_RANGE_COLUMN: Record<string, ColumnSpec> = {
  cells: {
    label: 'Cells, such as 3-6S',
    headers: `${CELLS_HEADERS} (rated|input|operating|nominal)?voltage(range)?|input`,
  },
};

/** A rating from the figures that are known, each with its letters. */
export const ratingOf = (...pairs: [value: number | undefined, letters: string][]): string =>
  pairs
    .flatMap(([value, letters]) => (value === undefined ? [] : `${Number(value.toPrecision(6))}${letters}`))
    .join(' ');
