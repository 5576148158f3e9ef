import type { Quantity } from '../../core/math/index.ts';
import { unguardCell } from '../../present/csv.ts';
import { quoted, type Problem } from '../file-contents.ts';
import { otherReading, type DecimalMark } from '../table/numbers.ts';
import { isBlank, readAmount, tidyNumber } from './cells.ts';
import { CHECKED_QUANTITIES, isTypical, SLACK, type Columns, type ItemRow, type ItemTable } from './columns.ts';

/** Figures that people write as 1.300 or 1,300, and that are never a thousand times less. */
const IN_THOUSANDS: Quantity[] = ['kv', 'chargeAh', 'rpm'];

/** Reads one row by field. It remembers the first fault, which then stands for the whole row. */
export class RowReader {
  problem: Problem | undefined;
  readonly row: ItemRow;
  readonly columns: Columns;
  readonly decimalMark: DecimalMark;

  constructor(row: ItemRow, columns: Columns, { decimalMark, mostCells = Infinity }: ItemTable) {
    this.row = row;
    this.columns = columns;
    this.decimalMark = decimalMark;
    if (row.cells.length > mostCells && /^\d/.test(row.cells[mostCells])) {
      this.refuse(
        '',
        `${row.cells.length} cells stand below ${mostCells} headers; a name or a number may have been split in two`,
      );
    }
  }

  /** Empty when there is no such column, or the cell says that the value is unknown. */
  text(key: string): string {
    const cell = this.row.cells[this.columns.get(key)?.index ?? -1] ?? '';
    return isBlank(cell) ? '' : unguardCell(cell);
  }

  /** In the field's own unit. `cell` stands in for the row's. */
  number(key: string, cell = this.text(key)): number | undefined {
    const column = this.columns.get(key);
    if (cell === '' || !column?.field.quantity) return undefined;
    const amount = readAmount(cell, column.field.quantity, this.decimalMark);
    if (!amount)
      return this.refuse(key, /^\D{0,2}\d/.test(cell) ? 'is not a number with a known unit' : 'is not a number');
    const unit = amount.unit ?? column.unit;
    if (!unit) return amount.number === 0 ? 0 : this.refuse(key, 'has no unit');
    const value = tidyNumber(amount.number * unit.factor);
    const other = IN_THOUSANDS.includes(column.field.quantity) && otherReading(cell, this.decimalMark);
    if (other && !isTypical(column.field, value) && isTypical(column.field, other * unit.factor)) {
      return this.refuse(key, `could be ${amount.number} or ${other}; leave out the thousands separator`);
    }
    const isDoubtful =
      !amount.unit && column.unitFrom === 'size' && value > 0 && !isTypical(column.field, value, SLACK);
    return isDoubtful && CHECKED_QUANTITIES.includes(column.field.quantity)
      ? this.refuse(key, `does not look like ${unit.symbol}, as the rest of its column does; give it a unit`)
      : value;
  }

  /** Marks the row as bad. `cause` follows the column's header and the cell, or stands alone if they are empty. */
  refuse(key: string, cause: string): undefined {
    const column = this.columns.get(key);
    const cell = this.text(key);
    const line = this.row.lines?.[column?.index ?? -1] ?? this.row.line;
    this.problem ??= { line, message: column && cell ? `${column.header}: ${quoted(cell)} ${cause}` : cause };
    return undefined;
  }
}
