import type { Table } from './table/table.ts';

/** Moves a row of units below the header, such as "ft,ft,m" or "[s],[N m]", into the header's cells, in brackets. */
export function withUnitsRow(table: Table): Table {
  const { header, rows } = table;
  const units = rows[0]?.cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, '').replace(/^-$/, ''));
  if (!header || !units?.every((cell) => /^[a-z° ·]{0,7}$/i.test(cell))) return table;
  const cells = header.cells.map((cell, index) =>
    units[index] && cell.slice(-units[index].length - 1, -1) !== units[index] ? `${cell} (${units[index]})` : cell,
  );
  return { ...table, header: { ...header, cells }, rows: rows.slice(1) };
}
