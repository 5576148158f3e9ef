import { z } from 'zod';
import { InputError, listOf } from '../common/index.ts';
import { hasServos, type Health, type Vehicle } from '../vehicle/index.ts';
import { ALLOCATORS, findAllocator, prepareAllocator } from './registry.ts';
import type { AllocatorChoice } from './settings.ts';

const MOST_COMMANDS = 100_000;
const COMMAND_SHAPE = 'must be [thrust, roll, pitch, yaw], or those and forward and right force';

export const wrenchSchema = z.array(z.number()).refine(({ length }) => length === 4 || length === 6, COMMAND_SHAPE);
export const commandsSchema = z.array(wrenchSchema).max(MOST_COMMANDS);

export interface AllocatedCommand {
  thrustsN: number[];
  achieved: number[];
  /** Rotors at a limit, numbered from 1; stopped ones are left out. */
  saturated: number[];
  /** Only on a vehicle with servos. */
  anglesRad?: number[];
  sideAnglesRad?: number[];
  /** Only for normalised commands: the autopilot's values from 0 to 1, in the design's rotor order. */
  outputs?: number[];
}

/** Each command on its own, as if no other had come before. If any has six axes, all do. */
export function allocateCommands(
  vehicle: Vehicle,
  choice: AllocatorChoice,
  commands: readonly number[][],
  { health, normalised }: { health: Health; normalised: boolean },
): AllocatedCommand[] {
  const axes = commands.some(({ length }) => length === 6) ? 6 : 4;
  // To name stopped rotors is to ask what PX4 does without them, unless the design or an option says otherwise.
  const options = findAllocator(choice.id).id === 'px4' ? { failure: 'remove', ...choice.options } : choice.options;
  const allocator = prepareAllocator(vehicle, { ...choice, options }, { health, axes });
  if (normalised && !allocator.allocateNormalised) {
    const autopilots = ALLOCATORS.filter(({ family }) => family === 'autopilot').map(({ id }) => id);
    throw new InputError(`allocator ${choice.id} has no normalised scale: only ${listOf(autopilots)} have one`);
  }
  return commands.map((command) => {
    allocator.reset();
    const scaled = normalised ? allocator.allocateNormalised?.(command) : undefined;
    const { thrusts, achieved, saturated, angles, sideAngles } = scaled ?? allocator.allocate(command);
    return {
      thrustsN: [...thrusts],
      achieved: [...achieved],
      saturated: [...saturated].flatMap((side, rotor) => (side !== 0 && health[rotor] > 0 ? rotor + 1 : [])),
      ...(hasServos(vehicle) && { anglesRad: [...angles], sideAnglesRad: [...sideAngles] }),
      ...(scaled && { outputs: [...scaled.outputs] }),
    };
  });
}
