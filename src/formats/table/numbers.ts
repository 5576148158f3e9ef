export type DecimalMark = '.' | ',';

const SPACED_THOUSANDS = /(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))/g;
const FULL_WIDTH = /[＋-９]/g;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** 1,300 or 1.300: thousands to one reader, a fraction to another. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
const LONGEST_NUMBER = 60;

/**
 * The number in a cell, or null if the cell is anything else. `decimalMark` settles only what could be read both
 * ways, such as 1,300; both 1,5 and 1.5 are always one and a half.
 */
export function parseNumber(cell: string, decimalMark: DecimalMark = '.'): number | null {
  if (cell.length > LONGEST_NUMBER) return null;
  let text = cell;
  if (decimalMark === ',' || !PLAIN.test(text)) {
    text = cell
      .trim()
      .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
      .replace(/^[−–]/, '-')
      .replace(SPACED_THOUSANDS, '');
    const mark = AMBIGUOUS.test(text) ? decimalMark : markOf(text);
    if (GROUPED[mark].test(text)) text = text.replaceAll(mark === '.' ? ',' : '.', '');
    if (mark === ',') text = text.replace(',', '.');
    if (!PLAIN.test(text)) return null;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : null;
}

/** What a number such as 1,300 is to a reader with the other decimal mark. Null if it can be read only one way. */
export const otherReading = (cell: string, decimalMark: DecimalMark): number | null =>
  AMBIGUOUS.test(cell) ? parseNumber(cell, decimalMark === '.' ? ',' : '.') : null;

function markOf(number: string): DecimalMark {
  if (GROUPED['.'].test(number) && number.includes('.')) return '.';
  if (/,.*,/.test(number)) return '.';
  return number.includes(',') || /\..*\./.test(number) ? ',' : '.';
}

/** A number at the start of a cell that holds little else: 11,1 or 11,1 V, but not a name such as 10x4.5. */
const LEADING_NUMBER = /^[+-]?\d[\d.,]*\d(?=(e[+-]?\d+)?\s?[^\d]{0,8}$)/i;

/** Finds the decimal mark from the numbers that can be read only one way. `usual` settles it if there are none. */
export function detectDecimalMark(
  rows: Iterable<readonly string[]>,
  usual: DecimalMark,
): { decimalMark: DecimalMark; note: string | null; isMarkInDoubt: boolean } {
  const votes = { '.': 0, ',': 0 };
  const ambiguous: Partial<Record<DecimalMark, string>> = {};
  for (const cells of rows) {
    for (const cell of cells) {
      const number = cell.length <= LONGEST_NUMBER && /[.,]/.test(cell) ? LEADING_NUMBER.exec(cell)?.[0] : undefined;
      if (number === undefined || !/[.,]/.test(number)) continue;
      if (AMBIGUOUS.test(number)) ambiguous[number.includes(',') ? ',' : '.'] ??= number;
      else if (parseNumber(number) !== null) votes[markOf(number)]++;
    }
    if (votes['.'] + votes[','] > 2000) break;
  }
  const proven = votes['.'] !== votes[','];
  const withoutProof = ambiguous[','] && !ambiguous['.'] ? usual : '.';
  const decimalMark = proven ? (votes[','] > votes['.'] ? ',' : '.') : withoutProof;
  // Without proof, semicolons cast doubt on either mark.
  const unproven = proven || usual === '.' ? undefined : ambiguous[decimalMark];
  const doubtful = ambiguous[decimalMark === ',' ? '.' : ','] ?? unproven;
  const note = doubtful ? `Numbers such as ${doubtful} were read as ${parseNumber(doubtful, decimalMark)}.` : null;
  return { decimalMark, note, isMarkInDoubt: unproven !== undefined };
}
