import type { Quantity } from '../core/math/index.ts';

/** Values are in the quantity's base unit; a chart shows the user's units. */
export interface Axis {
  title: string;
  quantity?: Quantity;
  /** For a plain number whose unit is no `Quantity`. */
  unit?: string;
  min?: number;
  max?: number;
  logarithmic?: boolean;
}

/** A null y leaves a gap. */
export interface Point {
  x: number;
  y: number | null;
}

/** Dash patterns that tell series apart without colour [px]. */
export const DASHES = [[], [7, 3], [2, 3], [10, 3, 2, 3], [4, 4], [12, 5]];
