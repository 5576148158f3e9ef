import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the folder of reference material beside the project. Other people's files are read there, never copied. */
export const sharedPath = (relative = '') => fileURLToPath(new URL(`../../../shared/${relative}`, import.meta.url));

export const hasShared = existsSync(sharedPath('data/raw'));

/** Call first in a test that reads `sharedPath`, with the test's context. */
export function needShared(context) {
  context.skip(!hasShared, 'needs the reference material in ../shared');
}
