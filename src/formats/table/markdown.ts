import { splitLines } from './delimited.ts';
import { gridOf, MOST_TABLES, RowCollector, tooLarge, type Sheet } from './grid.ts';

/** The line of dashes below a table's header. */
const isRule = (line: string): boolean => /^[\s|:-]+$/.test(line) && line.includes('|') && line.includes('--');

export const hasMarkdownTable = (text: string): boolean => text.includes('--') && splitLines(text).some(isRule);

const plain = (text: string): string => text.replace(/\*\*|`/g, '').replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1');

/** The tables of a Markdown page, each with the headings above it. */
export function readMarkdownTables(text: string): Sheet[] {
  const lines = splitLines(text);
  const sheets: Sheet[] = [];
  const collector = new RowCollector();
  const headings: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const heading = /^(#{1,6})\s(.*)/.exec(lines[index]);
    if (heading) {
      headings.length = heading[1].length - 1;
      headings.push(plain(heading[2]).replace(/\s+/g, ' ').trim());
    }
    if (!lines[index].includes('|') || !isRule(lines[index + 1] ?? '')) continue;
    const first = collector.rows.length;
    for (; lines[index]?.includes('|'); index++) {
      if (!isRule(lines[index])) collector.add(index + 1, plain(lines[index].trim()).replace(/^\|/, '').split('|'));
    }
    index--;
    sheets.push({ ...gridOf(collector.rows.slice(first)), headings: headings.filter(Boolean) });
    if (sheets.length > MOST_TABLES) throw tooLarge(MOST_TABLES, 'tables');
  }
  return sheets;
}
