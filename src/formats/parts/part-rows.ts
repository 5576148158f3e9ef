import type { Entry, Figures, PartKind } from '../../core/parts/entry.ts';
import { BASES, FIGURES, rating } from '../../core/parts/figures.ts';
import { FIGURES_SCHEMAS, priceSchema, type DraftPart } from '../../core/parts/catalogue-schema.ts';
import { assume, type Choices, type FileContents } from '../file-contents.ts';
import { parseNumber } from '../table/numbers.ts';
import { tidyNumber } from './cells.ts';
import { isTypical, SLACK, type Columns, type ItemTable } from './columns.ts';
import { entryOf, importedFrom, oneLine } from './entries.ts';
import { TEST_VOLTAGE } from './headers.ts';
import { bladesInName, cellCounts, chemistryInName, kvInName, packOfVoltage, sizeInName } from './names.ts';
import { RowReader } from './row-reader.ts';

type Draft<Kind extends PartKind> = Partial<Figures<Kind>>;

export interface TableSource {
  fileName: string;
  choices: Choices;
  /** Of the part, when the table is one part's data sheet. */
  sheetName?: string;
}

/** Adds a part, or a problem, for each row. */
export function readPartRows(
  table: ItemTable,
  kind: PartKind,
  columns: Columns,
  source: TableSource,
  into: FileContents,
): void {
  const keys = FIGURES[kind].map(({ key }) => key).filter((key) => columns.has(key));
  if (columns.has('price')) assume(into, 'Each price is taken as that of one part. Correct any that is for a set.');
  const headerLine = table.headers.join().toLowerCase();
  for (const row of table.rows) {
    if (
      row.cells[0]?.toLowerCase() === table.headers[0].toLowerCase() &&
      row.cells.join().toLowerCase() === headerLine
    ) {
      continue;
    }
    const reader = new RowReader(row, columns, table);
    const figures: Record<string, unknown> = {};
    for (const key of keys) figures[key] = reader.number(key, key === 'massKg' ? massCell(reader, into) : undefined);
    COMPLETE[kind](figures, reader, reader.text('model') || (source.sheetName ?? ''), into);
    check(kind, figures, reader);
    const price = reader.number('price');
    if (price !== undefined && !priceSchema.safeParse(price).success) reader.refuse('price', 'is out of range');
    if (reader.problem) into.problems.push(reader.problem);
    else into.parts.push(describe({ kind, figures, price } as DraftPart, reader, source));
  }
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

/** Fills in what the plain numeric columns do not give. */
const COMPLETE = {
  motor(motor: Draft<'motor'>, reader: RowReader, name: string): void {
    motor.kvRpmPerV ??= reader.columns.has('kvRpmPerV') ? undefined : kvInName(name);
    const conditions = `${reader.text('noLoadCurrentA')} ${reader.columns.get('noLoadCurrentA')?.header}`;
    const testVoltage = motor.noLoadCurrentA === undefined ? undefined : TEST_VOLTAGE.exec(conditions)?.[1];
    motor.noLoadVoltageV ??= parseNumber(testVoltage ?? '') ?? undefined;
    completeCellRange(motor, reader);
  },

  propeller(propeller: Draft<'propeller'>, reader: RowReader, name: string, into: FileContents): void {
    const size = sizeInName(reader.text('size')) ?? sizeInName(name);
    if (size && (propeller.diameterM === undefined || propeller.pitchM === undefined) && !reader.text('size')) {
      assume(into, 'Where no column gives them, diameter and pitch were read from the name.');
    }
    propeller.diameterM ??= size?.diameterM;
    propeller.pitchM ??= size?.pitchM;
    propeller.blades ??= size?.blades ?? bladesInName(name);
    if (propeller.blades === undefined)
      assume(into, 'Propellers that give no number of blades were taken to have two.');
    propeller.blades ??= 2;
    const basis = reader.text('basis').toLowerCase();
    if (Object.hasOwn(BASES, basis)) propeller.basis = basis as keyof typeof BASES;
  },

  esc(esc: Draft<'esc'>, reader: RowReader, _name: string, into: FileContents): void {
    completeCellRange(esc, reader);
    if (reader.columns.has('cells') || reader.columns.has('cellsMax') || esc.maxVoltageV === undefined) return;
    const pack = packOfVoltage(esc.maxVoltageV);
    if (pack?.chemistry !== 'lipo') return;
    assume(into, 'A voltage limit that is a multiple of 3.7 V was read as that many cells, which hold more when full.');
    [esc.cellsMax, esc.maxVoltageV] = [pack.cells, undefined];
  },

  battery(battery: Draft<'battery'>, reader: RowReader, name: string, into: FileContents): void {
    const [cellsText, voltageText] = [reader.text('cellsInSeries'), reader.text('voltage')];
    const stated = parseNumber(cellsText.replace(/ ?cells?$/i, '')) ?? cellCounts(`${cellsText} ${voltageText}`).at(0);
    if (cellsText && stated === undefined) reader.refuse('cellsInSeries', 'is not a number of cells');
    const [voltage] = numbersIn(voltageText, reader);
    const pack = voltage === undefined ? undefined : packOfVoltage(voltage, stated);
    battery.cellsInSeries = stated ?? pack?.cells ?? cellCounts(name).at(0);
    if (stated === undefined && pack) assume(into, 'The number of cells was worked out from the nominal voltage.');
    if (battery.cellsInSeries === undefined && voltageText) {
      reader.refuse('voltage', 'is not the nominal voltage of a whole number of lithium cells');
    }
    const [current, cellResistance] = [reader.number('continuousCurrentA'), reader.number('cellResistanceOhm')];
    if (current && battery.capacityAh) battery.continuousC ??= Number((current / battery.capacityAh).toPrecision(3));
    if (cellResistance && battery.cellsInSeries) {
      const inParallel = Number(/\ds(\d{1,2})p/i.exec(`${cellsText} ${name}`)?.[1]) || 1;
      battery.resistanceOhm ??= tidyNumber((cellResistance * battery.cellsInSeries) / inParallel);
    }
    const chemistry = reader.text('chemistry');
    if (/life|lfp|ni-?(mh|cd)|lead/i.test(chemistry)) reader.refuse('chemistry', 'is not LiPo, LiHV or Li-ion');
    battery.chemistry = chemistryInName(chemistry) ?? chemistryInName(name) ?? pack?.chemistry;
    if (!battery.chemistry) assume(into, 'Packs that give no chemistry count as LiPo.');
  },
};

const numbersIn = (text: string, { decimalMark }: RowReader): number[] =>
  (text.normalize('NFKC').match(/\d+([.,]\d+)?(e\+?\d+)?/gi) ?? []).flatMap(
    (digits) => parseNumber(digits, decimalMark) ?? [],
  );

/** "3-6S", "11.1 V (3S) - 17.4 V (4S)", "6", or nominal voltages. One count alone is an upper limit. */
function completeCellRange(part: { cellsMin?: number; cellsMax?: number }, reader: RowReader): void {
  const text = reader.text('cells');
  if (text === '') return;
  const named = cellCounts(text);
  const inVolts = /\d ?v/i.test(text) || /volt|[(_ ]v\)?$/i.test(reader.columns.get('cells')?.header ?? '');
  const bare = numbersIn(text, reader).flatMap((number) => (inVolts ? (packOfVoltage(number)?.cells ?? []) : number));
  const counts = (named.length > 0 ? named : bare).filter((count) => Number.isInteger(count) && count > 0);
  if (counts.length > 1) part.cellsMin ??= counts.reduce((a, b) => Math.min(a, b));
  if (counts.length > 0) part.cellsMax ??= counts.reduce((a, b) => Math.max(a, b));
}

function check(kind: PartKind, figures: Record<string, unknown>, reader: RowReader): void {
  if (kind === 'esc' && figures.continuousCurrentA === undefined) reader.refuse('', 'Continuous current is missing');
  const issue = FIGURES_SCHEMAS[kind].safeParse(figures).error?.issues[0];
  if (!issue) return;
  const key = String(issue.path[0]);
  const label = FIGURES[kind].find((figure) => figure.key === key)?.label ?? key;
  const fault = { too_small: 'is too small', too_big: 'is too large' }[issue.code as string] ?? 'is not a whole number';
  if (figures[key] === undefined) reader.refuse('', `${label} is missing`);
  else reader.refuse(key, reader.text(key) ? fault : `${label} ${fault}`);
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
