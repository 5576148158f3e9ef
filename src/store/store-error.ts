import { InputError } from '../core/common/index.ts';

const CAUSES: [codePrefix: string, words: string][] = [
  ['SQLITE_BUSY', 'is locked by another program. Close that program, or wait, and try again'],
  ['SQLITE_LOCKED', 'is locked by another program. Close that program, or wait, and try again'],
  ['SQLITE_READONLY', 'is read-only. Allow writing to the file and its folder, or choose another with --db'],
  ['SQLITE_FULL', 'cannot grow, because the disk is full. Free some space and try again'],
  ...['ENOSPC', 'EDQUOT', 'EFBIG'].map((code): [string, string] => [
    code,
    'cannot grow, because the disk is full. Free some space and try again',
  ]),
  ['SQLITE_CORRUPT', 'is damaged. Restore a backup in Settings or with "rotorsmith restore"'],
  ['SQLITE_NOTADB', 'is damaged, or is no database. Restore a backup in Settings or with "rotorsmith restore"'],
  ['SQLITE_IOERR', 'cannot be read or written. Check that the disk is connected and has free space'],
  ...['SQLITE_CANTOPEN', 'EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EEXIST'].map((code): [string, string] => [
    code,
    'cannot be opened. Check that it is a file, in a folder that you may write to',
  ]),
];

export const refusal = (file: string, cause: string): InputError =>
  new InputError(`The database ${file} ${cause}. Nothing was changed.`);

export const errorCode = (error: unknown): string => (error instanceof Error && 'code' in error ? `${error.code}` : '');

/** Puts a fault of the database file into words. Any other error is returned as it is. */
export function explainStoreError(error: unknown, file: string): unknown {
  const cause = CAUSES.find(([prefix]) => errorCode(error).startsWith(prefix));
  return cause ? refusal(file, cause[1]) : error;
}
