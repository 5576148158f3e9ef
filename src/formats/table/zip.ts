import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../core/common/index.ts';

export const MOST_UNPACKED_BYTES = 100_000_000;
const MOST_ENTRIES = 5000;
/** Deflate expands about a thousandfold at most, so one step cannot overshoot the limit by more than 16 MB. */
const STEP_BYTES = 16_384;

/**
 * Unpacks the wanted entries of a zip archive as UTF-8 text. It counts the bytes that really come out, since the sizes
 * that an archive declares may be false.
 */
export function unzipText(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, string> {
  const texts = new Map<string, string>();
  let [unpacked, entries, unfinished] = [0, 0, 0];
  const checkSize = (byteCount: number): void => {
    if (byteCount <= MOST_UNPACKED_BYTES) return;
    throw new InputError(`the workbook unpacks to more than ${MOST_UNPACKED_BYTES / 1e6} MB, which is the limit`);
  };
  const archive = new Unzip((entry) => {
    if (++entries > MOST_ENTRIES) throw new InputError(`the archive has more than ${MOST_ENTRIES} entries`);
    if (!isWanted(entry.name)) return;
    checkSize(unpacked + (entry.originalSize ?? 0));
    const chunks: Uint8Array[] = [];
    unfinished++;
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      checkSize((unpacked += chunk.length));
      chunks.push(chunk);
      if (!isLast) return;
      texts.set(entry.name, Buffer.concat(chunks).toString('utf8'));
      unfinished--;
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    unfinished++;
  }
  if (unfinished > 0) throw new InputError('the workbook is damaged or cut short; save it again');
  return texts;
}
