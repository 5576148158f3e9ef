import { KINDS, valueOf, type Entry, type PartKind } from '../../core/parts/index.ts';
import { BYTE_ORDER_MARK, writeCsv, type CsvCell } from '../../present/csv.ts';
import { unitFor } from '../../core/math/index.ts';
import { tidyNumber } from './cells.ts';

/** A list of parts in the units of makers' data sheets (g, mm, mΩ, mAh), under headers that the importer knows. */
export function writePartsCsv(kind: PartKind, entries: readonly Entry[]): string {
  const columns: [header: string, cell: (entry: Entry) => CsvCell][] = [
    ['Maker', (entry) => entry.maker],
    ['Model', (entry) => entry.model],
  ];
  for (const figure of KINDS[kind].given) {
    const { symbol, factor } = unitFor(figure.quantity, 'metric', 0);
    columns.push([
      symbol ? `${figure.label} (${symbol})` : figure.label,
      (entry) => tidyNumber((valueOf(entry.figures, figure) ?? NaN) / factor),
    ]);
  }
  for (const { key, label } of KINDS[kind].choices) {
    columns.push([label, ({ figures }) => (figures as Record<string, CsvCell>)[key]]);
  }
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
