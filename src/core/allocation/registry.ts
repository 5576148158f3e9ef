import { at, InputError, resolveOptions, type OptionValues, type Warning } from '../common/index.ts';
import { hasServos, healthWithout, type Vehicle } from '../vehicle/index.ts';
import { autopilotOf, isFirmware, setupOf, type Setup } from '../firmware/index.ts';
import type { Allocator, AllocatorDefinition, AllocatorSetup } from './allocator.ts';
import { ardupilot } from './autopilot/ardupilot.ts';
import { betaflight, inav } from './autopilot/mmix.ts';
import { px4 } from './autopilot/px4.ts';
import { ninv } from './mixers/ninv.ts';
import { tunedInverse } from './mixers/tuned-inverse.ts';
import { affineInverse } from './research/affine-inverse.ts';
import { bisection } from './research/bisection.ts';
import { dynamicNullSpace } from './research/dynamic-null-space.ts';
import { edwca } from './research/edwca.ts';
import { erpinv } from './research/erpinv.ts';
import { exteriorPoint } from './research/exterior-point.ts';
import { grouped } from './research/grouped.ts';
import { leastPower } from './research/least-power.ts';
import { nullSpaceAugmentation } from './research/null-space-augmentation.ts';
import { nullSpace } from './research/null-space.ts';
import { subgradient } from './research/subgradient.ts';
import { wca } from './research/wca.ts';
import { allocatorChoiceOf, type AllocatorChoice } from './settings.ts';
import { daisyChain } from './standard/daisy-chain.ts';
import { direct } from './standard/direct.ts';
import { ganging } from './standard/ganging.ts';
import { pseudoInverse } from './standard/pseudo-inverse.ts';
import { redistributed } from './standard/redistributed.ts';
import { weightedPseudoInverse } from './standard/weighted-pseudo-inverse.ts';
import { wls } from './standard/wls.ts';
import { vectoredPseudoInverse, vectoredSmoothed } from './vectored/closed-form.ts';
import { vectoredConstrained } from './vectored/constrained.ts';

/** In the order in which they are listed. */
export const ALLOCATORS: readonly AllocatorDefinition[] = [
  wls,
  px4,
  ardupilot,
  betaflight,
  inav,
  pseudoInverse,
  weightedPseudoInverse,
  redistributed,
  direct,
  ganging,
  daisyChain,
  ninv,
  tunedInverse,
  wca,
  erpinv,
  exteriorPoint,
  affineInverse,
  nullSpace,
  nullSpaceAugmentation,
  grouped,
  bisection,
  subgradient,
  edwca,
  dynamicNullSpace,
  leastPower,
  vectoredPseudoInverse,
  vectoredSmoothed,
  vectoredConstrained,
];

export function findAllocator(id: string): AllocatorDefinition {
  const found = ALLOCATORS.find((allocator) => allocator.id === id.trim().toLowerCase());
  if (found) return found;
  throw new InputError(`unknown allocator "${id}": the allocators are ${ALLOCATORS.map(({ id }) => id).join(', ')}`);
}

/** What a designer gets without choosing: exact, quick, and the last to give up attitude. */
export const recommendedAllocator = (vehicle: Vehicle): AllocatorChoice => ({
  id: hasServos(vehicle) ? vectoredConstrained.id : wls.id,
});

/** A firmware's allocator, with the options that the design's set-up for it comes to. */
export function allocatorOfSetup(setup: Setup): AllocatorChoice {
  const id = setup.firmware;
  if (setup.firmware === 'px4') return { id, options: { airmode: setup.airmode, failure: setup.failure } };
  if (setup.firmware === 'ardupilot') return { id, options: { yawHeadroom: setup.yawHeadroom } };
  return id === 'betaflight' ? { id, options: { airmode: setup.airmode } } : { id };
}

/** The design's own choice; or else its firmware, as the export sets it up; or else the recommended one. */
export function chosenAllocator(vehicle: Vehicle): AllocatorChoice {
  const own = allocatorChoiceOf(vehicle.design);
  const id = own?.id.trim().toLowerCase() ?? autopilotOf(vehicle.design).firmware;
  const resolved = id && isFirmware(id) ? setupOf(vehicle, id) : null;
  if (!resolved?.ok) return own ?? recommendedAllocator(vehicle);
  const board = allocatorOfSetup(resolved.setup);
  return own?.options ? { ...board, options: { ...own.options, ...board.options } } : board;
}

/** Sound rotors and four axes, unless `setup` says otherwise. */
export function completeSetup(vehicle: Vehicle, { health, axes, stepTime }: Partial<AllocatorSetup>): AllocatorSetup {
  return { health: health ?? healthWithout(vehicle, []), axes: axes ?? 4, stepTime };
}

function optionsOf({ id, options }: AllocatorDefinition, given?: OptionValues): OptionValues {
  return at(`allocator ${id}`, () => resolveOptions(options, given));
}

/** Why the allocator does not apply to this vehicle; null where it does. */
export function whyNotAllocator(
  vehicle: Vehicle,
  choice: string | AllocatorChoice,
  setup: Partial<AllocatorSetup> = {},
): Warning | null {
  const { id, options } = typeof choice === 'string' ? { id: choice, options: {} } : choice;
  const definition = findAllocator(id);
  return definition.whyNot?.(vehicle, completeSetup(vehicle, setup), optionsOf(definition, options)) ?? null;
}

/** Throws an `InputError` on an unknown allocator or option, and where the allocator does not apply. */
export function prepareAllocator(
  vehicle: Vehicle,
  choice: AllocatorChoice = chosenAllocator(vehicle),
  setup: Partial<AllocatorSetup> = {},
): Allocator {
  const definition = findAllocator(choice.id);
  const reason = whyNotAllocator(vehicle, choice, setup);
  if (reason !== null) throw new InputError(`allocator ${definition.id} does not apply.`, { cause: reason });
  return definition.prepare(vehicle, completeSetup(vehicle, setup), optionsOf(definition, choice.options));
}
