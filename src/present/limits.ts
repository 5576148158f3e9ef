import { toUnit, unitFor, formatQuantity, type Quantity, type UnitSystem } from '../core/math/index.ts';

/** A limit in words, rounded so that the figure shown is itself within it: a greatest value down, and a least one up. */
export function formatLimit(
  kind: 'most' | 'least',
  value: number | null | undefined,
  quantity: Quantity,
  units: UnitSystem = 'metric',
  digits = 3,
): string {
  if (!value) return formatQuantity(value, quantity, units, digits);
  const unit = unitFor(quantity, units, value);
  const shown = toUnit(value, unit);
  const step = Math.min(1, 10 ** (Math.floor(Math.log10(Math.abs(shown))) + 1 - digits));
  const rounded = step * Math[kind === 'most' ? 'floor' : 'ceil'](shown / step);
  return formatQuantity((rounded - unit.offset) * unit.factor, quantity, units, digits);
}

/** A spare payload: "+1.25 kg", or "-300 g" where that much must come off. */
export const formatSpare = (massKg: number | null | undefined, units: UnitSystem): string =>
  `${(massKg ?? 0) > 0 ? '+' : ''}${formatLimit('most', massKg, 'mass', units)}`;

export const SPARE_PAYLOAD_RULE =
  'It is added to the first payload, in its place, and the frame stays as it is. A negative figure has to come off.';
