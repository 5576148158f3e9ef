import { readDelimited } from './delimited.ts';
import type { Grid, Row } from './grid.ts';
import { parseNumber } from './numbers.ts';

export { parseNumber };

/** A grid whose `rows` are only those below the header. */
export interface Table extends Grid {
  /** Rows above the header, such as a title. */
  titles: Row[];
  /** Null when the table starts with numbers. */
  header: Row | null;
}

const ROWS_SEARCHED = 50;

/**
 * Reads CSV, TSV and the like, from `decodeText`. Lines that start with # are left out unless one is the header.
 * Read its numbers with `parseNumber(cell, table.decimalMark)`.
 */
export function readTable(text: string): Table {
  return findHeader(readDelimited(text));
}

/** The header is the first of the fullest rows of words above the first row of numbers. */
export function findHeader(grid: Grid): Table {
  const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');
  const numbers = (row: Row): number => row.cells.filter((cell) => parseNumber(cell) !== null).length;
  const top = grid.rows.slice(0, ROWS_SEARCHED);
  const widths = top.map((row) => filled(row).length).sort((a, b) => a - b);
  const usualWidth = widths[widths.length >> 1] ?? 0;
  const isWide = (row: Row): boolean => filled(row).length > usualWidth / 2;
  const firstData = top.findIndex((row) => !isComment(row) && isWide(row) && numbers(row) > 0);

  let headerIndex = -1;
  (firstData < 0 ? top : top.slice(0, firstData)).forEach((row, index) => {
    if (!isWide(row) || (isComment(row) && filled(row).length !== usualWidth)) return;
    const best = top[headerIndex];
    if (!best || isComment(best) || filled(row).length > filled(best).length) headerIndex = index;
  });
  const start = headerIndex < 0 ? Math.max(firstData, 0) : headerIndex + 1;
  return {
    ...grid,
    titles: grid.rows.slice(0, headerIndex < 0 ? start : headerIndex),
    header: grid.rows[headerIndex] ?? null,
    rows: grid.rows.slice(start).filter((row) => !isComment(row)),
  };
}

const isComment = (row: Row): boolean =>
  /^#(\s|$)/.test(row.cells[0]) || (row.cells.length === 1 && row.cells[0][0] === '#');
