import type { Snippet } from 'svelte';
import type { Tone } from './colours.ts';
import type { Quantity } from './format.ts';

/** A number is shown as the column's `quantity`, `null` as a dash and `undefined` as nothing. */
export type Cell = string | number | null | undefined | MarkedCell;

export interface MarkedCell {
  text: string;
  tone?: Tone;
  /** Drawn as a badge with its tone's icon. */
  badge?: boolean;
  /** The best of its row or column: bold, with a star. */
  best?: boolean;
  muted?: boolean;
  help?: string;
}

/** One of `text` (words, on the left), `value` (figures, on the right) and `cell` (any markup) gives the content. */
export interface Column<Row> {
  header: string;
  /** Markup in place of the header's text. */
  heading?: Snippet<[key: string]>;
  /** The header is for screen readers alone. */
  hideHeader?: boolean;
  /** Neighbours with the same `over` share it as a heading above their own. */
  over?: string;
  /** A second line of the header. */
  unit?: string;
  help?: string;
  text?(row: Row, index: number): Cell;
  value?(row: Row, index: number): Cell;
  quantity?: Quantity;
  digits?: number;
  cell?: Snippet<[row: Row, index: number, key: string]>;
  /** Tells `cell`, `heading` and `onsort` which column they serve. */
  key?: string;
  sortable?: boolean;
  align?: 'left' | 'right' | 'center';
  /** Any CSS width. */
  width?: string;
  /** Long content is cut short with an ellipsis; without a `width` the column takes what the others leave. */
  truncate?: boolean;
  /** The cells hold fields or buttons, and need less padding. */
  controls?: boolean;
}

export interface RowGroup<Row> {
  title?: string;
  rows: readonly Row[];
}

/** The part of a long list that is drawn: `above` and `below` [px] stand in for the rows that are left out. */
export interface RowWindow {
  above: number;
  below: number;
  rowHeight: number;
}

export const alignmentOf = <Row>({ align, value }: Column<Row>): string => align ?? (value ? 'right' : 'left');

/** The upper row of a two-level header. */
export function headingsOver<Row>(columns: readonly Column<Row>[]): { over?: string; span: number }[] {
  const headings: { over?: string; span: number }[] = [];
  for (const { over } of columns) {
    const last = headings.at(-1);
    if (last && last.over === over) last.span++;
    else headings.push({ over, span: 1 });
  }
  return headings;
}
