import { InputError, nullIfInvalid } from '../../core/common/index.ts';
import { FLIGHT_CHANNELS, type FlightChannel, type FlightLog, type MotorTraces } from '../../core/logs/index.ts';
import { median, range, unitsOf, type Unit } from '../../core/math/index.ts';
import { quoted, type Mapping } from '../file-contents.ts';
import { readAmount } from '../parts/cells.ts';
import { assignColumns, sampleOf, type Column, type Columns, type ItemTable } from '../parts/columns.ts';
import { mappingOf } from '../parts/tables.ts';
import { MOST_LOGGED_MOTORS } from '../parts/vocabulary.ts';
import { readDelimited } from '../table/delimited.ts';
import type { Row } from '../table/grid.ts';
import { parseNumber, type DecimalMark } from '../table/numbers.ts';
import { readTable } from '../table/table.ts';
import { withUnitsRow } from '../units-row.ts';
import { Recording, type ReadOptions } from './recording.ts';
import type { ByteSource } from './source.ts';
import { textBlocks } from './text-blocks.ts';

/** A date in any other order than ISO's is passed over: a flight is shorter than a day. */
const CLOCK =
  /^(?:(\d{4}-\d\d-\d\d)[T ]|[\p{L}\d./, -]{6,30} )?(\d{1,2}):(\d\d):(\d\d(?:[.,]\d+)?)(?: ?([AP])M)?(?: ?(?:Z|UTC|[+-]\d\d:?\d\d))?$/iu;
/** These go in together, or are not channels. */
const JOINED: FlightChannel[] = ['voltageV', 'currentA', 'powerW', 'rollRad', 'pitchRad', 'headingRad'];

/** Telemetry as a table with a row for each time. A comment above the header that says "simulated" marks it so. */
export function readCsvLog(source: ByteSource, options: ReadOptions): FlightLog {
  const recording = new Recording(options.window);
  let rows: RowReader | undefined;
  let simulated = false;
  for (const { lines, firstLine, isCut } of textBlocks(source)) {
    if (rows) {
      rows.readLines(lines, firstLine, isCut);
      continue;
    }
    const { header, titles, decimalMark, notes, rows: firstRows } = withUnitsRow(readTable(lines.join('\n')));
    if (!header)
      throw new InputError('the table has no header; name its columns, such as "time (s)" and "current (A)"');
    simulated = titles.some(({ cells }) => /\bsimulat(ed|ion|or)\b/i.test(cells.join(' ')));
    notes.forEach((note) => recording.assume(note));
    const table = { headers: header.cells, rows: firstRows, decimalMark, titles: [] };
    rows = new RowReader(recording, columnsOf(table, options, recording), decimalMark, lines[header.line - 1]);
    for (const row of firstRows) rows.read(row);
  }
  if (!rows) throw new InputError('the file is empty');
  const { motors } = rows;
  return recording.toLog(({ trace }) => ({
    format: 'CSV',
    simulated,
    motors: motors.map(({ output, rpm }): MotorTraces => ({ output: trace(output), rpm: trace(rpm) })),
  }));
}

function columnsOf(table: ItemTable, options: ReadOptions, recording: Recording): Columns {
  const columns = assignColumns(table, 'flight', options.columns);
  // The mapping takes a column of clock times for text.
  const clock = table.headers.findIndex((_, index) => CLOCK.test(sampleOf(table, index)[0] ?? ''));
  if (!columns.has('timeS') && clock >= 0) {
    for (const [key, column] of assignColumns(table, 'flight', [{ column: clock + 1, field: 'timeS', unit: 's' }])) {
      if (key === 'timeS') columns.set(key, column);
    }
  }
  const missing = !columns.has('timeS')
    ? 'the time'
    : !['voltageV', 'currentA', 'powerW', 'output1', 'rpm1'].some((key) => columns.has(key)) &&
      'a voltage, a current, a power or a motor';
  if (missing) {
    const headers = table.headers.slice(0, 20).map(quoted).join(', ');
    throw new InputError(
      `this is no flight log: no column holds ${missing}. The columns are ${headers}. Name them like "time (s)", "voltage (V)" and "current (A)"`,
    );
  }
  for (const column of columns.values()) {
    if (column.unit || !column.field.quantity) continue;
    column.unit = unitByFigures(table, column);
    if (column.unit === unitsOf(column.field.quantity).plain) continue;
    recording.assume(`Column ${quoted(column.header)} gives no unit. It was read as ${column.unit?.symbol}.`);
  }
  return columns;
}

/** The first of the field's units in which the figures are typical: for a time, the steps between them. */
function unitByFigures(table: ItemTable, { index, field, header }: Column): Unit | undefined {
  if (!field.quantity) return undefined;
  const { known } = unitsOf(field.quantity);
  const numbers = (cells: string[]): number[] => cells.flatMap((cell) => parseNumber(cell, table.decimalMark) ?? []);
  const times = numbers(table.rows.slice(0, 200).map(({ cells }) => cells[index] ?? ''));
  const size =
    field.key === 'timeS'
      ? median(times.slice(1).flatMap((time, row) => (time > times[row] ? time - times[row] : [])))
      : Math.max(0, ...numbers(sampleOf(table, index)).map(Math.abs));
  const [least, most] = field.typical ?? [0, Infinity];
  const units = (field.unstated ?? [known[0].symbol]).flatMap((symbol) =>
    known.filter((unit) => unit.symbol === symbol),
  );
  const unit = size > 0 ? units.find(({ factor }) => size * factor >= least && size * factor <= most) : units[0];
  if (unit) return unit;
  throw new InputError(`column ${quoted(header)} gives no unit, and its figures fit none. Put its unit in brackets`);
}

class RowReader {
  readonly motors;
  readonly #recording: Recording;
  readonly #columns: Columns;
  readonly #decimalMark: DecimalMark;
  readonly #header: string;
  readonly #plain: FlightChannel[];
  #firstClockS: number | undefined;

  constructor(recording: Recording, columns: Columns, decimalMark: DecimalMark, header: string) {
    this.#recording = recording;
    this.#columns = columns;
    this.#decimalMark = decimalMark;
    this.#header = header;
    this.#plain = FLIGHT_CHANNELS.filter((name) => columns.has(name) && !JOINED.includes(name));
    const last = range(MOST_LOGGED_MOTORS + 1).findLast((k) => columns.has(`output${k}`) || columns.has(`rpm${k}`));
    this.motors = range(last ?? 0).map(() => ({ output: recording.samples(), rpm: recording.samples() }));
  }

  readLines(lines: string[], firstLine: number, isCut: boolean): void {
    const grid = nullIfInvalid(() => readDelimited([this.#header, ...lines].join('\n')));
    if (!grid) {
      // Halving finds the lines at fault, such as one with a stray quotation mark.
      if (lines.length === 1) return this.#recording.skipLine(firstLine);
      const half = lines.length >> 1;
      this.readLines(lines.slice(0, half), firstLine, false);
      return this.readLines(lines.slice(half), firstLine + half, false);
    }
    const [header, ...rows] = grid.rows;
    if (isCut && (rows[0]?.width ?? 0) < header.cells.length) this.#recording.isCutOff = true;
    else for (const row of rows) if (row.cells[0][0] !== '#') this.read({ ...row, line: firstLine + row.line - 2 });
  }

  read({ cells, line }: Row): void {
    const recording = this.#recording;
    let isSound = true;
    const value = (key: string): number => {
      const column = this.#columns.get(key);
      const cell = column ? (cells[column.index] ?? '') : '';
      if (key === 'timeS' && cell.includes(':')) return this.#clockTime(cell);
      const amount = cell && column?.field.quantity ? readAmount(cell, column.field.quantity, this.#decimalMark) : null;
      const unit = amount?.unit ?? column?.unit;
      if (amount) return (amount.number - (unit?.offset ?? 0)) * (unit?.factor ?? 1);
      if (!/^(|-|nan|n\/?a|null)$/i.test(cell)) isSound = false;
      return NaN;
    };
    if (!recording.at(value('timeS'))) return recording.skipLine(line);
    const [voltage, current, power] = ['voltageV', 'currentA', 'powerW'].map(value);
    recording.battery().add(voltage, this.#columns.has('currentA') ? current : power / voltage);
    if (!this.#columns.has('voltageV')) recording.battery().power.add(power);
    recording.addAttitude(value('rollRad'), value('pitchRad'), value('headingRad'));
    for (const name of this.#plain) recording.channel(name).add(value(name));
    if (!this.#columns.has('climbMS')) recording.channel('climbMS').add(-value('downMS'));
    if (!this.#columns.has('northMS')) {
      const [speed, course] = [value('speedMS'), this.#columns.has('courseRad') ? value('courseRad') : 0];
      recording.channel('northMS').add(speed * Math.cos(course));
      recording.channel('eastMS').add(speed * Math.sin(course));
    }
    this.motors.forEach(({ output, rpm }, index) => {
      output.add(value(`output${index + 1}`));
      rpm.add(value(`rpm${index + 1}`));
    });
    if (!isSound) recording.skipLine(line);
  }

  /** Seconds since the first row, of a time such as 14:03:21.5. */
  #clockTime(cell: string): number {
    const [, date, hours, minutes, seconds = '', half] = CLOCK.exec(cell) ?? [];
    const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
    const time = (date ? Date.parse(date) / 1000 : 0) + 3600 * hour + 60 * +minutes + +seconds.replace(',', '.');
    if (Number.isNaN(time)) return NaN;
    const elapsed = time - (this.#firstClockS ??= time);
    return elapsed < -43_200 ? elapsed + 86_400 : elapsed;
  }
}

/** The table that a text starts with, without its last line, which may be cut. Null if it has no header. */
function tableAt(start: string): ItemTable | null {
  const table = nullIfInvalid(() => withUnitsRow(readTable(start.slice(0, start.lastIndexOf('\n') + 1))));
  return table?.header ? { ...table, headers: table.header.cells, titles: [] } : null;
}

/** Whether a text starts like a flight's telemetry. A thrust stand's log has a time and a current too, but a thrust. */
export function looksLikeTelemetry(start: string): boolean {
  const table = tableAt(start);
  if (!table || /thrust|force|torque/i.test(table.headers.join())) return false;
  const columns = assignColumns(table, 'flight');
  const others = assignColumns(table, 'run');
  const hasTime = columns.has('timeS') || table.rows[0]?.cells.some((cell) => CLOCK.test(cell));
  return hasTime && !others.has('thrustN') && ['voltageV', 'currentA', 'powerW'].some((key) => columns.has(key));
}

/** How the columns of a text would be read as telemetry, for the user to put right. Null if it is no table. */
export function telemetryMapping(start: string, chosen: ReadOptions['columns']): Mapping | null {
  const table = tableAt(start);
  return table && { tables: [], table: 1, ...mappingOf(table, 'flight', assignColumns(table, 'flight', chosen)) };
}
