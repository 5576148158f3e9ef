import { clamp, wrapAngle } from '../../math/index.ts';
import type { Servo } from '../../vehicle/index.ts';
import type { Cone } from './cone-solver.ts';
import { turnsRound } from './force-space.ts';

const RIGHT_ANGLE = Math.PI / 2;

/** The directions in which one servo may point in this step, as cones in the entries of `forceSpace`. */
export class ServoWindow {
  readonly rotor: number;
  readonly servo: Servo;
  /** Round the last direction, by what the servo can turn in a step; on one axis, the stops are part of it. */
  readonly reach: Cone;
  /** Of a gimbal. */
  readonly stops: Cone;
  /** The last orders [rad]. */
  angle = 0;
  sideAngle = 0;
  /** What it can turn before the next orders [rad]; Infinity when there is no last direction. */
  travel = Infinity;

  constructor(rotor: number, servo: Servo) {
    const cotangent = (limit: number): number => 1 / Math.tan(Math.min(limit, RIGHT_ANGLE));
    this.rotor = rotor;
    this.servo = servo;
    this.reach = { rotor, rows: new Float64Array(9), active: false };
    const rows = Float64Array.of(1, 0, 0, 0, cotangent(servo.limit), 0, 0, 0, cotangent(servo.sideLimit ?? 1));
    this.stops = { rotor, rows, active: servo.sideLimit !== null && !turnsRound(servo) };
  }

  /** The angle [rad] from the last orders to these. */
  distanceTo(angle: number, sideAngle: number): number {
    if (this.servo.sideLimit !== null) return Math.hypot(angle - this.angle, sideAngle - this.sideAngle);
    return Math.abs(turnsRound(this.servo) ? wrapAngle(angle - this.angle) : angle - this.angle);
  }

  /** Takes the orders as far towards these angles, which are within the stops, as the servo can turn. */
  turnTowards(angle: number, sideAngle: number): void {
    const share = Math.min(1, this.travel / this.distanceTo(angle, sideAngle));
    if (this.servo.sideLimit === null && turnsRound(this.servo)) {
      this.angle = wrapAngle(this.angle + share * wrapAngle(angle - this.angle));
      return;
    }
    this.angle += share * (angle - this.angle);
    this.sideAngle += share * (sideAngle - this.sideAngle);
  }

  /** Sets `reach`, and writes a force of size `thrust` [N] that is strictly inside both cones. */
  open(thrust: number, forces: Float64Array): void {
    const { servo, travel, reach } = this;
    const isFree = travel === Infinity;
    let angle = isFree ? 0 : this.angle;
    let sideAngle = isFree ? 0 : this.sideAngle;
    // A wider cone would not be convex.
    let half = Math.min(travel, RIGHT_ANGLE);
    reach.active = !isFree;
    if (servo.sideLimit === null && !turnsRound(servo)) {
      const from = clamp(angle - half, -servo.limit, servo.limit);
      const to = clamp(angle + half, -servo.limit, servo.limit);
      angle = (from + to) / 2;
      half = (to - from) / 2;
      reach.active = true;
    } else if (this.stops.active) {
      const inwards = this.shareInsideStops(angle, sideAngle, half / 4);
      angle *= inwards;
      sideAngle *= inwards;
    }
    this.aim(angle, sideAngle, half);
    for (let k = 0; k < 3; k++) forces[3 * this.rotor + k] = thrust * reach.rows[k];
  }

  /** The share of a gimbal's lean that stays `gap` [rad] inside `stops`, which lies just within the true ellipse. */
  private shareInsideStops(angle: number, sideAngle: number, gap: number): number {
    const lean = Math.hypot(angle, sideAngle);
    if (lean === 0) return 1;
    const { rows } = this.stops;
    const most = Math.atan2(lean, Math.hypot(rows[4] * angle, rows[8] * sideAngle));
    return Math.min(1, Math.max(most - gap, most / 2) / lean);
  }

  private aim(angle: number, sideAngle: number, half: number): void {
    const { rows } = this.reach;
    const lean = Math.hypot(angle, sideAngle);
    const towards = lean > 0 ? angle / lean : 1;
    const side = lean > 0 ? sideAngle / lean : 0;
    const steepness = 1 / Math.tan(half);
    rows[0] = Math.cos(lean);
    rows[1] = Math.sin(lean) * towards;
    rows[2] = Math.sin(lean) * side;
    rows[3] = -steepness * Math.sin(lean);
    rows[4] = steepness * rows[0] * towards;
    rows[5] = steepness * rows[0] * side;
    rows[7] = -steepness * side;
    rows[8] = steepness * towards;
  }
}
