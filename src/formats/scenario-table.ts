import { InputError } from '../core/common/index.ts';
import { findById, SCENARIOS } from '../core/simulation/index.ts';
import { readWaypointTable } from './routes/waypoints.ts';
import { readWrenchTable } from './wrench-table.ts';

export interface TableFile {
  rows: number[][];
  /** What had to be assumed, for the user to check. */
  notes: string[];
}

/** By scenario id. */
const READERS: Partial<Record<string, (text: string) => TableFile>> = {
  mission: readWaypointTable,
  'wrench-replay': readWrenchTable,
};

/** Reads the table that a scenario takes. */
export function readScenarioTable(scenario: string, text: string): TableFile {
  const { id } = findById(SCENARIOS, scenario, 'scenario');
  const read = READERS[id];
  if (!read)
    throw new InputError(`scenario ${id} takes no table; those that do are ${Object.keys(READERS).join(', ')}`);
  return read(text);
}
