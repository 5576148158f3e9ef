import { clamp, identityQuaternion, radians, tiltCosine, toWorld, turnAbout } from '../../math/index.ts';
import type { ArdupilotSetup } from '../../firmware/index.ts';
import { approachSpeed } from '../cascade/pid-loops.ts';
import type { FlightState, Reference } from '../state.ts';
import { ARDUPILOT_MOST_INTEGRAL, ArdupilotAttitude } from './ardupilot-attitude.ts';
import { ardupilotLimitsIn, attitudeGainsIn, type ArdupilotLimits, type BoardParameters } from './board-gains.ts';
import { blendOf } from './filters.ts';
import { LeanLoop } from './lean-loop.ts';

// The defaults of AC_PosControl and of Copter's guided flight, none of which the export changes.
const LEAN = { positionP: 1, velocityP: 2, velocityI: 1, velocityD: 0.25, mostSpeed: 10, braking: 2.5 };
const HEIGHT = { positionP: 1, velocityP: 5, mostClimb: 2.5, mostDescent: 1.5, braking: 2.5, mostIntegral: 0.8 };
const CUTOFFS = { velocity: 5, acceleration: 20, throttle: 2 };
const USUAL_TILT_DEG = 30;
/** `ATC_THR_MIX_MIN` and `ATC_THR_MIX_MAX`. */
const THROTTLE_MIX = { least: 0.1, most: 0.5 };
const UP = [0, 0, -1];

/** ArduCopter's loops, from the place that is asked for to the motors' inputs. */
export class ArdupilotLoops {
  readonly mostIntegral = ARDUPILOT_MOST_INTEGRAL;
  /** [throttle, roll, pitch, yaw, forward, right], on ArduPilot's scale, before it compensates for battery and air. */
  readonly command = new Float64Array(6);
  readonly inner: ArdupilotAttitude;
  /** What the mixer last had to cut: roll, pitch, yaw, and the throttle. */
  readonly isLimited = [false, false, false, false];
  /** Before the boost for tilt, and before its filter. */
  throttleIn = 0;
  /** The most that the mixer may make of the mean throttle for the sake of attitude. */
  averageThrottle = 0;

  private readonly limits: ArdupilotLimits;
  private readonly hoverThrottle: number;
  private readonly staysLevel: boolean;
  private readonly lean: LeanLoop;
  private readonly commanded = identityQuaternion();
  private readonly thrust_W = new Float64Array(3);
  private climbMiss = 0;
  private smoothClimb = 0;
  private accelerationMiss = 0;
  private climbIntegral = 0;
  /** From 0 to 2. It falls while the vehicle climbs faster than it should, and takes the throttle mix with it. */
  private climbControl = 2;

  constructor(setup: ArdupilotSetup, parameters: BoardParameters, gravity: number) {
    this.limits = ardupilotLimitsIn(parameters, setup.version);
    this.inner = new ArdupilotAttitude(attitudeGainsIn(parameters, 'ardupilot'), this.limits);
    this.hoverThrottle = setup.hoverThrottle;
    this.staysLevel = setup.frame.kind === 'six-axis';
    this.lean = new LeanLoop(LEAN, radians(setup.maxTiltDeg ?? USUAL_TILT_DEG), gravity, this.rateHz);
  }

  get rateHz(): number {
    return this.inner.rateHz;
  }

  get attitude(): Float64Array {
    return this.inner.target;
  }

  /** As after a long hover on `command`. */
  trim(attitude: Float64Array): void {
    this.inner.integral_B.set(this.command.subarray(1, 4));
    this.inner.target.set(attitude);
    this.climbIntegral = this.command[0] * tiltCosine(attitude) - this.hoverThrottle;
    this.lean.trim(attitude);
  }

  update(state: FlightState, reference: Reference): void {
    const { commanded, command } = this;
    this.lean.update(state, reference, commanded);
    this.holdHeight(state, reference);
    if (this.staysLevel && reference.holdsPosition) this.pushSideways(reference.heading);
    else command[4] = command[5] = 0;
    this.inner.update(state, commanded, this.isLimited, command);
  }

  /** The six-axis frame makes a side force of the lean that is asked for. */
  private pushSideways(heading: number): void {
    const { commanded, command, thrust_W } = this;
    toWorld(commanded, UP, thrust_W);
    command[4] = command[0] * (Math.cos(heading) * thrust_W[0] + Math.sin(heading) * thrust_W[1]);
    command[5] = command[0] * (Math.cos(heading) * thrust_W[1] - Math.sin(heading) * thrust_W[0]);
    commanded.fill(0);
    commanded[0] = 1;
    turnAbout(commanded, 2, heading);
  }

  private holdHeight({ position_W, velocity_W, attitude }: FlightState, reference: Reference): void {
    const { rateHz, limits, command, hoverThrottle } = this;
    const closing = approachSpeed(position_W[2] - reference.position_W[2], HEIGHT.positionP, HEIGHT.braking);
    const miss = clamp(closing, -HEIGHT.mostDescent, HEIGHT.mostClimb) - reference.velocity_W[2] + velocity_W[2];
    this.climbMiss += blendOf(CUTOFFS.velocity, rateHz) * (miss - this.climbMiss);
    const blend = blendOf(CUTOFFS.acceleration, rateHz);
    const gained = blend * (-velocity_W[2] - this.smoothClimb);
    this.smoothClimb += gained;
    const wanted = HEIGHT.velocityP * this.climbMiss - reference.acceleration_W[2];
    this.accelerationMiss += blend * (wanted - gained * rateHz - this.accelerationMiss);
    if (!this.isLimited[3] || this.climbIntegral * this.accelerationMiss < 0) {
      const integral = this.climbIntegral + (limits.climbI * this.accelerationMiss) / rateHz;
      this.climbIntegral = clamp(integral, -HEIGHT.mostIntegral, HEIGHT.mostIntegral);
    }
    this.throttleIn = hoverThrottle + limits.climbP * this.accelerationMiss + this.climbIntegral;

    const cosine = tiltCosine(attitude);
    const boosted = (this.throttleIn * clamp(10 * cosine, 0, 1)) / Math.max(0.1, cosine);
    command[0] = clamp(command[0] + blendOf(CUTOFFS.throttle, rateHz) * (boosted - command[0]), 0, 1);
    this.climbControl = clamp(this.climbControl + (0.1 * (0.5 + this.climbMiss / HEIGHT.mostDescent)) / rateHz, 0, 2);
    const mix = THROTTLE_MIX.least + Math.min(1, this.climbControl) * (THROTTLE_MIX.most - THROTTLE_MIX.least);
    const throttle = clamp(Math.max(boosted, this.throttleIn), 0, 1);
    this.averageThrottle = Math.max(throttle, throttle + mix * (hoverThrottle - throttle));
  }
}
