import { InputError } from '../../core/common/index.ts';
import { MOST_COLUMNS, RowCollector, tooLarge, type Row, type Sheet } from './grid.ts';
import { scanMarkup, type Attributes } from './markup.ts';
import { detectDecimalMark } from './numbers.ts';
import { unzipText } from './zip.ts';

const WORKBOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';
const STRINGS = 'xl/sharedStrings.xml';

/** The visible sheets of an Office Open XML workbook. A formula gives the value that was saved with it. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const files = unzipText(
    bytes,
    (path) => [WORKBOOK, RELATIONS, STRINGS].includes(path) || /^xl\/worksheets\/[^/]+\.xml$/.test(path),
  );
  if (!files.has(WORKBOOK)) {
    throw new InputError('this is a zip archive but no xlsx workbook; unpack it, or save the sheet as xlsx or CSV');
  }
  const paths = new Map(tagsOf(files.get(RELATIONS), 'relationship').map(({ id, target = '' }) => [id, target]));
  const strings = readSharedStrings(files.get(STRINGS) ?? '');
  const { decimalMark, note } = detectDecimalMark([strings.slice(0, 20_000)], '.');
  // One collector for all sheets, so that the limits hold for the workbook as a whole.
  const collector = new RowCollector();
  return tagsOf(files.get(WORKBOOK), 'sheet').flatMap(({ id, name, state = '' }) => {
    const path = `xl/${paths.get(id)?.replace(/^\/?xl\//, '')}`;
    const markup = files.get(path);
    files.delete(path);
    if (markup === undefined || /hidden/i.test(state)) return [];
    const rows = readRows(markup, strings, collector);
    return { name, headings: [], rows, decimalMark, notes: note ? [note] : [] };
  });
}

function tagsOf(markup: string | undefined, wanted: string): Attributes[] {
  const tags: Attributes[] = [];
  scanMarkup(markup ?? '', 'xml', { open: (name, attributes) => name === wanted && tags.push(attributes) });
  return tags;
}

function readSharedStrings(markup: string): string[] {
  const strings: string[] = [];
  let [text, inText, inPhonetic] = ['', false, false];
  const mark = (name: string, isOpen: boolean): void => {
    if (name === 't') inText = isOpen;
    if (name === 'rph') inPhonetic = isOpen;
    if (name !== 'si') return;
    if (!isOpen) strings.push(text.replaceAll('_x000D_', ''));
    text = '';
  };
  scanMarkup(markup, 'xml', {
    open: (name) => mark(name, true),
    close: (name) => mark(name, false),
    text: (piece) => void (inText && !inPhonetic && (text += piece)),
  });
  return strings;
}

function readRows(markup: string, strings: readonly string[], collector: RowCollector): Row[] {
  const first = collector.rows.length;
  let cells: string[] = [];
  let [line, column, type, value, inValue] = [0, -1, '', '', false];
  scanMarkup(markup, 'xml', {
    open(name, attributes) {
      if (name === 'v' || name === 't') inValue = true;
      else if (name === 'c') {
        column = columnOf(attributes.r) ?? column + 1;
        type = attributes.t ?? 'n';
        value = '';
      } else if (name === 'row') {
        line = Number(attributes.r) || line + 1;
        [cells, column] = [[], -1];
      }
    },
    text: (piece) => void (inValue && (value += piece)),
    close(name) {
      if (name === 'v' || name === 't') inValue = false;
      else if (name === 'row') collector.add(line, cells);
      else if (name === 'c' && value !== '' && column >= 0) {
        if (column >= MOST_COLUMNS) throw tooLarge(MOST_COLUMNS, 'columns');
        cells[column] = type === 's' ? (strings[+value] ?? '') : type === 'n' ? numberText(value) : value;
      }
    },
  });
  return collector.rows.slice(first);
}

/** "AB12" is column 27, counting from 0. */
function columnOf(place: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(place ?? '')?.[0];
  return letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

/** As the spreadsheet shows it, but 1.234 as 1.2340, which no choice of decimal mark turns into thousands. */
function numberText(value: string): string {
  const text = value.length > 15 ? String(Number(Number(value).toPrecision(15))) : value;
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}
