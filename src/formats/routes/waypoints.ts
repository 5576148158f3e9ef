import { writeCsv } from '../../present/csv.ts';
import { at, InputError, parseWith } from '../../core/common/index.ts';
import { MISSION_DEFAULTS, MOST_WAYPOINTS, waypointSchema, type Waypoint } from '../../core/flight/index.ts';
import { tableOfWaypoints } from '../../core/simulation/index.ts';
import { parseQuantity, unitFor } from '../../core/math/index.ts';
import { parseNumber, readTable, type Table } from '../table/table.ts';
import { withUnitsRow } from '../units-row.ts';
import { offsetOnEarth } from './earth.ts';
import { isWaypointList, readWaypointList } from './mission-planner.ts';
import { isPlan, readPlan } from './qgroundcontrol.ts';
import { routeOfStation } from './station-route.ts';

type Field = keyof Waypoint | 'downM' | 'latitude' | 'longitude';

const NAMES: Record<Field, string[]> = {
  northM: ['north', 'northing', 'n', 'x'],
  eastM: ['east', 'easting', 'e', 'y'],
  upM: ['up', 'altitude', 'alt', 'height', 'u', 'z'],
  downM: ['down', 'd'],
  timeS: ['time', 't', 'arrival'],
  holdS: ['hold', 'wait', 'hover', 'loiter'],
  speedMS: ['speed'],
  climbSpeedMS: ['vertical'],
  latitude: ['latitude', 'lat'],
  longitude: ['longitude', 'lon', 'lng', 'long'],
};

interface Column {
  field: Field;
  index: number;
  name: string;
  /** To SI. */
  factor: number;
}

export interface WaypointFile {
  waypoints: Waypoint[];
  /** Of a ground station's route. */
  legs?: 'straight';
  /** What had to be assumed, for the user to check. */
  notes: string[];
}

/** Reads a QGroundControl plan, a Mission Planner list or a table, whichever it is. */
export function readWaypoints(text: string): WaypointFile {
  if (isPlan(text)) return { ...routeOfStation(readPlan(text)), legs: 'straight' };
  if (isWaypointList(text)) return { ...routeOfStation(readWaypointList(text)), legs: 'straight' };
  if (/^\s*<\?xml/.test(text)) {
    throw new InputError(
      'KML and GPX are not read: save the route as .plan, .waypoints, or CSV with the columns latitude, longitude and altitude',
    );
  }
  return readWaypointCsv(text);
}

/** North, east and up, or latitude, longitude and height, with optional times, holds and speeds. */
function readWaypointCsv(text: string): WaypointFile {
  const table = withUnitsRow(readTable(text));
  const notes = [...table.notes];
  if (table.rows.length < 2)
    throw new InputError(`a mission needs at least 2 waypoints, and the file has ${table.rows.length}`);
  if (table.rows.length > MOST_WAYPOINTS) {
    throw new InputError(`the file has ${table.rows.length} waypoints, and the limit is ${MOST_WAYPOINTS}`);
  }
  const columns = findColumns(table, notes);
  const records = table.rows.map(({ line, cells }) => at(`line ${line}`, () => readRecord(cells, columns, table)));
  const waypoints = records.map((record, index) => {
    const { latitude, longitude, downM, ...rest } = record;
    const place = latitude !== undefined && offsetOnEarth(records[0], record);
    const waypoint = { ...rest, ...place, ...(downM !== undefined && { upM: 0 - downM }) };
    return at(`line ${table.rows[index].line}`, () => parseWith(waypointSchema, waypoint));
  });
  return { waypoints, notes };
}

/** The same, as the table of the mission scenario. */
export function readWaypointTable(text: string): { rows: number[][]; notes: string[] } {
  const { waypoints, notes, legs } = readWaypoints(text);
  // A table has no other way to ask for straight legs than a speed, and the first waypoint's is never flown.
  if (legs) waypoints[0].speedMS ??= MISSION_DEFAULTS.speedMS;
  return { rows: tableOfWaypoints(waypoints), notes };
}

export function writeWaypoints(waypoints: readonly Waypoint[]): string {
  const columns = waypoints.some(({ speedMS, climbSpeedMS }) => speedMS ?? climbSpeedMS) ? 7 : 5;
  const header = ['north (m)', 'east (m)', 'up (m)', 'time (s)', 'hold (s)', 'speed (m/s)', 'vertical (m/s)'];
  const rows = waypoints.map(({ northM, eastM, upM, timeS, holdS, speedMS, climbSpeedMS }) =>
    [northM, eastM, upM, timeS, holdS, speedMS, climbSpeedMS].map((value) => value ?? null),
  );
  return writeCsv([header, ...rows].map((row) => row.slice(0, columns)));
}

function findColumns({ header, rows }: Table, notes: string[]): Column[] {
  if (!header) {
    if (rows.some(({ cells }) => cells.length > 3)) {
      throw new InputError('with more than 3 columns the file needs a header, such as north,east,up,time,hold');
    }
    notes.push('The file has no header, so its columns were read as north, east and up, in metres.');
    return (['northM', 'eastM', 'upM'] as const).map((field, index) => ({
      field,
      index,
      name: NAMES[field][0],
      factor: 1,
    }));
  }
  return at(`line ${header.line}`, () => {
    const found = header.cells.map(columnOf);
    const columns = found.filter((column) => column !== null);
    checkColumns(columns);
    const ignored = header.cells.filter((cell, index) => cell !== '' && !found[index]);
    if (ignored.length > 0) notes.push(`These columns were left out: ${ignored.slice(0, 8).join(', ')}.`);
    if (columns.some(({ name }) => /^[xyz]$/.test(name))) notes.push('x was read as north, y as east and z as up.');
    if (columns.some(({ field }) => field === 'latitude'))
      notes.push('Positions are measured from the first waypoint.');
    return columns;
  });
}

const LONGEST_NAME = 60;

/** "north", "North (ft)", "north_m" and "northM" all name a column. */
function columnOf(cell: string, index: number): Column | null {
  if (cell.length > LONGEST_NAME) return null;
  const text = cell.normalize('NFKC').toLowerCase().replace(/^#\s*/, '');
  const match = /^([a-z]+?)(?:\s*[([]\s*(.*?)\s*[)\]]|[\s_/-]+([a-z]{1,7}))?$/.exec(
    text.replace(/^([a-z]{2,})([ms])$/, '$1 $2'),
  );
  const field = (Object.keys(NAMES) as Field[]).find((key) => NAMES[key].includes(match?.[1] ?? ''));
  if (!match || !field) return null;
  const [, name, bracketed, suffix] = match;
  const symbol = bracketed ?? suffix ?? '';
  return { field, index, name, factor: at(`column "${cell}"`, () => factorOf(field, symbol)) };
}

/** From a unit to SI. Without one it is metres, seconds or degrees. */
function factorOf(field: Field, symbol: string): number {
  const quantity = field.endsWith('MS')
    ? 'speed'
    : field.endsWith('M')
      ? 'distance'
      : field.endsWith('S')
        ? 'time'
        : 'angle';
  return parseQuantity(`1 ${symbol}`, quantity, unitFor(quantity, 'metric', 1));
}

function checkColumns(columns: Column[]): void {
  const count = (...fields: Field[]): number => columns.filter(({ field }) => fields.includes(field)).length;
  const has = (first: Field, second: Field): boolean => count(first) === 1 && count(second) === 1;
  const isPlaced =
    (has('northM', 'eastM') || has('latitude', 'longitude')) && count('northM', 'eastM', 'latitude', 'longitude') === 2;
  if (!isPlaced) throw new InputError('the header needs either north and east, or latitude and longitude, once each');
  if (count('upM', 'downM') !== 1)
    throw new InputError('the header needs one column for the height: up, altitude or down');
  if (count('timeS') > 1 || count('holdS') > 1) throw new InputError('the header names the time or the hold twice');
}

type Numbers = Partial<Record<Field, number>>;

function readRecord(cells: string[], columns: Column[], { decimalMark }: Table): Numbers {
  const record: Numbers = {};
  for (const { field, index, name, factor } of columns) {
    const cell = cells[index] ?? '';
    if (cell === '' && field.endsWith('S')) continue;
    const [, digits = cell, symbol] = /^(.{0,40}\d) ?([a-z°]{1,7})$/i.exec(cell) ?? [];
    const value = parseNumber(digits, decimalMark);
    if (value === null)
      throw new InputError(cell === '' ? `${name} is missing` : `${name}: "${cell.slice(0, 40)}" is not a number`);
    if (value === 0 && field.endsWith('MS')) continue;
    const toSi = symbol ? at(name, () => factorOf(field, symbol)) : factor;
    record[field] = Number((value * toSi).toPrecision(14));
  }
  const { latitude = 0, longitude = 0 } = record;
  if (Math.abs(latitude) > Math.PI / 2 || Math.abs(longitude) > 2 * Math.PI) {
    throw new InputError('latitude and longitude must be in decimal degrees');
  }
  return record;
}
