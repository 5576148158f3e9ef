import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../core/common/index.ts';
import { gridOf, MOST_CELLS, MOST_ROWS, RowCollector, tooLarge, type Grid } from './grid.ts';

const LONGEST_LINE = 100_000;
const SAMPLE_LINES = 200;
/** In order of preference: a comma also turns up inside numbers and names, and the others seldom do. */
const SEPARATORS = ['\t', ';', '|', ','];
/** Excel's own way of naming the separator, on the first line. */
const DECLARED_SEPARATOR = /^"?sep=(.)"?$/i;

/** A unit in brackets stays with the word before it. */
const BETWEEN_WORDS = /(?<=\S)\s+(?![\s([])/;

/** Splits text into lines, after a quick look that there are not too many and that none is absurdly long. */
export function splitLines(text: string): string[] {
  // Room for an empty line after each row, which a twice-converted line ending leaves.
  const lines = text.split('\n', 2 * MOST_ROWS + 2);
  if (lines.length > 2 * MOST_ROWS + 1 || lines.filter((line) => line !== '').length > MOST_ROWS) {
    throw tooLarge(MOST_ROWS, 'rows');
  }
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0) throw new InputError(`line ${long + 1} has more than ${LONGEST_LINE} characters, which is the limit`);
  return lines;
}

/** Reads text whose cells are set apart by tabs, semicolons, bars, commas or, failing those, spaces. */
export function readDelimited(text: string): Grid {
  // A table copied from a chat or a forum may keep the fence around it.
  const lines = splitLines(text).map((line) => (line.startsWith('```') ? '' : line));
  const declared = DECLARED_SEPARATOR.exec(lines[0])?.[1];
  if (declared) lines[0] = '';
  const separator = declared ?? detectSeparator(lines);
  const collector = new RowCollector();
  if (separator === null) {
    const wide = sampleOf(lines).every((line) => /\S {2,}\S/.test(line) && /[a-z] [a-z(]|^[^a-z]*$/i.test(line));
    lines.forEach((line, index) => collector.add(index + 1, line.trim().split(wide ? / {2,}/ : BETWEEN_WORDS)));
  } else {
    if (count(text, separator, MOST_CELLS) > MOST_CELLS) throw tooLarge(MOST_CELLS, 'cells');
    splitCells(lines, separator, collector);
  }
  return { ...gridOf(collector.rows, separator === ';' ? ',' : '.'), isLoose: (separator ?? ',') === ',' };
}

function splitCells(lines: string[], separator: string, collector: RowCollector): void {
  if (!lines.some((line) => line.includes('"'))) {
    lines.forEach((line, index) => collector.add(index + 1, line.split(separator)));
    return;
  }
  let lastLine = 0;
  try {
    parse(lines.join('\n'), {
      delimiter: separator,
      record_delimiter: '\n',
      // An inch sign is a quotation mark that opens nothing.
      relax_quotes: true,
      relax_column_count: true,
      ltrim: separator !== '\t',
      on_record: (cells: string[], context) => {
        collector.add(lastLine + 1, cells);
        lastLine = context.lines;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(`line ${lastLine + 1}: a quotation mark opens a cell and none closes it`);
  }
}

const sampleOf = (lines: readonly string[]): string[] =>
  lines.filter((line) => line.trim() !== '' && !line.startsWith('#')).slice(0, SAMPLE_LINES);

/** The separator that the most lines hold equally often; null if none is in a good share of them. */
function detectSeparator(lines: readonly string[]): string | null {
  const sample = sampleOf(lines).map((line) => line.replace(/(?<=^|[\t;|,] ?)"[^"]*(""[^"]*)*"/g, 'x'));
  const spacedNumbers = /^\s*[+-]?\d+(,\d+)?( +[+-]?\d+(,\d+)?)+\s*$/;
  let best: string | null = null;
  let bestScore = 0;
  for (const separator of SEPARATORS) {
    const counts = sample.map((line) => (spacedNumbers.test(line) ? 0 : count(line, separator))).filter(Boolean);
    const linesByCount = new Map<number, number>();
    for (const times of counts) linesByCount.set(times, (linesByCount.get(times) ?? 0) + 1);
    const score = counts.length + Math.max(0, ...linesByCount.values()) / 2;
    if (counts.length < sample.length / 5 || score <= (separator === ',' ? 1.6 : 1) * bestScore) continue;
    [best, bestScore] = [separator, score];
  }
  return best;
}

function count(text: string, character: string, most = Infinity): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0 && found <= most; at = text.indexOf(character, at + 1)) found++;
  return found;
}
