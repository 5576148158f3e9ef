/** Finds the items in a sheet: in rows below a header, or beside labels as on a maker's data sheet. */
import { CONTENTS } from '../file-contents.ts';
import { splitLines } from '../table/delimited.ts';
import { gridOf, MOST_COLUMNS, type Grid, type Row, type Sheet } from '../table/grid.ts';
import { findHeader } from '../table/table.ts';
import type { ItemRow, ItemTable } from './columns.ts';
import { matchHeader } from './headers.ts';
import { isAnyUnit } from './vocabulary.ts';

const ROWS_SEARCHED = 20;
const LABELS_SEARCHED = 40;

const isLabel = (cell: string): boolean => CONTENTS.some((content) => matchHeader(cell, content).length > 0);
const isUnitCell = (cell: string): boolean => !/^\d/.test(cell) && cell.length < 12 && isAnyUnit(cell);
const textOf = (row: Row): string => row.cells.filter(Boolean).join(' ');

/** A spreadsheet's last row of totals is no part and no test point. */
const isSummary = (cells: string[]): boolean =>
  /^((grand |sub)?totals?|sum(me)?|average|mean):?$/i.test(cells.find(Boolean) ?? '');

/** The header is the row with the most known labels; failing that, the one that looks like a header. */
export function asRows(sheet: Sheet): ItemTable {
  const top = sheet.rows.slice(0, ROWS_SEARCHED);
  const scores = top.map(({ cells }) => cells.slice(0, LABELS_SEARCHED).filter(isLabel).length);
  const best = Math.max(2, ...scores);
  const plain = findHeader(sheet);
  const header = top[scores.indexOf(best)] ?? plain.header;
  const start = header ? sheet.rows.indexOf(header) + 1 : plain.titles.length;
  let rows = sheet.rows.slice(start).filter(({ cells }) => !/^#(\s|$)/.test(cells[0]) && !isSummary(cells));

  const below = rows[0]?.cells.filter((cell) => !/^[-$€£¥]?$/.test(cell)) ?? [];
  const isUnits = below.length === 0 || below.filter(isUnitCell).length > below.length / 2;
  const isUnitRow = header && rows.length > 0 && isUnits && !below.some((cell) => /^\d/.test(cell));
  const units = isUnitRow ? rows[0].cells : [];
  if (isUnitRow) rows = rows.slice(1);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  const headers = Array.from({ length: width }, (_, index) => withUnit(header?.cells[index] ?? '', units[index]));
  const titles = sheet.rows.slice(0, header ? start - 1 : start).map(textOf);
  const mostCells = sheet.isLoose ? header?.width : undefined;
  const { decimalMark, isMarkInDoubt } = sheet;
  return { headers, rows, decimalMark, isMarkInDoubt, titles: [...sheet.headings, ...titles], mostCells };
}

const withUnit = (label: string, unit = ''): string =>
  `${label.replace(/\s+/g, ' ')}${unit && unit !== '-' ? ` (${unit.replace(/^[([]|[)\]]$/g, '')})` : ''}`;

interface Labelled {
  label: string;
  /** One for each variant of the part, where the sheet sets them side by side. */
  values: string[];
  line: number;
}

/** A sheet of labels and values turned into a table, with one row for each variant. Null if it is too long for one. */
export function asLabelsAndValues(sheet: Sheet): ItemTable | null {
  if (sheet.rows.length > MOST_COLUMNS / 2) return null;
  const pairs = sheet.rows.filter(({ cells }) => cells.length > 1);
  if (!pairs.slice(0, LABELS_SEARCHED).some(({ cells }) => isLabel(cells[0]))) return null;
  const inThirdColumn = pairs.filter(({ cells }) => cells.length === 4 && !isUnitCell(cells[2]) && isLabel(cells[2]));
  const labelled = pairs.flatMap(({ cells, line }): Labelled[] =>
    (inThirdColumn.length > 0 ? [cells.slice(0, 2), cells.slice(2, 4)] : [cells]).flatMap(([label, ...values]) => {
      const unit = values.length > 1 ? values.find(isUnitCell) : undefined;
      const kept = values.filter((value, index) => value !== unit && (value !== '' || index > 0));
      return label ? [{ label: withUnit(label.replace(/ ?[:：]$/, ''), unit), values: kept, line }] : [];
    }),
  );
  const headers = [...new Set(labelled.map(({ label }) => label))];
  const rows = blocksOf(labelled).flatMap((block) => variantsOf(block, headers));
  const firstPair = pairs[0]?.line ?? 0;
  const titles = sheet.rows.filter(({ line, cells }) => line < firstPair && cells[0][0] !== '#').map(textOf);
  const { decimalMark, isMarkInDoubt } = sheet;
  return { headers, rows, decimalMark, isMarkInDoubt, titles: [...sheet.headings, ...titles] };
}

/** A known label that comes again starts another winding of the part, which shares all that came before the first. */
function blocksOf(labelled: Labelled[]): Labelled[][] {
  const repeated = labelled.find(
    ({ label }, index) => labelled.findLastIndex((other) => other.label === label) > index && isLabel(label),
  );
  if (!repeated) return [labelled];
  const starts = labelled.flatMap(({ label }, index) => (label === repeated.label ? [index] : []));
  return starts.map((start, index) => [...labelled.slice(0, starts[0]), ...labelled.slice(start, starts[index + 1])]);
}

function variantsOf(block: Labelled[], headers: string[]): ItemRow[] {
  const byLabel = new Map(block.toReversed().map((item) => [item.label, item]));
  // A remark beside one value is no second variant: variants differ in several figures.
  const hasFigures = (variant: number): boolean =>
    block.filter(({ values }) => /^(kv)? ?\d/i.test(values[variant] ?? '')).length > 1;
  let count = 1;
  while (hasFigures(count)) count++;
  return Array.from({ length: count }, (_, variant) => ({
    line: block[0]?.line ?? 1,
    lines: headers.map((header) => byLabel.get(header)?.line ?? 1),
    cells: headers.map((header) => {
      const values = byLabel.get(header)?.values ?? [];
      return values[values.length === 1 ? 0 : variant] ?? '';
    }),
  }));
}

/** A colon between two digits is a clock's. */
const LABEL_AND_VALUE = /^[-*• ]{0,3}([^:：=\t;|"]{1,60}?) ?(?!(?<=\d):\d\d)[:：=]\s*(\S.*)$/;

/** Text whose lines read "Label: value", as shops print a specification. Null for any other. */
export function readColonList(text: string): Grid | null {
  const lines = splitLines(text).map((line, index) => ({ line: index + 1, text: line.trim() }));
  if (lines.length > MOST_COLUMNS) return null;
  const rows = lines
    .filter((line) => line.text !== '')
    .map(({ line, text }) => ({ line, cells: LABEL_AND_VALUE.exec(text)?.slice(1) ?? [text] }));
  const pairs = rows.filter(({ cells }) => cells.length === 2 && !/,.*,|,\S/.test(cells[0]));
  return pairs.length >= 2 && pairs.length >= 0.6 * rows.length ? gridOf(rows) : null;
}
