import { ardupilotFrameLaw, firmwareAllocator } from '../../../allocation/index.ts';
import { ArdupilotLoops, LARGE_TILT_ERROR, type BoardParameters, type FlightState } from '../../../control/index.ts';
import {
  afterExpo,
  beforeExpo,
  densityRatio,
  type ArdupilotSetup,
  type ArdupilotState,
} from '../../../firmware/index.ts';
import { clamp, radians, tiltOf } from '../../../math/index.ts';
import { healthWithout, type Health, type Vehicle } from '../../../vehicle/index.ts';
import type { BoardModel, Mixed } from './board.ts';

// From Copter's thrust_loss_check and AP_MotorsMatrix's check_for_failed_motor.
const THRUST_LOSS = { time: 1, mostTilt: radians(15), leastThrottle: 0.25, highThrottle: 0.9 };
/** The busiest motor's output over the mean, after a filter of `lag` [s]. */
const BALANCE = { lost: 1.5, regained: 1.25, leastMotors: 6, lag: 0.5 };
/** `MOT_SPOOL_TIME`'s default [s]. */
const SPOOL_TIME = 0.5;

/** ArduPilot is never told of a dead motor. It can only stop sparing the one that it asks the most of. */
export class ArdupilotBoard implements BoardModel {
  readonly loops: ArdupilotLoops;
  readonly axes: 4 | 6;
  readonly health: Health;

  private readonly setup: ArdupilotSetup;
  /** What its barometer makes of the air. */
  private readonly density: number;
  private readonly state: ArdupilotState;
  private readonly allocate: (command: Float64Array) => Mixed;
  private readonly compensated = new Float64Array(6);
  private readonly smoothOutputs: Float64Array;
  private readonly reverses: boolean;
  /** The battery's voltage, and the thrust that is left at it, as shares of those when full. */
  private voltage = 1;
  private lift = 1;
  private sinkingFor = 0;
  private isBoosted = false;
  private isBalanced = true;

  constructor(vehicle: Vehicle, setup: ArdupilotSetup, parameters: BoardParameters) {
    const { frame } = setup;
    const yawHeadroom = setup.yawHeadroom / 1000;
    this.setup = setup;
    this.loops = new ArdupilotLoops(setup, parameters, vehicle.gravity);
    this.axes = frame.kind === 'six-axis' ? 6 : 4;
    this.health = healthWithout(vehicle, []);
    this.density = densityRatio(vehicle);
    this.reverses = frame.kind === 'six-axis' && frame.reversible.every(Boolean);
    this.state = { yawHeadroom, averageThrottle: 0, boost: 0, lostMotor: -1, isLimited: this.loops.isLimited };
    this.smoothOutputs = new Float64Array(setup.motorOrder.length).fill(setup.hoverThrottle);
    const law = ardupilotFrameLaw(vehicle, setup, this.state, yawHeadroom);
    this.allocate = firmwareAllocator(vehicle, { health: this.health, axes: this.axes }, law).allocateNormalised;
  }

  mix(restingVoltage: number | undefined): Mixed {
    const { compensated, loops } = this;
    const { battery, expo } = this.setup;
    if (battery && restingVoltage !== undefined) {
      this.voltage =
        clamp(restingVoltage, Math.max(battery.emptyV, 0.6 * battery.fullV), battery.fullV) / battery.fullV;
      this.lift = afterExpo(expo, this.voltage);
    }
    const gain = 1 / (this.lift * this.density);
    for (let axis = 0; axis < 6; axis++) compensated[axis] = gain * loops.command[axis];
    this.state.averageThrottle = gain * loops.averageThrottle;
    return this.allocate(compensated);
  }

  escCommand(output: number): number {
    const { expo, spinRange } = this.setup;
    const share = Math.min(1, beforeExpo(expo, this.lift * Math.abs(output)) / this.voltage);
    if (this.reverses) return Math.sign(output) * spinRange[1] * share;
    return spinRange[0] + (spinRange[1] - spinRange[0]) * share;
  }

  watch({ outputs, saturated }: Mixed, { velocity_W }: FlightState): string | null {
    const { loops, state } = this;
    if (this.setup.frame.kind !== 'matrix') {
      loops.isLimited.fill(saturated.includes(1) || saturated.includes(-1));
      return null;
    }
    const period = 1 / loops.rateHz;
    this.weighMotors(outputs, period);
    state.boost = clamp(state.boost + ((this.isBoosted && !this.isBalanced ? 1 : -1) * period) / SPOOL_TIME, 0, 1);
    if (this.isBoosted) return null;
    const isShort = loops.throttleIn >= THRUST_LOSS.highThrottle || loops.isLimited[3];
    const isSinking =
      isShort &&
      velocity_W[2] > 0 &&
      loops.throttleIn >= THRUST_LOSS.leastThrottle &&
      tiltOf(loops.attitude) <= THRUST_LOSS.mostTilt &&
      loops.inner.tiltError < LARGE_TILT_ERROR;
    this.sinkingFor = isSinking ? this.sinkingFor + period : 0;
    if (this.sinkingFor < THRUST_LOSS.time) return null;
    this.sinkingFor = 0;
    this.isBoosted = true;
    return 'Thrust loss';
  }

  private weighMotors(outputs: Float64Array, period: number): void {
    const { smoothOutputs, state } = this;
    const { motorOrder } = this.setup;
    let highest = 0;
    let total = 0;
    for (let motor = 0; motor < motorOrder.length; motor++) {
      smoothOutputs[motor] += ((outputs[motorOrder[motor]] - smoothOutputs[motor]) * period) / (period + BALANCE.lag);
      total += smoothOutputs[motor];
      if (smoothOutputs[motor] <= highest) continue;
      highest = smoothOutputs[motor];
      if (!this.isBoosted) state.lostMotor = motor;
    }
    const balance = total > 0.1 ? (highest * motorOrder.length) / total : 1;
    if (balance >= BALANCE.lost && motorOrder.length >= BALANCE.leastMotors) this.isBalanced = false;
    if (balance <= BALANCE.regained) this.isBalanced = true;
    if (this.isBalanced && highest < THRUST_LOSS.highThrottle) this.isBoosted = false;
  }
}
