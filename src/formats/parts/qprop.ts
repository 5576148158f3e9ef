/** The motor files of Mark Drela's QPROP: a name, the type of model, then one value a line. "!" starts a comment. */
import { InputError } from '../../core/common/index.ts';
import { emptyContents, quoted, type Choices, type FileContents } from '../file-contents.ts';
import { parseNumber } from '../table/numbers.ts';
import { checkedEntryOf, importedFrom } from './entries.ts';

const LONGEST_FILE = 20_000;
const VALUE_NAMES = ['the resistance', 'the no-load current', 'Kv'];
/** Type 2 adds Kq, a time constant and three terms that vary with speed and current. */
const VALUE_COUNTS = new Map([
  [1, 3],
  [2, 8],
]);

function contentLines(text: string): { line: number; text: string }[] {
  return text
    .split('\n')
    .map((line, index) => ({ line: index + 1, text: line.split('!')[0].trim() }))
    .filter((line) => line.text !== '' && !line.text.startsWith('#'));
}

const isOutput = (text: string): boolean => /^\s*#\s*QPROP Version/i.test(text.slice(0, 200));

export function isQpropFile(text: string): boolean {
  if (isOutput(text)) return true;
  if (text.length > LONGEST_FILE) return false;
  const [name, type, first] = contentLines(text);
  if (!first || (parseNumber(name.text) !== null && !/motor type/i.test(text))) return false;
  return /^\d$/.test(type.text) || (/^\d\s/.test(type.text) && /motor type|nblades/i.test(text));
}

export function readQpropFile(text: string, fileName: string, choices: Choices): FileContents {
  if (isOutput(text))
    throw new InputError("this is QPROP's output, not a motor file; import the motor file that it quotes");
  const [name, type, ...values] = contentLines(text);
  if (/nblades|cl_?a\b/i.test(text))
    throw new InputError('this is a QPROP blade definition; only motor files are read');
  const count = VALUE_COUNTS.get(Number(type.text[0]));
  if (!count)
    throw new InputError(`line ${type.line}: QPROP motor type ${type.text[0]} is unknown; types 1 and 2 are read`);

  const [resistanceOhm, noLoadCurrentA, kvRpmPerV] = VALUE_NAMES.map((valueName, index) => {
    if (!values[index]) throw new InputError(`the QPROP motor file ends before ${valueName}`);
    const [word] = values[index].text.split(/\s/);
    // Fortran also writes exponents with a D. It never groups thousands.
    const value = parseNumber(word.replace(/d(?=[+-]?\d+$)/i, 'e').replace(',', '.'));
    if (value === null)
      throw new InputError(`line ${values[index].line}: ${valueName}, ${quoted(word)}, is not a number`);
    return value;
  });
  const draft = {
    maker: choices.maker ?? '',
    model: choices.name || name.text,
    source: importedFrom(fileName),
    flags: [],
  };
  const motor = checkedEntryOf({ kind: 'motor', ...draft, figures: { kvRpmPerV, resistanceOhm, noLoadCurrentA } });
  const assumptions = [
    count > 3 && "QPROP's second-order terms (Kq, tau, Io1, Io2 and R2) were left out.",
    /\d ?: ?1\b/.test(name.text) &&
      'The name suggests a gearbox. Kv is then that of the output shaft, as the file gives it.',
    'A QPROP file gives no mass or current limit. They are estimated until you add them.',
  ].filter((assumption) => assumption !== false);
  return { ...emptyContents(), takesName: true, parts: [motor], assumptions };
}
