import { cross } from '../math/index.ts';
import { authorityOf, wrenchColumn, type Rotor, type Vehicle } from '../vehicle/index.ts';
import type { Allocation, AllocatorSetup } from './allocator.ts';
import { axisScaleOf } from '../mixers/index.ts';

/** A demand is shortened to this many times the vehicle's authority, so that no method overflows. */
const GREATEST_DEMAND = 1e3;
/** A rotor this close to a limit, as a share of its range, is saturated. */
const AT_LIMIT = 1e-9;

/**
 * The first and last step of every allocator. `begin` takes the demand; the method writes `thrusts`, and `angles`
 * and `sideAngles` if it steers servos; `finish` enforces the limits and works out what the settings achieve.
 */
export class RotorCommands implements Allocation {
  readonly thrusts: Float64Array;
  readonly angles: Float64Array;
  readonly sideAngles: Float64Array;
  readonly achieved: Float64Array;
  readonly unmet: Float64Array;
  readonly saturated: Int8Array;
  iterations = 0;
  /** Half the sound vehicle's authority on each axis [N or N m]. */
  readonly axisScale: Float64Array;
  private readonly demand: Float64Array;
  private readonly rotors: Rotor[];
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  /** For each rotor, the wrenches of one newton along its axis, its servo's direction and the side direction. */
  private readonly wrenches: Float64Array;

  constructor(vehicle: Vehicle, { health, axes }: AllocatorSetup) {
    const { rotors } = vehicle;
    this.thrusts = new Float64Array(rotors.length);
    this.angles = new Float64Array(rotors.length);
    this.sideAngles = new Float64Array(rotors.length);
    this.achieved = new Float64Array(axes);
    this.unmet = new Float64Array(axes);
    this.saturated = new Int8Array(rotors.length);
    this.axisScale = Float64Array.from(axisScaleOf(authorityOf(vehicle, undefined, axes)));
    this.demand = new Float64Array(axes);
    this.rotors = rotors;
    this.lower = Float64Array.from(rotors, (rotor, index) => (health[index] > 0 ? rotor.minThrust : 0));
    this.upper = Float64Array.from(rotors, (rotor, index) => (health[index] > 0 ? rotor.maxThrust : 0));
    this.wrenches = Float64Array.from(
      rotors.flatMap((rotor, index) => {
        const towards_B = rotor.servo?.towards_B ?? rotor.axis_B;
        return [rotor.axis_B, towards_B, cross(rotor.axis_B, towards_B)]
          .flatMap((direction_B) => wrenchColumn(rotor, direction_B).slice(0, axes))
          .map((entry) => entry * health[index]);
      }),
    );
  }

  /** The demand to work on: finite (a missing or NaN entry counts as 0) and of bounded length. */
  begin(given: ArrayLike<number>): Float64Array {
    const { demand, unmet, axisScale } = this;
    let size = GREATEST_DEMAND;
    for (let axis = 0; axis < demand.length; axis++) {
      const value = axis < given.length ? given[axis] : 0;
      unmet[axis] = Number.isNaN(value) ? 0 : Math.max(-1e290, Math.min(1e290, value));
      size = Math.max(size, Math.abs(unmet[axis]) / axisScale[axis]);
    }
    for (let axis = 0; axis < demand.length; axis++) demand[axis] = unmet[axis] * (GREATEST_DEMAND / size);
    return demand;
  }

  finish(iterations: number): this {
    const { thrusts, achieved, unmet, saturated, lower, upper, wrenches } = this;
    const axes = achieved.length;
    for (let axis = 0; axis < axes; axis++) achieved[axis] = 0;
    for (let rotor = 0; rotor < thrusts.length; rotor++) {
      const thrust = thrusts[rotor] > lower[rotor] ? Math.min(thrusts[rotor], upper[rotor]) : lower[rotor];
      const near = AT_LIMIT * (upper[rotor] - lower[rotor]);
      thrusts[rotor] = thrust;
      saturated[rotor] = thrust > upper[rotor] - near ? 1 : thrust < lower[rotor] + near ? -1 : 0;
      if (this.rotors[rotor].servo !== null) this.addLeaning(rotor);
      else for (let axis = 0; axis < axes; axis++) achieved[axis] += thrust * wrenches[3 * rotor * axes + axis];
    }
    for (let axis = 0; axis < axes; axis++) unmet[axis] -= achieved[axis];
    this.iterations = iterations;
    return this;
  }

  private addLeaning(rotor: number): void {
    const { achieved, wrenches } = this;
    const axes = achieved.length;
    const angle = this.angles[rotor];
    const sideAngle = this.sideAngles[rotor];
    const lean = Math.sqrt(angle * angle + sideAngle * sideAngle);
    const along = this.thrusts[rotor] * Math.cos(lean);
    const across = lean > 0 ? (this.thrusts[rotor] * Math.sin(lean)) / lean : 0;
    for (let axis = 0, at = 3 * rotor * axes; axis < axes; axis++, at++) {
      achieved[axis] +=
        along * wrenches[at] + across * (angle * wrenches[at + axes] + sideAngle * wrenches[at + 2 * axes]);
    }
  }
}
