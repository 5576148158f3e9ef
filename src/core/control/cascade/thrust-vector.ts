import {
  clamp,
  composeRotations,
  identityQuaternion,
  leanTowards,
  toBody,
  toWorld,
  turnAbout,
} from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { Reference } from '../state.ts';
import type { FlightMode } from './flight-mode.ts';
import { leanLimit, leanLimitWithoutYaw } from '../../flight/index.ts';

/** Of the weight. With less lift the rotors have no room to make torque, and at none the tilt is undefined. */
const LEAST_LIFT = 0.15;
/** No autopilot climbs harder than this on its own, and a jump to full throttle would set every run's peak current. */
const MOST_LIFT = 2;
/** Thrust makes up for tilt down to this cosine, or just past the lean limit, and fades to nothing as the vehicle goes over. */
const LEAST_COSINE = 0.5;

/** Turns a wanted acceleration into an attitude and the forces of a wrench. */
export class ThrustVector {
  readonly attitude = identityQuaternion();
  /** The part of the acceleration that the limits cut off [m/s²]. */
  readonly cutOff_W = new Float64Array(3);

  private readonly vehicle: Vehicle;
  /** Tangents of the greatest lean, with the heading held and without. */
  private readonly tiltLimits: number[];
  private readonly leastCosine: number;
  /** The direction in which the rotors push at hover, and the lean that makes it vertical. */
  private readonly hoverAxis_B = new Float64Array(3);
  private readonly trim = identityQuaternion();
  private readonly force_W = new Float64Array(3);
  private readonly work = new Float64Array(3);

  constructor(vehicle: Vehicle, hoverAxis_B: ArrayLike<number>) {
    this.vehicle = vehicle;
    this.tiltLimits = [leanLimit(vehicle), leanLimitWithoutYaw(vehicle)].map(Math.tan);
    this.leastCosine = clamp(0.9 * Math.cos(leanLimit(vehicle)), 0.1, LEAST_COSINE);
    this.retrim(hoverAxis_B);
  }

  retrim(hoverAxis_B: ArrayLike<number>): void {
    this.hoverAxis_B.set(hoverAxis_B);
    leanTowards(hoverAxis_B, this.trim);
    for (let k = 1; k < 4; k++) this.trim[k] *= -1;
  }

  /** Writes thrust up, force forward and force right into `wrench`. `heading` is the one to fly [rad]. */
  update(
    acceleration_W: Float64Array,
    reference: Reference,
    heading: number,
    present: Float64Array,
    mode: FlightMode,
    wrench: Float64Array,
  ): void {
    const { attitude, force_W, work, cutOff_W } = this;
    const { mass, gravity } = this.vehicle;
    const mostLift = MOST_LIFT * gravity - Math.min(0, reference.acceleration_W[2]);
    const lift = mass * clamp(gravity - acceleration_W[2], LEAST_LIFT * gravity, mostLift);
    const wanted = mass * Math.sqrt(acceleration_W[0] ** 2 + acceleration_W[1] ** 2);
    const level = Math.min(wanted, mode.sideForce);
    const tiltLimit = this.tiltLimits[mode.holdsHeading ? 0 : 1];
    const leaning = Math.min(wanted - level, tiltLimit * lift);
    for (let k = 0; k < 2; k++) {
      const share = reference.holdsPosition && wanted > 0 ? (mass * acceleration_W[k]) / wanted : 0;
      force_W[k] = share * (level + leaning);
      work[k] = share * leaning;
    }
    force_W[2] = work[2] = -lift;
    for (let k = 0; k < 3; k++) cutOff_W[k] = acceleration_W[k] - force_W[k] / mass - (k === 2 ? gravity : 0);

    leanTowards(work, attitude);
    turnAbout(attitude, 2, heading);
    if (!reference.holdsPosition) {
      turnAbout(attitude, 1, reference.pitch);
      turnAbout(attitude, 0, reference.roll);
    }
    composeRotations(attitude, this.trim, attitude);

    let sideLift = 0;
    wrench[4] = wrench[5] = 0;
    if (mode.axes === 6 && reference.holdsPosition) {
      // In the commanded attitude, not the present one: servos that chased every wobble would feed it, as gyroscopes.
      toBody(attitude, force_W, work);
      const share = Math.min(1, mode.sideForce / Math.sqrt(work[0] ** 2 + work[1] ** 2 + 1e-30));
      work[0] = wrench[4] = share * work[0];
      work[1] = wrench[5] = share * work[1];
      work[2] = 0;
      toWorld(present, work, work);
      sideLift = -work[2];
    }
    toWorld(present, this.hoverAxis_B, work);
    const cosine = -work[2];
    const boost = cosine > this.leastCosine ? 1 / cosine : Math.max(0, cosine) / this.leastCosine ** 2;
    wrench[0] = (lift - sideLift) * boost * -this.hoverAxis_B[2];
  }
}
