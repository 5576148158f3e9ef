import type { Quantity, Unit } from '../../core/math/index.ts';
import { parseNumber, type DecimalMark } from '../table/numbers.ts';
import { findUnit } from './unit-names.ts';

const LONGEST_CELL = 200;

/** The ways in which people, and a spreadsheet's failed formulas, say that they do not know. */
export const isBlank = (cell: string): boolean =>
  cell === '' ||
  /^([-–—?/]+|#?n\/?a|n\.a\.|none|null|nan|unknown|tb[acd]|#(value!|ref!|div\/0!|num!|name\?))$/i.test(cell);

export interface Amount {
  number: number;
  /** Present when the cell has a unit of its own. */
  unit?: Unit;
}

const PREFIX = /^(?:[~≈≤<фΦφØø⌀?$€£¥]|approx\.?|about|ca\.|max\.?|up to|kv|\s)*/i;
const NUMBER = /^[+−-]?(?:\d+(?:[.,]\d+|[ '’\u00a0\u202f]\d{3}(?!\d))*\.?|[.,]\d+)(?:e[+-]?\d+)?/i;

/** What a figure holds for: the 10 V of "0.5 A / 10 V", the 60 s of "30 A for 60 s", or a number of cells. */
const CONDITION = /(?:[/,;]|\b(?:at|for|on)\b) ?\d[\d.,]* ?(?:v|s|secs?|min|°c)(?![a-z]).*/i;
/** Two figures that are one in two units agree within their rounding. */
const ROUNDING = 0.05;

/**
 * Reads "0.085", "85 mΩ", "ф28.3 mm", "85±5mΩ", "26 A (180 s)", "1 lb 9 oz", "5 5/8 in" or "33 g / 1.16 oz". Null if
 * the cell is no such amount, as when it holds two different ones: no figure in it is ever passed over.
 */
export function readAmount(cell: string, quantity: Quantity, decimalMark: DecimalMark): Amount | null {
  const plain = parseNumber(cell, decimalMark);
  if (plain !== null) return { number: plain };
  if (cell.length > LONGEST_CELL) return null;
  const text = cell.replace(PREFIX, '');
  const [mixed, whole, above, below] = /^(\d+)[ -](\d{1,2})\/(2|4|8|16|32)(?!\d)/.exec(text) ?? [];
  const digits = mixed ?? NUMBER.exec(text)?.[0] ?? '';
  const number = mixed ? Number(whole) + Number(above) / Number(below) : parseNumber(digits, decimalMark);
  if (number === null) return null;
  const rest = text
    .slice(digits.length)
    .replace(/[(（][^()（）]*[)）]/g, ' ')
    .replace(/[(（].*|@.*|(?:±|\+\/?-) ?[\d.,]+ ?%?|[$€£¥]|\*$/g, '')
    .replace(quantity === 'voltage' ? /\/ ?\d+ ?s\b.*/i : CONDITION, '')
    // A motor's size is its diameter by its length.
    .replace(quantity === 'length' ? /^(?: ?[x×*] ?[\d.,]+)+|(?<=[a-z]) ?[x×*] ?\d.*/ : /^$/, '')
    .trim();
  if (rest === '') return { number };
  if (/^\d/.test(rest)) return null;
  const asWhole = findUnit(quantity, rest);
  if (asWhole) return { number, unit: asWhole };
  const [, symbol = '', joint = '', tail = ''] = /^([^ ,;/\d]+)([ ,;/=]*)(.*)$/s.exec(rest) ?? [];
  const unit = findUnit(quantity, symbol);
  if (!unit) return null;
  if (!/\d/.test(tail)) return { number, unit };
  const second = readAmount(tail, quantity, decimalMark);
  if (!second?.unit || second.unit === unit) return null;
  const inFirstUnit = (second.number * second.unit.factor) / unit.factor;
  if (Math.abs(inFirstUnit - number) <= ROUNDING * number) return { number, unit };
  const isRemainder = !/[/=]/.test(joint) && inFirstUnit < 1 && Number.isInteger(number);
  return isRemainder ? { number: number + inFirstUnit, unit } : null;
}

/** The figures of a cell that lists several, as in "1750/2450", "1750KV, 2450KV" or "40 or 50 A". */
export const listedIn = (cell: string): string[] =>
  cell.length > LONGEST_CELL
    ? [cell]
    : cell.split(/ ?[/;|、&+] ?(?=(?:kv ?)?\d)|,? (?:or|and) |, |(?<=\d{3}|kv),(?=\d{4}|kv)|(?<=\dkv) (?=\d)|\n/i);

/** Takes off the noise of a conversion. */
export const tidyNumber = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(10)));
