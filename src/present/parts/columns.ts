/** A part's figures as the cells of a table. */
import {
  formatNumber,
  formatQuantity,
  NO_VALUE,
  toUnit,
  unitFor,
  type Quantity,
  type UnitSystem,
} from '../../core/math/index.ts';
import {
  estimatesOf,
  isIntegrated,
  KINDS,
  optionOf,
  ROLES,
  valueOf,
  type Entry,
  type Figure,
  type PartKind,
} from '../../core/parts/index.ts';
import { helpOf } from './help.ts';
import { formatPrice } from './price.ts';

export interface PartColumn {
  key: string;
  label: string;
  short: string;
  unit: string;
  help?: string;
  quantity: Quantity;
  /** A figure that is not published shows the estimate that stands in for it, marked ≈. */
  cell(part: Entry): string;
}

/** Published figures are shown as published, and worked-out ones to three digits. */
function figureText(figure: Figure, shown: number): string {
  if ('derive' in figure) return formatNumber(shown);
  return String(Math.abs(shown) >= 1000 ? Math.round(shown) : Number(shown.toPrecision(4)));
}

const PRICE_COLUMN: PartColumn = {
  ...{ key: 'price', label: 'Price', short: 'Price', unit: '', quantity: 'money' },
  help: 'Your own, in your own currency. Select a part to set it.',
  cell: (part) => formatPrice(part.price),
};

/** Each column has one unit, the smallest, so that its numbers can be compared by eye. */
export function columnsOf(kind: PartKind, units: UnitSystem): PartColumn[] {
  const { columns, figures } = KINDS[kind];
  const listed = columns.flatMap((key) => figures.filter((figure) => figure.key === key));
  const columnOf = (figure: Figure): PartColumn => {
    const { key, label, short = label, quantity, decimals } = figure;
    const unit = unitFor(quantity, units, 0);
    const cell = (part: Entry): string => {
      const value = valueOf(part.figures, figure);
      if (value !== undefined) return decimals ? value.toFixed(decimals) : figureText(figure, toUnit(value, unit));
      const estimate = estimatesOf(kind, part.figures).get(key);
      return estimate ? `≈${Number(toUnit(estimate.value, unit).toPrecision(2))}` : NO_VALUE;
    };
    return { key, label, short, quantity, unit: unit.symbol, help: helpOf(kind, key), cell };
  };
  return [...listed.map(columnOf), PRICE_COLUMN];
}

/** Every figure and choice of one part. */
export function figureRows(
  { kind, figures }: Entry,
  units: UnitSystem,
): { label: string; help?: string; text: string; isGiven: boolean }[] {
  const estimates = estimatesOf(kind, figures);
  const textOf = (figure: Figure, value?: number): string => {
    const estimate = estimates.get(figure.key);
    if (value === undefined)
      return estimate ? `≈ ${formatQuantity(estimate.value, figure.quantity, units, 2)}` : NO_VALUE;
    const unit = unitFor(figure.quantity, units, value);
    return `${figureText(figure, toUnit(value, unit))} ${unit.symbol}`;
  };
  const named = ({ key, label }: { key: string; label: string }) => ({ label, help: helpOf(kind, key) });
  return [
    ...KINDS[kind].figures.map((figure) => {
      const value = valueOf(figures, figure);
      return { ...named(figure), text: textOf(figure, value), isGiven: value !== undefined };
    }),
    ...KINDS[kind].choices
      .filter(({ qualifies }) => !qualifies || qualifies in figures)
      .map((choice) => ({ ...named(choice), text: choice.options[optionOf(figures, choice)].name, isGiven: true })),
  ];
}

/** What a name may leave open, such as whether a propeller was measured or computed by its maker. */
export function qualifierOf({ kind, figures }: Entry): string | undefined {
  if (kind === 'equipment') return ROLES[figures.role ?? 'other'].name;
  if (kind === 'motor' && isIntegrated(figures)) return 'Integrated drive';
  if (kind === 'esc' && figures.type === 'aeroplane') return 'Aeroplane';
  const choice = KINDS[kind].choices.find(({ qualifies }) => qualifies && qualifies in figures);
  return choice?.options[optionOf(figures, choice)].name;
}
