import { inverse, Matrix, pseudoInverse } from 'ml-matrix';
import { exponential, sampleHeld, type Sampled } from './state-space.ts';

/**
 * How the input behaves between samples. Only `zoh` describes an autopilot. The other two follow Królikowski and
 * Horla, "Application of LMI for design of digital control systems" (2008), whose Tustin gains are twice the physical
 * ones, and whose fractional-order gains are about 1 / (1 - β / 2) times them. Never fly those.
 */
export type Hold = 'zoh' | 'tustin' | 'froh';

/** β of the fractional-order hold. */
const FRACTIONAL_GAIN = 0.5;

/** x' = A x + B u under u = -K x. */
export interface StateFeedback {
  A: Matrix;
  B: Matrix;
  K: Matrix;
}

/** The same with the output y = C x, under u = -K x + E r. */
export interface Tracking extends StateFeedback {
  C: Matrix;
  E: Matrix;
}

/** (I - T A / 2)⁻¹ */
const bilinear = (A: Matrix, period: number): Matrix => inverse(Matrix.eye(A.rows).sub(Matrix.mul(A, period / 2)));

export function discretise(A: Matrix, B: Matrix, period: number, hold: Hold): Sampled {
  if (hold === 'tustin') {
    const X = bilinear(A, period);
    return { G: X.mmul(Matrix.mul(A, period / 2).add(Matrix.eye(A.rows))), H: X.mmul(B).mul(period / 2) };
  }
  const held = sampleHeld(A, B, period);
  if (hold === 'zoh') return held;
  const [order, inputs] = [A.rows, B.columns];
  const size = order + 2 * inputs;
  const block = Matrix.zeros(size, size).setSubMatrix(A, 0, 0).setSubMatrix(B, 0, order).mul(period);
  const whole = exponential(block.setSubMatrix(Matrix.eye(inputs), order, order + inputs));
  const ramp = Matrix.sub(held.H, whole.subMatrix(0, order - 1, order + inputs, size - 1));
  return { G: held.G, H: held.H.sub(ramp.mul(FRACTIONAL_GAIN)) };
}

const closedDynamics = ({ A, B, K }: StateFeedback): Matrix => Matrix.sub(A, B.mmul(K));

/** The digital gain whose sampled loop is nearest the continuous one, in least squares. It need not be stable. */
export function redesignFeedback(loop: StateFeedback, period: number, hold: Hold): Matrix {
  const plant = discretise(loop.A, loop.B, period, hold);
  const closed = discretise(closedDynamics(loop), loop.B, period, hold);
  return pseudoInverse(plant.H).mmul(Matrix.sub(plant.G, closed.G));
}

/** The gain on the reference that gives the digital loop, under `digital`, the continuous loop's steady state. */
export function redesignFeedforward(loop: Tracking, digital: Matrix, period: number, hold: Hold): Matrix {
  const identity = Matrix.eye(loop.A.rows);
  const plant = discretise(loop.A, loop.B, period, hold);
  const closed = discretise(closedDynamics(loop), loop.B, period, hold);
  let reached = inverse(Matrix.sub(identity, plant.G).add(plant.H.mmul(digital))).mmul(plant.H);
  let wanted = inverse(Matrix.sub(identity, closed.G)).mmul(closed.H);
  if (hold === 'tustin') {
    const output = loop.C.mmul(bilinear(closedDynamics(loop), period));
    const direct = output.mmul(loop.B).mul(period / 2);
    [reached, wanted] = [reached, wanted].map((state) => output.mmul(state).mul(2).add(direct));
  }
  return pseudoInverse(reached).mmul(wanted).mmul(loop.E);
}
