/** Tells apart the tests in one table, so that different parts never share a curve. */
import { nameKey } from '../../core/parts/index.ts';
import type { Columns, ItemTable } from './columns.ts';
import { matchHeader } from './headers.ts';

export interface Reading {
  cells: string[];
  thrustN: number;
}

export interface Series<Item> {
  items: Item[];
  /** What sets it apart from the others: words for the motor's name, for the propeller's, and for neither. */
  marks: { of: 'motor' | 'propeller' | 'other'; text: string }[];
}

/** Names that differ in case, spacing or punctuation are one name. */
export const likeName = (name = ''): string => nameKey({ maker: '', model: name }).replace(/\.$/, '');

const PART_KEYS = ['kvRpmPerV', 'maker', 'model', 'diameterM', 'pitchM', 'blades', 'size'];
/** A new sweep starts below this share of the thrust at which the last one ended. */
const RESTART_SHARE = 0.7;

/** Splits readings by each unread column that describes a part, or that changes only where a sweep starts again. */
export function splitSeries<Item extends Reading>(items: Item[], table: ItemTable, columns: Columns): Series<Item>[] {
  const read = new Set([...columns.values()].map(({ index }) => index));
  let series: Series<Item>[] = [{ items, marks: [] }];
  table.headers.forEach((header, index) => {
    if (read.has(index)) return;
    const [ofMotor, ofPropeller] = (['motor', 'propeller'] as const).map(
      (kind) => matchHeader(header, kind).find(({ field }) => PART_KEYS.includes(field.key))?.field,
    );
    const field = ofMotor?.key === 'diameterM' ? ofPropeller : (ofMotor ?? ofPropeller);
    const of = !field ? 'other' : field === ofMotor ? 'motor' : 'propeller';
    const textOf = (value: string): string =>
      field?.key === 'kvRpmPerV'
        ? `KV${value.replace(/ ?kv ?/i, '')}`
        : field && !field.quantity
          ? value
          : `${header} ${value}`;
    series = series.flatMap((whole) => {
      const values = filledDown(whole.items, index);
      const groups = Map.groupBy(whole.items.keys(), (row) => (field ? likeName(values[row]) : values[row]));
      const isRepeated = groups.size > 1 && groups.size <= whole.items.length / 2;
      if (!isRepeated || !(field || changesAtRestarts(whole.items, values))) return whole;
      return [...groups.values()].map((rows) => ({
        items: rows.map((row) => whole.items[row]),
        marks: [...whole.marks, { of, text: textOf(values[rows[0]]) }],
      }));
    });
  });
  return series;
}

/** A merged cell is empty below its first row. */
function filledDown(items: readonly Reading[], index: number): string[] {
  let above = '';
  return items.map(({ cells }) => (above = cells[index] || above));
}

function changesAtRestarts(items: readonly Reading[], values: readonly string[]): boolean {
  const thrust = (row: number): number => Math.abs(items[row].thrustN);
  let start = 0;
  for (let row = 1; row <= items.length; row++) {
    if (row < items.length && values[row] === values[start]) continue;
    const rose = thrust(start) < RESTART_SHARE * thrust(row - 1);
    if (values[start] === '' || !rose || (row < items.length && thrust(row) > RESTART_SHARE * thrust(row - 1)))
      return false;
    start = row;
  }
  return true;
}
