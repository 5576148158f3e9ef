import type { Warning } from '../core/common/index.ts';
import type { UnitSystem } from '../core/math/index.ts';
import { SEVERITY_WORDS, warningMessage } from '../present/warnings.ts';

/** Users' text must not move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

/**
 * Rows in aligned columns. With `header`, a rule follows the first row. Columns of numbers align right, and
 * with `alignRight` all but the first.
 */
export function table(
  rows: readonly (readonly (string | number)[])[],
  { header = true, alignRight = false } = {},
): string {
  const cells = rows.map((row) => row.map((cell) => String(cell).replace(/\p{Cc}/gu, ' ')));
  const count = cells.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: count }, (_, column) => ({
    width: cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
    isNumeric:
      header &&
      column > 0 &&
      (alignRight || cells.slice(1).every((row) => /^([-–+]?\d(?!.* · )|–|$)/.test(row[column] ?? ''))),
  }));
  const lines = cells.map((row) =>
    columns
      .map(({ width, isNumeric }, column) => (row[column] ?? '')[isNumeric ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd(),
  );
  if (header) lines.splice(1, 0, columns.map(({ width }) => '─'.repeat(width)).join('  '));
  return lines.join('\n');
}

export const warningLines = (warnings: readonly Warning[], units: UnitSystem = 'metric'): string =>
  warnings.map((warning) => `${SEVERITY_WORDS[warning.severity]}: ${warningMessage(warning, units)}`).join('\n');

/** Blocks of text with a blank line between them; empty ones are left out. */
export const paragraphs = (...blocks: (string | null | undefined | false)[]): string =>
  blocks.filter(Boolean).join('\n\n');
