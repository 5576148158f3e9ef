/** Mission Planner's .waypoints: "QGC WPL 110", then a line for each item. Item 0 is home, and is not flown to. */
import { at, InputError } from '../../core/common/index.ts';
import type { MissionItem, StationMission } from './mission-items.ts';

export const isWaypointList = (text: string): boolean => /^\s*QGC\s+WPL/i.test(text);

const FIELDS = [
  'number',
  'current',
  'frame',
  'command',
  'parameter 1',
  'parameter 2',
  'parameter 3',
  'parameter 4',
  'latitude',
  'longitude',
  'altitude',
];

export function readWaypointList(text: string): StationMission {
  const lines = text.split(/\r\n?|\n/).map((line, index) => ({ place: `line ${index + 1}`, line: line.trim() }));
  const [header, ...rows] = lines.filter(({ line }) => line !== '' && !line.startsWith('#'));
  const version = /WPL\s*(\d*)/i.exec(header.line)?.[1];
  if (version !== '110' && version !== '120') {
    throw new InputError(`${header.place}: only versions 110 and 120 of QGC WPL are read`);
  }
  const items = rows.map(({ place, line }) => at(place, () => itemOf(place, line)));
  // QGroundControl wrote version 120 without a home.
  const home = version === '110' && items[0]?.id === 0 ? items.shift()?.params.slice(4) : null;
  return { home: home ?? null, items, isPx4: false, notes: [] };
}

function itemOf(place: string, line: string): MissionItem {
  // Commas part the fields, unless something else does: then they are decimal marks.
  const cells = /^\d+\s*,/.test(line) ? line.split(/\s*,\s*/) : line.replaceAll(',', '.').split(/[\s;]+/);
  if (cells.length < FIELDS.length) {
    throw new InputError(
      `has ${cells.length} fields, and an item needs ${FIELDS.length}: the ${FIELDS[cells.length]} is missing`,
    );
  }
  const [id, , frame, command, ...params] = FIELDS.map((name, index) => {
    const cell = cells[index];
    if (index >= 4 && /^nan$/i.test(cell)) return NaN;
    if (cell !== '' && Number.isFinite(Number(cell))) return Number(cell);
    throw new InputError(`${name}: "${cell.slice(0, 40)}" is not a number`);
  });
  return { place, id, frame, command, params };
}
