import { rmSync } from 'node:fs';
import { buildIfStale } from '../../scripts/project/build-steps.ts';
import { serveApp } from '../../scripts/project/served-app.ts';
import { CHILD_ENV, CLI_MAIN } from '../support/built.ts';

/** The database of a first start, of which each test gets a copy. */
export const SEEDED_DATABASE = '.cache/seeded.db';

export default async function setup() {
  await buildIfStale(['service', 'window']);
  rmSync(SEEDED_DATABASE, { force: true });
  const app = await serveApp(SEEDED_DATABASE, CLI_MAIN, CHILD_ENV);
  await app.call('designs.list').finally(() => app.stop());
}
