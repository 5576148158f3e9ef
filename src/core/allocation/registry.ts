import { at, InputError } from '../errors.ts';
import { resolveOptions } from '../options.ts';
import { healthWithout } from '../vehicle/effectiveness.ts';
import type { Vehicle } from '../vehicle/vehicle.ts';
import type { Allocator, AllocatorDefinition, AllocatorSetup } from './allocator.ts';
import type { AllocatorChoice } from './settings.ts';
import { pseudoInverse } from './standard/pseudo-inverse.ts';
import { wls } from './standard/wls.ts';

/** In the order in which they are listed. */
export const ALLOCATORS: readonly AllocatorDefinition[] = [wls, pseudoInverse];

export function findAllocator(id: string): AllocatorDefinition {
  const found = ALLOCATORS.find((allocator) => allocator.id === id.trim().toLowerCase());
  if (found) return found;
  throw new InputError(`unknown allocator "${id}": the allocators are ${ALLOCATORS.map(({ id }) => id).join(', ')}`);
}

/** What a designer gets without choosing: exact, quick, and the last to give up attitude. */
export const recommendedAllocator = (_vehicle: Vehicle): AllocatorChoice => ({ id: wls.id });

/** The design's own choice, or else the recommended one. */
export const chosenAllocator = (vehicle: Vehicle): AllocatorChoice =>
  vehicle.design.allocator ?? recommendedAllocator(vehicle);

/** Sound rotors and four axes, unless `setup` says otherwise. */
export function completeSetup(vehicle: Vehicle, { health, axes, stepTime }: Partial<AllocatorSetup>): AllocatorSetup {
  return { health: health ?? healthWithout(vehicle, []), axes: axes ?? 4, stepTime };
}

/** Why the allocator does not apply to this vehicle, in a sentence; null where it does. */
export function whyNotAllocator(vehicle: Vehicle, id: string, setup: Partial<AllocatorSetup> = {}): string | null {
  return findAllocator(id).whyNot?.(vehicle, completeSetup(vehicle, setup)) ?? null;
}

/** Throws an `InputError` on an unknown allocator or option, and where the allocator does not apply. */
export function prepareAllocator(
  vehicle: Vehicle,
  choice: AllocatorChoice = chosenAllocator(vehicle),
  setup: Partial<AllocatorSetup> = {},
): Allocator {
  const definition = findAllocator(choice.id);
  const options = at(`allocator ${definition.id}`, () => resolveOptions(definition.options, choice.options));
  const reason = whyNotAllocator(vehicle, definition.id, setup);
  if (reason !== null) throw new InputError(`allocator ${definition.id} does not apply: ${reason}`);
  return definition.prepare(vehicle, completeSetup(vehicle, setup), options);
}
