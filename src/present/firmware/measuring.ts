import type { MeasuredFrame } from '../../core/structure/index.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { showIn } from '../wording.ts';

/** Null where the distances disagree, or are too few to check each other. */
export function agreementOf({ fit }: MeasuredFrame, units: UnitSystem): string | null {
  if (!fit?.agree || fit.spare === 0) return null;
  const worst = Math.max(1e-4, ...fit.readings.map(({ lengthM, fittedM }) => Math.abs(lengthM - fittedM)));
  return `The distances agree, within ${showIn(units)(worst, 'offset', 1)}.`;
}
