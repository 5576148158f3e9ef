import { firmwareAllocator, px4FrameLaw } from '../../../allocation/index.ts';
import { Px4Loops, type BoardParameters } from '../../../control/index.ts';
import { beforeExpo, leastSeenCommand, px4Column, type Px4Setup } from '../../../firmware/index.ts';
import { range, sum } from '../../../math/index.ts';
import { healthWithout, type Health, type Vehicle } from '../../../vehicle/index.ts';
import type { BoardModel, Mixed } from './board.ts';

/** A torque setpoint that is missed by less than this counts as met. */
const MET = 1e-3;

export class Px4Board implements BoardModel {
  readonly loops: Px4Loops;
  readonly axes = 4;
  health: Health;

  private readonly vehicle: Vehicle;
  private readonly setup: Px4Setup;
  /** For roll, pitch and yaw: the setpoint that PX4 takes each motor's output to meet. */
  private readonly effectiveness: number[][];
  /** For each motor: how long its command has been one at which a dead motor shows [s]. */
  private readonly exposed: Float64Array;
  private readonly missed = new Float64Array(3);
  private allocate: (command: Float64Array) => Mixed;
  /** A motor whose current has gone, and since how long [s]. PX4 handles the first one only. */
  private silent: { motor: number; age: number } | null = null;

  constructor(vehicle: Vehicle, setup: Px4Setup, parameters: BoardParameters) {
    this.vehicle = vehicle;
    this.setup = setup;
    this.loops = new Px4Loops(setup, parameters, vehicle.gravity);
    this.health = healthWithout(vehicle, []);
    this.exposed = new Float64Array(setup.rotors.length);
    const { allocate, rows } = this.allocatorFor(this.health);
    this.allocate = allocate;
    const columns = setup.rotors.map(px4Column);
    this.effectiveness = range(3).map((axis) => {
      const scale = sum(columns.map((column, motor) => column[axis + 1] * rows[motor][axis + 1]));
      return columns.map((column) => (scale > 1e-9 ? column[axis + 1] / scale : 0));
    });
  }

  mix(): Mixed {
    return this.allocate(this.loops.command);
  }

  escCommand(output: number): number {
    return Math.sign(output) * beforeExpo(this.setup.expo, Math.abs(output));
  }

  hear(health: Health, age: number): void {
    const motor = this.setup.motorOrder.findIndex((rotor) => health[rotor] === 0);
    if (motor >= 0) this.silent ??= { motor, age };
  }

  watch({ outputs }: Mixed): string | null {
    this.reportShortfall(outputs);
    const { setup, exposed, silent } = this;
    const { detection, motorOrder } = setup;
    if (!detection || setup.failure === 'ignore' || this.health.includes(0)) return null;
    const period = 1 / this.loops.rateHz;
    for (let motor = 0; motor < exposed.length; motor++) {
      const shows = outputs[motorOrder[motor]] > leastSeenCommand(detection, setup.version, motor);
      exposed[motor] = shows ? exposed[motor] + period : 0;
    }
    if (!silent) return null;
    silent.age += period;
    if (Math.min(silent.age, exposed[silent.motor]) <= detection.delayS) return null;
    this.health = healthWithout(this.vehicle, [motorOrder[silent.motor]]);
    this.allocate = this.allocatorFor(this.health).allocate;
    return 'Detected';
  }

  private reportShortfall(outputs: Float64Array): void {
    const { missed, effectiveness, setup } = this;
    const { command, shortfall } = this.loops;
    for (let axis = 0; axis < 3; axis++) {
      missed[axis] = command[axis + 1];
      for (let motor = 0; motor < outputs.length; motor++)
        missed[axis] -= effectiveness[axis][motor] * outputs[setup.motorOrder[motor]];
    }
    if (setup.tilts.length > 0) missed[2] = Math.abs(command[3]) > 1 ? command[3] : 0;
    const isMet = missed[0] ** 2 + missed[1] ** 2 + missed[2] ** 2 < MET ** 2;
    for (let axis = 0; axis < 3; axis++)
      shortfall[axis] = isMet || Math.abs(missed[axis]) < 1e-7 ? 0 : Math.sign(missed[axis]);
  }

  private allocatorFor(health: Health) {
    const { vehicle, setup } = this;
    const { airmode, failure, slewTime } = setup;
    const known = { health, axes: this.axes, stepTime: 1 / this.loops.rateHz } as const;
    const method = setup.method === 0 ? 'pseudo-inverse' : 'sequential';
    const law = px4FrameLaw(vehicle, setup, known, { method, airmode, failure, slewTime });
    return { rows: law.rows, allocate: firmwareAllocator(vehicle, known, law).allocateNormalised };
  }
}
