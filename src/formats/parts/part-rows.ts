import { KINDS, priceSchema, rating, type DraftPart, type Entry, type PartKind } from '../../core/parts/index.ts';
import { assume, type Choices, type FileContents } from '../file-contents.ts';
import { parseNumber } from '../table/numbers.ts';
import { isTypical, SLACK, withoutRepeatedHeaders, type Columns, type ItemTable } from './columns.ts';
import { entryOf, importedFrom, oneLine } from './entries.ts';
import { COMPLETE, completeCellRange, countsOfRange } from './implied-figures.ts';
import { kvInName } from './names.ts';
import { RowReader } from './row-reader.ts';
import { splitWindings } from './windings.ts';

export interface TableSource {
  fileName: string;
  choices: Choices;
  /** Of the part, when the table is one part's data sheet. */
  sheetName?: string;
}

/** Columns that are no figures of a part, and that it can do without. */
const DISPENSABLE = ['price', 'cells', 'cellResistanceOhm'];

/** Adds a part, or a problem, for each row. */
export function readPartRows(
  table: ItemTable,
  kind: PartKind,
  columns: Columns,
  source: TableSource,
  into: FileContents,
): void {
  const keys = KINDS[kind].given.map(({ key }) => key).filter((key) => columns.has(key));
  if (columns.has('price')) assume(into, 'Each price is taken as that of one part. Correct any that is for a set.');
  const optional = new Set([
    ...KINDS[kind].given.flatMap(({ key, required }) => (required ? [] : key)),
    ...DISPENSABLE,
  ]);
  if (kind === 'battery') optional.add('continuousCurrentA').delete('chemistry');
  if (kind === 'esc') optional.delete('continuousCurrentA');
  const rows = withoutRepeatedHeaders(table);
  for (const row of kind === 'motor' ? rows.flatMap((each) => splitWindings(each, columns, into)) : rows) {
    const reader = new RowReader(row, columns, table, (key) => optional.has(key));
    const figures: Record<string, unknown> = {};
    for (const key of keys) figures[key] = reader.number(key, cellOf(key, reader, into));
    for (const { key, options } of KINDS[kind].choices) {
      const word = reader.text(key).toLowerCase();
      figures[key] = Object.keys(options).find((id) => id === word || options[id].name.toLowerCase() === word);
    }
    completeCellRange(figures, reader, into);
    COMPLETE[kind]?.(figures, reader, reader.text('model') || (source.sheetName ?? ''), into);
    check(kind, figures, reader);
    let price = reader.number('price');
    if (price !== undefined && !priceSchema.safeParse(price).success) price = reader.refuse('price', 'is out of range');
    if (reader.report(into.problems)) into.parts.push(describe({ kind, figures, price } as DraftPart, reader, source));
  }
}

/** The part of a cell that gives this figure. */
function cellOf(key: string, reader: RowReader, into: FileContents): string {
  if (key === 'massKg') return massCell(reader, into);
  const cell = reader.text(key);
  if (key === 'cellsMin' || key === 'cellsMax') {
    const counts = /\d\D+\d/.test(cell) ? countsOfRange(cell, reader, into) : [];
    return counts.length > 0 ? `${(key === 'cellsMin' ? Math.min : Math.max)(...counts)}` : cell;
  }
  const [, continuous, burst] = /^(\d+) ?[ac]? ?\/ ?(\d+) ?[ac]?$/i.exec(cell) ?? [];
  if (!key.startsWith('continuous') || !(Number(continuous) < Number(burst))) return cell;
  assume(into, 'Of two ratings in one cell, the lower was taken as the continuous one.');
  return continuous + (/[ac]$/i.exec(cell)?.[0] ?? '');
}

/** A data sheet's "64 g (75 g with wires)": the wires fly too. */
function massCell(reader: RowReader, into: FileContents): string {
  const cell = reader.text('massKg');
  const withCables = /\(([\d.,]+ ?[a-z]+) (?:with|incl)[^()]*\)/i.exec(cell)?.[1];
  if (withCables) assume(into, 'Of two masses, the one with cables was taken.');
  const isPlaceholder = parseNumber(cell) === 0;
  if (isPlaceholder) assume(into, 'A mass of 0 was taken to mean that it is unknown.');
  return isPlaceholder ? '' : (withCables ?? cell);
}

function check(kind: PartKind, figures: Record<string, unknown>, reader: RowReader): void {
  const issue = KINDS[kind].figuresSchema.safeParse(figures).error?.issues[0];
  if (!issue) return;
  const key = String(issue.path[0]);
  const label = KINDS[kind].given.find((figure) => figure.key === key)?.label ?? key;
  const fault = { too_small: 'is too small', too_big: 'is too large' }[issue.code as string] ?? 'is not a whole number';
  if (figures[key] === undefined) reader.refuse('', `${label} is missing`);
  else reader.refuse(key, reader.text(key) ? fault : `${label} ${fault}`);
  if (reader.problem) return;
  figures[key] = undefined;
  check(kind, figures, reader);
}

/** A file's name that gives the maker, and then a model that starts with it too: KDE-KDE2315XF. */
const MAKER_TWICE = /^([a-z]{2,20})-(\1.+)$/i;

function describe(draft: DraftPart, reader: RowReader, { fileName, choices, sheetName }: TableSource): Entry {
  const { kind, figures, price } = draft;
  const [, prefix, rest] = MAKER_TWICE.exec(sheetName ?? '') ?? [];
  const maker = reader.text('maker') || choices.maker || (prefix ?? '');
  const written = reader.text('model').replace(/^\?+/, '');
  // Makers head a sheet's columns with the winding alone.
  const isWinding = sheetName !== undefined && /^(kv ?\d+|\d+ ?kv)$/i.test(written);
  const named = written.toLowerCase() === maker.toLowerCase() || isWinding ? '' : written;
  const base = (sheetName !== undefined && choices.name) || named || rest || sheetName || rating(draft);
  const model = isWinding && kvInName(base) === undefined ? `${base} ${written}` : base;
  const flags = (reader.text('flags').match(/[a-z][a-z-]{2,40}/g) ?? []).slice(0, 10);
  const isUnusual = Object.entries(figures).some(([key, value]) => {
    const field = reader.columns.get(key)?.field;
    return field && typeof value === 'number' && value > 0 && !isTypical(field, value, SLACK);
  });
  if (isUnusual && !flags.includes('unusual-figure')) flags.push('unusual-figure');
  const note = oneLine(reader.text('note'), 2000);
  const entry = {
    ...{ kind, maker, model, flags, figures },
    source: oneLine(reader.text('source'), 500) || importedFrom(fileName),
    reference:
      oneLine(reader.text('reference'), 500) || (sheetName === undefined ? `line ${reader.row.line}` : undefined),
    ...(note ? { note } : {}),
    ...(price === undefined ? {} : { price }),
  };
  return entryOf(entry as DraftPart, named !== '' || sheetName === undefined);
}
