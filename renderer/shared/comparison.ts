import type { Design } from '../../src/core/vehicle/design.ts';
import type { Vehicle } from '../../src/core/vehicle/vehicle.ts';
import type { Tone } from './colours.ts';

/** One column of the Compare screen. */
export interface ComparedDesign {
  id: number;
  name: string;
  design: Design;
  vehicle: Vehicle;
  /** For `seriesColour`; distinct within a comparison. */
  colour: number;
}

export interface CompareRow<Data> {
  label: string;
  help?: string;
  /** Reactive, so it may call `format`. */
  text(data: Data): string;
  /** The highest of a row is marked as best; negate where less is better. Null takes no part. */
  merit?(data: Data): number | null;
  tone?(data: Data): Tone | undefined;
}

/** A block of rows in the comparison table, loaded once per design. */
export interface CompareGroup<Data = unknown> {
  title: string;
  load(design: Design, signal: AbortSignal): Promise<Data>;
  rows: CompareRow<Data>[];
}

/** Infers the rows' data from `load`. */
export const compareGroup = <Data>(group: CompareGroup<Data>): CompareGroup => group;
