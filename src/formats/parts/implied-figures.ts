/** Figures that files give in names, in text or by way of others. */
import type { Figures, PartKind } from '../../core/parts/index.ts';
import { assume, type FileContents } from '../file-contents.ts';
import { parseNumber } from '../table/numbers.ts';
import { tidyNumber } from './cells.ts';
import { TEST_VOLTAGE } from './headers.ts';
import {
  bladesInName,
  cellCounts,
  chemistryInName,
  fullPackOfVoltage,
  kvInName,
  packOfVoltage,
  rangeOfDate,
  sizeInName,
  type Pack,
} from './names.ts';
import type { RowReader } from './row-reader.ts';

/** The largest multirotor motors have several milliohms. */
const LEAST_WINDING_OHM = 0.001;

/** Fills in what the plain numeric columns do not give. */
export const COMPLETE: {
  [Kind in PartKind]?: (draft: Partial<Figures<Kind>>, reader: RowReader, name: string, into: FileContents) => void;
} = {
  motor(motor, reader, name) {
    motor.kvRpmPerV ??= reader.columns.has('kvRpmPerV') ? undefined : kvInName(name);
    const conditions = `${reader.text('noLoadCurrentA')} ${reader.columns.get('noLoadCurrentA')?.header}`;
    const testVoltage = motor.noLoadCurrentA === undefined ? undefined : TEST_VOLTAGE.exec(conditions)?.[1];
    motor.noLoadVoltageV ??= parseNumber(testVoltage ?? '') ?? undefined;
    if (motor.resistanceOhm && motor.resistanceOhm > 0 && motor.resistanceOhm < LEAST_WINDING_OHM) {
      motor.resistanceOhm = reader.refuse('resistanceOhm', "is less than any motor's; it may be meant in Ω");
    }
  },

  propeller(propeller, reader, name, into) {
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
  },

  esc(esc, reader, _name, into) {
    if (esc.continuousCurrentA === undefined) reader.refuse('', 'Continuous current is missing');
    if (reader.columns.has('cells') || reader.columns.has('cellsMax') || esc.maxVoltageV === undefined) return;
    const pack = packOfVoltage(esc.maxVoltageV);
    if (pack?.chemistry !== 'lipo') return;
    assume(into, 'A voltage limit that is a multiple of 3.7 V was read as that many cells, which hold more when full.');
    [esc.cellsMax, esc.maxVoltageV] = [pack.cells, undefined];
  },

  battery(battery, reader, name, into) {
    const [cellsText, voltageText] = [reader.text('cellsInSeries'), reader.text('voltage')];
    const stated = parseNumber(cellsText.replace(/ ?cells?$/i, '')) ?? cellCounts(`${cellsText} ${voltageText}`).at(0);
    if (cellsText && stated === undefined) reader.refuse('cellsInSeries', 'is not a number of cells');
    if (new Set(cellCounts(cellsText)).size > 1) reader.refuse('cellsInSeries', 'is a range, and a pack has one count');
    const [voltage] = numbersIn(voltageText, reader);
    const chemistry = reader.text('chemistry');
    const named = chemistryInName(chemistry) ?? chemistryInName(name);
    const pack =
      voltage === undefined ? undefined : packOfRow(voltage, stated ?? cellCounts(name).at(0), named, reader);
    battery.cellsInSeries = stated ?? pack?.cells ?? cellCounts(name).at(0);
    if (stated === undefined && pack) assume(into, 'The number of cells was worked out from the voltage.');
    if (battery.cellsInSeries === undefined && voltageText) {
      reader.refuse('voltage', 'is not the nominal voltage of a whole number of lithium cells');
    }
    const [current, cellResistance] = [reader.number('continuousCurrentA'), reader.number('cellResistanceOhm')];
    if (current && battery.capacityAh) battery.continuousC ??= Number((current / battery.capacityAh).toPrecision(3));
    if (cellResistance && battery.cellsInSeries) {
      const inParallel = Number(/\ds(\d{1,2})p/i.exec(`${cellsText} ${name}`)?.[1]) || 1;
      battery.resistanceOhm ??= tidyNumber((cellResistance * battery.cellsInSeries) / inParallel);
    }
    if (/life|lfp|ni-?(mh|cd)|lead/i.test(chemistry)) reader.refuse('chemistry', 'is not LiPo, LiHV or Li-ion');
    battery.chemistry = named ?? pack?.chemistry;
    if (!battery.chemistry) assume(into, 'Packs that give no chemistry count as LiPo.');
  },
};

/** 25.2 V is the nominal voltage of seven Li-ion cells, and that of six full ones. The row must show which. */
function packOfRow(
  voltage: number,
  cells: number | undefined,
  chemistry: Pack['chemistry'] | undefined,
  reader: RowReader,
): Pack | undefined {
  const [nominal, full] = [packOfVoltage(voltage), fullPackOfVoltage(voltage)];
  if (cells !== undefined) return packOfVoltage(voltage, cells) ?? (full?.cells === cells ? full : nominal);
  if (!nominal || !full) return nominal ?? full;
  if (chemistry && chemistry !== nominal.chemistry) return full;
  if (chemistry || /nom/i.test(reader.columns.get('voltage')?.header ?? '')) return nominal;
  return reader.refuse('voltage', `is a full ${full.cells}S pack or a nominal ${nominal.cells}S; give the cells`);
}

const numbersIn = (text: string, { decimalMark }: RowReader): number[] =>
  (text.normalize('NFKC').match(/\d+([.,]\d+)?(e\+?\d+)?/gi) ?? []).flatMap(
    (digits) => parseNumber(digits, decimalMark) ?? [],
  );

/** The counts of cells in "3-6S", "11.1 V (3S) - 17.4 V (4S)", "6", or voltages. */
export function countsOfRange(text: string, reader: RowReader, into: FileContents): number[] {
  const dated = rangeOfDate(text);
  if (dated) {
    assume(into, 'A spreadsheet has turned ranges of cells into dates. They were turned back, as 04-Jun to 4-6.');
    return dated;
  }
  const named = cellCounts(text);
  const inVolts = /\d ?v/i.test(text) || /volt|[(_ ]v\)?$/i.test(reader.columns.get('cells')?.header ?? '');
  // A limit is that of a full pack where it can be, which is also the fewer cells.
  const cellsOf = (volts: number): number | [] => (fullPackOfVoltage(volts) ?? packOfVoltage(volts))?.cells ?? [];
  const bare = numbersIn(text.slice(0, 200), reader).flatMap((number) => (inVolts ? cellsOf(number) : number));
  // "4/6S" and "3, 4, 6S" give their letter once.
  const isList = /^\d{1,2}s?( ?[/,] ?\d{1,2}s?)+$/i.test(text);
  const counts = isList ? text.split(/[/,]/).map((count) => parseInt(count)) : named.length > 0 ? named : bare;
  return counts.slice(0, 50).filter((count) => Number.isInteger(count) && count > 0);
}

/** One count alone is an upper limit. */
export function completeCellRange(
  part: { cellsMin?: number; cellsMax?: number },
  reader: RowReader,
  into: FileContents,
): void {
  const text = reader.text('cells');
  if (text === '') return;
  const counts = countsOfRange(text, reader, into);
  if (counts.length > 1) part.cellsMin ??= Math.min(...counts);
  if (counts.length > 0) part.cellsMax ??= Math.max(...counts);
  else assume(into, 'A range of cells or volts that fits no whole number of lithium cells was left out.');
}
