import { withPlainKeys } from '../../src/present/plain-keys.ts';
import type { Operations } from '../../src/service/command-table.ts';
import type { ReplyLine } from '../../src/service/handler.ts';
import type { CallOptions, InputOf, ProgressOf, ResultOf } from '../../src/service/task.ts';

export type Name = keyof Operations;
export type Input<N extends Name> = InputOf<Operations[N]>;
export type Result<N extends Name> = ResultOf<Operations[N]>;
export type Progress<N extends Name> = ProgressOf<Operations[N]>;

export const isCancellation = (error: unknown): boolean => error instanceof DOMException && error.name === 'AbortError';
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const STOPPED = 'Rotorsmith is no longer running behind this window. Start it again.';

/** Calls the service. Rejects with a message for the user, or with an `AbortError` once `signal` has fired. */
export const call = <N extends Name>(
  name: N,
  input: Input<N>,
  options?: CallOptions<Progress<N>>,
): Promise<Result<N>> => post<N>(name, JSON.stringify(input), {}, options);

/** As `call`, for an operation that takes the `path` of a file. The browser streams the file's own bytes. */
export const upload = <N extends Name>(
  name: N,
  file: Blob,
  input: Omit<Input<N>, 'path'>,
  options?: CallOptions<Progress<N>>,
): Promise<Result<N>> =>
  post<N>(`upload/${name}`, file, { 'x-input': `${new URLSearchParams({ json: JSON.stringify(input) })}` }, options);

/** A fault in a file is named by the file's own keys. */
const holdsFile = (body: BodyInit): boolean => typeof body !== 'string' || /"(base64|bytes|files)":/.test(body);

async function post<N extends Name>(
  route: string,
  body: BodyInit,
  moreHeaders: Record<string, string>,
  { onProgress, signal }: CallOptions<Progress<N>> = {},
): Promise<Result<N>> {
  const headers = { 'x-job': crypto.randomUUID(), ...moreHeaders };
  const cancel = (): void => void fetch('api/job.cancel', { method: 'POST', headers }).catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  try {
    const response = await fetch(`api/${route}`, { method: 'POST', headers, body, signal });
    if (response.status === 403) throw new Error(STOPPED);
    for await (const line of replyLines(response)) {
      signal?.throwIfAborted();
      if ('result' in line) return line.result as Result<N>;
      if ('error' in line) throw new Error(holdsFile(body) ? line.error.message : withPlainKeys(line.error.message));
      onProgress?.(line.progress as Progress<N>);
    }
    throw new Error(STOPPED);
  } catch (error) {
    // That is how fetch reports a connection that failed.
    throw error instanceof TypeError && /fetch|network|load failed/i.test(error.message) ? new Error(STOPPED) : error;
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}

async function* replyLines(response: Response): AsyncGenerator<ReplyLine> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = chunk.value.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
  if (pending) yield JSON.parse(pending);
}
