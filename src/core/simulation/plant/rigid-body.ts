import { invertSymmetric, toWorld, type Mat3 } from '../../math/index.ts';
import { restingState, type FlightState } from '../../control/index.ts';

/** Attitude and body rate, which the Runge-Kutta stages carry. Position and velocity follow from them. */
const ROTATION_SIZE = 7;
const STAGE_TIMES = [0, 0.5, 0.5, 1];
const STAGE_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

/**
 * Newton's and Euler's equations by the classical Runge-Kutta method, with the loads held over each step:
 *
 *     m dv/dt = m g + R force_B + force_W          J dω/dt = torque_B - ω × (J ω + momentum_B)
 */
export class RigidBody {
  readonly state: FlightState = restingState();
  /** [N] */
  readonly force_B = new Float64Array(3);
  readonly force_W = new Float64Array(3);
  /** About the centre of mass [N m]. */
  readonly torque_B = new Float64Array(3);
  /** Of the spinning rotors [kg m²/s]. */
  readonly momentum_B = new Float64Array(3);

  private mass = 1;
  private readonly gravity: number;
  private readonly inertia = new Float64Array(9);
  private readonly inverse = new Float64Array(9);
  private readonly stage = new Float64Array(ROTATION_SIZE);
  private readonly slope = new Float64Array(ROTATION_SIZE);
  private readonly meanSlope = new Float64Array(ROTATION_SIZE);
  private readonly turned_W = new Float64Array(3);
  private readonly meanForce_W = new Float64Array(3);
  private readonly earlyForce_W = new Float64Array(3);

  constructor(mass: number, inertia_B: Mat3, gravity: number) {
    this.gravity = gravity;
    this.setMass(mass, inertia_B);
  }

  setMass(mass: number, inertia_B: Mat3): void {
    this.mass = mass;
    this.inertia.set(inertia_B.flat());
    this.inverse.set(invertSymmetric(inertia_B).flat());
  }

  advance(step: number): void {
    const { stage, slope, meanSlope, turned_W, meanForce_W, earlyForce_W } = this;
    const { position_W, velocity_W, attitude, rate_B } = this.state;
    for (let k = 0; k < ROTATION_SIZE; k++) slope[k] = meanSlope[k] = 0;
    for (let k = 0; k < 3; k++) meanForce_W[k] = earlyForce_W[k] = 0;
    for (let index = 0; index < 4; index++) {
      const ahead = STAGE_TIMES[index] * step;
      const weight = STAGE_WEIGHTS[index];
      for (let k = 0; k < 4; k++) stage[k] = attitude[k] + ahead * slope[k];
      for (let k = 0; k < 3; k++) stage[4 + k] = rate_B[k] + ahead * slope[4 + k];
      this.findSlope();
      for (let k = 0; k < ROTATION_SIZE; k++) meanSlope[k] += weight * slope[k];
      toWorld(stage, this.force_B, turned_W);
      for (let k = 0; k < 3; k++) {
        meanForce_W[k] += weight * turned_W[k];
        if (index < 3) earlyForce_W[k] += turned_W[k] / 3;
      }
    }
    for (let k = 0; k < 3; k++) {
      const steady = this.force_W[k] / this.mass + (k === 2 ? this.gravity : 0);
      position_W[k] += step * (velocity_W[k] + 0.5 * step * (steady + earlyForce_W[k] / this.mass));
      velocity_W[k] += step * (steady + meanForce_W[k] / this.mass);
      rate_B[k] += step * meanSlope[4 + k];
    }
    let size = 0;
    for (let k = 0; k < 4; k++) {
      attitude[k] += step * meanSlope[k];
      size += attitude[k] * attitude[k];
    }
    size = Math.sqrt(size);
    for (let k = 0; k < 4; k++) attitude[k] /= size;
  }

  private findSlope(): void {
    const { stage, slope, inertia, inverse, torque_B, momentum_B } = this;
    const p = stage[4];
    const q = stage[5];
    const r = stage[6];
    slope[0] = -0.5 * (stage[1] * p + stage[2] * q + stage[3] * r);
    slope[1] = 0.5 * (stage[0] * p + stage[2] * r - stage[3] * q);
    slope[2] = 0.5 * (stage[0] * q + stage[3] * p - stage[1] * r);
    slope[3] = 0.5 * (stage[0] * r + stage[1] * q - stage[2] * p);
    const hx = inertia[0] * p + inertia[1] * q + inertia[2] * r + momentum_B[0];
    const hy = inertia[3] * p + inertia[4] * q + inertia[5] * r + momentum_B[1];
    const hz = inertia[6] * p + inertia[7] * q + inertia[8] * r + momentum_B[2];
    const x = torque_B[0] - (q * hz - r * hy);
    const y = torque_B[1] - (r * hx - p * hz);
    const z = torque_B[2] - (p * hy - q * hx);
    for (let k = 0; k < 3; k++) slope[4 + k] = inverse[3 * k] * x + inverse[3 * k + 1] * y + inverse[3 * k + 2] * z;
  }
}
