/** Tells from its columns what a table holds, and what it still lacks. */
import { KINDS, PART_KINDS, type PartKind } from '../../core/parts/index.ts';
import { CONTENTS, type Choices, type Content } from '../file-contents.ts';
import { assignColumns, fieldNamed, sampleOf, type Columns, type ItemTable } from './columns.ts';
import { matchHeader } from './headers.ts';
import { kindOf } from './mixed-kinds.ts';
import { cellCounts, kvInName, sizeInName } from './names.ts';

/** The labels of what a table needs before it can be read as `content`, and does not have. */
export function missingFields(table: ItemTable, content: Content, columns: Columns): string[] {
  const has = (...keys: string[]): boolean => keys.some((key) => columns.has(key));
  const names = sampleOf(table, columns.get('model')?.index ?? -1);
  const namesGive = (figure: (name: string) => unknown): boolean => names.filter(figure).length > names.length / 2;
  const hasSize = (): boolean => has('size') || namesGive((name) => sizeInName(name));
  const needs: { [As in Content]?: () => Record<string, boolean> } = {
    motor: () => ({ Kv: has('kvRpmPerV') || namesGive(kvInName) }),
    propeller: () => ({ diameter: has('diameterM') || hasSize(), pitch: has('pitchM') || hasSize() }),
    esc: () => ({ 'continuous current': has('continuousCurrentA') }),
    battery: () => ({
      capacity: has('capacityAh'),
      'cells or nominal voltage': has('cellsInSeries', 'voltage') || namesGive((name) => cellCounts(name).length),
    }),
    run: () => ({ thrust: has('thrustN'), 'speed, current or power': has('rpm', 'currentA', 'powerW') }),
    coefficients: () => ({ speed: has('rpm'), CT: has('ct'), CP: has('cp') }),
  };
  const required = (): Record<string, boolean> =>
    Object.fromEntries(
      KINDS[content as PartKind].given.map(({ key, label, required }) => [label, !required || has(key)]),
    );
  return Object.entries((needs[content] ?? required)()).flatMap(([label, isMet]) => (isMet ? [] : label));
}

/** Null when the headers, and the fields that the user has named, leave it open. */
export function detectContent(table: ItemTable, fileName: string, chosen: Choices['columns'] = []): Content | null {
  const complete = new Map<Content, Columns>();
  for (const content of CONTENTS) {
    if (chosen.some(({ field }) => field !== null && !fieldNamed(content, field))) continue;
    const columns = assignColumns(table, content, chosen);
    if (missingFields(table, content, columns).length === 0) complete.set(content, columns);
  }
  const usual = amongUsualContents(table, fileName, complete, chosen.length > 0);
  // Any other kind must have its name on the table or a column that is its alone, and then explain the most columns.
  const named = [fileName, ...table.titles].flatMap((text) => text.split(/[^a-z]+/i).map(kindOf));
  const isOwnColumn = (header: string, kind: Content): boolean =>
    CONTENTS.every((other) => other === kind || matchHeader(header, other).length === 0);
  const score = (content: Content | null): number =>
    content ? (complete.get(content)?.size ?? 0) + (named.some((kind) => kind === content) ? 0.5 : 0) : 0;
  return PART_KINDS.filter((kind) => !USUAL_KINDS.includes(kind) && complete.has(kind))
    .filter(
      (kind) =>
        named.includes(kind) ||
        [...(complete.get(kind)?.values() ?? [])].some(({ header }) => isOwnColumn(header, kind)),
    )
    .reduce<Content | null>((best, kind) => (score(kind) > score(best) ? kind : best), usual);
}

/** Their tables share many headers, so rules tell them apart. */
export const USUAL_KINDS: PartKind[] = ['motor', 'propeller', 'esc', 'battery'];

function amongUsualContents(
  table: ItemTable,
  fileName: string,
  complete: Map<Content, Columns>,
  isMapped: boolean,
): Content | null {
  const run = complete.get('run');
  const propeller = complete.get('propeller');
  const names = table.rows.map(({ cells }) => cells[propeller?.get('model')?.index ?? -1]);
  // A list of propellers may give the speed at which each was measured. A sweep names each many times.
  if (complete.has('coefficients') && (!propeller || new Set(names).size <= names.length / 2)) return 'coefficients';
  // A list of motors may give each one's greatest thrust and current, but no speeds or throttle steps.
  if (run && (['rpm', 'throttle', 'pulse'].some((key) => run.has(key)) || !complete.get('motor')?.has('kvRpmPerV')))
    return 'run';
  if (complete.has('battery')) return 'battery';
  if (complete.has('motor')) return 'motor';
  const esc = complete.get('esc');
  // A size alone could be a stator's or a board's, and parts with a current are no propellers.
  if (propeller && (propeller.has('pitchM') || !esc)) return 'propeller';
  return esc && (isMapped || (!isLog(table) && isSurelyEscs(table, fileName, esc))) ? 'esc' : null;
}

/** Readings against time, speed or throttle, with no names of parts. */
export function isLog(table: ItemTable): boolean {
  const names = sampleOf(table, assignColumns(table, 'esc').get('model')?.index ?? -1);
  if (new Set(names.filter((name) => /\p{L}/u.test(name))).size > names.length / 2) return false;
  const run = assignColumns(table, 'run');
  const isTimed = table.headers.some((header) => /^(elapsed|time|date|millis|micros)/i.test(header));
  return run.has('currentA') && (isTimed || ['rpm', 'throttle', 'pulse'].some((key) => run.has(key)));
}

/** A current and a mass are also all that would be recognised of motors whose Kv has an unknown header. */
function isSurelyEscs(table: ItemTable, fileName: string, columns: Columns): boolean {
  const words = [fileName, ...table.titles, ...table.headers, ...sampleOf(table, columns.get('model')?.index ?? -1)];
  if (words.some((text) => /(?<![a-z])(escs?|bec|opto|blheli)(?![a-z])|speed control/i.test(text))) return true;
  const isKnown = (header: string): boolean => CONTENTS.some((content) => matchHeader(header, content).length > 0);
  const isMotors = words.some((text) => /motor/i.test(text.replace(/t-?motor/gi, '')));
  return !isMotors && (columns.has('burstCurrentA') || table.headers.every(isKnown));
}
