import { countOf } from '../../core/common/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import { nameOf, type ImportStatus, type Reconciled, type RunEntry } from '../../core/parts/index.ts';
import { keyFigures } from './summary.ts';

const IMPORT_STATUSES = {
  added: { text: 'New', tone: 'good' },
  merged: { text: 'Updates', tone: 'info' },
  known: { text: 'Already there', tone: 'neutral' },
} as const;

/** What an import holds, and what becomes of each. */
export function importRows(
  { parts, runs }: { parts: Reconciled[]; runs: { run: RunEntry; outcome: ImportStatus }[] },
  units: UnitSystem,
): { name: string; figures: string; status: (typeof IMPORT_STATUSES)[ImportStatus] }[] {
  return [
    ...parts.map(({ entry, outcome }) => ({
      name: nameOf(entry),
      figures: keyFigures(entry.kind, entry.figures, units),
      status: IMPORT_STATUSES[outcome],
    })),
    ...runs.map(({ run: { name, points }, outcome }) => {
      const mostThrust = formatQuantity(Math.max(...points.map(({ thrustN }) => thrustN)), 'force', units);
      return {
        name,
        figures: `${countOf(points.length, 'point')} · up to ${mostThrust}`,
        status: IMPORT_STATUSES[outcome],
      };
    }),
  ];
}
