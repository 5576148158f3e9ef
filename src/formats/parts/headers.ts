import type { Unit } from '../../core/math/index.ts';
import { findUnit, foldSymbols } from './unit-names.ts';
import { FIELDS, FILLERS, isAnyUnit, type Field, type Vocabulary } from './vocabulary.ts';

export interface HeaderMatch {
  field: Field;
  /** Lower is a surer name for the field. */
  rank: number;
  unit?: Unit;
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
    current: 'strom courant amps amperage',
    voltage: 'spannung tension',
    power: 'leistung puissance',
    capacity: 'kapazitat capacite',
    thrust: 'schub poussee',
    speed: 'drehzahl',
    cells: 'zellen',
    idle: 'leerlaufstrom',
    maker: 'manufacturer manufacture producer hersteller fabricant marque',
    model: 'modell modele',
    name: 'nom bezeichnung',
    discharge: 'entladerate',
    noload: 'vide',
    price: 'preis prix',
  }).flatMap(([word, synonyms]) => synonyms.split(' ').map((synonym) => [synonym, word] as const)),
);

const EMPTY_WORDS = new Set('the of in at approx incl including inc with cable cables wire wires value'.split(' '));
const LONGEST_HEADER = 200;
const MOST_WORDS = 12;
/** A header that needs a sentence in brackets, as a shop's "Weight (not for shipping costs)", yields to a plain one. */
const QUALIFIED = 1;

/** The 10 V of "Io @10V", "Idle current (10 V)" or "0.5 A at 10 V". */
export const TEST_VOLTAGE = /(?<![a-z\d.,])(\d{1,3}(?:[.,]\d+)?) ?v(?![a-z])/i;
const TEST_DURATION = /(?<![a-z\d.,])\d+ ?s(ec)?(?![a-z])/gi;

/** Each header is matched many times over while a table's layout and content are being found. */
const remembered = new Map<string, readonly HeaderMatch[]>();
const MOST_REMEMBERED = 20_000;

/** Every field of the content that the header could name. */
export function matchHeader(header: string, content: Vocabulary): readonly HeaderMatch[] {
  if (header.length > LONGEST_HEADER || !/\p{L}/u.test(header)) return [];
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  const key = `${content} ${header}`;
  const matches = remembered.get(key) ?? matchSpellings(header, content);
  remembered.set(key, matches);
  return matches;
}

function matchSpellings(header: string, content: Vocabulary): HeaderMatch[] {
  const asWritten = matchWords(header, content);
  if (asWritten.length > 0 || !/[a-z][A-Z]/.test(header)) return asWritten;
  // massKg or kvRpmPerV. The m of mOhm, mAh or mA stays with its unit.
  return matchWords(header.replace(/([a-z\d])(m(?:Ohm|Ω|Ah?)s?$|[A-Z])/g, '$1 $2'), content);
}

function matchWords(header: string, content: Vocabulary): HeaderMatch[] {
  const remarks: string[] = [];
  const words = foldSymbols(header)
    .replace(/\bw\/(?!o)/g, 'with ')
    .replace(TEST_VOLTAGE, ' ')
    .replace(TEST_DURATION, ' ')
    .replace(/[([{]([^()[\]{}]*)[)\]}]/g, (_, remark: string) => (remarks.push(remark), ' '))
    .split(/[^a-z\d%?]+/)
    .filter(Boolean);
  if (words.length > MOST_WORDS) return [];
  const hasUnit = remarks.some((remark) => isAnyUnit(remark, content));
  const inBrackets = remarks.flatMap((remark) => [remark, ...remark.split(/[,;@]| at |^in /)]);
  const isQualified = remarks.some((remark) => remark.trim().split(' ').length > 3);

  // The shortest label wins, so "R m ohm" is R in milliohms, while "Rm ohm" is Rm in ohms.
  const splits = words.flatMap((_, last) => {
    const rest = words.slice(last + 1).join(' ');
    return rest === '' || isAnyUnit(rest, content)
      ? { label: labelOf(words.slice(0, last + 1), content), rest, last }
      : [];
  });

  return FIELDS[content].flatMap((field) => {
    const { quantity } = field;
    const bracketed = quantity && inBrackets.map((remark) => findUnit(quantity, remark)).find(Boolean);
    if (quantity && !bracketed && hasUnit) return [];
    for (const { label, rest, last } of splits) {
      const trailing = rest === '' ? undefined : findUnit(quantity ?? 'voltage', rest);
      const rank = rest === '' || trailing ? rankOf(field, label) : -1;
      if (rank < 0) continue;
      // A header may be its own unit, as in "mAh" or "RPM".
      const unit = bracketed ?? trailing ?? (last === 0 ? ownUnit(field, words[0]) : undefined);
      return [{ field, rank: rank + (isQualified ? QUALIFIED : 0), unit: quantity && unit }];
    }
    return [];
  });
}

const ownUnit = ({ quantity }: Field, word: string): Unit | undefined =>
  quantity === 'chargeAh' || quantity === 'rpm' ? findUnit(quantity, word) : undefined;

/** Words run together, as the vocabulary's patterns meet them. */
interface Label {
  /** With and without filler words. */
  wholes: string[];
  /** Each way to read it as a name and its symbol: "Resistance Rm", "Io no-load current", "Cells S". */
  halves: [string, string][];
}

function labelOf(words: readonly string[], content: Vocabulary): Label {
  const meant = words.filter((word) => !EMPTY_WORDS.has(word)).map((word) => SYNONYMS.get(word) ?? word);
  const bare = meant.filter((word) => !FILLERS[content].includes(word));
  return {
    wholes: meant.length > 0 ? [...new Set([meant.join(''), bare.join('')])] : [],
    halves: bare.slice(1).map((_, index) => [bare.slice(0, index + 1).join(''), bare.slice(index + 1).join('')]),
  };
}

function rankOf({ key, names }: Field, { wholes, halves }: Label): number {
  const rank = names.findIndex((name) => wholes.some((whole) => name.test(whole)));
  if (rank >= 0 || key === 'model') return rank;
  const isName = (half: string): boolean => names.some((name) => name.test(half));
  const both = halves.find((pair) => pair.every(isName));
  return both ? names.findIndex((name) => both.some((half) => name.test(half))) : -1;
}
