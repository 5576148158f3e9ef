import { cross } from '../../math/index.ts';
import {
  steadyRotor,
  stepRotor,
  throttleOfEffort,
  thrustResponse,
  type Drive,
  type RotorState,
} from '../../propulsion/index.ts';
import type { Rotor } from '../../vehicle/index.ts';

import type { RigidBody } from './rigid-body.ts';
import { ServoMotion } from './servo.ts';
import { emptyLoads, loadsAtSpeed, thrustAt, torqueAt } from '../../aero/index.ts';

/** One rotor with its motor and any servo, and the loads that it puts on the airframe. */
export class RotorUnit {
  readonly drive: Drive;
  readonly servo: ServoMotion | null;
  readonly position_B: Float64Array;
  motor: RotorState;
  /** The share of its thrust, torque and angular momentum that reaches the airframe. */
  health = 1;
  /** One of `rotorDragFactors`. */
  dragFactor = 0;
  /** What the ESC is to put out [V]; on an ideal propulsor, the share of its greatest thrust. */
  effort = 0;
  wantedAngle = 0;
  wantedSideAngle = 0;

  private readonly direction_B: Float64Array;
  private readonly before_B = new Float64Array(3);
  /** The rotor's axis, and the two directions that its servo leans it towards. */
  private readonly frame_B: Float64Array;
  /** 1 where the spin vector lies along the thrust. */
  private readonly sense: number;
  private readonly inertia: number;
  private readonly lag: number;
  private readonly loads = emptyLoads();
  private weightedStep = 0;
  private endWeight = 0.5;

  constructor(rotor: Rotor, drive: Drive) {
    const towards_B = rotor.servo?.towards_B ?? rotor.axis_B;
    this.drive = drive;
    this.servo = rotor.servo && new ServoMotion(rotor.servo);
    this.position_B = Float64Array.from(rotor.position_B);
    this.motor = steadyRotor(drive, 0);
    this.direction_B = Float64Array.from(rotor.axis_B);
    this.frame_B = Float64Array.from([rotor.axis_B, towards_B, cross(rotor.axis_B, towards_B)].flat());
    this.sense = rotor.spin === 'ccw' ? 1 : -1;
    this.inertia = drive.inertia;
    this.lag = thrustResponse(drive, drive.maxThrust / 2).timeConstant;
  }

  /** Puts the rotor at `thrust` [N] and the servo at its wanted angles, at once. */
  settle(thrust: number): void {
    this.motor = steadyRotor(this.drive, thrust);
    if (!this.servo) return;
    this.moveServo(this.servo, Infinity);
    this.servo.clearPeaks();
  }

  /**
   * Advances by `step` [s], and adds the mean loads over it to `body`. `air_B` is the velocity of the centre of mass
   * through the air.
   */
  advance(busVoltage: number, step: number, air_B: Float64Array, body: RigidBody): void {
    const { motor, health, before_B, direction_B, position_B } = this;
    if (health === 0) return;
    for (let k = 0; k < 3; k++) before_B[k] = direction_B[k];
    if (this.servo) this.moveServo(this.servo, step);
    const { rate_B } = body.state;
    const u = air_B[0] + rate_B[1] * position_B[2] - rate_B[2] * position_B[1];
    const v = air_B[1] + rate_B[2] * position_B[0] - rate_B[0] * position_B[2];
    const w = air_B[2] + rate_B[0] * position_B[1] - rate_B[1] * position_B[0];
    const x = 0.5 * (before_B[0] + direction_B[0]);
    const y = 0.5 * (before_B[1] + direction_B[1]);
    const z = 0.5 * (before_B[2] + direction_B[2]);
    const ahead = u * x + v * y + w * z;
    this.meetAir(ahead, u * u + v * v + w * w);
    const { thrust, torque, speed } = motor;
    stepRotor(this.drive, motor, throttleOfEffort(this.drive, this.effort, busVoltage), busVoltage, step);

    if (step !== this.weightedStep) this.weighEnds(step);
    const meanThrust = health * (thrust + this.endWeight * (motor.thrust - thrust));
    const reaction = -this.sense * health * (torque + this.endWeight * (motor.torque - torque));
    const spin = this.sense * health * this.inertia;
    const { force_B, torque_B, momentum_B } = body;
    const drag = this.dragFactor * Math.sqrt(Math.abs(meanThrust));
    const axial = meanThrust + drag * ahead;
    const fx = axial * x - drag * u;
    const fy = axial * y - drag * v;
    const fz = axial * z - drag * w;
    force_B[0] += fx;
    force_B[1] += fy;
    force_B[2] += fz;
    torque_B[0] += position_B[1] * fz - position_B[2] * fy + reaction * x;
    torque_B[1] += position_B[2] * fx - position_B[0] * fz + reaction * y;
    torque_B[2] += position_B[0] * fy - position_B[1] * fx + reaction * z;
    // Whatever angular momentum the rotor gains, by its motor or by its servo, the airframe loses.
    for (let k = 0; k < 3; k++) {
      const before = spin * speed * before_B[k];
      const after = spin * motor.speed * direction_B[k];
      torque_B[k] -= (after - before) / step;
      momentum_B[k] += 0.5 * (before + after);
    }
  }

  /** The hub moves `ahead` along the thrust [m/s], at an airspeed whose square is given. An ideal propulsor feels nothing. */
  private meetAir(ahead: number, airspeedSquared: number): void {
    const { motor, loads } = this;
    const { model } = this.drive;
    if (!model) return;
    const speed = Math.abs(motor.speed);
    const edgewise = Math.sqrt(Math.max(0, airspeedSquared - ahead * ahead));
    loadsAtSpeed(model, speed, motor.speed < 0 ? -ahead : ahead, edgewise, loads);
    motor.thrust = loads.thrust * (motor.speed < 0 ? -this.drive.reverseThrustRatio : 1);
    motor.airThrust = loads.thrust - thrustAt(model, speed);
    motor.airTorque = loads.torque - torqueAt(model, speed);
  }

  /** The mean of an exponential approach, as a blend of its two ends: a half for a slow one, and 1 for an instant one. */
  private weighEnds(step: number): void {
    const lags = step / this.lag;
    this.endWeight = lags < 1e-4 ? 0.5 : -1 / Math.expm1(-lags) - 1 / lags;
    this.weightedStep = step;
  }

  /** `thrustDirection`, without its garbage. */
  private moveServo(servo: ServoMotion, step: number): void {
    servo.advance(this.wantedAngle, this.wantedSideAngle, step);
    const { angle, sideAngle } = servo;
    const lean = Math.sqrt(angle * angle + sideAngle * sideAngle);
    const along = Math.cos(lean);
    const across = lean > 0 ? Math.sin(lean) / lean : 0;
    const { frame_B } = this;
    for (let k = 0; k < 3; k++) {
      this.direction_B[k] = along * frame_B[k] + across * (angle * frame_B[3 + k] + sideAngle * frame_B[6 + k]);
    }
  }
}
