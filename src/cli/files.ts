import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { at, InputError } from '../core/common/index.ts';
import type { Design } from '../core/design/index.ts';
import type { LogFormat } from '../core/logs/index.ts';
import { readDesignFile } from '../formats/design-file.ts';
import { parseJson } from '../formats/json.ts';
import { detectLog } from '../formats/logs/read.ts';
import { withFileSource } from '../formats/logs/source.ts';
import { decodeText } from '../formats/text/decode.ts';
import { checkFileSize } from '../formats/text/limits.ts';
import { writeWhole } from '../store/write-whole.ts';
import { printable } from './table.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'a part of the path is a file, not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the file would be larger than the system allows',
  ENAMETOOLONG: 'the name is too long',
};

export const causeOf = ({ code = '', message }: NodeJS.ErrnoException): string => CAUSES[code] ?? message;

function withFile<T>(path: string, work: () => T): T {
  return at(path, () => {
    try {
      return work();
    } catch (error) {
      const fault = error as NodeJS.ErrnoException;
      throw fault.code && fault.syscall ? new InputError(causeOf(fault)) : error;
    }
  });
}

/** Refuses a file past the limit without reading it. */
export function readBytes(path: string, checkSize: (byteCount: number) => void = checkFileSize): Uint8Array {
  return withFile(path, () => {
    checkSize(statSync(path).size);
    return readFileSync(path);
  });
}

/** Null when the file is no flight log. Only its start is read, and nothing of a pipe, which can be read only once. */
export const logFormatAt = (path: string): LogFormat | null =>
  withFile(path, () =>
    statSync(path).isFile() || statSync(path).isDirectory()
      ? withFileSource(path, (source) => detectLog(source).format)
      : null,
  );

/** Decodes the file and hands its text to `parse`. Errors name the file, and a guessed encoding is announced. */
export function readText<T>(path: string, parse: (text: string) => T): T {
  const bytes = readBytes(path);
  return at(path, () => {
    const { text, note } = decodeText(bytes);
    if (note) process.stderr.write(`${path}: ${note}\n`);
    return parse(text);
  });
}

export const readJson = <T>(path: string, check: (value: unknown) => T): T =>
  readText(path, (text) => check(parseJson(text)));

export const readDesign = (path: string): Design => readText(path, readDesignFile);

/** Writes the whole file or none of it. Makes the folder if need be. */
export function writeFile(path: string, content: string | Uint8Array): void {
  withFile(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeWhole(path, content);
  });
}

/** For a design that is made from scratch: another file of that name is kept as NAME.bak, and that is said. */
export function writeKeepingOld(path: string, text: string): void {
  const old = withFile(path, () => (statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : null));
  const isKept = old !== null && old.length > 0 && old.toString() !== text && !path.startsWith('/dev/std');
  if (isKept) writeFile(`${path}.bak`, old);
  writeFile(path, text);
  if (isKept) process.stderr.write(printable(`${path} was replaced. The old file is kept as ${path}.bak.`) + '\n');
}
