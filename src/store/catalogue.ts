import { catalogueOf, OWN_PREFIX, type Catalogue } from '../core/parts/index.ts';
import { builtInEdition, loadBuiltInCatalogue } from './catalogue-files.ts';
import { listParts, markChanged, putParts } from './catalogue-parts.ts';
import { listRuns, putRuns } from './catalogue-runs.ts';
import { inTransaction, type Database } from './database.ts';
import { withoutMisfits } from './pair-runs.ts';

/**
 * Copies the built-in catalogue into the database, unless this edition is there already. The user's parts, runs and
 * prices are never touched.
 */
export function seedCatalogue(database: Database, edition = builtInEdition(), load = loadBuiltInCatalogue): void {
  const isCurrent = (): boolean => database.prepare('SELECT edition FROM catalogue_state').pluck().get() === edition;
  if (isCurrent()) return;
  const { benchRuns, ...lists } = load();
  inTransaction(database, () => {
    if (isCurrent()) return;
    database.prepare('DELETE FROM catalogue_parts WHERE id NOT GLOB ?').run(`${OWN_PREFIX}*`);
    database.prepare('DELETE FROM catalogue_runs WHERE id NOT GLOB ?').run(`${OWN_PREFIX}*`);
    putParts(database, Object.values(lists).flat());
    putRuns(database, benchRuns);
    database.prepare('UPDATE catalogue_state SET edition = ?').run(edition);
    markChanged(database);
  });
}

/** Everything: built-in and own parts with the user's prices, and all runs. */
export function loadCatalogue(database: Database): Catalogue {
  return database.transaction(() =>
    catalogueOf((kind) => listParts(database, kind), withoutMisfits(database, listRuns(database))),
  )();
}
