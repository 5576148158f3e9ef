import { InputError } from '../../core/common/index.ts';

export const MOST_FILE_BYTES = 50_000_000;

/** Call with a file's size before reading it, so that a huge one is refused at once. */
export function checkFileSize(byteCount: number): void {
  if (byteCount <= MOST_FILE_BYTES) return;
  const megabytes = Math.ceil(byteCount / 100_000) / 10;
  throw new InputError(`the file is ${megabytes} MB, and the limit is ${MOST_FILE_BYTES / 1e6} MB`);
}
