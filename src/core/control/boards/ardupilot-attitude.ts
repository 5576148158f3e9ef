import { between, clamp, identityQuaternion, radians, toWorld, turnAbout } from '../../math/index.ts';
import { attitudeError } from '../attitude-error.ts';
import { approachSpeed } from '../cascade/pid-loops.ts';
import { ROTATION_AXES, type RotationAxis, type RotationGains } from '../gains.ts';
import { stockFilters } from '../starting-gains/stock-filters.ts';
import type { FlightState } from '../state.ts';
import type { ArdupilotLimits } from './board-gains.ts';
import { blendOf, GyroFilter } from './filters.ts';

// The constants and defaults of AC_AttitudeControl and AC_PID, none of which the export changes.
export const ARDUPILOT_MOST_INTEGRAL = 0.5;
const MOST_TURN_RATE = radians(60);
const MOST_HEADING_ERROR = radians(45);
/** Past this tilt error the heading and the feed-forward fade, and at twice this they are gone. */
export const LARGE_TILT_ERROR = radians(30);
/** The range of the deceleration with which the angle loop plans to stop [rad/s²]. */
const BRAKING = { tilt: [radians(40), radians(720)], yaw: [radians(10), radians(120)] };

/**
 * ArduCopter's attitude control. A target follows the commanded attitude within the acceleration limits, its rate is fed
 * forward, and the angle and rate loops follow the target.
 */
export class ArdupilotAttitude {
  readonly rateHz = stockFilters('ardupilot', 'roll').rateHz;
  readonly target = identityQuaternion();
  readonly integral_B = new Float64Array(3);
  /** Between the vehicle and the target [rad]. */
  tiltError = 0;

  private readonly gains: RotationGains[];
  private readonly accelerations: number[];
  private readonly braking: number[];
  private readonly mostIntegrals: number[];
  private readonly inputGain: number;
  private readonly limitsJerk: boolean;
  private readonly mostHeadingError: number;
  private readonly gyro: GyroFilter;
  private readonly blends: { target: number; error: number; derivative: number }[];
  private readonly turn = identityQuaternion();
  private readonly error_B = new Float64Array(3);
  private readonly targetRate = new Float64Array(3);
  private readonly targetAcceleration = new Float64Array(3);
  private readonly feedForward_B = new Float64Array(3);
  private readonly wantedRate_B = new Float64Array(3);
  private readonly miss_B = new Float64Array(3);
  private readonly derivative_B = new Float64Array(3);

  constructor(
    gains: Record<RotationAxis, RotationGains>,
    { acceleration, inputTime, limitsJerk, tiltIntegral }: ArdupilotLimits,
  ) {
    const { rateHz } = this;
    this.gains = ROTATION_AXES.map((axis) => gains[axis]);
    this.accelerations = ROTATION_AXES.map((axis) => acceleration[axis] || Infinity);
    this.braking = this.accelerations.map((most, axis) => {
      const [least, greatest] = BRAKING[axis === 2 ? 'yaw' : 'tilt'];
      return clamp(most / 2, least, greatest);
    });
    this.mostIntegrals = [tiltIntegral, tiltIntegral, ARDUPILOT_MOST_INTEGRAL];
    this.limitsJerk = limitsJerk;
    this.inputGain = 1 / Math.max(0.01, inputTime);
    // The error at which the yaw command reaches its full scale.
    const { angleP, rateP } = gains.yaw;
    const [speed, linearRange] = [1 / rateP, this.braking[2] / angleP ** 2];
    const full = speed / angleP < linearRange ? speed / angleP : speed ** 2 / (2 * this.braking[2]) + linearRange / 2;
    this.mostHeadingError = Math.min(MOST_HEADING_ERROR, full);
    this.gyro = new GyroFilter(stockFilters('ardupilot', 'roll').gyro, rateHz);
    this.blends = ROTATION_AXES.map((axis) => {
      const { target, output, derivative } = stockFilters('ardupilot', axis);
      return {
        target: blendOf(target, rateHz),
        error: blendOf(output, rateHz),
        derivative: blendOf(derivative, rateHz),
      };
    });
  }

  /** Writes roll, pitch and yaw into `command`, from its second entry. On an axis that `isLimited` the integral can only shrink. */
  update(state: FlightState, commanded: Float64Array, isLimited: readonly boolean[], command: Float64Array): void {
    const { target, error_B, feedForward_B, wantedRate_B, miss_B, derivative_B, integral_B, rateHz } = this;
    this.moveTarget(commanded);
    attitudeError(state.attitude, target, error_B);
    // A vehicle that cannot hold its heading drags the target round with it.
    const headingError = clamp(error_B[2], -this.mostHeadingError, this.mostHeadingError);
    turnAbout(target, 2, headingError - error_B[2]);
    error_B[2] = headingError;
    this.tiltError = Math.sqrt(error_B[0] ** 2 + error_B[1] ** 2);
    const share = clamp(2 - this.tiltError / LARGE_TILT_ERROR, 0, 1);
    between(state.attitude, target, this.turn);
    toWorld(this.turn, this.targetRate, feedForward_B);

    const rate_B = this.gyro.update(state.rate_B);
    for (let axis = 0; axis < 3; axis++) {
      const { angleP, rateP, rateI, rateD } = this.gains[axis];
      const blends = this.blends[axis];
      const correction = approachSpeed(error_B[axis], angleP, this.braking[axis]);
      const wanted =
        share * feedForward_B[axis] + (axis < 2 ? correction : share * correction + (1 - share) * rate_B[2]);
      wantedRate_B[axis] += blends.target * (wanted - wantedRate_B[axis]);
      const change = blends.error * (wantedRate_B[axis] - rate_B[axis] - miss_B[axis]);
      miss_B[axis] += change;
      derivative_B[axis] += blends.derivative * (change * rateHz - derivative_B[axis]);
      if (!isLimited[axis] || integral_B[axis] * miss_B[axis] < 0) {
        const integral = integral_B[axis] + (rateI * miss_B[axis]) / rateHz;
        integral_B[axis] = clamp(integral, -this.mostIntegrals[axis], this.mostIntegrals[axis]);
      }
      command[axis + 1] = rateP * miss_B[axis] + integral_B[axis] + rateD * derivative_B[axis];
    }
  }

  private moveTarget(commanded: Float64Array): void {
    const { target, targetRate, targetAcceleration, error_B, inputGain, rateHz } = this;
    for (let axis = 0; axis < 3; axis++) turnAbout(target, axis, targetRate[axis] / rateHz);
    attitudeError(target, commanded, error_B);
    for (let axis = 0; axis < 3; axis++) {
      const most = this.accelerations[axis];
      const rate = targetRate[axis];
      let speed = approachSpeed(error_B[axis], inputGain, most);
      // With a limit on jerk it brakes ahead of time, by the slope of that approach.
      if (this.limitsJerk && speed * rate > 0) speed -= rate * Math.min(1, most / (inputGain * Math.abs(speed)));
      const wanted = axis === 2 ? clamp(speed, -MOST_TURN_RATE, MOST_TURN_RATE) : speed;
      const acceleration = clamp((wanted - rate) * (this.limitsJerk ? inputGain : rateHz), -most, most);
      const change = this.limitsJerk ? (most * inputGain) / rateHz : Infinity;
      targetAcceleration[axis] += clamp(acceleration - targetAcceleration[axis], -change, change);
      targetRate[axis] += targetAcceleration[axis] / rateHz;
    }
  }
}
