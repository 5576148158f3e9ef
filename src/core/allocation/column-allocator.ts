import { cross, dot } from '../math/index.ts';
import { numberOption, type OptionValues, type Warning } from '../common/index.ts';
import { actuatorsOf, authorityOf, type Vehicle } from '../vehicle/index.ts';
import type { Allocation, Allocator, AllocatorDefinition, AllocatorSetup } from './allocator.ts';
import { selectColumns, workingColumns, type ConstantMixer } from '../mixers/index.ts';
import { clip, problemOf, type Problem, type Solve } from './problem.ts';
import { RotorCommands } from './rotor-commands.ts';

export interface Solver {
  solve: Solve;
  reset?: () => void;
  /** One row for each column of the problem. */
  mixer?: ConstantMixer;
}

export interface MethodContext extends AllocatorSetup {
  vehicle: Vehicle;
  options: OptionValues;
}

/** A method that sees only a matrix and limits. */
export interface ColumnMethod extends Omit<AllocatorDefinition, 'prepare' | 'whyNot'> {
  /** Whether it reads the problem's limits afresh on every step, and so can work within rate limits. */
  takesRateLimits?: boolean;
  whyNot?(problem: Problem, context: MethodContext): Warning | null;
  solver(problem: Problem, context: MethodContext): Solver;
}

export const SLEW_TIME = numberOption(
  'slewTime',
  'Slew time',
  's',
  [0, 0, 10],
  'In flight, the least time in which a command may cross its whole range. 0 sets no rate limit.',
);

/** Gives a method what all share: stopped rotors left out, rate limits, and servos turned into columns and back. */
export function columnAllocator(method: ColumnMethod): AllocatorDefinition {
  const { solver, whyNot, takesRateLimits, ...definition } = method;
  return {
    ...definition,
    options: takesRateLimits ? [...definition.options, SLEW_TIME] : definition.options,
    whyNot(vehicle, setup, options) {
      if (!whyNot) return null;
      const authority = authorityOf(vehicle, setup.health, setup.axes);
      const problem = problemOf(selectColumns(authority, workingColumns(authority)));
      return problem.count > 0 ? whyNot(problem, { ...setup, vehicle, options }) : null;
    },
    prepare: (vehicle, setup, options) => new ColumnAllocator(solver, { ...setup, vehicle, options }),
  };
}

class ColumnAllocator implements Allocator {
  readonly mixer?: ConstantMixer;
  private readonly commands: RotorCommands;
  private readonly problem: Problem;
  private readonly solver: Solver;
  private readonly forces: Float64Array;
  private readonly vehicle: Vehicle;
  /** Each column's direction along its rotor's axis, its servo's direction and the side direction. */
  private readonly components: Float64Array;
  /** The most that each force may change in one step [N]; null without rate limits. */
  private readonly greatestChange: Float64Array | null;
  private started = false;

  constructor(solverFor: ColumnMethod['solver'], context: MethodContext) {
    const { vehicle, health, axes, stepTime, options } = context;
    const authority = authorityOf(vehicle, health, axes);
    const working = workingColumns(authority);
    const actuators = actuatorsOf(vehicle);
    this.vehicle = vehicle;
    this.commands = new RotorCommands(vehicle, context);
    this.problem = problemOf(selectColumns(authority, working), this.commands.axisScale);
    this.solver = working.length > 0 ? solverFor(this.problem, context) : { solve: () => 0 };
    this.forces = new Float64Array(working.length);
    this.components = Float64Array.from(
      working.flatMap((column) => {
        const { axis_B, servo } = vehicle.rotors[actuators[column].rotor];
        const basis = servo ? [axis_B, servo.towards_B, cross(axis_B, servo.towards_B)] : [];
        return servo ? basis.map((unit_B) => dot(unit_B, actuators[column].direction_B)) : [1, 0, 0];
      }),
    );
    const share = stepTime && options.slewTime ? stepTime / Number(options.slewTime) : 0;
    const { lower, upper } = this.problem;
    this.greatestChange = share > 0 ? upper.map((most, index) => share * (most - lower[index])) : null;
    const { mixer } = this.solver;
    if (mixer) {
      const places = authority.columns.map((_, column) => working.indexOf(column));
      this.mixer = {
        rows: places.map((place) => mixer.rows[place] ?? new Array<number>(axes).fill(0)),
        offset: places.map((place) => mixer.offset[place] ?? 0),
      };
    }
  }

  allocate(demand: ArrayLike<number>): Allocation {
    const { commands, problem, forces, greatestChange } = this;
    if (greatestChange && this.started) this.narrowLimits(greatestChange);
    this.started = true;
    const iterations = this.solver.solve(commands.begin(demand), forces);
    clip(problem, forces);
    this.setRotors();
    commands.finish(iterations);
    for (let index = 0; index < problem.count; index++) {
      if (forces[index] >= problem.upper[index]) commands.saturated[problem.authority.rotorOf[index]] = 1;
      else if (forces[index] <= problem.lower[index]) commands.saturated[problem.authority.rotorOf[index]] = -1;
    }
    return commands;
  }

  reset(): void {
    this.started = false;
    this.problem.lower.set(this.problem.authority.lower);
    this.problem.upper.set(this.problem.authority.upper);
    this.solver.reset?.();
  }

  private narrowLimits(greatestChange: Float64Array): void {
    const { count, lower, upper, authority } = this.problem;
    for (let index = 0; index < count; index++) {
      lower[index] = Math.max(authority.lower[index], this.forces[index] - greatestChange[index]);
      upper[index] = Math.min(authority.upper[index], this.forces[index] + greatestChange[index]);
    }
  }

  /** What `rotorSettings` does, in place. */
  private setRotors(): void {
    const { forces, components } = this;
    const { thrusts, angles, sideAngles } = this.commands;
    const { rotorOf } = this.problem.authority;
    for (let index = 0; index < forces.length;) {
      const rotor = rotorOf[index];
      const { servo, minThrust } = this.vehicle.rotors[rotor];
      if (servo === null) {
        thrusts[rotor] = forces[index++];
        continue;
      }
      let along = 0;
      let towards = 0;
      let side = 0;
      for (; index < forces.length && rotorOf[index] === rotor; index++) {
        along += forces[index] * components[3 * index];
        towards += forces[index] * components[3 * index + 1];
        side += servo.sideLimit === null ? 0 : forces[index] * components[3 * index + 2];
      }
      const sign = minThrust < 0 && servo.limit < 0.999 * Math.PI && along < 0 ? -1 : 1;
      const across = Math.sqrt(towards * towards + side * side);
      const lean = Math.atan2(across, sign * along + 0);
      thrusts[rotor] = sign * Math.sqrt(along * along + across * across);
      angles[rotor] = across > 0 ? (sign * lean * towards) / across : lean;
      sideAngles[rotor] = across > 0 ? (sign * lean * side) / across : 0;
    }
  }
}
