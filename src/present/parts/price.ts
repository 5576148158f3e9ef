import { countOf } from '../../core/common/index.ts';
import type { PartsListFigures } from '../../core/design/index.ts';
import { NO_VALUE } from '../../core/math/index.ts';
import type { Wording } from '../wording.ts';

/** Prices carry no currency: they are in whichever the user thinks in. */
export const formatPrice = (price: number | null | undefined): string => (price == null ? NO_VALUE : price.toFixed(2));

export function leftOutOfTotal(unpriced: number, unchosen = 0): string {
  const items = [
    unpriced > 0 && `${countOf(unpriced, 'item')} without a price`,
    unchosen > 0 && `${countOf(unchosen, 'item')} for which no part is chosen`,
  ];
  return `The total leaves out ${items.filter(Boolean).join(', and ')}.`;
}

export const PRICE_WARNINGS: Wording<PartsListFigures> = {
  'prices-missing': ({ unpriced, unchosen }) =>
    `${leftOutOfTotal(unpriced, unchosen)} Prices can be entered in the catalogue.`,
};
