import type { Entry, PartKind } from '../../core/parts/entry.ts';
import { FIGURES, valueOf } from '../../core/parts/figures.ts';
import { BYTE_ORDER_MARK, writeCsv, type CsvCell } from '../../present/csv.ts';
import { unitFor } from '../../core/math/units.ts';
import { tidyNumber } from './cells.ts';

/** A list of parts in the units of makers' data sheets (g, mm, mΩ, mAh), under headers that the importer knows. */
export function writePartsCsv(kind: PartKind, entries: readonly Entry[]): string {
  const columns: [header: string, cell: (entry: Entry) => CsvCell][] = [
    ['Maker', (entry) => entry.maker],
    ['Model', (entry) => entry.model],
  ];
  for (const figure of FIGURES[kind].filter(({ derive }) => !derive)) {
    const { symbol, factor } = unitFor(figure.quantity, 'metric', 0);
    columns.push([
      symbol ? `${figure.label} (${symbol})` : figure.label,
      (entry) => tidyNumber((valueOf(entry, figure) ?? NaN) / factor),
    ]);
  }
  if (kind === 'propeller') columns.push(['Basis', (entry) => entry.kind === kind && (entry.figures.basis ?? '')]);
  if (kind === 'battery')
    columns.push(['Chemistry', (entry) => entry.kind === kind && (entry.figures.chemistry ?? '')]);
  columns.push(
    ['Price', (entry) => entry.price],
    ['Source', (entry) => entry.source],
    ['Reference', (entry) => entry.reference],
    ['Flags', (entry) => entry.flags.join(' ')],
    ['Note', (entry) => entry.note],
  );
  const rows = entries.map((entry) => columns.map(([, cell]) => cell(entry)));
  return BYTE_ORDER_MARK + writeCsv([columns.map(([header]) => header), ...rows]);
}
