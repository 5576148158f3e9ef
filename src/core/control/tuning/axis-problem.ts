import { Matrix } from 'ml-matrix';
import type { AxisModel } from '../axis-models.ts';
import type { H2Problem } from '../linear/h2.ts';
import { axisDynamics } from '../linear/sampled-axis.ts';

/** One axis of the cascade in continuous time, and what is wanted of it. */
export interface AxisTask {
  model: AxisModel;
  /** With half a sample for the hold [s]. */
  delay: number;
  /** Of the derivative's filter [rad/s]; null on an axis without a derivative term. */
  derivativeCutoff: number | null;
  /** The natural frequency that the weights ask for [rad/s]. The problem's unit of time is its reciprocal. */
  pace: number;
}

/** Beside a weight of 1 on the angle error and on the demand. It damps the step. */
const RATE_WEIGHT = 0.5;
/** A steady disturbance of this acceleration is rejected as well as the unit step followed. It sets the I gain. */
const DISTURBANCE = 0.13;
/** The disturbance fades at this rate, since H2 cannot take a constant. */
const DISTURBANCE_FADING = 0.02;
/** Gyro noise over the rate of the unit step. It holds the D gain down. */
const NOISE = 0.04;

const [ANGLE, RATE, DELAY, INTEGRAL, LOAD, FILTER, GYRO] = [0, 1, 3, 4, 5, 6, 7];

/**
 * The H2 problem of recovering from a unit angle error and from a steady load, with a noisy gyro. The inputs are the
 * demanded acceleration and the rate setpoint. The outputs are the angle error, the measured rate, the integral of the
 * rate error, and the filtered derivative. The delay is a first-order Padé approximant.
 */
export function axisProblem({ model, delay, derivativeCutoff, pace }: AxisTask): H2Problem {
  const order = derivativeCutoff === null ? FILTER : GYRO + 1;
  const plant = axisDynamics(model, pace);
  const corner = 2 / (delay * pace);
  // The delayed demand is twice the Padé state less the demand.
  const A = Matrix.zeros(order, order).setSubMatrix(plant.A, 0, 0).setSubMatrix(Matrix.mul(plant.B, 2), 0, DELAY);
  const B = Matrix.zeros(order, 2).setSubMatrix(Matrix.mul(plant.B, -1), 0, 0);
  A.set(DELAY, DELAY, -corner).set(INTEGRAL, RATE, -1).set(RATE, LOAD, 1).set(LOAD, LOAD, -DISTURBANCE_FADING);
  B.set(DELAY, 0, corner).set(INTEGRAL, 1, 1);
  const C = Matrix.zeros(4, order).set(0, ANGLE, -1).set(1, RATE, 1).set(2, INTEGRAL, 1);
  const X = Matrix.zeros(order, order)
    .set(ANGLE, ANGLE, 1)
    .set(LOAD, LOAD, DISTURBANCE ** 2);
  if (derivativeCutoff !== null) {
    const cutoff = derivativeCutoff / pace;
    A.set(FILTER, FILTER, -cutoff).set(FILTER, RATE, cutoff).set(FILTER, GYRO, cutoff).set(GYRO, GYRO, -cutoff);
    C.set(1, GYRO, 1).set(3, FILTER, -cutoff).set(3, RATE, cutoff).set(3, GYRO, cutoff);
    X.set(GYRO, GYRO, 2 * cutoff * NOISE ** 2);
  }
  // The effort that is charged is the demand plus the load, so that merely holding the load is free.
  const Q = Matrix.zeros(order, order).set(ANGLE, ANGLE, 1).set(RATE, RATE, RATE_WEIGHT).set(LOAD, LOAD, 1);
  return { A, B, C, X, Q, R: Matrix.diag([1, 0]), S: Matrix.zeros(order, 2).set(LOAD, 0, 1) };
}

/** The problem's K for the angle P and the rate P, I and D, in its unit of time. */
export function gainMatrix([angleP, rateP, rateI, rateD = 0]: number[]): Matrix {
  return new Matrix([
    [rateP * angleP, -rateP, rateI, -rateD],
    [angleP, 0, 0, 0],
  ]);
}

/** Turns the gradient in K into that in the logarithms of those gains, by the chain rule. */
export function gainGradient(gains: number[], inK: Matrix): number[] {
  const [angleP, rateP] = gains;
  const slopes = [
    rateP * inK.get(0, 0) + inK.get(1, 0),
    angleP * inK.get(0, 0) - inK.get(0, 1),
    inK.get(0, 2),
    -inK.get(0, 3),
  ];
  return gains.map((gain, index) => gain * slopes[index]);
}
