import { accessSync, chmodSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Writes a file whole or not at all: however the write or the process ends, what was there before is intact. A link
 * stays a link, and the file keeps its permissions.
 */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A pipe or a device has nothing to lose, and cannot be replaced.
  if (existing && (!existing.isFile() || /^\/(dev\/(std|fd\/)|proc\/)/.test(path))) return writeFileSync(path, content);
  const file = existing ? realpathSync(path) : path;
  if (existing) accessSync(file, constants.W_OK);
  const partial = join(dirname(file), `.rotorsmith-${crypto.randomUUID()}.partial`);
  try {
    writeFileSync(partial, content, { flush: true });
    if (existing) chmodSync(partial, existing.mode);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}
