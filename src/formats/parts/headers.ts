import type { Content } from '../import-reading.ts';
import { findUnit, foldSymbols, isAnyUnit, type FileUnit } from './units.ts';
import { FIELDS, FILLERS, type Field } from './vocabulary.ts';

export interface HeaderMatch {
  field: Field;
  /** Lower is a surer name for the field. */
  rank: number;
  unit?: FileUnit;
}

const SYNONYMS = new Map(
  Object.entries({
    max: 'maximum maximal',
    min: 'minimum',
    cont: 'continuous continous continuos',
    const: 'constant',
    mass: 'weight wt gewicht masse poids peso',
    diameter: 'dia diam durchmesser diametre',
    pitch: 'steigung',
    resistance: 'widerstand innenwiderstand',
    current: 'strom courant',
    voltage: 'spannung tension',
    power: 'leistung puissance',
    capacity: 'kapazitat capacite',
    thrust: 'schub poussee',
    speed: 'drehzahl',
    cells: 'zellen',
    idlecurrent: 'leerlaufstrom',
    maker: 'manufacturer hersteller fabricant marque',
    model: 'modell modele',
    price: 'preis prix',
  }).flatMap(([word, synonyms]) => synonyms.split(' ').map((synonym) => [synonym, word] as const)),
);

const EMPTY_WORDS = new Set('the of in at approx incl including with cable cables wire wires'.split(' '));
const LONGEST_HEADER = 200;

/** The 10 V of "Io @10V", "Idle current (10 V)" or "0.5 A at 10 V". */
export const TEST_VOLTAGE = /(?<![a-z\d.,])(\d{1,3}(?:[.,]\d+)?) ?v(?![a-z])/i;
const TEST_DURATION = /(?<![a-z\d.,])\d+ ?s(ec)?(?![a-z])/gi;

/** Every field of the content that the header could name. */
export function matchHeader(header: string, content: Content): HeaderMatch[] {
  if (header.length > LONGEST_HEADER || !/\p{L}/u.test(header)) return [];
  const asWritten = matchWords(header, content);
  if (asWritten.length > 0 || !/[a-z][A-Z]/.test(header)) return asWritten;
  // massKg or kvRpmPerV. The m of mOhm, mAh or mA stays with its unit.
  return matchWords(header.replace(/([a-z\d])(m(?:Ohm|Ω|Ah?)s?$|[A-Z])/g, '$1 $2'), content);
}

function matchWords(header: string, content: Content): HeaderMatch[] {
  const remarks: string[] = [];
  const words = foldSymbols(header)
    .replace(TEST_VOLTAGE, ' ')
    .replace(TEST_DURATION, ' ')
    .replace(/[([{]([^()[\]{}]*)[)\]}]/g, (_, remark: string) => (remarks.push(remark), ' '))
    .split(/[^a-z\d%?]+/)
    .filter(Boolean);
  const inBrackets = remarks.flatMap((remark) => [remark, ...remark.split(/[,;@]| at |^in /)]);

  return FIELDS[content].flatMap((field) => {
    const { dimension } = field;
    const bracketed = dimension && inBrackets.map((remark) => findUnit(dimension, remark)).find(Boolean);
    if (dimension && !bracketed && remarks.some(isAnyUnit)) return [];
    // The shortest label wins, so "R m ohm" is R in milliohms, while "Rm ohm" is Rm in ohms.
    for (let length = 1; length <= words.length; length++) {
      const rest = words.slice(length).join(' ');
      const trailing = rest === '' ? undefined : findUnit(dimension ?? 'voltage', rest);
      if (rest !== '' && !trailing) continue;
      const rank = rankOf(field, words.slice(0, length), content);
      // A header may be its own unit, as in "mAh" or "RPM".
      const unit = bracketed ?? trailing ?? (dimension && length === 1 ? ownUnit(field, words[0]) : undefined);
      if (rank >= 0) return [{ field, rank, unit: dimension && unit }];
    }
    return [];
  });
}

const ownUnit = ({ dimension }: Field, word: string): FileUnit | undefined =>
  dimension === 'charge' || dimension === 'speed' ? findUnit(dimension, word) : undefined;

function rankOf(field: Field, words: readonly string[], content: Content): number {
  const meant = words.filter((word) => !EMPTY_WORDS.has(word)).map((word) => SYNONYMS.get(word) ?? word);
  if (meant.length === 0) return -1;
  const labels = [meant.join(''), meant.filter((word) => !FILLERS[content].includes(word)).join('')];
  return field.names.findIndex((name) => labels.some((label) => name.test(label)));
}
