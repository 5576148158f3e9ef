import { formatPrice } from '../../src/present/parts/price.ts';
import { AXES, type AxisId, type Scores } from '../../src/core/studies/search/axes.ts';
import { format, formatNumber, type Quantity } from '../shared/format.ts';

const QUANTITIES: Partial<Record<AxisId, Quantity>> = {
  efficiency: 'percent',
  hoverTime: 'flightTime',
  mass: 'mass',
  size: 'length',
};

export const quantityOf = (axis: AxisId): Quantity => QUANTITIES[axis] ?? 'number';

/** In its quantity's base unit. */
export const valueOf = (axis: AxisId, scores: Scores): number =>
  (axis === 'hoverTime' ? 60 : 1) * AXES[axis].of(scores);

/** Reactive. */
export function textOf(axis: AxisId, scores: Scores): string {
  if (axis === 'price') return formatPrice(scores.price);
  return axis in QUANTITIES ? format(valueOf(axis, scores), quantityOf(axis)) : formatNumber(valueOf(axis, scores));
}
