/** Finds the units of core's table in other people's files, where punctuation and letter case mean nothing. */
import { unitsOf, type Quantity, type Unit } from '../../core/math/index.ts';

/** Lower case, with symbols spelt out. */
export const foldSymbols = (text: string): string =>
  text
    .replace(/″|''|["”]/g, ' in')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ω', 'ohm')
    .replaceAll('μ', 'u');

export const spelling = (text: string): string =>
  (/^[a-z\d ]*$/.test(text) ? text : foldSymbols(text)).replace(/[^a-z\d%?]/g, '');

/** A column's cells name their unit many times over. */
const spelledUnits = new Map<Quantity, [symbol: string, unit: Unit][]>();

export function findUnit(quantity: Quantity, text: string): Unit | undefined {
  const units = spelledUnits.get(quantity) ?? unitsOf(quantity).known.map((unit) => [spelling(unit.symbol), unit]);
  spelledUnits.set(quantity, units);
  const spelt = spelling(text);
  return spelt ? units.find(([symbol, { spellings }]) => symbol === spelt || spellings?.test(spelt))?.[1] : undefined;
}
