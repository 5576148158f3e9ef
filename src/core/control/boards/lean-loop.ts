import { leanTowards, toWorld, turnAbout } from '../../math/index.ts';
import { approachSpeed } from '../cascade/pid-loops.ts';
import type { FlightState, Reference } from '../state.ts';
import { blendOf } from './filters.ts';

/** A firmware's stock horizontal loop. The export leaves it as it is. */
export interface LeanGains {
  /** [1/s], [1/s], [1/s²] and without a unit. */
  positionP: number;
  velocityP: number;
  velocityI: number;
  velocityD: number;
  /** The most that it adds to the reference's speed to get back to its place [m/s], and how hard it plans to stop [m/s²]. */
  mostSpeed: number;
  braking: number;
}

const DERIVATIVE_CUTOFF = 5;

/** From the place that is asked for to the attitude that gets there. */
export class LeanLoop {
  private readonly gains: LeanGains;
  private readonly gravity: number;
  private readonly mostAcceleration: number;
  private readonly rateHz: number;
  private readonly integral_W = new Float64Array(2);
  private readonly errors_W = new Float64Array(2);
  private readonly smoothVelocity_W = new Float64Array(2);
  private readonly thrust_W = new Float64Array(3);

  constructor(gains: LeanGains, mostTilt: number, gravity: number, rateHz: number) {
    this.gains = gains;
    this.gravity = gravity;
    this.mostAcceleration = gravity * Math.tan(mostTilt);
    this.rateHz = rateHz;
  }

  /** As if it had long held its place in this attitude. */
  trim(attitude: Float64Array): void {
    const { thrust_W, integral_W } = this;
    toWorld(attitude, [0, 0, -1], thrust_W);
    for (let k = 0; k < 2; k++) integral_W[k] = (this.gravity * thrust_W[k]) / -thrust_W[2];
  }

  update({ position_W, velocity_W }: FlightState, reference: Reference, attitude: Float64Array): void {
    const { gains, thrust_W, integral_W, errors_W, smoothVelocity_W, rateHz } = this;
    const north = reference.position_W[0] - position_W[0];
    const east = reference.position_W[1] - position_W[1];
    const distance = Math.sqrt(north * north + east * east) + 1e-12;
    const closing = Math.min(gains.mostSpeed, approachSpeed(distance, gains.positionP, gains.braking)) / distance;
    for (let k = 0; k < 2; k++) {
      const change = blendOf(DERIVATIVE_CUTOFF, rateHz) * (velocity_W[k] - smoothVelocity_W[k]);
      smoothVelocity_W[k] += change;
      errors_W[k] = reference.velocity_W[k] + closing * (k === 0 ? north : east) - velocity_W[k];
      const damping = gains.velocityD * (reference.acceleration_W[k] - change * rateHz);
      const wanted = reference.acceleration_W[k] + gains.velocityP * errors_W[k] + integral_W[k] + damping;
      thrust_W[k] = reference.holdsPosition ? wanted : 0;
    }
    const share = Math.min(1, this.mostAcceleration / Math.sqrt(thrust_W[0] ** 2 + thrust_W[1] ** 2 + 1e-30));
    for (let k = 0; k < 2 && reference.holdsPosition; k++) {
      const relief = (2 * (1 - share) * thrust_W[k]) / gains.velocityP;
      integral_W[k] += (gains.velocityI * (errors_W[k] - relief)) / rateHz;
      thrust_W[k] *= share;
    }
    thrust_W[2] = -this.gravity;
    leanTowards(thrust_W, attitude);
    turnAbout(attitude, 2, reference.heading);
    if (reference.holdsPosition) return;
    turnAbout(attitude, 1, reference.pitch);
    turnAbout(attitude, 0, reference.roll);
  }
}
