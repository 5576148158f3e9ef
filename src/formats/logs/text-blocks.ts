import iconv from 'iconv-lite';
import { decodeText } from '../text/decode.ts';
import { CHUNK_BYTES, readBytes, type ByteSource } from './source.ts';

const SAMPLE_BYTES = 4096;
const LONGEST_LINE = 50_000;

/** A text file's start, in whatever encoding. Throws an `InputError` for a binary file. */
export const startOfText = (source: ByteSource): { text: string; encoding: string } =>
  decodeText(readBytes(source, 0, SAMPLE_BYTES));

/** A text file's lines, some thousands at a time. `isCut` is set on a last line that has no end. */
export function* textBlocks(source: ByteSource): Generator<{ lines: string[]; firstLine: number; isCut: boolean }> {
  const decoder = iconv.getDecoder(startOfText(source).encoding);
  let rest = '';
  let firstLine = 1;
  for (let offset = 0; offset < source.size; offset += CHUNK_BYTES / 8) {
    const text = rest + decoder.write(readBytes(source, offset, CHUNK_BYTES / 8));
    // A carriage return at the end may be half of a line's end.
    const lines = text.replaceAll('\0', '').split(/\r*\n|\r(?!$)/);
    rest = (lines.pop() ?? '').slice(0, LONGEST_LINE);
    if (lines.length > 0) yield { lines: lines.map((line) => line.slice(0, LONGEST_LINE)), firstLine, isCut: false };
    firstLine += lines.length;
  }
  if (rest.trim() !== '') yield { lines: [rest.trimEnd()], firstLine, isCut: !rest.endsWith('\r') };
}
