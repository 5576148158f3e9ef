import type { RunEntry } from '../core/parts/index.ts';
import { markChanged } from './catalogue-parts.ts';
import type { Database } from './database.ts';

interface RunRow extends Pick<RunEntry, 'id' | 'name' | 'motorId' | 'propellerId' | 'source'> {
  reference: string | null;
  airDensityKgM3: number | null;
  points: string;
}

function selectRuns(database: Database, condition: string, ...values: string[]): RunEntry[] {
  return database
    .prepare<string[], RunRow>(
      `SELECT id, name, motor_id AS motorId, propeller_id AS propellerId, source, reference,
         air_density_kg_m3 AS airDensityKgM3, points
       FROM catalogue_runs WHERE ${condition} ORDER BY rowid`,
    )
    .all(...values)
    .map(({ reference, airDensityKgM3, points, ...run }) => ({
      ...run,
      ...(reference === null ? {} : { reference }),
      ...(airDensityKgM3 === null ? {} : { airDensityKgM3 }),
      points: JSON.parse(points),
    }));
}

/** In the order in which they were stored. */
export const listRuns = (database: Database): RunEntry[] => selectRuns(database, 'TRUE');

export const findRun = (database: Database, id: string): RunEntry | undefined => selectRuns(database, 'id = ?', id)[0];

export const runsOfPart = (database: Database, id: string): RunEntry[] =>
  selectRuns(database, 'motor_id = ? OR propeller_id = ?', id, id);

/** The ids of the parts that have a run: with any partner, or with the one given. */
export function testedParts(database: Database, partnerId?: string): Set<string> {
  const pairs = database
    .prepare<[], [string, string]>(
      'SELECT motor_id, propeller_id FROM catalogue_runs WHERE motor_id NOT NULL AND propeller_id NOT NULL',
    )
    .raw()
    .all();
  return new Set(pairs.filter((pair) => partnerId === undefined || pair.includes(partnerId)).flat());
}

/** Adds or replaces runs. Call within a transaction. */
export function putRuns(database: Database, runs: readonly RunEntry[]): void {
  const put = database.prepare(
    `INSERT OR REPLACE INTO catalogue_runs (id, name, motor_id, propeller_id, source, reference, air_density_kg_m3, points)
     VALUES (?,?,?,?,?,?,?,?)`,
  );
  for (const { id, name, motorId, propellerId, source, reference, airDensityKgM3, points } of runs) {
    put.run(id, name, motorId, propellerId, source, reference ?? null, airDensityKgM3 ?? null, JSON.stringify(points));
  }
  if (runs.length > 0) markChanged(database);
}

export function deleteRun(database: Database, id: string): void {
  database.prepare('DELETE FROM catalogue_runs WHERE id = ?').run(id);
  markChanged(database);
}
