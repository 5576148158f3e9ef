import { wrapAngle } from '../../math/index.ts';
import type { Servo } from '../../vehicle/index.ts';

/** A servo with this much travel has no end stops, and takes the shorter way round. */
const turnsRound = (limit: number): boolean => limit > 0.999 * Math.PI;

/** One servo or gimbal: a first-order lag with a rate limit on each axis, between end stops. */
export class ServoMotion {
  /** [rad] */
  angle = 0;
  sideAngle = 0;
  /** Since `clearPeaks`: the fastest that either axis moved [rad/s], and whether its rate limit or a stop held it back. */
  peakRate = 0;
  isLimited = false;
  private readonly servo: Servo;

  constructor(servo: Servo) {
    this.servo = servo;
  }

  /** Solved exactly, so `step` [s] may be of any length. At Infinity the servo has arrived. */
  advance(wanted: number, wantedSide: number, step: number): void {
    const { limit, sideLimit, maxRate, timeConstant } = this.servo;
    const isEndless = turnsRound(limit) && sideLimit === null;
    const side = sideLimit === null ? 0 : wantedSide / sideLimit;
    // A gimbal's stops form an ellipse.
    const excess = isEndless ? 1 : Math.max(1, Math.sqrt((wanted / limit) ** 2 + side * side));
    const error = isEndless ? wrapAngle(wanted - this.angle) : wanted / excess - this.angle;
    const sideError = sideLimit === null ? 0 : wantedSide / excess - this.sideAngle;
    const freeRate = Math.max(Math.abs(error), Math.abs(sideError)) / timeConstant;
    this.peakRate = Math.max(this.peakRate, Math.min(maxRate, freeRate));
    this.isLimited ||= freeRate > maxRate || excess > 1 + 1e-9;
    this.angle += this.travel(error, step);
    this.sideAngle += this.travel(sideError, step);
  }

  clearPeaks(): void {
    this.peakRate = 0;
    this.isLimited = false;
  }

  /** At full speed until the error is small enough for the lag to take over. */
  private travel(error: number, step: number): number {
    const { maxRate, timeConstant } = this.servo;
    const size = Math.abs(error);
    const slewTime = Math.max(0, size / maxRate - timeConstant);
    if (slewTime >= step) return Math.sign(error) * maxRate * step;
    return Math.sign(error) * (size - (size - maxRate * slewTime) * Math.exp((slewTime - step) / timeConstant));
  }
}
