import type { TextColumn } from '../../present/columns.ts';
import { table } from '../table.ts';

export function columnTable<Row>(columns: readonly TextColumn<Row>[], rows: readonly Row[]): string {
  const cells = (row: Row): string[] =>
    columns.map(({ text, value }) => {
      const cell = (value ?? text)?.(row) ?? '';
      return typeof cell === 'string' ? cell : cell.text;
    });
  return table([columns.map(({ header, unit }) => (unit ? `${header} (${unit})` : header)), ...rows.map(cells)]);
}
