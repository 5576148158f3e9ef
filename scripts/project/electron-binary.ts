import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE = 'node_modules/electron';

/** The path of Electron's binary if it is there. Importing the package instead would start a download. */
export function installedElectron(): string | undefined {
  const pointer = join(PACKAGE, 'path.txt');
  const binary = existsSync(pointer) ? join(PACKAGE, 'dist', readFileSync(pointer, 'utf8')) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/** A download that takes longer than this is given up [ms]. */
const DOWNLOAD_LIMIT = 5 * 60_000;

export function downloadElectron(): string | undefined {
  spawnSync(process.execPath, [join(PACKAGE, 'install.js')], {
    stdio: ['ignore', 'inherit', 'ignore'],
    timeout: DOWNLOAD_LIMIT,
  });
  return installedElectron();
}
