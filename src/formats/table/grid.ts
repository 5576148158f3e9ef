import { InputError } from '../../core/common/index.ts';
import { detectDecimalMark, type DecimalMark } from './numbers.ts';

export const MOST_ROWS = 200_000;
export const MOST_COLUMNS = 500;
export const MOST_CELLS = 5_000_000;
export const MOST_TABLES = 500;

export interface Row {
  /** Where the row starts in its file or sheet, from 1. */
  line: number;
  /** Trimmed, and without empty cells at the end. */
  cells: string[];
  /** With the empty cells at the end. */
  width?: number;
}

/** The cells of a file or a sheet, before any row is taken for a header. Empty rows are left out. */
export interface Grid {
  rows: Row[];
  decimalMark: DecimalMark;
  /** True when semicolons part the cells, and no number shows whether 1.740 is a fraction or has thousands. */
  isMarkInDoubt?: boolean;
  /** What had to be assumed, for the user to check. */
  notes: string[];
  /** True when the separator also occurs in names and numbers, as a comma or a space does. */
  isLoose?: boolean;
}

/** One of the tables in a file: a sheet of a workbook, or a table on a page. */
export interface Sheet extends Grid {
  /** A workbook's name for it. */
  name?: string;
  /** The page's headings that it stands under, outermost first. */
  headings: string[];
}

/** Rows of text with the decimal mark that their own numbers show. */
export function gridOf(rows: Row[], usualMark: DecimalMark = '.'): Grid {
  const { note, ...mark } = detectDecimalMark(
    rows.map((row) => row.cells),
    usualMark,
  );
  return { rows, ...mark, notes: note ? [note] : [] };
}

export function tooLarge(most: number, things: string): InputError {
  return new InputError(`the table has more than ${most.toLocaleString('en-GB')} ${things}, which is the limit`);
}

/** Gathers rows, tidied, and throws as soon as they pass a limit. */
export class RowCollector {
  readonly rows: Row[] = [];
  #cellCount = 0;

  add(line: number, rawCells: readonly string[]): void {
    const width = rawCells.findLastIndex((cell) => cell && cell.trim() !== '') + 1;
    const cells = Array.from(rawCells.slice(0, width), (cell = '') => cell.trim());
    if (cells.length === 0) return;
    this.#cellCount += cells.length;
    if (cells.length > MOST_COLUMNS) throw tooLarge(MOST_COLUMNS, 'columns');
    if (this.#cellCount > MOST_CELLS) throw tooLarge(MOST_CELLS, 'cells');
    if (this.rows.push({ line, cells, width: rawCells.length }) > MOST_ROWS) throw tooLarge(MOST_ROWS, 'rows');
  }
}
