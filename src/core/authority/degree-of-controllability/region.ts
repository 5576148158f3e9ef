import type { Generators } from '../../math/index.ts';

/** Altitude, roll, pitch and yaw. */
export const AXES = 4;
/** Their four displacements, then their four rates. */
export const BODY_STATES = 2 * AXES;

/** One actuator, linearised about the hover trim. */
export interface RecoveryInput {
  /** Upward [m/s²] and angular [rad/s²] acceleration per newton. */
  acceleration: readonly number[];
  /** How far the commanded thrust may rise above the trim, and fall below it [N]. */
  up: number;
  down: number;
  /** [s] */
  timeConstant: number;
}

export interface RecoveryProblem {
  inputs: readonly RecoveryInput[];
  /** [s] */
  recoveryTime: number;
  steps: number;
  /** Whether each thrust is a state that lags its command, or follows it at once. */
  lagged: boolean;
  /** The size of a unit upset in each body state, then in any thrust. */
  scales: readonly number[];
}

/**
 * The states that can be brought to rest within the recovery time, with each command held over equal steps: a
 * zonotope with one generator per input and step.
 *
 * A direction is held as y = (p, q, F). With P = p·c and Q = q·c for an input whose column is c and whose lag is τ,
 * its product with that input's generator for the step about time t is
 *
 *     Δt · (F · e(t) + Q − (t + τ) P),     e(t) = the step's mean of exp((t − T) / τ).
 *
 * The direction's own component along that input's thrust is τ (F exp(−T/τ) + Q − τ P). Nothing here grows like
 * exp(T/τ), which in the plain states would take every digit. Without lag there is no F, and τ is 0.
 */
export class RecoveryRegion {
  readonly inputs: readonly RecoveryInput[];
  readonly recoveryTime: number;
  readonly steps: number;
  readonly stepTime: number;
  readonly lagged: boolean;
  /** Of a direction. */
  readonly size: number;
  /** The accelerations, with each axis scaled to a largest entry of 1. */
  readonly columns: number[][];
  /** What turns p and q into components in unit upsets. */
  readonly bodyWeights: number[];
  readonly thrustScale: number;
  readonly lags: number[];
  /** exp(−T/τ) for each input. */
  readonly decays: number[];
  /** e(t) for each input and step. */
  readonly shapes: number[][];

  constructor({ inputs, recoveryTime, steps, lagged, scales }: RecoveryProblem) {
    this.inputs = inputs;
    this.recoveryTime = recoveryTime;
    this.steps = steps;
    this.stepTime = recoveryTime / steps;
    this.lagged = lagged;
    this.size = BODY_STATES + (lagged ? inputs.length : 0);
    const largest = [0, 0, 0, 0];
    for (const { acceleration } of inputs) {
      for (let axis = 0; axis < AXES; axis++) largest[axis] = Math.max(largest[axis], Math.abs(acceleration[axis]));
    }
    this.columns = inputs.map(({ acceleration }) => acceleration.map((entry, axis) => entry / (largest[axis] || 1)));
    this.bodyWeights = scales.slice(0, BODY_STATES).map((scale, state) => scale / (largest[state % AXES] || 1));
    this.thrustScale = scales[BODY_STATES];
    this.lags = inputs.map(({ timeConstant }) => (lagged ? timeConstant : 0));
    this.decays = this.lags.map((lag) => Math.exp(-recoveryTime / lag));
    this.shapes = this.lags.map((lag) => stepMeans(lag, this.stepTime, steps));
  }

  /** The middle of a step [s]. */
  timeOf(step: number): number {
    return (step + 0.5) * this.stepTime;
  }

  /** P (`start` 0) or Q (`start` 4) of an input. */
  along(input: number, direction: ArrayLike<number>, start: number): number {
    const column = this.columns[input];
    let total = 0;
    for (let axis = 0; axis < AXES; axis++) total += column[axis] * direction[start + axis];
    return total;
  }

  /** One input's part in how far the region reaches along a direction. */
  reachOf(input: number, p: number, q: number, f: number): number {
    const { up, down } = this.inputs[input];
    const shape = this.shapes[input];
    const offset = q - this.lags[input] * p;
    let total = 0;
    for (let step = 0; step < this.steps; step++) {
      const value = f * shape[step] + offset - this.timeOf(step) * p;
      total += value > 0 ? value * up : -value * down;
    }
    return total * this.stepTime;
  }

  /** A direction's component along one input's thrust, in unit upsets. */
  thrustComponent(input: number, p: number, q: number, f: number): number {
    const lag = this.lags[input];
    return this.thrustScale * lag * (f * this.decays[input] + q - lag * p);
  }

  /** The direction in the plain states, in unit upsets. */
  components(direction: ArrayLike<number>): number[] {
    const components = this.bodyWeights.map((weight, state) => weight * direction[state]);
    for (let input = 0; input < this.size - BODY_STATES; input++) {
      const p = this.along(input, direction, 0);
      const q = this.along(input, direction, AXES);
      components.push(this.thrustComponent(input, p, q, direction[BODY_STATES + input]));
    }
    return components;
  }

  /** From hover to the region's supporting plane with this normal. The least over all directions is the DOC. */
  distance(direction: ArrayLike<number>): number {
    let reach = 0;
    let squared = 0;
    for (let state = 0; state < BODY_STATES; state++) squared += (this.bodyWeights[state] * direction[state]) ** 2;
    for (let input = 0; input < this.inputs.length; input++) {
      const p = this.along(input, direction, 0);
      const q = this.along(input, direction, AXES);
      const f = this.lagged ? direction[BODY_STATES + input] : 0;
      reach += this.reachOf(input, p, q, f);
      squared += this.thrustComponent(input, p, q, f) ** 2;
    }
    return reach / Math.sqrt(squared);
  }

  /** Fills `out` with a direction's product with every generator. */
  heights(direction: ArrayLike<number>, out: number[]): void {
    for (let input = 0, at = 0; input < this.inputs.length; input++) {
      const p = this.along(input, direction, 0);
      const offset = this.along(input, direction, AXES) - this.lags[input] * p;
      const f = this.lagged ? direction[BODY_STATES + input] : 0;
      const shape = this.shapes[input];
      for (let step = 0; step < this.steps; step++) out[at++] = f * shape[step] + offset - this.timeOf(step) * p;
    }
  }

  /** The ray that meets that plane at right angles in the plain states, in the coordinates of `generators`. */
  perpendicular(direction: ArrayLike<number>): number[] {
    return this.rayAlong(this.components(direction));
  }

  /** A vector of the plain states, in the coordinates of `generators`. */
  rayAlong(components: readonly number[]): number[] {
    const ray = components.map((component, state) => (state < BODY_STATES ? component * this.bodyWeights[state] : 0));
    for (let input = 0; input < this.size - BODY_STATES; input++) {
      const lag = this.lags[input];
      const weighted = components[BODY_STATES + input] * this.thrustScale * lag;
      ray[BODY_STATES + input] = weighted * this.decays[input];
      for (let axis = 0; axis < AXES; axis++) {
        ray[axis] -= weighted * lag * this.columns[input][axis];
        ray[AXES + axis] += weighted * this.columns[input][axis];
      }
    }
    return ray;
  }

  generators(): Generators {
    const columns: number[][] = [];
    const lower: number[] = [];
    const upper: number[] = [];
    const blank = Array.from({ length: this.size }, () => 0.5).fill(0);
    this.inputs.forEach(({ up, down }, input) => {
      for (let step = 0; step < this.steps; step++) {
        const generator = blank.slice();
        for (let axis = 0; axis < AXES; axis++) {
          generator[axis] = -(this.timeOf(step) + this.lags[input]) * this.columns[input][axis];
          generator[AXES + axis] = this.columns[input][axis];
        }
        if (this.lagged) generator[BODY_STATES + input] = this.shapes[input][step];
        columns.push(generator);
        lower.push(-down * this.stepTime);
        upper.push(up * this.stepTime);
      }
    });
    return { columns, lower, upper };
  }
}

/** Keeps a quotient by e(t) finite when the lag is a tiny part of the recovery time. */
const LEAST_SHAPE = 1e-150;

function stepMeans(lag: number, stepTime: number, steps: number): number[] {
  const ratio = Math.exp(-stepTime / lag);
  const means: number[] = [];
  let mean = (-Math.expm1(-stepTime / lag) * lag) / stepTime;
  for (let step = 0; step < steps; step++, mean *= ratio) means.push(Math.max(mean, LEAST_SHAPE));
  return means.reverse();
}

/** A supporting plane of the region. */
export interface Plane {
  distance: number;
  direction: number[];
}
