import { InputError } from '../../../core/common/index.ts';
import { CHUNK_BYTES, readBytes, type ByteSource, type Cursor } from '../source.ts';
import { ENCODING, type FrameFormat } from './decoder.ts';

export const SESSION_START = Buffer.from('H Product:Blackbox flight data recorder');
const MOST_SESSIONS = 1000;
const LONGEST_LINE = 4096;
const MOST_LINES = 2000;
const MOST_FIELDS = 256;

/** Where each session lies in the file. One starts at each arming. */
export function findSessions(source: ByteSource): { from: number; to: number }[] {
  const starts: number[] = [];
  for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
    const chunk = readBytes(source, offset, CHUNK_BYTES + SESSION_START.length - 1);
    for (let at = chunk.indexOf(SESSION_START); at >= 0; at = chunk.indexOf(SESSION_START, at + 1)) {
      if (starts.push(offset + at) > MOST_SESSIONS)
        throw new InputError(`the file has more than ${MOST_SESSIONS} sessions`);
    }
  }
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? source.size }));
}

/** The lines "H name:value" with which a session starts. */
export class SessionHeader {
  readonly lines = new Map<string, string>();

  /** Leaves the cursor at the first frame. */
  constructor(cursor: Cursor) {
    for (let count = 0; count < MOST_LINES; count++) {
      cursor.has(2 * LONGEST_LINE);
      const text = cursor.bytes.toString('latin1', cursor.at, Math.min(cursor.end, cursor.at + 2 * LONGEST_LINE));
      // A damaged line is passed over if sound ones follow it.
      const line = /^H ([ -9;-~]{1,60}):([^\n]*)\n/.exec(text) ?? /^[^]{1,600}?(?=H [\w ]{3,40}:[ -~]*\nH )/.exec(text);
      if (!line) break;
      if (line[1]) this.lines.set(line[1], line[2].trim());
      cursor.at += line[0].length;
    }
  }

  numbers(name: string): number[] {
    return this.lines.get(name)?.split(',').map(Number) ?? [];
  }

  /** Undefined when the session has no such frames. P frames have the fields of I frames. */
  frameFormat(kind: string): FrameFormat | undefined {
    const names = this.lines.get(`Field ${kind === 'P' ? 'I' : kind} name`)?.split(',');
    const [predictors, encodings] = ['predictor', 'encoding'].map((part) => this.numbers(`Field ${kind} ${part}`));
    if (!names || names.length > MOST_FIELDS || [predictors, encodings].some(({ length }) => length !== names.length)) {
      return undefined;
    }
    return encodings.every((encoding) => Object.values(ENCODING).includes(encoding))
      ? { names, predictors, encodings }
      : undefined;
  }
}
