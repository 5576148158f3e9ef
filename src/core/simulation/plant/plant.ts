import { MID_CHARGE, throttleFor, usesBattery } from '../../propulsion/index.ts';
import { airframeDrag, rotorDragFactors, type Vehicle } from '../../vehicle/index.ts';
import { toBody, toWorld } from '../../math/index.ts';
import { PowerBus } from './power-bus.ts';
import { RigidBody } from './rigid-body.ts';
import { RotorUnit } from './rotor-unit.ts';
import type { RotorOrders } from '../autopilots/autopilot.ts';

export interface PlantOptions {
  /** The battery's state of charge at the start, from 0 to 1. */
  charge?: number;
  /** Scales all drag; 0 for none. */
  dragFactor?: number;
}

/** The vehicle as it really is: rigid body, rotors, servos, battery and air. */
export class Plant {
  readonly body: RigidBody;
  readonly units: readonly RotorUnit[];
  /** Null when no propulsor is electric. */
  readonly bus: PowerBus | null;
  /** The air's velocity [m/s], and a torque from outside [N m]. */
  readonly wind_W = new Float64Array(3);
  readonly moment_W = new Float64Array(3);

  /** Drag over airspeed squared, along each body axis [kg/m]. */
  private readonly bodyDrag = new Float64Array(3);
  private readonly dragFactor: number;
  private readonly air_W = new Float64Array(3);
  private readonly air_B = new Float64Array(3);
  private readonly before_W = new Float64Array(3);
  /** Over the last step. It carries the airspeed on to the middle of the next. */
  private readonly acceleration_W = new Float64Array(3);

  constructor(vehicle: Vehicle, { charge = MID_CHARGE, dragFactor = 1 }: PlantOptions = {}) {
    const { powertrain } = vehicle;
    this.body = new RigidBody(vehicle.mass, vehicle.inertia_B, vehicle.gravity);
    this.units = vehicle.rotors.map((rotor, index) => new RotorUnit(rotor, powertrain.drives[index]));
    const battery = usesBattery(powertrain) ? powertrain.battery : null;
    this.bus = battery && new PowerBus(battery, powertrain, this.units, charge);
    this.dragFactor = dragFactor;
    this.reload(vehicle);
  }

  /** Takes mass, inertia, centre of mass and drag from `vehicle`, which has the same rotors. */
  reload(vehicle: Vehicle): void {
    this.body.setMass(vehicle.mass, vehicle.inertia_B);
    rotorDragFactors(vehicle).forEach((factor, index) => {
      this.units[index].position_B.set(vehicle.rotors[index].position_B);
      this.units[index].dragFactor = this.dragFactor * factor;
    });
    const { front, top } = airframeDrag(vehicle);
    this.bodyDrag.set([front, front, top].map((area) => 0.5 * this.dragFactor * vehicle.air.density * area));
  }

  /** Each ESC is given the voltage that settles at its thrust: the autopilot knows the thrust curve and the sag. */
  command({ thrusts, angles, sideAngles }: RotorOrders): void {
    for (let index = 0; index < this.units.length; index++) {
      const unit = this.units[index];
      unit.effort = throttleFor(unit.drive, thrusts[index], 1);
      unit.wantedAngle = angles[index];
      unit.wantedSideAngle = sideAngles[index];
    }
  }

  /** As if `orders` had stood for ever. */
  settle(orders: RotorOrders): void {
    this.command(orders);
    this.units.forEach((unit, index) => unit.settle(orders.thrusts[index]));
    this.bus?.solve();
  }

  /** Advances the rotors alone by `step` [s], and leaves their mean loads over it in `body`. */
  advanceRotors(step: number): void {
    const { body, units, bus } = this;
    for (let k = 0; k < 3; k++) body.force_B[k] = body.momentum_B[k] = 0;
    toBody(body.state.attitude, this.moment_W, body.torque_B);
    bus?.solve();
    const voltage = bus ? bus.voltage : 0;
    for (let index = 0; index < units.length; index++) {
      units[index].advance(voltage, step, this.air_B, body);
    }
    bus?.drain(step);
  }

  advance(step: number): void {
    const { body, air_W, air_B, before_W, acceleration_W } = this;
    const { velocity_W } = body.state;
    for (let k = 0; k < 3; k++) {
      before_W[k] = velocity_W[k];
      air_W[k] = velocity_W[k] + 0.5 * step * acceleration_W[k] - this.wind_W[k];
    }
    const airspeed = Math.sqrt(air_W[0] * air_W[0] + air_W[1] * air_W[1] + air_W[2] * air_W[2]);
    toBody(body.state.attitude, air_W, air_B);
    for (let k = 0; k < 3; k++) body.force_W[k] = -this.bodyDrag[k] * airspeed * air_B[k];
    toWorld(body.state.attitude, body.force_W, body.force_W);
    this.advanceRotors(step);
    body.advance(step);
    for (let k = 0; k < 3; k++) acceleration_W[k] = (velocity_W[k] - before_W[k]) / step;
  }
}
