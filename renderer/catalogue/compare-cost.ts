import { formatPrice } from '../../src/present/parts/price.ts';
import type { Cell } from '../../src/present/comparison/rows.ts';
import type { Design } from '../../src/core/design/index.ts';
import { call } from '../shared/api.ts';

/** Apart from the other groups of Compare, since prices are in the database and no part of a vehicle. */
export const COST_GROUP = {
  title: 'Cost',
  rows: [{ label: 'Parts and frame', help: 'The sum of your own prices. Type them under Cost in the Editor.' }],
};

export async function costCells(design: Design, signal: AbortSignal): Promise<Cell[]> {
  const { total, unpriced } = await call('catalogue.priceDesign', { design }, { signal });
  const text = formatPrice(total) + (total !== null && unpriced > 0 ? `, with ${unpriced} unpriced` : '');
  return [{ text, merit: total === null || unpriced > 0 ? null : -total }];
}
