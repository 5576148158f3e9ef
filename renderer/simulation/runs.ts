import { ALLOCATORS, chosenAllocator, type AllocatorChoice } from '../../src/core/allocation/index.ts';
import { FIRMWARE_NAMES } from '../../src/core/firmware/index.ts';
import type { SimulationResult, SitlFirmware } from '../../src/core/simulation/index.ts';
import { DASHES } from '../../src/present/chart.ts';
import type { ComparedDesign } from '../shared/comparison.ts';

/** One design with one allocator. */
export interface Entry {
  /** Its place among the entries. */
  key: number;
  compared: ComparedDesign;
  allocator: AllocatorChoice;
  allocatorName: string;
  /** Where its own program flies, and not our model of it. */
  realFirmware?: SitlFirmware;
  /** Unique within a comparison, and no longer than that needs. */
  label: string;
  dash: number[];
}

/** An entry with what came of it. `result` is the service's own answer, for the exports. */
export type ShownRun = Entry & Omit<SimulationResult, 'allocator'> & { result: SimulationResult & { label: string } };

const allocatorName = (id: string): string => ALLOCATORS.find((allocator) => allocator.id === id)?.name ?? id;

/** A line's colour is its design's. Its dashes are its allocator's, or its design's too where there is one allocator. */
export function entriesOf(
  designs: readonly ComparedDesign[],
  choices: readonly (AllocatorChoice | null)[],
  realFirmwares: readonly SitlFirmware[] = [],
): Entry[] {
  const pairs = designs.flatMap((compared, designIndex) => {
    const listed = choices.map((choice, choiceIndex) => {
      const allocator = choice ?? chosenAllocator(compared.vehicle);
      const isRepeated = choices.some((other, index) => index !== choiceIndex && other?.id === allocator.id);
      const name = allocatorName(allocator.id) + (!isRepeated ? '' : choice ? `, no. ${choiceIndex + 1}` : ', its own');
      return { allocator, allocatorName: name };
    });
    // A real firmware is always shown beside our model of it.
    const fliers = [
      ...listed,
      ...realFirmwares.flatMap((id) => [
        ...(listed.some(({ allocator }) => allocator.id === id)
          ? []
          : [{ allocator: { id }, allocatorName: allocatorName(id) }]),
        { allocator: { id }, allocatorName: `Real ${FIRMWARE_NAMES[id]}`, realFirmware: id },
      ]),
    ];
    return fliers.map((flier, index) => ({
      ...flier,
      compared,
      label: fliers.length > 1 ? `${compared.name} (${flier.allocatorName})` : compared.name,
      dash: DASHES[(fliers.length > 1 ? index : designIndex) % DASHES.length],
    }));
  });
  return pairs.map((pair, key) => ({ ...pair, key }));
}

export const shownRun = (entry: Entry, result: SimulationResult): ShownRun => ({
  ...result,
  ...entry,
  result: { ...result, label: entry.label },
});

/** The index of the last sample at or before `time`. */
export function sampleAt(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}
