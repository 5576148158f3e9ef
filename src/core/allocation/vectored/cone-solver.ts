import { residualOf, typicalForce, type Problem } from '../problem.ts';
import { SquareRoot } from './square-root.ts';

/** The forces x of one rotor with |x - centre · axis| ≤ radius [N]. */
export interface Ball {
  centre: number;
  radius: number;
}

/** The forces x of one rotor with (rows₁ · x)² + (rows₂ · x)² ≤ (rows₀ · x)² and rows₀ · x ≥ 0. */
export interface Cone {
  rotor: number;
  /** Three rows of three. */
  rows: Float64Array;
  active: boolean;
}

const BARRIER_CUT = 30;
/** The barrier ends at this share of the cost, or of a typical force squared. */
const LEAST_BARRIER = { ofCost: 1e-9, ofForce: 1e-7 };
const MOST_STEPS = 200;
const HALVINGS = 30;

/**
 * Minimises |x - preferred|² + Σ (M x - demand)² / damping with each rotor's force inside a ball and any cones: a
 * second-order cone programme, by a barrier method (Boyd and Vandenberghe, "Convex Optimization", chapter 11). The
 * barrier's curvature is a 3 by 3 block per rotor, so each Newton step is solved in the space of the axes.
 */
export class ConeSolver {
  /** After `solve`: with no limits, a force would move from its preferred value by its column · these. */
  readonly multipliers: Float64Array;
  private readonly space: Problem;
  private readonly balls: Ball[];
  private readonly cones: Cone[];
  private readonly damping: Float64Array;
  /** Of effort and barrier, for each rotor. */
  private readonly curvatures: SquareRoot[];
  /** M in the coordinates in which that curvature is the identity, and M Mᵀ + damping in them. */
  private readonly whitened: Float64Array;
  private readonly gram: SquareRoot;
  private readonly wrench: Float64Array;
  private readonly step: Float64Array;
  private readonly residual: Float64Array;
  /** Along the step, each constraint's slack is slack · (1 + a t + b t²). These are the pairs a, b. */
  private readonly slackTerms: Float64Array;
  private readonly row = new Float64Array(3);
  private readonly image = new Float64Array(6);
  private readonly leastBarrier: number;
  /** Short of any cone's tip, beyond which its slack is positive again. */
  private longestStep = 1;

  constructor(space: Problem, damping: Float64Array, balls: Ball[], cones: Cone[]) {
    this.space = space;
    this.balls = balls;
    this.cones = cones;
    this.damping = damping;
    this.curvatures = balls.map(() => new SquareRoot(3));
    this.whitened = space.matrix.slice();
    this.gram = new SquareRoot(space.axes);
    this.wrench = new Float64Array(space.axes);
    this.multipliers = new Float64Array(space.axes);
    this.step = new Float64Array(space.count);
    this.residual = new Float64Array(space.axes);
    this.slackTerms = new Float64Array(2 * (balls.length + cones.length));
    this.leastBarrier = LEAST_BARRIER.ofForce * typicalForce(space) ** 2;
  }

  /** `forces` must start strictly inside every constraint. Returns the number of Newton steps. */
  solve(demand: Float64Array, preferred: Float64Array, forces: Float64Array): number {
    let barrier = this.leastBarrier + this.errorCost(demand, forces) / BARRIER_CUT;
    for (let steps = 1; steps < MOST_STEPS; steps++) {
      const last = Math.max(this.leastBarrier, LEAST_BARRIER.ofCost * this.errorCost(demand, forces));
      this.linearise(preferred, forces, barrier);
      const gain = this.newtonStep();
      if (!(gain >= 0)) return steps;
      const length = this.stepLength(forces, barrier, gain);
      for (let entry = 0; entry < forces.length; entry++) forces[entry] += length * this.step[entry];
      if (gain > barrier && length > 0) continue;
      if (barrier <= last) return steps;
      barrier = Math.max(barrier / BARRIER_CUT, last / 2);
    }
    return MOST_STEPS;
  }

  /** Also sets `residual`. */
  private errorCost(demand: Float64Array, forces: Float64Array): number {
    const { residual } = this;
    residualOf(this.space, demand, forces, residual);
    let cost = 0;
    for (let axis = 0; axis < residual.length; axis++) cost += residual[axis] ** 2 / this.damping[axis];
    return cost;
  }

  /** Sets `curvatures` to the curvature of effort and barrier, and `step` to minus their gradient. */
  private linearise(preferred: Float64Array, forces: Float64Array, barrier: number): void {
    const { balls, cones, curvatures, step, row, image } = this;
    for (let rotor = 0; rotor < balls.length; rotor++) {
      const slack = this.ballSlack(rotor, forces);
      curvatures[rotor].reset(row.fill(1 + (2 * barrier) / slack));
      for (let k = 0; k < 3; k++) {
        step[3 * rotor + k] = preferred[3 * rotor + k] - forces[3 * rotor + k];
        row[k] = (-2 * image[k]) / slack;
      }
      this.addLogarithm(rotor, barrier);
    }
    // With y = rows · x, a cone's barrier is -log y₀ - log(y₀ - (y₁² + y₂²) / y₀), whose curvature is a sum of squares.
    for (const cone of cones) {
      if (!cone.active) continue;
      const { rotor, rows } = cone;
      const slack = this.coneSlack(cone, forces, 0) / image[0];
      const first = image[1] / image[0];
      const second = image[2] / image[0];
      for (let k = 0; k < 3; k++) row[k] = rows[k] / image[0];
      this.addLogarithm(rotor, barrier);
      for (let k = 0; k < 3; k++) {
        row[k] =
          ((1 + first * first + second * second) * rows[k] - 2 * (first * rows[3 + k] + second * rows[6 + k])) / slack;
      }
      this.addLogarithm(rotor, barrier);
      for (let side = 1; side < 3; side++) {
        for (let k = 0; k < 3; k++) row[k] = rows[3 * side + k] - (image[side] / image[0]) * rows[k];
        curvatures[rotor].add(row, (2 * barrier) / (slack * image[0]));
      }
    }
  }

  /** Leaves the force, from the ball's centre, in `image`. */
  private ballSlack(rotor: number, forces: Float64Array): number {
    const { image } = this;
    const { centre, radius } = this.balls[rotor];
    for (let k = 0; k < 3; k++) image[k] = forces[3 * rotor + k] - (k === 0 ? centre : 0);
    return radius * radius - image[0] ** 2 - image[1] ** 2 - image[2] ** 2;
  }

  /** Leaves rows · x in `image`, from the entry `at`. */
  private coneSlack({ rotor, rows }: Cone, x: Float64Array, at: number): number {
    const { image } = this;
    for (let k = 0; k < 3; k++) {
      image[at + k] =
        rows[3 * k] * x[3 * rotor] + rows[3 * k + 1] * x[3 * rotor + 1] + rows[3 * k + 2] * x[3 * rotor + 2];
    }
    return image[at] ** 2 - image[at + 1] ** 2 - image[at + 2] ** 2;
  }

  /** Adds -barrier · log(slack), but for the slack's own curvature. `row` is the gradient of log(slack). */
  private addLogarithm(rotor: number, barrier: number): void {
    for (let k = 0; k < 3; k++) this.step[3 * rotor + k] += barrier * this.row[k];
    this.curvatures[rotor].add(this.row, barrier);
  }

  /** Turns `step` into the Newton step. Returns the rate at which the cost falls along it. */
  private newtonStep(): number {
    const { space, whitened, curvatures, step, gram, wrench, multipliers } = this;
    const { axes, count } = space;
    whitened.set(space.matrix);
    for (let rotor = 0; rotor < curvatures.length; rotor++) {
      curvatures[rotor].forward(step, 3 * rotor);
      for (let axis = 0; axis < axes; axis++) curvatures[rotor].forward(whitened, 3 * rotor * axes + axis, axes);
    }
    gram.reset(this.damping);
    for (let entry = 0; entry < count; entry++) {
      for (let axis = 0; axis < axes; axis++) wrench[axis] = whitened[entry * axes + axis];
      gram.add(wrench, 1);
    }
    multipliers.fill(0);
    // An unmet demand makes the multipliers huge, and their rounding error with them, so the second pass refines.
    for (let pass = 0; pass < 2; pass++) this.correctStep();
    let gain = 0;
    for (let entry = 0; entry < count; entry++) gain += step[entry] ** 2;
    for (let rotor = 0; rotor < curvatures.length; rotor++) curvatures[rotor].backward(step, 3 * rotor);
    return gain + this.errorCurvature();
  }

  private correctStep(): void {
    const { whitened, step, gram, wrench, multipliers } = this;
    const { axes, count } = this.space;
    for (let axis = 0; axis < axes; axis++) {
      wrench[axis] = this.residual[axis] - this.damping[axis] * multipliers[axis];
      for (let entry = 0; entry < count; entry++) wrench[axis] -= whitened[entry * axes + axis] * step[entry];
    }
    gram.forward(wrench);
    gram.backward(wrench);
    for (let axis = 0; axis < axes; axis++) {
      multipliers[axis] += wrench[axis];
      for (let entry = 0; entry < count; entry++) step[entry] += whitened[entry * axes + axis] * wrench[axis];
    }
  }

  /** Of the wrench's error along `step`. */
  private errorCurvature(): number {
    const { axes, count, matrix } = this.space;
    let curvature = 0;
    for (let axis = 0; axis < axes; axis++) {
      let change = 0;
      for (let entry = 0; entry < count; entry++) change += matrix[entry * axes + axis] * this.step[entry];
      curvature += (change * change) / this.damping[axis];
    }
    return curvature;
  }

  /** The longest of 1, 1/2, 1/4... of the step that stays well inside the constraints and lowers the cost. */
  private stepLength(forces: Float64Array, barrier: number, gain: number): number {
    const { step, slackTerms } = this;
    const terms = this.setSlackTerms(forces);
    let curvature = this.errorCurvature();
    for (let entry = 0; entry < step.length; entry++) curvature += step[entry] ** 2;
    for (let halving = 0, t = this.longestStep; halving < HALVINGS; halving++, t /= 2) {
      let change = t * (0.5 * t * curvature - gain);
      for (let at = 0; at < terms; at += 2) {
        const ratio = 1 + t * (slackTerms[at] + t * slackTerms[at + 1]);
        change += ratio > 0.01 ? barrier * (t * slackTerms[at] - Math.log(ratio)) : Infinity;
      }
      if (change <= -0.1 * t * gain) return t;
    }
    return 0;
  }

  /** Also sets `longestStep`. Returns the number of entries written. */
  private setSlackTerms(forces: Float64Array): number {
    const { balls, cones, step, slackTerms, image } = this;
    let at = 0;
    this.longestStep = 1;
    for (let rotor = 0; rotor < balls.length; rotor++, at += 2) {
      const slack = this.ballSlack(rotor, forces);
      slackTerms[at] = slackTerms[at + 1] = 0;
      for (let k = 0; k < 3; k++) {
        slackTerms[at] -= (2 * image[k] * step[3 * rotor + k]) / slack;
        slackTerms[at + 1] -= step[3 * rotor + k] ** 2 / slack;
      }
    }
    for (const cone of cones) {
      if (!cone.active) continue;
      const slack = this.coneSlack(cone, forces, 0);
      const bend = this.coneSlack(cone, step, 3);
      slackTerms[at++] = (2 * (image[0] * image[3] - image[1] * image[4] - image[2] * image[5])) / slack;
      slackTerms[at++] = bend / slack;
      if (image[3] < 0) this.longestStep = Math.min(this.longestStep, (-0.9 * image[0]) / image[3]);
    }
    return at;
  }
}
