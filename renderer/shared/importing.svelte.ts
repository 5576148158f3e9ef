import { upload, type Input, type Result } from './api.ts';

/** The files in the import dialog and the log dialog, or null while it is closed. `count` rises with each import or change of flights. */
export const importing = $state<{ files: File[] | null; logs: File[] | null; count: number }>({
  files: null,
  logs: null,
  count: 0,
});

/** Enough of a file to tell its format. */
const START_BYTES = 65_536;

export const detectLog = (file: File, columns?: Input<'log.detect'>['columns']): Promise<Result<'log.detect'>> =>
  upload('log.detect', file.slice(0, START_BYTES), { columns });

/** Sends the flight logs among these files to the log dialog, and returns the others. */
export async function withoutLogs(files: File[]): Promise<File[]> {
  const kinds = await Promise.all(files.map((file) => detectLog(file).catch(() => null)));
  const logs = files.filter((_, index) => kinds[index]?.format);
  if (logs.length > 0) importing.logs = logs;
  return files.filter((file) => !logs.includes(file));
}

/** Opens the import dialog, on these files or empty. */
export function openImport(files: File[] = []): void {
  void withoutLogs(files).then((others) => (importing.files = files.length > 0 && others.length === 0 ? null : others));
}
