import type { Tone } from './colours.ts';

/** How one rotor stands out on the top view. */
export interface RotorMark {
  tone?: Tone;
  /** A word or two under its number, so that the tone is not alone. */
  text?: string;
  /** Crossed out. */
  failed?: boolean;
}

/** From the design's x (forward) and y (right) [m] to the drawing's pixels. */
export type Project = (x: number, y: number) => [number, number];
