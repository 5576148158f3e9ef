import iconv from 'iconv-lite';
import { InputError } from '../../core/common/index.ts';
import { checkFileSize } from './limits.ts';

export interface DecodedText {
  /** Without a byte-order mark, and with every line ending in LF. */
  text: string;
  encoding: string;
  /** Says so when the encoding had to be assumed. */
  note: string | null;
}

/** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

export const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];

const BINARY_SIGNATURES: [description: string, start: number[]][] = [
  ['a PDF document; copy the table from it and paste that, or save it as CSV', [0x25, 0x50, 0x44, 0x46, 0x2d]],
  ['a zip archive or a spreadsheet', ZIP_SIGNATURE],
  ['an old or password-protected Office file; save it as plain xlsx or as CSV', [0xd0, 0xcf, 0x11, 0xe0]],
  ['a gzip archive; unpack it first', [0x1f, 0x8b]],
  [
    'a database; restore a Rotorsmith backup in Settings, or with rotorsmith restore',
    [...Buffer.from('SQLite format')],
  ],
  ['a PNG image', [0x89, 0x50, 0x4e, 0x47]],
  ['a JPEG image', [0xff, 0xd8, 0xff]],
];

const SAMPLE_LENGTH = 4096;

export const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

/** Turns a text file's bytes into text. Throws an `InputError` for a binary file or one past the size limit. */
export function decodeText(bytes: Uint8Array): DecodedText {
  checkFileSize(bytes.length);
  const binary = BINARY_SIGNATURES.find(([, start]) => startsWith(bytes, start));
  if (binary) throw new InputError(`this is not a text file but ${binary[0]}`);

  const { text, encoding, note } = decode(bytes);
  // Loggers that lose power pad their files with zeros, and DOS programs end theirs with Ctrl-Z.
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  const content = text.slice(0, end);
  if (looksBinary(content) || (end === 0 && text.length > 1)) throw new InputError('this is binary data, not text');
  return { text: withoutFence(content.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')), encoding, note };
}

/** Text that is copied from a chat or a forum may keep the fence around it. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^\s*```\w*(?=\n)/.exec(text.slice(0, 100))?.[0];
  const end = opening ? text.indexOf('\n```', opening.length) : -1;
  const isWhole = opening && end > 0 && text.slice(end + 4).trim() === '';
  return isWhole ? opening.replace(/[^\n]/g, '') + text.slice(opening.length, end + 1) : text;
}

function decode(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const [marked, mark = []] = BYTE_ORDER_MARKS.find(([, start]) => startsWith(bytes, start)) ?? [];
  const encoding = marked ?? unmarkedUtf16(bytes) ?? 'UTF-8';
  if (encoding !== 'UTF-8') return { text: iconv.decode(buffer, encoding), encoding, note: null };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding, note: null };
  } catch {
    return decodeByGuess(buffer.subarray(mark.length));
  }
}

/** For bytes that are not sound UTF-8. The note says what was guessed. */
function decodeByGuess(buffer: Buffer): DecodedText {
  const advice = 'Check any accented letters and symbols.';
  const beyondAscii = buffer.toString('utf8', 0, 100_000).replace(/[\0-\x7f]+/g, '');
  const sound = beyondAscii.replaceAll('\uFFFD', '').length;
  if (sound > 0 && sound >= 2 * (beyondAscii.length - sound)) {
    return {
      text: buffer.toString('utf8'),
      encoding: 'UTF-8',
      note: `The file is UTF-8 with some stray bytes. ${advice}`,
    };
  }
  // A few names among figures are too little text for a detector to tell code pages apart, and figures read alike in all.
  const encoding = 'Windows-1252';
  return {
    text: iconv.decode(buffer, encoding),
    encoding,
    note: `The file is not UTF-8, so it was read as ${encoding}. ${advice}`,
  };
}

/** Digits, separators and Latin letters have a zero high byte in UTF-16, so zeros fall on one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_LENGTH) >> 1;
  let zerosFirst = 0;
  let zerosSecond = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [bytes[2 * pair], bytes[2 * pair + 1]];
    if (first === 0 && second !== 0) zerosFirst++;
    if (second === 0 && first !== 0) zerosSecond++;
  }
  if (zerosSecond > pairs / 3 && zerosFirst < zerosSecond / 10) return 'UTF-16LE';
  if (zerosFirst > pairs / 3 && zerosSecond < zerosFirst / 10) return 'UTF-16BE';
  return undefined;
}

function looksBinary(text: string): boolean {
  if (text.includes('\0')) return true;
  const length = Math.min(text.length, SAMPLE_LENGTH);
  let controls = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    // Tab to carriage return are layout, and escape starts the colours of a terminal's log.
    if (code < 0x20 && (code < 0x09 || code > 0x0d) && code !== 0x1b) controls++;
  }
  return controls > 1 + length / 50;
}
