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

/** Reads "0.085", "85 mΩ", "ф28.3 mm", "85±5mΩ" or "26 A (180 s)". Null if the cell is no such amount. */
export function readAmount(cell: string, quantity: Quantity, decimalMark: DecimalMark): Amount | null {
  const plain = parseNumber(cell, decimalMark);
  if (plain !== null) return { number: plain };
  if (cell.length > LONGEST_CELL) return null;
  const text = cell.replace(PREFIX, '');
  const digits = NUMBER.exec(text)?.[0] ?? '';
  const number = parseNumber(digits, decimalMark);
  if (number === null) return null;
  const rest = text
    .slice(digits.length)
    .replace(/[(（].*|@.*|\/ ?\d.*|(?:±|\+\/?-) ?[\d.,]+ ?%?|[$€£¥]|\*$/g, '')
    // A motor's size is its diameter by its length.
    .replace(quantity === 'length' ? /^(?: ?[x×*] ?[\d.,]+)+/ : /^$/, '')
    .trim();
  if (rest === '') return { number };
  const unit = /^\d/.test(rest) ? undefined : (findUnit(quantity, rest) ?? findUnit(quantity, rest.split(/[ ,;]/)[0]));
  return unit ? { number, unit } : null;
}

/** Takes off the noise of a conversion. */
export const tidyNumber = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(10)));
