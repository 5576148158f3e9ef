import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../core/common/index.ts';
import { airborneSpans, durationOf, type FlightLog } from '../core/logs/index.ts';
import type { Database } from './database.ts';

export interface FlightEntry {
  id: number;
  designId: number;
  name: string;
  /** ISO 8601, UTC. */
  addedAt: string;
  firmware: string | null;
  airborneS: number;
}

export interface SavedFlight extends FlightEntry {
  log: FlightLog;
}

const ENTRY = 'id, design_id AS designId, name, added_at AS addedAt, firmware, airborne_s AS airborneS';

/** The latest first. */
export const listFlights = (database: Database, designId: number): FlightEntry[] =>
  database
    .prepare<[number], FlightEntry>(`SELECT ${ENTRY} FROM flights WHERE design_id = ? ORDER BY id DESC`)
    .all(designId);

export function getFlight(database: Database, id: number): SavedFlight {
  const row = database
    .prepare<[number], FlightEntry & { log: Buffer }>(`SELECT ${ENTRY}, log FROM flights WHERE id = ?`)
    .get(id);
  if (!row) throw new InputError('This flight is no longer in the database.');
  try {
    return { ...row, log: JSON.parse(gunzipSync(row.log).toString()) };
  } catch {
    throw new InputError(`The saved flight "${row.name}" is damaged. Remove it, and add its log again.`);
  }
}

/** Returns its id. A flight that the design has already is not added twice. */
export function addFlight(database: Database, designId: number, name: string, log: FlightLog): number {
  const json = JSON.stringify({ ...log, window: null });
  const digest = createHash('sha256').update(json).digest('hex');
  return database
    .prepare(
      `INSERT INTO flights (design_id, name, added_at, firmware, airborne_s, digest, log) VALUES (?, ?, ?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET name = excluded.name RETURNING id`,
    )
    .pluck()
    .get(
      designId,
      name,
      new Date().toISOString(),
      log.firmware,
      durationOf(airborneSpans(log)),
      digest,
      gzipSync(json, { level: 3 }),
    ) as number;
}

export function deleteFlight(database: Database, id: number): void {
  database.prepare('DELETE FROM flights WHERE id = ?').run(id);
}
