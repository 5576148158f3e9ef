import { z } from 'zod';
import {
  allocateCommands,
  allocatorChoiceSchema,
  allocatorTable,
  chosenAllocator,
  commandsSchema,
  failureFidelity,
  leastPowerTrim,
  MOST_SAMPLES,
  prepareAllocator,
  RegionProbe,
  wrenchSchema,
  type AllocatorChoice,
  type AllocatorRow,
} from '../../core/allocation/index.ts';
import { InputError } from '../../core/common/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { healthWithout, resolveVehicle, type Vehicle } from '../../core/vehicle/index.ts';
import { job, task } from '../task.ts';
import { wordedRow, wordedTable, type WordedRow } from '../../present/allocation/wording.ts';

const situation = z.object({
  design: designSchema,
  /** The design's own by default. */
  allocator: allocatorChoiceSchema.optional(),
  /** Stopped rotors, numbered from 1. */
  failed: z.array(z.int().min(1)).default([]),
});
/** Any axis of a wrench but thrust. */
const sideAxis = z.int().min(1).max(5);
const clock = (): number => performance.now() / 1000;

interface Situation {
  vehicle: Vehicle;
  choice: AllocatorChoice;
  /** From 0. */
  failed: number[];
  health: number[];
}

function resolve({ design, allocator, failed: numbers }: z.output<typeof situation>): Situation {
  const vehicle = resolveVehicle(design);
  const missing = numbers.find((number) => number > vehicle.rotors.length);
  if (missing) throw new InputError(`failed: there is no rotor ${missing}, as the design has ${vehicle.rotors.length}`);
  const failed = numbers.map((number) => number - 1);
  return { vehicle, choice: allocator ?? chosenAllocator(vehicle), failed, health: healthWithout(vehicle, failed) };
}

function probeOf(input: z.output<typeof situation>, axes: 4 | 6): RegionProbe {
  const { vehicle, choice, health } = resolve(input);
  return new RegionProbe(vehicle, { health, axes }, prepareAllocator(vehicle, choice, { health, axes }));
}

export const allocationTasks = {
  'allocation.allocate': task(
    situation.extend({ commands: commandsSchema, normalised: z.boolean().default(false) }),
    (input) => {
      const { vehicle, choice, health } = resolve(input);
      return allocateCommands(vehicle, choice, input.commands, { health, normalised: input.normalised });
    },
  ),

  'allocation.table': job(
    situation.extend({ samples: z.int().min(100).max(MOST_SAMPLES).optional() }),
    (input, progress: (row: WordedRow) => void) => {
      const { vehicle, choice, failed } = resolve(input);
      const onRow = (row: AllocatorRow): void => progress(wordedRow(row));
      return wordedTable(allocatorTable(vehicle, { failed, choice, samples: input.samples, clock, onRow }));
    },
  ),

  /** The table with the chosen allocator's row alone. */
  'allocation.chosen': task(situation, (input) => {
    const { vehicle, choice, failed } = resolve(input);
    return wordedTable(allocatorTable(vehicle, { failed, choice, clock, chosenOnly: true }));
  }),

  'allocation.region': task(
    situation
      .extend({ through: wrenchSchema, across: sideAxis, up: sideAxis })
      .refine(
        ({ through, across, up }) => across !== up && Math.max(across, up) < through.length,
        'needs two axes of the wrench',
      ),
    (input) => probeOf(input, input.through.length === 6 ? 6 : 4).region(input.through, input.across, input.up),
  ),

  'allocation.authority': task(situation.extend({ axis: sideAxis, sixAxes: z.boolean().default(false) }), (input) =>
    probeOf(input, input.sixAxes || input.axis > 3 ? 6 : 4).authority(input.axis),
  ),

  'allocation.fidelity': task(situation, (input) => {
    const { vehicle, choice, failed } = resolve(input);
    return failureFidelity(vehicle, choice, failed);
  }),

  'allocation.leastPowerTrim': task(situation, (input) => {
    const { vehicle, health } = resolve(input);
    return leastPowerTrim(vehicle, health);
  }),
};
