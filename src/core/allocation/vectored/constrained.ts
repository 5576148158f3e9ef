import { clamp, multiply, range, sum } from '../../math/index.ts';
import type { OptionValues } from '../../common/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { Allocation, Allocator, AllocatorDefinition, AllocatorSetup } from '../allocator.ts';
import { dampingFor } from '../kernels/damped-gram.ts';
import { residualOf, type Problem } from '../problem.ts';
import { RotorCommands } from '../rotor-commands.ts';
import { AXIS_WEIGHTS, axisWeights } from '../standard/wls.ts';
import { FreeForces } from './closed-form.ts';
import { ConeSolver, type Ball } from './cone-solver.ts';
import { finishVectored, forceSpace, pointRotors, whyNotVectored } from './force-space.ts';
import { ServoWindow } from './servo-window.ts';
import { LEAST_THRUST, smoothingFor } from './smoothing.ts';

const YAW = 3;
/** The barrier method stops short of a limit. A thrust within this share of its range from one is put on it. */
const ON_LIMIT = 1e-6;
/** An error below this share of an axis is rounding. */
const MET = 1e-4;

/**
 * Problem 38 of Mukwege, Nguyen and Garone: the least error and then the least effort, with every force within its
 * rotor's thrust, its servo's stops and the cone that the servo can reach in one step. Where the paper pulls towards the
 * rest pose by a term with two tuned weights, effort here is measured from the smoothing forces. That needs no tuning,
 * and gives exactly the smoothed answer while no limit is in the way.
 */
class ConstrainedAllocator implements Allocator {
  private readonly vehicle: Vehicle;
  private readonly setup: AllocatorSetup;
  private readonly commands: RotorCommands;
  private readonly space: Problem;
  private readonly free: FreeForces;
  private readonly balls: Ball[];
  private readonly windows: ServoWindow[];
  private readonly solver: ConeSolver;
  private readonly forces: Float64Array;
  private readonly pull: Float64Array;
  private readonly bounded: Float64Array;
  private readonly limited: Uint8Array;
  private readonly greatestDemand: Float64Array;

  constructor(vehicle: Vehicle, setup: AllocatorSetup, options: OptionValues) {
    const { rotors } = vehicle;
    this.vehicle = vehicle;
    this.setup = setup;
    this.commands = new RotorCommands(vehicle, setup);
    this.space = forceSpace(vehicle, setup, this.commands.axisScale);
    this.free = new FreeForces(this.space, smoothingFor(vehicle, setup, options));
    this.balls = rotors.map(({ servo, minThrust, maxThrust }) =>
      servo
        ? { centre: 0, radius: maxThrust }
        : { centre: (minThrust + maxThrust) / 2, radius: (maxThrust - minThrust) / 2 },
    );
    this.windows = rotors.flatMap(({ servo }, rotor) =>
      servo && setup.health[rotor] > 0 ? new ServoWindow(rotor, servo) : [],
    );
    const cones = this.windows.flatMap(({ reach, stops }) => [reach, stops]);
    this.solver = new ConeSolver(this.space, dampingFor(this.space, axisWeights(options)), this.balls, cones);
    this.forces = new Float64Array(this.space.count);
    this.pull = new Float64Array(this.space.count);
    this.bounded = new Float64Array(setup.axes);
    this.limited = new Uint8Array(rotors.length);
    const { columns } = this.space.authority;
    const mostOn = (axis: number): number =>
      sum(rotors.map(({ maxThrust }, i) => maxThrust * Math.hypot(...range(3).map((k) => columns[3 * i + k][axis]))));
    this.greatestDemand = this.bounded.map((_, axis) => (axis < YAW ? Infinity : mostOn(axis)));
  }

  allocate(given: ArrayLike<number>): Allocation {
    const { vehicle, commands, windows, limited } = this;
    const demand = commands.begin(given);
    pointRotors(vehicle, this.free.solve(demand), commands, limited);
    const iterations =
      this.isWithinLimits() && this.meets(demand, this.free.forces) ? 1 : this.solveWithinLimits(demand);
    for (const window of windows) {
      const { rotor } = window;
      window.turnTowards(commands.angles[rotor], commands.sideAngles[rotor]);
      commands.angles[rotor] = window.angle;
      commands.sideAngles[rotor] = window.sideAngle;
      window.travel = window.servo.maxRate * (this.setup.stepTime ?? Infinity);
    }
    return finishVectored(commands, limited, iterations);
  }

  reset(): void {
    for (const window of this.windows) window.travel = Infinity;
  }

  private isWithinLimits(): boolean {
    const { thrusts, angles, sideAngles } = this.commands;
    for (let rotor = 0; rotor < thrusts.length; rotor++) {
      const { servo, minThrust, maxThrust } = this.vehicle.rotors[rotor];
      if (this.limited[rotor] || thrusts[rotor] > maxThrust || thrusts[rotor] < (servo ? 0 : minThrust)) return false;
    }
    for (const window of this.windows) {
      if (window.distanceTo(angles[window.rotor], sideAngles[window.rotor]) > window.travel) return false;
    }
    return true;
  }

  private meets(demand: Float64Array, forces: Float64Array): boolean {
    residualOf(this.space, demand, forces, this.bounded);
    for (let axis = 0; axis < demand.length; axis++) {
      if (Math.abs(this.bounded[axis]) > MET * this.space.axisScale[axis]) return false;
    }
    return true;
  }

  private solveWithinLimits(demand: Float64Array): number {
    const { vehicle, commands, balls, windows, forces, bounded, limited } = this;
    forces.fill(0);
    for (let rotor = 0; rotor < balls.length; rotor++) forces[3 * rotor] = balls[rotor].centre;
    for (const window of windows) window.open(balls[window.rotor].radius / 2, forces);
    // A wound-up demand on a minor axis would outweigh the others by its sheer size.
    for (let axis = 0; axis < demand.length; axis++) {
      bounded[axis] = clamp(demand[axis], -this.greatestDemand[axis], this.greatestDemand[axis]);
    }
    const iterations = this.solver.solve(bounded, this.free.added, forces);
    this.steerIdleServos();
    pointRotors(vehicle, forces, commands, limited);
    this.markLimits(demand);
    return iterations;
  }

  /** A rotor with no thrust has no direction. Its servo turns to where thrust would help, or it could stay idle for good. */
  private steerIdleServos(): void {
    const { forces, pull, balls } = this;
    multiply(this.space.matrix, this.solver.multipliers, pull);
    for (const { rotor, travel } of this.windows) {
      const at = 3 * rotor;
      const thrust = Math.hypot(forces[at], forces[at + 1], forces[at + 2]);
      if (travel === Infinity || thrust > ON_LIMIT * balls[rotor].radius) continue;
      for (let entry = at; entry < at + 3; entry++) pull[entry] += this.free.added[entry];
      const size = Math.hypot(pull[at], pull[at + 1], pull[at + 2]);
      if (size > 0) for (let entry = at; entry < at + 3; entry++) forces[entry] = (thrust * pull[entry]) / size;
    }
  }

  /** A servo counts as limited whenever the demand is not met, since it would otherwise have turned further. */
  private markLimits(demand: Float64Array): void {
    const { limited, balls } = this;
    const { thrusts } = this.commands;
    const fallsShort = !this.meets(demand, this.forces);
    for (let rotor = 0; rotor < thrusts.length; rotor++) {
      const { servo, minThrust, maxThrust } = this.vehicle.rotors[rotor];
      const near = ON_LIMIT * balls[rotor].radius;
      if (servo !== null && thrusts[rotor] < near) thrusts[rotor] = 0;
      else if (thrusts[rotor] < minThrust + near) thrusts[rotor] = minThrust;
      else if (thrusts[rotor] > maxThrust - near) thrusts[rotor] = maxThrust;
      limited[rotor] = servo !== null && fallsShort ? 1 : 0;
    }
  }
}

export const vectoredConstrained: AllocatorDefinition = {
  id: 'vectored-constrained',
  name: 'Vectored, constrained',
  family: 'vectored',
  summary:
    'Smoothed, and within every thrust, end stop and servo speed; beyond them it gives up yaw first, then thrust.',
  exact: true,
  options: [LEAST_THRUST, ...AXIS_WEIGHTS],
  whyNot: whyNotVectored,
  prepare: (vehicle, setup, options) => new ConstrainedAllocator(vehicle, setup, options),
};
