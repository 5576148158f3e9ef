import { Matrix } from 'ml-matrix';
import { polesOf, sampleHeld } from './state-space.ts';

/** The pole of a first-order response that comes within 5 % in `settlingTime`, sampled every `period` [s]. */
export const settlingPole = (settlingTime: number, period: number): number => Math.exp((-3 * period) / settlingTime);

/**
 * One output of the law of Le Goff, Bodson and Fadel, "Model Reference Control of Constrained Overactuated Systems
 * with Integral Compensation" (2022), for a plant y⁺ = y + Δ. The output follows y⁺ = F y + (1 - F) reference, and
 * the integrator rejects a disturbance at the pole Z without altering that. Z = 1 switches the integrator off.
 */
export class ModelReferenceAxis {
  readonly #modelPole: number;
  readonly #rejectionPole: number;
  /** Where the output would be without disturbances: (1 - F) times the paper's integrator. */
  #expected: number | null = null;

  constructor(modelPole: number, rejectionPole: number) {
    this.#modelPole = modelPole;
    this.#rejectionPole = rejectionPole;
  }

  /** The change Δ to ask of the output over this sample. Call once a sample. */
  change(reference: number, output: number): number {
    const expected = this.#expected ?? output;
    const tracking = (1 - this.#modelPole) * (reference - output);
    this.#expected = expected + tracking;
    return tracking + (1 - this.#rejectionPole) * (expected - output);
  }

  /** Anti-windup: `shortfall` is the part of the last change that the actuators could not give. */
  forgive(shortfall: number): void {
    if (this.#expected !== null) this.#expected -= shortfall;
  }
}

/** The largest pole and the least damping of one rate axis under the law, when the rotors lag by `lag` [s]. */
export function laggedModelReference(
  { modelPole, rejectionPole }: { modelPole: number; rejectionPole: number },
  lag: number,
  period: number,
): { radius: number; damping: number } {
  const { G, H } = sampleHeld(
    new Matrix([
      [0, 1],
      [0, -1 / lag],
    ]),
    Matrix.columnVector([0, 1 / lag]),
    period,
  );
  // States: rate, delivered acceleration, expected rate.
  const command = Matrix.rowVector([modelPole + rejectionPole - 2, 0, 1 - rejectionPole]).div(period);
  const transition = Matrix.zeros(3, 3).setSubMatrix(G, 0, 0);
  transition.setRow(2, [modelPole - 1, 0, 1]).add(Matrix.zeros(3, 1).setSubMatrix(H, 0, 0).mmul(command));
  const modes = polesOf(transition).map(({ real, imaginary }) => {
    const radius = Math.hypot(real, imaginary);
    return { radius, damping: -Math.log(radius) / Math.hypot(Math.log(radius), Math.atan2(imaginary, real)) };
  });
  return {
    radius: Math.max(...modes.map(({ radius }) => radius)),
    damping: Math.min(...modes.map(({ damping }) => damping)),
  };
}
