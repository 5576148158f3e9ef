export interface TextFile {
  name: string;
  text: string;
}

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

/** No line that sets a value is longer. Cutting there also bounds what a pattern can cost. */
const LONGEST_LINE = 500;

/** Without a terminal's escape codes, and with full-width characters and typographic signs and spaces made plain. */
export const plainText = (text: string): string =>
  text
    .replace(/(?![\t\r\n])\p{Cc}\[[\d;]{0,20}[A-Za-z]/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/[\u00a0\u202f\u3000]/g, ' ');

/** The lines that are not empty, trimmed. */
export function linesOf(text: string): Line[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({
      number: index + 1,
      text: line.trim().slice(0, LONGEST_LINE),
    }))
    .filter((line) => line.text !== '');
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** No figure of an autopilot is larger, and a larger one would overflow what is computed from it. */
const LARGEST = 1e12;

/** A decimal number and nothing else, or null. */
export function decimal(text: string): number | null {
  return DECIMAL.test(text) && Math.abs(Number(text)) < LARGEST ? Number(text) : null;
}

/** A piece of a file, short enough for a message. */
export const excerpt = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
