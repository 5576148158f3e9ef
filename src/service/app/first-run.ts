import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDesign } from '../../core/design/index.ts';
import { inTransaction, type Database } from '../../store/database.ts';
import { createDesign } from '../../store/designs.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import { shippedPath } from '../paths.ts';

const EXAMPLES_ADDED = 'examplesAdded';

/** Adds the example designs, in the order of their file names, once: a user who deletes them does not get them back. */
export function addExamples(database: Database): void {
  if (readSetting(database, EXAMPLES_ADDED)) return;
  const folder = shippedPath('examples');
  const designs = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => parseDesign(JSON.parse(readFileSync(join(folder, name), 'utf8'))));
  inTransaction(database, () => {
    if (readSetting(database, EXAMPLES_ADDED)) return;
    const now = new Date();
    for (const design of designs) createDesign(database, design, now);
    writeSetting(database, EXAMPLES_ADDED, true);
  });
}
