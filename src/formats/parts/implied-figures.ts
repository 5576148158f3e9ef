/** Figures that files give in names, in text or by way of others. */
import type { Figures, PartKind } from '../../core/parts/index.ts';
import { assume, type FileContents } from '../file-contents.ts';
import { parseNumber } from '../table/numbers.ts';
import { tidyNumber } from './cells.ts';
import { TEST_VOLTAGE } from './headers.ts';
import { bladesInName, cellCounts, chemistryInName, kvInName, packOfVoltage, sizeInName } from './names.ts';
import type { RowReader } from './row-reader.ts';

/** Fills in what the plain numeric columns do not give. */
export const COMPLETE: {
  [Kind in PartKind]?: (draft: Partial<Figures<Kind>>, reader: RowReader, name: string, into: FileContents) => void;
} = {
  motor(motor, reader, name) {
    motor.kvRpmPerV ??= reader.columns.has('kvRpmPerV') ? undefined : kvInName(name);
    const conditions = `${reader.text('noLoadCurrentA')} ${reader.columns.get('noLoadCurrentA')?.header}`;
    const testVoltage = motor.noLoadCurrentA === undefined ? undefined : TEST_VOLTAGE.exec(conditions)?.[1];
    motor.noLoadVoltageV ??= parseNumber(testVoltage ?? '') ?? undefined;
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
export function completeCellRange(part: { cellsMin?: number; cellsMax?: number }, reader: RowReader): void {
  const text = reader.text('cells');
  if (text === '') return;
  const named = cellCounts(text);
  const inVolts = /\d ?v/i.test(text) || /volt|[(_ ]v\)?$/i.test(reader.columns.get('cells')?.header ?? '');
  const bare = numbersIn(text, reader).flatMap((number) => (inVolts ? (packOfVoltage(number)?.cells ?? []) : number));
  const counts = (named.length > 0 ? named : bare).filter((count) => Number.isInteger(count) && count > 0);
  if (counts.length > 1) part.cellsMin ??= counts.reduce((a, b) => Math.min(a, b));
  if (counts.length > 0) part.cellsMax ??= counts.reduce((a, b) => Math.max(a, b));
}
