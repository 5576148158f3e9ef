import { thinOut } from '../../core/parts/index.ts';
import { InputError } from '../../core/common/index.ts';
import { median, unitsOf, type Quantity, type Unit } from '../../core/math/index.ts';
import { quoted, type Choices } from '../file-contents.ts';
import type { Row } from '../table/grid.ts';
import { parseNumber, type DecimalMark } from '../table/numbers.ts';
import { isBlank, listedIn, readAmount, tidyNumber, type Amount } from './cells.ts';
import { matchHeader } from './headers.ts';
import { sizeInName } from './names.ts';
import { findUnit } from './unit-names.ts';
import { CONTENT_NAMES, FIELDS, type Field, type Vocabulary } from './vocabulary.ts';

/** A row, or a label-and-value sheet turned into one, whose cells then come from several `lines`. */
export interface ItemRow extends Row {
  lines?: number[];
  /** The heading that it stands under, within the table. */
  section?: string;
}

/** A table with one part or point to a row. */
export interface ItemTable {
  headers: string[];
  rows: ItemRow[];
  decimalMark: DecimalMark;
  isMarkInDoubt?: boolean;
  /** Titles and headings above it. */
  titles: string[];
  /** Set where a stray comma or space would move the rest of a row to the right: how many cells the header has. */
  mostCells?: number;
}

export interface Column {
  index: number;
  header: string;
  field: Field;
  /** Of the cells that have none of their own. Absent on text, and while it is in doubt. */
  unit?: Unit;
  /** Set when the user chose the unit, or when only the size of the figures did. */
  unitFrom?: 'user' | 'size';
}

/** By the field's key. */
export type Columns = Map<string, Column>;

const SAMPLE_ROWS = 200;

/** A slow sensor fills few rows of its column, which an even sample of all rows could miss. */
export function sampleOf({ rows }: ItemTable, index: number): string[] {
  const from = (some: ItemRow[]): string[] =>
    thinOut(some, SAMPLE_ROWS)
      .map(({ cells }) => cells[index] ?? '')
      .filter((cell) => !isBlank(cell));
  const sample = from(rows);
  return sample.length > 0 || index < 0 ? sample : from(rows.filter(({ cells }) => cells[index]));
}

/** A table that was printed on several pages, or joined from several files, has its header more than once. */
export function withoutRepeatedHeaders({ headers, rows }: ItemTable): ItemRow[] {
  const [first, whole] = [headers[0], headers.join()].map((text) => text.toLowerCase());
  return rows.filter(({ cells }) => cells[0]?.toLowerCase() !== first || cells.join().toLowerCase() !== whole);
}

/** Gives each field the column that names it best. The user's choices go first. */
export function assignColumns(table: ItemTable, content: Vocabulary, chosen: Choices['columns'] = []): Columns {
  const columns: Columns = new Map();
  const taken = new Set<number>();
  for (const choice of chosen) {
    const index = indexOf(table, choice.column);
    taken.add(index);
    if (choice.field === null) continue;
    const column = chosenColumn(table, index, findField(content, choice.field), content, choice.unit);
    columns.set(column.field.key, column);
  }
  const candidates = table.headers.flatMap((header, index) =>
    matchHeader(header, content).flatMap(({ field, rank, unit }) => {
      // T is a time or a thrust, and n a speed or a count, until a unit says which.
      if (content === 'run' && !unit && /^[tfnm]$/i.test(header)) return [];
      const fitness = fitnessOf(sampleOf(table, index), field, table.decimalMark);
      const isUsualUnit = field.quantity !== undefined && unit === unitsOf(field.quantity).known[0];
      const cost = (fitness === 'sparse' ? 100 : 0) + 2 * rank + (isUsualUnit ? 0 : 1);
      return fitness === 'unfit' ? [] : [{ column: { index, header, field, unit }, cost }];
    }),
  );
  for (const { column } of candidates.sort((a, b) => a.cost - b.cost)) {
    if (taken.has(column.index) || columns.has(column.field.key)) continue;
    taken.add(column.index);
    columns.set(column.field.key, column);
  }
  return columns;
}

/** [µs] */
export const pulseWidthIn = (cell: string, decimalMark: DecimalMark): number | null =>
  parseNumber(cell.replace(/ ?[uµμ]s$/i, ''), decimalMark);
const isPulseWidth = (microseconds: number): boolean => microseconds >= 900 && microseconds <= 2100;

const CHEMISTRY_WORD = /^li(thium)?[- ]?(po|hv|ion)/i;

/** A thrust stand logs a column of zeros for a sensor that it lacks, so such a column gives way to any other. */
function fitnessOf(sample: string[], field: Field, decimalMark: DecimalMark): 'good' | 'sparse' | 'unfit' {
  const { key, quantity } = field;
  if (key === 'maker' && sample.some((cell) => CHEMISTRY_WORD.test(cell))) return 'unfit';
  if (key === 'chemistry' && !sample.some((cell) => CHEMISTRY_WORD.test(cell))) return 'unfit';
  if (key === 'pulse' || key === 'throttle') {
    const isPulse = isPulseWidth(median(sample.flatMap((cell) => pulseWidthIn(cell, decimalMark) ?? [])));
    if (isPulse !== (key === 'pulse')) return 'unfit';
  }
  if (sample.length === 0) return 'sparse';
  // Shops give a propeller's "size" as 10x4.5, or as the diameter alone.
  if (key === 'size' && !sample.some((cell) => sizeInName(cell))) return 'unfit';
  if (!quantity) return 'good';
  const amounts = sample.flatMap((cell) => firstAmountIn(cell, quantity, decimalMark) ?? []);
  if (!sample.some((cell) => /^\D{0,8}\d/.test(cell)) || (amounts.length === 0 && sample.length > 3)) return 'unfit';
  return amounts.filter(({ number }) => number !== 0).length < sample.length / 4 ? 'sparse' : 'good';
}

/** A list of figures, or a range of cells, still shows what its column holds. */
const firstAmountIn = (cell: string, quantity: Quantity, decimalMark: DecimalMark): Amount | null =>
  readAmount(cell, quantity, decimalMark) ??
  readAmount(quantity === 'count' ? cell.split(/[-–~/]/)[0] : listedIn(cell)[0], quantity, decimalMark);

function indexOf({ headers }: ItemTable, column: string | number): number {
  const named = headers.findIndex((header) => header.toLowerCase() === String(column).trim().toLowerCase());
  const index = typeof column === 'string' && named >= 0 ? named : Number(column) - 1;
  if (Number.isInteger(index) && index >= 0 && index < headers.length) return index;
  throw new InputError(
    `there is no column ${quoted(String(column))}; the columns are ${headers.map(quoted).join(', ')}`,
  );
}

/** By its key, or by any header that would be recognised as it: `resistanceOhm`, `resistance` or `Rm`. */
export function fieldNamed(content: Vocabulary, name: string): Field | undefined {
  const byKey = FIELDS[content].find(({ key }) => key.toLowerCase() === name.toLowerCase());
  return byKey ?? matchHeader(name, content).toSorted((a, b) => a.rank - b.rank)[0]?.field;
}

function findField(content: Vocabulary, name: string): Field {
  const field = fieldNamed(content, name);
  if (field) return field;
  const keys = FIELDS[content].map(({ key }) => key).join(', ');
  throw new InputError(`${quoted(name)} is no field of ${CONTENT_NAMES[content]}; use one of ${keys}`);
}

function chosenColumn(table: ItemTable, index: number, field: Field, content: Vocabulary, symbol?: string): Column {
  const header = table.headers[index];
  const { quantity } = field;
  if (!quantity) return { index, header, field };
  if (!symbol) {
    const inBrackets = findUnit(quantity, /[([]([^()[\]]*)[)\]]$/.exec(header)?.[1] ?? '');
    const unit = matchHeader(header, content).find((match) => match.field === field)?.unit ?? inBrackets;
    return { index, header, field, unit };
  }
  const unit = findUnit(quantity, symbol);
  if (unit) return { index, header, field, unit, unitFrom: 'user' };
  throw new InputError(
    `${quoted(symbol)} is no unit of ${field.label}; use ${symbolsOf(quantity).join(', ') || 'none'}`,
  );
}

export const symbolsOf = (quantity?: Quantity): string[] =>
  quantity
    ? unitsOf(quantity)
        .known.map(({ symbol }) => symbol)
        .filter(Boolean)
    : [];

/** How far past the typical range a figure may lie before its unit is doubted. */
export const SLACK = 5;

export const isTypical = ({ typical }: Field, value: number, slack = 1): boolean =>
  !typical || (value >= typical[0] / slack && value <= typical[1] * slack);

/** A mistake between their units is a factor of 1000 or 25, and all results would rest on it. */
export const CHECKED_QUANTITIES: Quantity[] = ['resistance', 'mass', 'chargeAh', 'propellerSize'];

/**
 * Settles the unit of a column's bare numbers, in place. Returns what was assumed, or the doubt that only the user can
 * lift: a unit is never picked when two would fit.
 */
export function settleUnit(table: ItemTable, column: Column): { assumption?: string; doubt?: string } {
  const { field, header, unit: stated } = column;
  const { quantity } = field;
  if (!quantity || column.unitFrom === 'user') return {};
  const amounts = sampleOf(table, column.index).flatMap(
    (cell) => firstAmountIn(cell, quantity, table.decimalMark) ?? [],
  );
  const sizes = amounts.filter(({ number, unit }) => !unit && number !== 0).map(({ number }) => Math.abs(number));
  const { unstated, plain } = unitsOf(quantity);
  const middle = median(sizes);
  const fits = (unit: Unit, slack = 1): boolean => isTypical(field, middle * unit.factor, slack);
  const likely = unstated.filter((unit) => fits(unit));
  if (stated) {
    // A stand at rest logs next to no thrust in any unit, so only too much of it is a sign.
    const isChecked = CHECKED_QUANTITIES.includes(quantity) || (quantity === 'force' && middle * stated.factor > 1);
    if (!isChecked || fits(stated, SLACK) || likely.length === 0) return {};
    column.unit = undefined;
    const figures = `figures such as ${tidyNumber(middle)} look like ${likely[0].symbol}`;
    return { doubt: `Column ${quoted(header)} says ${stated.symbol}, but ${figures}. Choose its unit.` };
  }
  column.unit = plain && (likely.length === 0 || fits(plain, SLACK)) ? plain : undefined;
  if (column.unit || sizes.length === 0) return {};
  if (likely.length !== 1) {
    return { doubt: `Column ${quoted(header)} gives no unit. Choose one of ${symbolsOf(quantity).join(', ')}.` };
  }
  column.unit = likely[0];
  column.unitFrom = 'size';
  return { assumption: `Column ${quoted(header)} gives no unit. From its figures it was read as ${likely[0].symbol}.` };
}
