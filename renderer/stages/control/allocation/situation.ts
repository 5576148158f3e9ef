import type { AllocatorChoice } from '../../../../src/core/allocation/settings.ts';
import type { Design } from '../../../../src/core/design/schema.ts';

/** What the page's cards ask the service about. */
export interface Situation {
  design: Design;
  allocator: AllocatorChoice;
  /** Stopped rotors, numbered from 1. */
  failed: number[];
}
