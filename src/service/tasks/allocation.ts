import { z } from 'zod';
import { allocateCommands, commandsSchema } from '../../core/allocation/allocate-commands.ts';
import { failureFidelity } from '../../core/allocation/analysis/fidelity.ts';
import { ProvingGround } from '../../core/allocation/analysis/proving-ground.ts';
import { RegionProbe } from '../../core/allocation/analysis/region.ts';
import { allocatorTable } from '../../core/allocation/analysis/table.ts';
import { leastPowerTrim } from '../../core/allocation/least-power-trim.ts';
import { chosenAllocator, findAllocator, prepareAllocator, whyNotAllocator } from '../../core/allocation/registry.ts';
import { allocatorChoiceSchema, type AllocatorChoice } from '../../core/allocation/settings.ts';
import { InputError } from '../../core/errors.ts';
import { designSchema } from '../../core/vehicle/design.ts';
import { healthWithout } from '../../core/vehicle/effectiveness.ts';
import { resolveVehicle, type Vehicle } from '../../core/vehicle/vehicle.ts';
import { task } from '../task.ts';

const situation = z.object({
  design: designSchema,
  /** The design's own by default. */
  allocator: allocatorChoiceSchema.optional(),
  /** Stopped rotors, numbered from 1. */
  failed: z.array(z.int().min(1)).default([]),
});
const torqueAxis = z.int().min(1).max(3);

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

export const allocationTasks = {
  'allocation.allocate': task(
    situation.extend({ commands: commandsSchema, normalised: z.boolean().default(false) }),
    (input) => {
      const { vehicle, choice, health } = resolve(input);
      return allocateCommands(vehicle, choice, input.commands, { health, normalised: input.normalised });
    },
  ),

  'allocation.table': task(situation.extend({ samples: z.int().min(100).max(100_000).optional() }), (input) => {
    const { vehicle, choice, failed } = resolve(input);
    return allocatorTable(vehicle, { failed, choice, samples: input.samples, clock: () => performance.now() / 1000 });
  }),

  'allocation.efficiency': task(situation, (input) => {
    const { vehicle, choice, health } = resolve(input);
    const whyNot = whyNotAllocator(vehicle, choice, { health });
    const efficiency =
      whyNot === null
        ? new ProvingGround(vehicle, health).efficiencyOf(prepareAllocator(vehicle, choice, { health }))
        : { whole: null, atHover: null };
    return { name: findAllocator(choice.id).name, whyNot, ...efficiency };
  }),

  'allocation.region': task(situation.extend({ thrustN: z.number(), across: torqueAxis, up: torqueAxis }), (input) => {
    const { vehicle, choice, health } = resolve(input);
    const probe = new RegionProbe(vehicle, health, prepareAllocator(vehicle, choice, { health }));
    return probe.region(input.thrustN, input.across, input.up);
  }),

  'allocation.authority': task(situation.extend({ axis: torqueAxis }), (input) => {
    const { vehicle, choice, health } = resolve(input);
    return new RegionProbe(vehicle, health, prepareAllocator(vehicle, choice, { health })).authority(input.axis);
  }),

  'allocation.fidelity': task(situation, (input) => {
    const { vehicle, choice, failed } = resolve(input);
    return failureFidelity(vehicle, choice, failed);
  }),

  'allocation.leastPowerTrim': task(situation, (input) => {
    const { vehicle, health } = resolve(input);
    return leastPowerTrim(vehicle, health);
  }),
};
