import { formatQuantity, type Quantity, type UnitSystem } from '../core/math/index.ts';
import { formatLimit } from './limits.ts';

/** A value in its base unit, as text in the reader's units. A `limit` is rounded to its safe side. */
export type Show = (
  value: number | null | undefined,
  quantity: Quantity,
  digits?: number,
  limit?: 'most' | 'least',
) => string;

export const showIn =
  (units: UnitSystem): Show =>
  (value, quantity, digits, limit) =>
    limit ? formatLimit(limit, value, quantity, units, digits) : formatQuantity(value, quantity, units, digits);

/** The words for each code of a table from codes to their figures: what is wrong, and what to change. */
export type Wording<Table> = { [Code in keyof Table]: (figures: Table[Code], show: Show) => string };
