import { InputError } from '../core/common/index.ts';
import { parseQuantity, unitFor, type Quantity } from '../core/math/index.ts';
import { readAmount } from './parts/cells.ts';
import { readTable, type Table } from './table/table.ts';
import { withUnitsRow } from './units-row.ts';

/** In the order of the rows that come out. `names` are compared in lower case, without spaces or punctuation. */
const FIELDS: { key: string; quantity: Quantity; names: string[] }[] = [
  { key: 'time', quantity: 'time', names: ['t', 'time'] },
  { key: 'thrust', quantity: 'force', names: ['thrust', 'thrustup', 'lift'] },
  { key: 'roll', quantity: 'torque', names: ['roll', 'rolltorque', 'mx', 'l'] },
  { key: 'pitch', quantity: 'torque', names: ['pitch', 'pitchtorque', 'my', 'm'] },
  { key: 'yaw', quantity: 'torque', names: ['yaw', 'yawtorque', 'mz', 'n'] },
  { key: 'forward', quantity: 'force', names: ['forward', 'forwardforce', 'fx'] },
  { key: 'right', quantity: 'force', names: ['right', 'rightforce', 'fy'] },
];
const REQUIRED = FIELDS.slice(1, 5);
/** Between the rows of a table without times [s]. */
const ASSUMED_PERIOD = 0.02;

/** Where a field is in the file, and what brings it to SI; null where the file has no such column. */
type Column = { index: number; factor: number } | null;

/** Rows of time, thrust, roll, pitch, yaw, forward and right, in SI, and what had to be assumed. */
export function readWrenchTable(text: string): { rows: number[][]; notes: string[] } {
  const table = withUnitsRow(readTable(text));
  if (table.rows.length < 2) throw new InputError(`needs at least 2 rows of demands, and has ${table.rows.length}`);
  const notes = [...table.notes];
  const columns = table.header ? namedColumns(table.header.cells, notes) : columnsInOrder(table, notes);
  if (!columns[0]) notes.push(`There is no time column, so the rows were taken to be ${ASSUMED_PERIOD} s apart.`);
  let lastTime = -Infinity;
  const rows = table.rows.map(({ line, cells }, row) => {
    const values = columns.map((column, field) => {
      if (!column) return field === 0 ? row * ASSUMED_PERIOD : 0;
      const cell = cells[column.index] ?? '';
      const amount = /^\p{L}/u.test(cell) ? null : readAmount(cell, FIELDS[field].quantity, table.decimalMark);
      if (amount) return amount.number * (amount.unit?.factor ?? column.factor);
      const cause = cell === '' ? 'is empty' : `"${cell.slice(0, 40)}" is not a number`;
      throw new InputError(`line ${line}, ${FIELDS[field].key}: ${cause}`);
    });
    if (!(values[0] > lastTime)) throw new InputError(`line ${line}, time: must be later than that of the row before`);
    lastTime = values[0];
    return values;
  });
  return { rows, notes };
}

function columnsInOrder({ rows: [first] }: Table, notes: string[]): Column[] {
  const width = first.cells.length;
  if (width < 4 || width > 7) {
    throw new InputError(
      `line ${first.line}: has ${width} columns; give time, thrust, roll, pitch and yaw, under a header`,
    );
  }
  // A wrench has four or six entries, so an odd column is the time.
  const skipped = width % 2 === 1 ? 0 : 1;
  const keys = FIELDS.slice(skipped, skipped + width).map(({ key }) => key);
  notes.push(`There is no header, so the columns were read as ${keys.join(', ')}, in SI units.`);
  return FIELDS.map(({ key }) => (keys.includes(key) ? { index: keys.indexOf(key), factor: 1 } : null));
}

function namedColumns(titles: string[], notes: string[]): Column[] {
  const columns: Column[] = FIELDS.map(() => null);
  const ignored: string[] = [];
  titles.forEach((title, index) => {
    const [, name, unit] =
      /^(.*?)(?:\s*[([](.+)[)\]]|[_ ](s|ms|n|n_?m))?$/is.exec(
        title.slice(0, 100).replace(/（/g, '(').replace(/）/g, ')'),
      ) ?? [];
    const field = FIELDS.findIndex(({ names }) => names.includes(name.toLowerCase().replace(/[^a-z]/g, '')));
    if (field < 0) return void ignored.push(`"${title.slice(0, 40)}"`);
    if (columns[field]) throw new InputError(`header: two columns hold the ${FIELDS[field].key}`);
    columns[field] = { index, factor: unit ? factorOf(unit.replace('_', ' '), FIELDS[field].quantity, title) : 1 };
  });
  const missing = REQUIRED.filter((field) => !columns[FIELDS.indexOf(field)]).map(({ key }) => key);
  if (missing.length > 0) {
    throw new InputError(`header: no column is named ${missing.join(' or ')}; it needs thrust, roll, pitch and yaw`);
  }
  if (ignored.length > 0) notes.push(`These columns were left out: ${ignored.slice(0, 10).join(', ')}.`);
  return columns;
}

function factorOf(unit: string, quantity: Quantity, title: string): number {
  try {
    return parseQuantity(`1 ${unit}`, quantity, unitFor(quantity, 'metric'));
  } catch (error) {
    throw new InputError(`header "${title.slice(0, 40)}": ${(error as Error).message}`);
  }
}
