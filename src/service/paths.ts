import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';

/** A file that ships with Rotorsmith. `src` and `dist` lie at the same depth, so this holds for both. */
export const shippedPath = (relative: string): string => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

export const VERSION: string = JSON.parse(readFileSync(shippedPath('package.json'), 'utf8')).version;

export const userFolders = envPaths('rotorsmith', { suffix: '' });

export function databaseFileFor(chosen?: string): string {
  return resolve(chosen || process.env.ROTORSMITH_DB || join(userFolders.data, 'rotorsmith.db'));
}
