import { InputError } from '../core/common/index.ts';

export const MOST_NESTING = 32;

/** Also after comments, which JSON does not allow and people write all the same. */
export const opensAsJson = (text: string): boolean =>
  /^\s*(\{|\[\s*[[{])/.test(text.slice(0, 5000).replace(/^\s*(?:\/\/|#).*|\/\*[^]*?\*\//gm, ''));

/** Parses JSON. A fault is reported with its line and column. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('is empty');
  refuseDeepNesting(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`is not valid JSON: ${locate(text, (error as Error).message)}`);
  }
}

function refuseDeepNesting(text: string): void {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString && character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MOST_NESTING) {
      throw new InputError(`${placeOf(text, index)}: nested more than ${MOST_NESTING} levels deep`);
    }
  }
}

function placeOf(text: string, index: number): string {
  const lines = text.slice(0, index).split('\n');
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** The engine names a position for some faults only. For the others, it is the end of the longest sound beginning. */
function locate(text: string, message: string): string {
  const stated = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message);
  if (stated) return `${placeOf(text, Number(stated[2]))}: ${stated[1]}`;
  if (!message.startsWith('Unexpected token')) return `${placeOf(text, text.length)}: the text ends too early`;
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (hasUnexpectedToken(text.slice(0, middle))) faulty = middle;
    else sound = middle;
  }
  return `${placeOf(text, sound)}: unexpected ${JSON.stringify(text[sound])}`;
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as Error).message.startsWith('Unexpected token');
  }
}
