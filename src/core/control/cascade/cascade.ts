import type { Allocation } from '../../allocation/index.ts';
import { clamp, headingOf, identityQuaternion, invertSymmetric, support, toWorld } from '../../math/index.ts';
import { authorityOf } from '../../vehicle/index.ts';
import { attitudeError } from '../attitude-error.ts';
import type { FlightState, Reference } from '../state.ts';
import type { ControlContext, PositionLoop, RateLoop } from '../controller.ts';
import { isSaturated, type FlightMode } from './flight-mode.ts';
import { ROTATION_AXES } from '../gains.ts';
import { approachSpeed, brakingOf } from './pid-loops.ts';
import { ThrustVector } from './thrust-vector.ts';

/** With the heading given up, the yaw torque keeps this share of its range from the ends, to leave roll and pitch room. */
const YAW_CLEARANCE = 0.05;
/** Of the demanded thrust. An allocator that trades thrust for torque errs by less. */
const LIFT_SHORTFALL = 1e-3;

interface Loops {
  position: PositionLoop;
  rate: RateLoop;
}

/** Position, attitude and rate loops, down to the allocator. */
export class Cascade {
  /** The wrench that the allocator was last asked for, in the order of `WRENCH_AXES`. */
  readonly demand = new Float64Array(6);
  /** The attitude that was last asked for. */
  readonly attitude: Float64Array;
  /** Whether a working rotor was at a limit in the last sample. */
  isSaturated = false;
  /** Whether that left the thrust short. */
  isShortOfLift = false;
  mode: FlightMode;

  private readonly context: ControlContext;
  private readonly loops: Loops;
  private readonly thrustVector: ThrustVector;
  private readonly inertia: Float64Array;
  private readonly inverseInertia: Float64Array;
  private readonly angleGains: Float64Array;
  private readonly braking: Float64Array;
  /** The most that the rotors could make on each axis if nothing else mattered [N m]. */
  private readonly fullScale: Float64Array;
  /** From a demand to its effect on roll and pitch [s]. */
  private readonly responseTime: number;
  private readonly acceleration_W = new Float64Array(3);
  private readonly rateReference_B = new Float64Array(3);
  private readonly acceleration_B = new Float64Array(3);
  private readonly momentum_B = new Float64Array(3);
  private readonly unmet = new Float64Array(3);
  private readonly torque_B = new Float64Array(3);
  private readonly cutOff_B = new Float64Array(3);

  constructor(context: ControlContext, loops: Loops, mode: FlightMode, hoverAxis_B: ArrayLike<number>) {
    const { vehicle, gains, models, timing } = context;
    this.context = context;
    this.loops = loops;
    this.mode = mode;
    this.thrustVector = new ThrustVector(vehicle, hoverAxis_B);
    this.attitude = this.thrustVector.attitude;
    this.inertia = Float64Array.from(vehicle.inertia_B.flat());
    this.inverseInertia = Float64Array.from(invertSymmetric(vehicle.inertia_B).flat());
    this.angleGains = Float64Array.from(ROTATION_AXES, (axis) => gains[axis].angleP);
    this.braking = Float64Array.from(ROTATION_AXES, (axis) => brakingOf(models[axis]));
    const authority = authorityOf(vehicle);
    this.fullScale = Float64Array.from([1, 2, 3], (axis) =>
      Math.max(...[1, -1].map((sense) => support(authority, [0, 0, 0, 0].with(axis, sense)))),
    );
    this.responseTime = (models.roll.lag + models.pitch.lag) / 2 + timing.delay + 0.5 / timing.rateHz;
  }

  /** Flies on in another mode, in which the rotors push along `hoverAxis_B` at hover; null keeps the trim. */
  changeMode(mode: FlightMode, hoverAxis_B: ArrayLike<number> | null): void {
    this.mode = mode;
    if (hoverAxis_B) this.thrustVector.retrim(hoverAxis_B);
  }

  /** The attitude in which the vehicle hovers at `reference`. */
  trimmedAttitude(reference: Reference): Float64Array {
    this.thrustVector.update(
      new Float64Array(3),
      reference,
      reference.heading,
      identityQuaternion(),
      this.mode,
      this.demand,
    );
    return this.attitude;
  }

  update(state: FlightState, reference: Reference): Allocation {
    const { mode, loops, demand } = this;
    const { holdsHeading } = mode;
    loops.position.update(state, reference, this.acceleration_W);
    const heading = holdsHeading ? reference.heading : headingOf(state.attitude);
    this.thrustVector.update(this.acceleration_W, reference, heading, state.attitude, mode, demand);
    this.findRateReference(state, holdsHeading);
    loops.rate.update(state.rate_B, this.rateReference_B, this.acceleration_B);
    this.findTorque(state.rate_B);
    if (!holdsHeading) this.giveUpHeading(state.rate_B);
    this.limitTorque();
    const allocation = mode.allocator.allocate(demand);
    this.relieve(state, allocation, holdsHeading);
    return allocation;
  }

  private findRateReference({ attitude, rate_B }: FlightState, holdsHeading: boolean): void {
    const { rateReference_B, angleGains, braking } = this;
    attitudeError(attitude, this.attitude, rateReference_B);
    for (let axis = 0; axis < 3; axis++)
      rateReference_B[axis] = approachSpeed(rateReference_B[axis], angleGains[axis], braking[axis]);
    if (!holdsHeading) rateReference_B[2] = rate_B[2];
  }

  private findTorque(rate_B: Float64Array): void {
    const { inertia, momentum_B, torque_B, demand } = this;
    transform(inertia, rate_B, momentum_B);
    transform(inertia, this.acceleration_B, torque_B);
    demand[1] = torque_B[0] + rate_B[1] * momentum_B[2] - rate_B[2] * momentum_B[1];
    demand[2] = torque_B[1] + rate_B[2] * momentum_B[0] - rate_B[0] * momentum_B[2];
    demand[3] = torque_B[2] + rate_B[0] * momentum_B[1] - rate_B[1] * momentum_B[0];
  }

  /**
   * Asks only for a yaw torque that costs the other axes nothing, and with it brakes the spin. A torque that is to
   * stand still in space turns backwards in the spinning body, so it is asked for ahead of the rotors' lag.
   */
  private giveUpHeading(rate_B: Float64Array): void {
    const { demand, inertia, mode } = this;
    const { gains } = this.context;
    const [least, most] = mode.yawRange;
    const clearance = YAW_CLEARANCE * (most - least);
    const braking = -inertia[8] * gains.yaw.rateP * rate_B[2];
    demand[3] = clamp(braking, least + clearance, most - clearance);

    const spin = rate_B[2];
    // A steady tilt rate also turns in the body, and the derivative term would take that for an acceleration.
    const roll = demand[1] + (1 + gains.roll.rateD) * inertia[0] * spin * rate_B[1];
    const pitch = demand[2] - (1 + gains.pitch.rateD) * inertia[4] * spin * rate_B[0];
    const ahead = spin * this.responseTime;
    demand[1] = roll + ahead * pitch;
    demand[2] = pitch - ahead * roll;
  }

  /** As an autopilot's normalised outputs are. What is cut off is kept for the anti-windup. */
  private limitTorque(): void {
    const { demand, fullScale, cutOff_B } = this;
    for (let axis = 0; axis < 3; axis++) {
      const limited = clamp(demand[axis + 1], -fullScale[axis], fullScale[axis]);
      cutOff_B[axis] = demand[axis + 1] - limited;
      demand[axis + 1] = limited;
    }
  }

  /**
   * Only a shortfall at a limit unwinds the integrators. An autopilot's mixer also errs within its limits, and that
   * error is one for the integrators to remove.
   */
  private relieve({ attitude }: FlightState, allocation: Allocation, holdsHeading: boolean): void {
    const { unmet, mode } = this;
    this.isSaturated = isSaturated(allocation, mode.health);
    this.isShortOfLift = this.isSaturated && allocation.unmet[0] > LIFT_SHORTFALL * this.demand[0];

    for (let k = 0; k < 3; k++) this.torque_B[k] = this.cutOff_B[k] + (this.isSaturated ? allocation.unmet[k + 1] : 0);
    if (!holdsHeading) this.torque_B[2] = 0;
    transform(this.inverseInertia, this.torque_B, unmet);
    if (!holdsHeading) unmet[2] = 0;
    this.loops.rate.relieve(unmet);

    const perNewton = this.isSaturated ? 1 / this.context.vehicle.mass : 0;
    unmet[0] = mode.axes === 6 ? perNewton * allocation.unmet[4] : 0;
    unmet[1] = mode.axes === 6 ? perNewton * allocation.unmet[5] : 0;
    unmet[2] = -perNewton * allocation.unmet[0];
    toWorld(attitude, unmet, unmet);
    for (let k = 0; k < 3; k++) unmet[k] += this.thrustVector.cutOff_W[k];
    this.loops.position.relieve(unmet);
  }
}

/** `matrix` is 3 x 3, by rows. */
function transform(matrix: Float64Array, vector: Float64Array, out: Float64Array): void {
  for (let row = 0; row < 3; row++) {
    out[row] = matrix[3 * row] * vector[0] + matrix[3 * row + 1] * vector[1] + matrix[3 * row + 2] * vector[2];
  }
}
