import { assume, type FileContents } from '../file-contents.ts';
import { withoutRepeatedHeaders, type Columns, type ItemRow, type ItemTable } from './columns.ts';

/** What a maker's test table prints once for a whole block of rows. */
const BLOCK_KEYS = ['motor', 'propeller', 'run', 'voltageV'];
const MOST_MERGED_COLUMNS = 6;

/**
 * Repeats merged cells in every row of their block. A spreadsheet leaves them empty below the first row. Text copied
 * from a web page leaves them out, so that the rest of the row slides to the left.
 */
export function restoreMergedCells(table: ItemTable, columns: Columns, into: FileContents): ItemRow[] {
  const blockColumns = BLOCK_KEYS.flatMap((key) => columns.get(key)?.index ?? []);
  const rows = underHeadings(table, blockColumns);
  const firstWidth = rows[0]?.cells.length ?? 0;
  const isRagged = rows.filter(({ cells }) => cells.length < firstWidth).length >= rows.length / 2;
  let previous: string[] = [];
  const aligned = rows.map((row) => {
    const shift = isRagged ? bestShift(row.cells, previous, table.headers.length) : 0;
    if (shift > 0) assume(into, 'Short rows were lined up with those above them, as merged cells leave them short.');
    previous = [...previous.slice(0, shift), ...row.cells];
    return { line: row.line, cells: previous, section: row.section };
  });
  for (const index of blockColumns) {
    // A gap or two in the voltage are missing readings, not merged cells.
    const gaps = aligned.filter(({ cells }) => !cells[index]).length;
    if (index === columns.get('voltageV')?.index && gaps < aligned.length / 2) continue;
    let above = '';
    for (const { cells } of aligned) cells[index] = above = cells[index] || above;
  }
  return aligned;
}

/** A row with nothing but words heads those below it. The first such heading may stand above the header. */
function underHeadings(table: ItemTable, blockColumns: number[]): ItemRow[] {
  const rows = withoutRepeatedHeaders(table);
  const headingOf = ({ cells }: ItemRow): string | undefined =>
    cells.length === 1 && !blockColumns.includes(0) && /\p{L}{2}|\dx\d/u.test(cells[0]) ? cells[0] : undefined;
  if (!rows.slice(0, -1).some(headingOf)) return rows;
  let section = table.titles.at(-1);
  return rows.flatMap((row) => {
    section = headingOf(row) ?? section;
    return headingOf(row) ? [] : { ...row, section };
  });
}

/** How far right the cells must move to look most like the row above. */
function bestShift(cells: string[], previous: string[], width: number): number {
  let [best, leastCost] = [0, Infinity];
  const mostShift = Math.min(width - cells.length, previous.length, MOST_MERGED_COLUMNS);
  for (let shift = 0; shift <= mostShift; shift++) {
    const cost = cells.reduce((sum, cell, index) => sum + unlikeness(cell, previous[index + shift] ?? ''), 0);
    if (cost < leastCost) [best, leastCost] = [shift, cost];
  }
  return best;
}

const UNLIKE = 4;

function unlikeness(cell: string, above: string): number {
  if (cell === '') return 0;
  const [own, other] = [cell, above].map((text) => /^-?(\d+(?:[.,]\d+)?) ?([a-z%]{0,3})$/i.exec(text));
  if (!own || !other) return own || other ? UNLIKE : 0;
  const [a, b] = [own, other].map((match) => Number(match[1].replace(',', '.')) + 1e-3);
  return Math.min(UNLIKE, Math.abs(Math.log(a / b))) + (own[2] === other[2] ? 0 : UNLIKE);
}
