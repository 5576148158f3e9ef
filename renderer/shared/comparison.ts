import type { Design } from '../../src/core/design/index.ts';
import type { Vehicle } from '../../src/core/vehicle/index.ts';

/** One column of the Compare screen. */
export interface ComparedDesign {
  id: number;
  name: string;
  design: Design;
  vehicle: Vehicle;
  /** For `seriesColour`; distinct within a comparison. */
  colour: number;
}
