import type { FlightState } from '../../control/index.ts';
import { clamp, pitchOf, rollOf, turnAbout } from '../../math/index.ts';

/** A vehicle that stands askew tips onto its legs at this share of its lean a second, up to a rate [rad/s]. */
const RIGHTING = { gain: 20, fastest: 4 };

/** Level, hard ground that neither bounces nor lets slide. Nothing breaks on it. */
export class Ground {
  /** Its place on the downward axis [m]. */
  level = 0;
  isTouched = true;
  private readonly position_W = new Float64Array(3);
  private readonly attitude = new Float64Array(4);

  /** Before each step. */
  note({ position_W, attitude }: FlightState): void {
    this.position_W.set(position_W);
    this.attitude.set(attitude);
  }

  /** After a step [s]: undoes one that ended in the ground. The righting shows in the rates, so gyros see it. */
  hold({ position_W, velocity_W, attitude, rate_B }: FlightState, step: number): void {
    this.isTouched = position_W[2] >= this.level;
    if (!this.isTouched) return;
    position_W.set(this.position_W);
    position_W[2] = this.level;
    velocity_W.fill(0);
    attitude.set(this.attitude);
    const { gain, fastest } = RIGHTING;
    rate_B[0] = clamp(-gain * rollOf(attitude), -fastest, fastest);
    rate_B[1] = clamp(-gain * pitchOf(attitude), -fastest, fastest);
    rate_B[2] = 0;
    turnAbout(attitude, 0, step * rate_B[0]);
    turnAbout(attitude, 1, step * rate_B[1]);
  }
}
