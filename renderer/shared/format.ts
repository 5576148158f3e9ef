import { formatQuantity, toUnit, unitFor, type Quantity } from '../../src/core/math/index.ts';
import { preferences } from './preferences.svelte.ts';

export { formatNumber, NO_VALUE, type Quantity } from '../../src/core/math/index.ts';

/** A value in its base unit, as text in the user's units. Reactive. */
export const format = (value: number | null | undefined, quantity: Quantity, digits = 3): string =>
  formatQuantity(value, quantity, preferences.units, digits);

/** One unit for a whole axis or column whose values reach about `size`. Reactive. */
export function displayUnit(quantity: Quantity, size?: number): { symbol: string; convert(value: number): number } {
  const unit = unitFor(quantity, preferences.units, size);
  return { symbol: unit.symbol, convert: (value) => toUnit(value, unit) };
}
