export type CsvCell = string | number | boolean | null | undefined;

/** What a spreadsheet would run as a formula, also after spaces and in full-width form. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/**
 * CSV as in RFC 4180. Text that a spreadsheet would take for a formula gets an apostrophe in front, so that it stays
 * text. Numbers are written in full; one that is not finite leaves its cell empty.
 */
export function writeCsv(rows: Iterable<readonly CsvCell[]>): string {
  return Array.from(rows, (cells) => `${cells.map(writeCell).join(',')}\r\n`).join('');
}

/** Put this before CSV that holds names: without it Excel reads UTF-8 as the system's code page. */
export const BYTE_ORDER_MARK = '\uFEFF';

function writeCell(cell: CsvCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  // A spreadsheet set to split at semicolons or tabs ignores our quotes, and would start a new cell there.
  const text = String(cell ?? '').replace(/([;\t\n])(?=[ "]*[=+@]|[ "]*-\S)/g, "$1'");
  const safe = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Undoes the apostrophe of `writeCsv`, for a cell that is read back. */
export function unguardCell(cell: string): string {
  if (!cell.includes("'")) return cell;
  const text = cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
  return text.replace(/([;\t\n])'(?=[ "]*[=+@-])/g, '$1');
}
