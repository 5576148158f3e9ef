import { gridOf, MOST_COLUMNS, MOST_TABLES, RowCollector, tooLarge, type Sheet } from './grid.ts';
import { scanMarkup, type Attributes } from './markup.ts';

const spanOf = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1);
const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/**
 * The tables of a web page, or of what a browser puts on the clipboard. A cell that spans rows is repeated in each of
 * them. A row's `line` is its number within its table.
 */
export function readHtmlTables(markup: string): Sheet[] {
  const sheets: Sheet[] = [];
  const collector = new RowCollector();
  const headings: string[] = [];
  let table = new TableBuilder(collector);
  let [text, hidden] = ['', false];

  const endTable = (): void => {
    table.endRow(text);
    const rows = collector.rows.slice(table.firstRow);
    if (rows.length > 0) sheets.push({ ...gridOf(rows), headings: headings.filter(Boolean) });
    if (sheets.length > MOST_TABLES) throw tooLarge(MOST_TABLES, 'tables');
    table = new TableBuilder(collector);
  };

  scanMarkup(markup, 'html', {
    open(name, attributes) {
      if (name === 'td' || name === 'th') table.startCell(text, attributes);
      else if (name === 'tr') table.endRow(text);
      else if (name === 'table') endTable();
      else if (name === 'script' || name === 'style') hidden = true;
      else if (name === 'br' || name === 'p' || name === 'div') text += ' ';
      if (/^(t[dhr]|table)$/.test(name) || (/^h[1-6]$/.test(name) && !table.inCell)) text = '';
    },
    close(name) {
      if (name === 'script' || name === 'style') hidden = false;
      else if (name === 'td' || name === 'th') table.endCell(text);
      else if (name === 'table') endTable();
      else if (/^h[1-6]$/.test(name) && !table.inCell) {
        headings.length = Number(name[1]) - 1;
        headings.push(tidy(text));
      }
    },
    text: (piece) => void (hidden || (text += piece)),
  });
  endTable();
  return sheets;
}

class TableBuilder {
  readonly firstRow: number;
  readonly #collector: RowCollector;
  /** By column: the latest cell, and how many rows it still covers. */
  readonly #hanging: { text: string; rowsLeft: number }[] = [];
  #column = 0;
  #open: { rows: number; columns: number } | null = null;
  #line = 0;

  constructor(collector: RowCollector) {
    this.#collector = collector;
    this.firstRow = collector.rows.length;
  }

  get inCell(): boolean {
    return this.#open !== null;
  }

  /** HTML may leave out closing tags, so each start also ends what is open, with `text` as its content. */
  startCell(text: string, { rowspan, colspan }: Attributes): void {
    this.endCell(text);
    this.#open = { rows: spanOf(rowspan), columns: spanOf(colspan) };
  }

  endCell(text: string): void {
    if (!this.#open) return;
    while (this.#hanging[this.#column]?.rowsLeft > 0) this.#column++;
    if (this.#column >= MOST_COLUMNS) throw tooLarge(MOST_COLUMNS, 'columns');
    for (let span = 0; span < this.#open.columns && this.#column < MOST_COLUMNS; span++) {
      this.#hanging[this.#column] = { text: span === 0 ? tidy(text) : '', rowsLeft: this.#open.rows };
      this.#column++;
    }
    this.#open = null;
  }

  endRow(text: string): void {
    this.endCell(text);
    if (this.#column === 0) return;
    const cells = this.#hanging.map((cell) => (cell.rowsLeft-- > 0 ? cell.text : ''));
    this.#collector.add(++this.#line, cells);
    this.#column = 0;
  }
}
