import { healthWithout, type Vehicle } from '../../vehicle/index.ts';
import type { AllocatorDefinition } from '../allocator.ts';
import {
  ALLOCATORS,
  chosenAllocator,
  findAllocator,
  prepareAllocator,
  recommendedAllocator,
  whyNotAllocator,
} from '../registry.ts';
import type { AllocatorChoice } from '../settings.ts';
import { directionErrorOn, extraPowerOn, timePerCall } from './costs.ts';
import { TestDemands, type AllocatorEfficiency } from './test-demands.ts';
import type { Warning } from '../../common/index.ts';

export interface AllocatorRow extends Pick<AllocatorDefinition, 'id' | 'name' | 'family'> {
  recommended: boolean;
  /** The design's own, and so measured with its options; the others have their defaults. */
  chosen: boolean;
  /** Where it does not apply, the reason; the figures are then null. */
  whyNot: Warning | null;
  efficiency: AllocatorEfficiency;
  directionErrorRad: number | null;
  /** As a share of the least power. */
  extraPower: number | null;
  timePerCallS: number | null;
}

export interface AllocatorTable {
  /** Of the attainable set [N (N m)³], and of its slice at hover [(N m)³]. */
  volume: number;
  hoverVolume: number;
  /** Why efficiencies are null. */
  reason: Warning | null;
  allocators: AllocatorRow[];
}

export interface TableSettings {
  /** Indices of stopped rotors, which the allocators know of. */
  failed: readonly number[];
  samples?: number;
  /** In seconds. Without it nothing is timed. */
  clock?: () => number;
  /** In place of the design's own allocator. */
  choice?: AllocatorChoice;
  /** Leaves out every row but that one's. */
  chosenOnly?: boolean;
  /** Gets each row as soon as it is measured. */
  onRow?: (row: AllocatorRow) => void;
}

const STEP_TIME = 0.002;

/** The recommended one first, then the autopilots', then the rest. */
export function allocatorsInOrder(vehicle: Vehicle): AllocatorDefinition[] {
  const autopilots = ALLOCATORS.filter(({ family }) => family === 'autopilot');
  return [...new Set([findAllocator(recommendedAllocator(vehicle).id), ...autopilots, ...ALLOCATORS])];
}

/** Every allocator on one vehicle. */
export function allocatorTable(
  vehicle: Vehicle,
  { failed, samples, clock, choice = chosenAllocator(vehicle), chosenOnly, onRow }: TableSettings,
): AllocatorTable {
  const health = healthWithout(vehicle, failed);
  const demands = new TestDemands(vehicle, health, samples);
  const directionError = directionErrorOn(demands);
  const extraPower = extraPowerOn(demands);
  const chosen = findAllocator(choice.id);
  const allocators = (chosenOnly ? [chosen] : allocatorsInOrder(vehicle)).map((definition) => {
    const { id, name, family } = definition;
    const own = definition === chosen ? choice : { id };
    const whyNot = whyNotAllocator(vehicle, own, { health });
    const allocator = whyNot === null ? prepareAllocator(vehicle, own, { health }) : null;
    // A constant mixer takes the same time in flight, and some are slow to prepare twice.
    const inFlight =
      clock && allocator && !allocator.mixer
        ? prepareAllocator(vehicle, own, { health, stepTime: STEP_TIME })
        : allocator;
    const row: AllocatorRow = {
      id,
      name,
      family,
      recommended: id === recommendedAllocator(vehicle).id,
      chosen: definition === chosen,
      whyNot,
      efficiency: allocator ? demands.efficiencyOf(allocator) : { whole: null, atHover: null },
      directionErrorRad: allocator && directionError(allocator),
      extraPower: allocator && extraPower(allocator),
      timePerCallS: clock && inFlight ? timePerCall(inFlight, demands, clock) : null,
    };
    onRow?.(row);
    return row;
  });
  const { volume, hoverVolume, reason } = demands.attainable;
  return { volume, hoverVolume, reason, allocators };
}
