import { allocatorTable, type AllocatorRow } from '../../core/allocation/analysis/table.ts';
import { ALLOCATOR_COLUMNS, TIME_PER_CALL } from '../allocation/wording.ts';
import { InputError } from '../../core/common/errors.ts';
import { NO_VALUE } from '../../core/math/units.ts';
import type { Vehicle } from '../../core/vehicle/vehicle.ts';
import { rowGroup } from './rows.ts';

/** Null where the design names an allocator or an option that does not exist. */
function measureChosen(vehicle: Vehicle): AllocatorRow | null {
  try {
    return allocatorTable(vehicle, { failed: [], chosenOnly: true }).allocators[0];
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** None is marked as best: each figure is relative to its own airframe. */
export const allocationRows = rowGroup({
  title: 'Chosen allocator',
  analyse: measureChosen,
  rows: [
    {
      label: 'Allocator',
      help: "Chosen in the Editor's Allocation tab; otherwise the recommended one.",
      text: (row) => (!row ? 'Not valid: choose another' : row.whyNot ? `${row.name} does not apply` : row.name),
      tone: (row) => (!row || row.whyNot ? 'warn' : undefined),
    },
    ...ALLOCATOR_COLUMNS.filter((column) => column !== TIME_PER_CALL).map(({ label, help, text }) => ({
      label,
      help,
      text: (row: AllocatorRow | null) => (row ? text(row) : NO_VALUE),
    })),
  ],
});
