import type { AllocatorChoice } from '../../../../src/core/allocation/index.ts';
import type { Design } from '../../../../src/core/design/index.ts';

/** What the page's cards ask the service about. */
export interface Situation {
  design: Design;
  allocator: AllocatorChoice;
  /** Stopped rotors, numbered from 1. */
  failed: number[];
}
