export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

type TextCell = string | { text: string; tone: Tone; badge: true };

/** A column of a table that the window and the terminal both show. `text` gives words, and `value` figures. */
export interface TextColumn<Row> {
  header: string;
  unit?: string;
  help?: string;
  text?(row: Row): TextCell;
  value?(row: Row): TextCell;
}

export const badge = (text: string, tone: Tone): TextCell => ({ text, tone, badge: true });
