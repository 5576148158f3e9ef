import type { PartKind } from '../../src/core/parts/entry.ts';
import { estimatesOf } from '../../src/core/parts/estimates.ts';
import { BASES, FIGURES, valueOf, type Figure } from '../../src/core/parts/figures.ts';
import { formatPrice } from '../../src/present/parts/price.ts';
import type { ListedPart } from '../../src/service/catalogue/parts.ts';
import { displayUnit, formatNumber, NO_VALUE, type Quantity } from '../shared/format.ts';

/** The figures that are columns of the table. The others are shown with the selected part. */
export const LISTED_KEYS: Record<PartKind, string[]> = {
  motor: ['kvRpmPerV', 'resistanceOhm', 'noLoadCurrentA', 'maxCurrentA', 'cellsMax', 'massKg'],
  propeller: ['diameterM', 'pitchM', 'blades', 'ct', 'cp', 'merit', 'massKg'],
  esc: ['continuousCurrentA', 'burstCurrentA', 'cellsMin', 'cellsMax', 'massKg'],
  battery: ['cellsInSeries', 'capacityAh', 'continuousC', 'resistanceOhm', 'massKg', 'whPerKg'],
};

export const SEARCH_EXAMPLES: Record<PartKind, string> = {
  motor: 't-motor 400kv',
  propeller: 'apc 10x4.5',
  esc: '60a 6s',
  battery: '6s 5000mah',
};

export interface Column {
  key: string;
  label: string;
  short: string;
  unit: string;
  help: string;
  quantity: Quantity;
  /** A figure that is not published shows the estimate that stands in for it, marked ≈. */
  cell(part: ListedPart): string;
}

/** Published figures are shown as published, and worked-out ones to three digits. */
export function figureText({ derive }: Figure, shown: number): string {
  return derive
    ? formatNumber(shown)
    : String(Math.abs(shown) >= 1000 ? Math.round(shown) : Number(shown.toPrecision(4)));
}

/** Each column has one unit, the smallest, so that its numbers can be compared by eye. Reactive. */
export function columnsOf(kind: PartKind): Column[] {
  const figures = FIGURES[kind].filter(({ key }) => LISTED_KEYS[kind].includes(key));
  const columns = figures.map((figure): Column => {
    const { symbol, convert } = displayUnit(figure.quantity, 0);
    const cell = (part: ListedPart): string => {
      const value = valueOf(part, figure);
      const estimate = value === undefined && estimatesOf(kind, part.figures).get(figure.key);
      if (value === undefined) return estimate ? `≈${Number(convert(estimate.value).toPrecision(2))}` : NO_VALUE;
      return figure.key === 'ct' || figure.key === 'cp' ? value.toFixed(4) : figureText(figure, convert(value));
    };
    return { ...figure, unit: symbol, cell };
  });
  const help = 'Your own, in your own currency. Select a part to set it.';
  const price = (part: ListedPart): string => formatPrice(part.price);
  return [
    ...columns,
    { key: 'price', label: 'Price', short: 'Price', unit: '', help, quantity: 'number', cell: price },
  ];
}

/** Tells apart a propeller that was measured and the same one as computed by its maker. */
export const basisOf = (part: ListedPart): string | undefined =>
  part.kind === 'propeller' && part.figures.ct !== undefined ? BASES[part.figures.basis ?? 'measured'] : undefined;
