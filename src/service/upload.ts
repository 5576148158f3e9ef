import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../core/common/index.ts';
import { checkLogSize } from '../formats/logs/source.ts';

/** The operations that take a `path`. The window may not name one: it uploads a file's bytes. */
export const TAKES_UPLOAD = new Set(['log.detect', 'log.read']);

/** Streams a request's body into a file that only this user can read, and that is gone when `work` has ended. */
export async function withUpload<Result>(
  request: Request,
  signal: AbortSignal,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  checkLogSize(Number(request.headers.get('content-length')) || 0);
  const folder = await mkdtemp(join(tmpdir(), 'rotorsmith-upload-'));
  const path = join(folder, 'upload');
  async function* counted(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of request.body ?? []) {
      checkLogSize((size += chunk.length));
      yield chunk;
    }
  }
  try {
    await pipeline(counted, createWriteStream(path), { signal }).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOSPC' ? new InputError(`There is no room in ${tmpdir()} to read this file.`) : error;
    });
    return await work(path);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
