import type { Quantity } from '../../core/math/index.ts';
import { unguardCell } from '../../present/csv.ts';
import { quoted, type Problem } from '../file-contents.ts';
import { otherReading, type DecimalMark } from '../table/numbers.ts';
import { isBlank, listedIn, readAmount, tidyNumber } from './cells.ts';
import { CHECKED_QUANTITIES, isTypical, SLACK, type Columns, type ItemRow, type ItemTable } from './columns.ts';

/** Figures that people write as 1.300 or 1,300, and that are never a thousand times less. */
const IN_THOUSANDS: Quantity[] = ['kv', 'chargeAh', 'rpm'];

/** Reads one row by field. The first fault in a cell that it needs stands for the whole row. */
export class RowReader {
  problem: Problem | undefined;
  /** By key: faults in cells that the row can do without. */
  readonly leftOut = new Map<string, Problem>();
  readonly row: ItemRow;
  readonly columns: Columns;
  readonly decimalMark: DecimalMark;
  private readonly isMarkInDoubt: boolean;
  private readonly isOptional: (key: string) => boolean;

  constructor(row: ItemRow, columns: Columns, table: ItemTable, isOptional: (key: string) => boolean = () => false) {
    const { decimalMark, isMarkInDoubt = false, mostCells = Infinity } = table;
    this.row = row;
    this.columns = columns;
    this.decimalMark = decimalMark;
    this.isMarkInDoubt = isMarkInDoubt;
    this.isOptional = isOptional;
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
    if (!amount && /\d/.test(listedIn(cell)[1] ?? '')) return this.refuse(key, 'holds more than one figure');
    if (!amount)
      return this.refuse(key, /^\D{0,2}\d/.test(cell) ? 'is not a number with a known unit' : 'is not a number');
    const unit = amount.unit ?? column.unit;
    if (!unit) return amount.number === 0 ? 0 : this.refuse(key, 'has no unit');
    const value = tidyNumber(amount.number * unit.factor);
    const isSuspect =
      this.isMarkInDoubt || (IN_THOUSANDS.includes(column.field.quantity) && !isTypical(column.field, value));
    const other = isSuspect && otherReading(/\d[\d.,]*/.exec(cell)?.[0] ?? '', this.decimalMark);
    if (other && isTypical(column.field, other * unit.factor)) {
      const advice = 'leave out a thousands separator, or give a fraction a fourth decimal';
      return this.refuse(key, `could be ${amount.number} or ${other}; ${advice}`);
    }
    const isDoubtful =
      !amount.unit && column.unitFrom === 'size' && value > 0 && !isTypical(column.field, value, SLACK);
    return isDoubtful && CHECKED_QUANTITIES.includes(column.field.quantity)
      ? this.refuse(key, `does not look like ${unit.symbol}, as the rest of its column does; give it a unit`)
      : value;
  }

  /** Marks the cell as bad, and the row if it needs it. `cause` follows the column's header and the cell, or stands alone if they are empty. */
  refuse(key: string, cause: string): undefined {
    const column = this.columns.get(key);
    const cell = this.text(key);
    const line = this.row.lines?.[column?.index ?? -1] ?? this.row.line;
    const message = column && cell ? `${column.header}: ${quoted(cell)} ${cause}` : cause;
    if (!this.isOptional(key)) this.problem ??= { line, message };
    else if (!this.leftOut.has(key))
      this.leftOut.set(key, { line, message: `${message}. The rest of the row was read` });
    return undefined;
  }

  /** Adds the row's faults to `problems`, and says whether it can be used. */
  report(problems: Problem[]): boolean {
    problems.push(...(this.problem ? [this.problem] : this.leftOut.values()));
    return !this.problem;
  }
}
