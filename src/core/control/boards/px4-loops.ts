import { between, clamp, headingOf, identityQuaternion, radians, tiltCosine, turnAbout } from '../../math/index.ts';
import { isAtLeast, type Px4Setup } from '../../firmware/index.ts';
import { ROTATION_AXES, type RotationGains } from '../gains.ts';
import { stockFilters } from '../starting-gains/stock-filters.ts';
import type { FlightState, Reference } from '../state.ts';
import { attitudeGainsIn, type BoardParameters } from './board-gains.ts';
import { blendOf, GyroFilter } from './filters.ts';
import { LeanLoop } from './lean-loop.ts';

// The defaults of mc_pos_control, mc_att_control and mc_rate_control, none of which the export changes.
const LEAN = { positionP: 0.95, velocityP: 1.8, velocityI: 0.4, velocityD: 0.2, mostSpeed: 12, braking: Infinity };
const HEIGHT = { positionP: 1, velocityP: 4, velocityI: 2, mostClimb: 3, mostDescent: 1.5 };
const USUAL_TILT_DEG = 45;
const YAW_WEIGHT = 0.4;
const MOST_RATES = [220, 220, 200].map(radians);
const MOST_INTEGRAL = 0.3;
/** The integral grows ever less as the rate error nears this [rad/s]. */
const INTEGRAL_FADES_AT = radians(400);

/** PX4's multicopter loops, from the place that is asked for to the allocator's setpoint. */
export class Px4Loops {
  readonly rateHz = stockFilters('px4', 'roll').rateHz;
  readonly mostIntegral = MOST_INTEGRAL;
  /** [thrust, roll, pitch, yaw, 0, 0], on PX4's scale. */
  readonly command = new Float64Array(6);
  readonly attitude = identityQuaternion();
  /** On roll, pitch and yaw: the sign of what the allocator last left out. The integral does not grow that way. */
  readonly shortfall = new Int8Array(3);

  private readonly gains: RotationGains[];
  private readonly gravity: number;
  private readonly leastThrottle: number;
  private readonly lean: LeanLoop;
  private readonly gyro: GyroFilter;
  private readonly derivativeBlend: number;
  private readonly yawBlend: number;
  private readonly error = identityQuaternion();
  private readonly lastRate_B = new Float64Array(3);
  private readonly acceleration_B = new Float64Array(3);
  private readonly integral_B = new Float64Array(3);
  private hoverThrottle = 0.5;
  private climbIntegral = 0;

  constructor({ version, leastThrottle, maxTiltDeg }: Px4Setup, parameters: BoardParameters, gravity: number) {
    const { rateHz } = this;
    const gains = attitudeGainsIn(parameters, 'px4');
    const filters = stockFilters('px4', 'yaw');
    this.gains = ROTATION_AXES.map((axis) => gains[axis]);
    this.gravity = gravity;
    this.leastThrottle = leastThrottle;
    this.lean = new LeanLoop(LEAN, radians(maxTiltDeg ?? USUAL_TILT_DEG), gravity, rateHz);
    this.gyro = new GyroFilter(filters.gyro, rateHz);
    this.derivativeBlend = blendOf(isAtLeast(version, '1.17') ? filters.derivative : 30, rateHz);
    this.yawBlend = blendOf(isAtLeast(version, '1.16') ? filters.output : Infinity, rateHz);
  }

  /** As after a long hover on `command`: the integrals have settled, and so has PX4's estimate of the hover thrust. */
  trim(attitude: Float64Array): void {
    this.integral_B.set(this.command.subarray(1, 4));
    this.hoverThrottle = clamp(this.command[0] * tiltCosine(attitude), 0.1, 0.9);
    this.climbIntegral = this.gravity * ((this.command[0] * tiltCosine(attitude)) / this.hoverThrottle - 1);
    this.lean.trim(attitude);
  }

  update(state: FlightState, reference: Reference): void {
    const { error, gains, command, integral_B, acceleration_B, lastRate_B, rateHz } = this;
    this.lean.update(state, reference, this.attitude);
    this.holdHeight(state, reference);

    // Only part of the heading error is steered for, so that the tilt comes first.
    between(state.attitude, this.attitude, error);
    turnAbout(error, 2, (YAW_WEIGHT - 1) * headingOf(error));
    const rate_B = this.gyro.update(state.rate_B);
    for (let axis = 0; axis < 3; axis++) {
      const { angleP, rateP, rateI, rateD } = gains[axis];
      const angle = ((error[0] < 0 ? -2 : 2) * error[axis + 1]) / (axis === 2 ? YAW_WEIGHT : 1);
      const miss = clamp(angleP * angle, -MOST_RATES[axis], MOST_RATES[axis]) - rate_B[axis];
      acceleration_B[axis] +=
        this.derivativeBlend * ((rate_B[axis] - lastRate_B[axis]) * rateHz - acceleration_B[axis]);
      lastRate_B[axis] = rate_B[axis];
      const torque = rateP * miss + integral_B[axis] - rateD * acceleration_B[axis];
      command[axis + 1] += (axis === 2 ? this.yawBlend : 1) * (torque - command[axis + 1]);
      if (miss * this.shortfall[axis] > 0) continue;
      const growth = (Math.max(0, 1 - (miss / INTEGRAL_FADES_AT) ** 2) * rateI * miss) / rateHz;
      integral_B[axis] = clamp(integral_B[axis] + growth, -MOST_INTEGRAL, MOST_INTEGRAL);
    }
  }

  private holdHeight({ position_W, velocity_W }: FlightState, reference: Reference): void {
    const { gravity } = this;
    const closing = HEIGHT.positionP * (position_W[2] - reference.position_W[2]);
    const miss = clamp(closing, -HEIGHT.mostDescent, HEIGHT.mostClimb) - reference.velocity_W[2] + velocity_W[2];
    const upwards = HEIGHT.velocityP * miss + this.climbIntegral - reference.acceleration_W[2];
    const wanted = (this.hoverThrottle * (1 + upwards / gravity)) / Math.max(0.1, tiltCosine(this.attitude));
    this.command[0] = clamp(wanted, this.leastThrottle, 1);
    if ((wanted - this.command[0]) * miss > 0) return;
    this.climbIntegral = clamp(this.climbIntegral + (HEIGHT.velocityI * miss) / this.rateHz, -gravity, gravity);
  }
}
