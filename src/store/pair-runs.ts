/** Which thrust-stand runs calibrate a pair of parts. */
import { benchRunOf, isOwn, partOf, type BenchRun, type RunEntry } from '../core/parts/index.ts';
import { checkRun } from '../core/propulsion/index.ts';
import { findPart } from './catalogue-parts.ts';
import { runsOfPart } from './catalogue-runs.ts';
import type { Database } from './database.ts';

/** A pair's runs are pooled, so one of the user's that cannot be of these parts is left out where another can. */
export function withoutMisfits(database: Database, runs: RunEntry[]): RunEntry[] {
  const pairs = Map.groupBy(runs, ({ motorId, propellerId }) => `${motorId} ${propellerId}`);
  const misfits = [...pairs.values()].flatMap((ofPair) => {
    if (ofPair.length < 2 || !ofPair.some(isOwn)) return [];
    const [motor, propeller] = [ofPair[0].motorId, ofPair[0].propellerId].map((id) => findPart(database, id ?? ''));
    if (motor?.kind !== 'motor' || propeller?.kind !== 'propeller') return [];
    const unfit = ofPair.filter((run) => isOwn(run) && !checkRun(run, partOf(motor), partOf(propeller)).calibrated);
    return unfit.length < ofPair.filter(isOwn).length ? unfit : [];
  });
  return runs.filter((run) => !misfits.includes(run));
}

export function runOfPair(database: Database, motorId: string, propellerId: string): BenchRun | undefined {
  const runs = runsOfPart(database, motorId).filter((run) => run.propellerId === propellerId);
  return benchRunOf(withoutMisfits(database, runs), motorId, propellerId);
}
