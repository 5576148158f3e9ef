import { clip, residualOf, type Problem } from '../problem.ts';
import { DampedGram } from './damped-gram.ts';

/** A residual below this share of an axis is the damping's doing, not a limit's. */
const ATTAINED = 1e-4;
/** A change of demand between steps, as a share of an axis, after which the last answer is no use. */
const JUMP = 0.2;

/**
 * Minimises Σ (u - preferred)² / share + Σ (B u - v)² / damping within the limits, by a primal active-set method
 * (Härkegård 2002) whose steps are solved in the space of the axes. It starts from the last step's answer and keeps
 * its factorisation while the same actuators stay on their limits, which is nearly always in flight.
 */
export class ActiveSet {
  readonly preferred: Float64Array;
  /** At the optimum, an actuator off its limits is at preferred + share · (its column · these). */
  readonly multipliers: Float64Array;
  /** The iterate; after `solve`, the optimum before the damping's error is taken out. */
  readonly current: Float64Array;
  private readonly gram: DampedGram;
  private readonly shares: Float64Array;
  private readonly problem: Problem;
  /** -1 or 1 where held at the lower or upper limit. */
  private readonly held: Int8Array;
  private readonly target: Float64Array;
  private readonly residual: Float64Array;
  private readonly lastDemand: Float64Array;
  private stale = true;
  private wasBlockedAtOnce = false;

  constructor(problem: Problem, shares: ArrayLike<number>, damping: ArrayLike<number>) {
    this.problem = problem;
    this.preferred = new Float64Array(problem.count);
    this.shares = Float64Array.from(shares);
    this.gram = new DampedGram(problem, damping);
    this.held = new Int8Array(problem.count);
    this.current = new Float64Array(problem.count);
    this.target = new Float64Array(problem.count);
    this.residual = new Float64Array(problem.axes);
    this.lastDemand = new Float64Array(problem.axes);
    this.multipliers = new Float64Array(problem.axes);
    this.reset();
  }

  reset(): void {
    const { count, lower, upper } = this.problem;
    for (let index = 0; index < count; index++) {
      this.held[index] = lower[index] < upper[index] ? 0 : -1;
      this.current[index] = (lower[index] + upper[index]) / 2;
    }
    for (let axis = 0; axis < this.lastDemand.length; axis++) this.lastDemand[axis] = Infinity;
    this.stale = true;
  }

  solve(demand: Float64Array, forces: Float64Array): number {
    const { problem, held, current } = this;
    const { count, lower, upper } = problem;
    for (let index = 0; index < count; index++) {
      if (held[index] !== 0) current[index] = held[index] > 0 ? upper[index] : lower[index];
    }
    clip(problem, current);
    let iterations = 0;
    if (this.hasJumped(demand)) iterations = this.startAfresh(demand);
    else this.aim(demand);
    let released = -1;
    // The cost falls with every release, so no set recurs; the cap only guards against rounding.
    while (iterations++ < 10 * count) {
      const blocker = this.advance();
      if (blocker >= 0) {
        // An actuator that goes straight back to its limit was released on rounding error alone.
        if (blocker === released && this.wasBlockedAtOnce) break;
        released = -1;
      } else if ((released = this.release()) < 0) break;
      this.aim(demand);
    }
    for (let index = 0; index < count; index++) forces[index] = current[index];
    this.removeDampingError(demand, forces);
    return iterations;
  }

  private hasJumped(demand: Float64Array): boolean {
    const { lastDemand } = this;
    let jumped = false;
    for (let axis = 0; axis < lastDemand.length; axis++) {
      jumped ||= Math.abs(demand[axis] - lastDemand[axis]) > JUMP * this.problem.axisScale[axis];
      lastDemand[axis] = demand[axis];
    }
    return jumped;
  }

  /** After a jump the old set is a poor guess. Holding all who pass a limit at once gets nearer in fewer steps. */
  private startAfresh(demand: Float64Array): number {
    const { held, current, target } = this;
    const { count, lower, upper } = this.problem;
    for (let index = 0; index < count; index++) {
      if (held[index] === 0 || lower[index] === upper[index]) continue;
      held[index] = 0;
      this.stale = true;
    }
    for (let passes = 0; ; passes++) {
      this.aim(demand);
      for (let index = 0; index < count; index++) {
        current[index] = Math.max(lower[index], Math.min(upper[index], target[index]));
        if (current[index] === target[index]) continue;
        held[index] = target[index] > upper[index] ? 1 : -1;
        this.stale = true;
      }
      if (!this.stale) return passes;
    }
  }

  /** Sets `target` to the optimum with the held actuators where they are and the others unlimited. */
  private aim(demand: Float64Array): void {
    const { gram, held, target, multipliers } = this;
    const { axes, count } = this.problem;
    if (this.stale) {
      for (let index = 0; index < count; index++) gram.shares[index] = held[index] === 0 ? this.shares[index] : 0;
      gram.factor();
      this.stale = false;
    }
    for (let index = 0; index < count; index++) {
      target[index] = held[index] === 0 ? this.preferred[index] : this.current[index];
    }
    gram.fit(demand, target);
    for (let axis = 0; axis < axes; axis++) multipliers[axis] = gram.multipliers[axis];
  }

  /** Moves towards `target` as far as the first limit, and holds that actuator. Returns it, or -1 on arrival. */
  private advance(): number {
    const { held, current, target } = this;
    const { count, lower, upper } = this.problem;
    let fraction = 1;
    let blocker = -1;
    for (let index = 0; index < count; index++) {
      if (target[index] <= upper[index] && target[index] >= lower[index]) continue;
      const limit = target[index] > upper[index] ? upper[index] : lower[index];
      const reach = (limit - current[index]) / (target[index] - current[index]);
      if (reach <= fraction) {
        fraction = reach;
        blocker = index;
      }
    }
    for (let index = 0; index < count; index++) {
      const moved = current[index] + fraction * (target[index] - current[index]);
      current[index] = Math.max(lower[index], Math.min(upper[index], moved));
    }
    if (blocker < 0) return -1;
    held[blocker] = target[blocker] > upper[blocker] ? 1 : -1;
    current[blocker] = held[blocker] > 0 ? upper[blocker] : lower[blocker];
    this.wasBlockedAtOnce = fraction <= 0;
    this.stale = true;
    return blocker;
  }

  /** Frees the held actuator that pulls hardest away from its limit. Returns it, or -1 at the optimum. */
  private release(): number {
    const { held, current, multipliers } = this;
    const { axes, count, matrix, lower, upper } = this.problem;
    let hardest = 1e-10;
    let chosen = -1;
    for (let index = 0; index < count; index++) {
      if (held[index] === 0 || lower[index] === upper[index]) continue;
      let pull = 0;
      for (let axis = 0; axis < axes; axis++) pull += matrix[index * axes + axis] * multipliers[axis];
      const wanted = this.preferred[index] + this.shares[index] * pull;
      const inwards = (held[index] * (current[index] - wanted)) / (upper[index] - lower[index]);
      if (inwards > hardest) {
        hardest = inwards;
        chosen = index;
      }
    }
    if (chosen >= 0) {
      held[chosen] = 0;
      this.stale = true;
    }
    return chosen;
  }

  /** Damping leaves an attainable demand short by its own order; one more correction squares that error. */
  private removeDampingError(demand: Float64Array, forces: Float64Array): void {
    const { problem, residual } = this;
    if (this.stale) return;
    residualOf(problem, demand, forces, residual);
    for (let axis = 0; axis < problem.axes; axis++) {
      if (Math.abs(residual[axis]) > ATTAINED * problem.axisScale[axis]) return;
    }
    this.gram.correct(residual, forces);
    for (let index = 0; index < problem.count; index++) {
      if (forces[index] >= problem.lower[index] && forces[index] <= problem.upper[index]) continue;
      for (let other = 0; other < problem.count; other++) forces[other] = this.current[other];
      return;
    }
  }
}
