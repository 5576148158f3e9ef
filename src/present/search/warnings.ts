import { listOf } from '../../core/common/index.ts';
import { LIST_NAMES, type SearchFigures } from '../../core/studies/index.ts';
import type { Wording } from '../wording.ts';

export const SEARCH_WARNINGS: Wording<SearchFigures> = {
  'priced-parts-only'({ unpriced }) {
    const names = listOf(unpriced.map((list) => LIST_NAMES[list]));
    const missing = names && ` Prices leave out the ${names}, of which none has one.`;
    return `Only parts with a price were searched, and the frame is not priced.${missing}`;
  },
};
