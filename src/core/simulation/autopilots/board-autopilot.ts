import { DEFAULT_TIMING, type FlightState, type LoopTiming, type Reference } from '../../control/index.ts';
import { composeRotations, identityQuaternion, leanTowards, turnAbout } from '../../math/index.ts';
import { MID_CHARGE, openCircuitVoltage } from '../../propulsion/index.ts';
import type { Health, Vehicle } from '../../vehicle/index.ts';
import type { Trace } from '../results/trace.ts';
import type { Autopilot, AutopilotStatus, RotorOrders, StandingStart } from './autopilot.ts';
import { ArdupilotBoard } from './boards/ardupilot-board.ts';
import type { BoardModel, LoadedBoard, Mixed } from './boards/board.ts';
import { hoverStart } from './boards/hover-start.ts';
import { Px4Board } from './boards/px4-board.ts';
import { hoverAxis } from './settled-orders.ts';

/** Of the thrust that is asked for. */
const LIFT_SHORTFALL = 1e-3;

/** A firmware, as an export sets it up: its own loops, filters, mixer, thrust curve and failure handling. */
export class BoardAutopilot implements Autopilot {
  readonly timing: LoopTiming;
  readonly status: AutopilotStatus;
  readonly marks: Trace['marks'] = [];

  private readonly vehicle: Vehicle;
  private readonly board: BoardModel;
  private readonly startingCharge: number;
  private readonly orders: Required<RotorOrders>;
  private samples = 0;

  constructor(vehicle: Vehicle, { setup, parameters, delay }: LoadedBoard, charge = MID_CHARGE) {
    this.vehicle = vehicle;
    this.startingCharge = charge;
    this.board =
      setup.firmware === 'px4'
        ? new Px4Board(vehicle, setup, parameters)
        : new ArdupilotBoard(vehicle, setup, parameters);
    const { loops, health, axes } = this.board;
    this.timing = { ...DEFAULT_TIMING, rateHz: loops.rateHz, delay };
    const [thrusts, angles, sideAngles, commands] = [0, 1, 2, 3].map(() => new Float64Array(health.length));
    this.orders = { thrusts, angles, sideAngles, commands };
    const atRest = {
      demand: new Float64Array(6),
      unmet: new Float64Array(6),
      isSaturated: false,
      isShortOfLift: false,
    };
    this.status = { attitude: loops.attitude, ...atRest, health, axes };
  }

  start({ heading }: Reference): StandingStart {
    const { vehicle, board, startingCharge } = this;
    const ordersNow = (): RotorOrders => (this.mix(startingCharge), this.orders);
    const orders = hoverStart(vehicle, board, ordersNow, startingCharge);
    const [attitude, lean] = [identityQuaternion(), identityQuaternion()];
    leanTowards(hoverAxis(vehicle, orders), lean);
    for (let k = 1; k < 4; k++) lean[k] *= -1;
    turnAbout(attitude, 2, heading);
    composeRotations(attitude, lean, attitude);
    board.loops.trim(attitude);
    return { orders, attitude };
  }

  update(readings: FlightState, reference: Reference, batteryCharge = this.startingCharge): RotorOrders {
    const { board, status } = this;
    board.loops.update(readings, reference);
    const mixed = this.mix(batteryCharge);
    const { achieved, unmet, saturated } = mixed;
    for (let axis = 0; axis < unmet.length; axis++) status.demand[axis] = achieved[axis] + unmet[axis];
    status.unmet = unmet;
    status.isSaturated = false;
    for (let rotor = 0; rotor < saturated.length; rotor++)
      status.isSaturated ||= saturated[rotor] !== 0 && status.health[rotor] > 0;
    status.isShortOfLift =
      status.isSaturated && (unmet[0] > LIFT_SHORTFALL * status.demand[0] || board.loops.command[0] > 0.999);

    const label = board.watch(mixed, readings);
    if (label && this.marks.length === 0) this.marks.push({ time: this.samples / this.timing.rateHz, label });
    status.health = board.health;
    this.samples++;
    return this.orders;
  }

  notify(health: Health, age: number): null {
    this.board.hear?.(health, age);
    return null;
  }

  private mix(charge: number): Mixed {
    const { board, orders } = this;
    const { battery, drives } = this.vehicle.powertrain;
    const mixed = board.mix(battery && drives[0].model ? openCircuitVoltage(battery, charge) : undefined);
    for (let rotor = 0; rotor < drives.length; rotor++) {
      orders.thrusts[rotor] = mixed.thrusts[rotor];
      orders.angles[rotor] = mixed.angles[rotor];
      orders.commands[rotor] = board.escCommand(mixed.outputs[rotor]);
    }
    return mixed;
  }
}
