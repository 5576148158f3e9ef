import { clamp } from '../../math/index.ts';
import type { FlightState, Reference } from '../state.ts';
import type { ControlContext, PositionLoop, RateLoop } from '../controller.ts';
import { ROTATION_AXES, derivativeBlend } from '../gains.ts';
import type { AxisModel } from '../axis-models.ts';

/**
 * `gain` times `error`, until stopping in time would take more than `braking`; past that, the speed from which that
 * braking arrives. A large step then ends without overshoot on a weak vehicle, and a small one stays linear.
 */
export function approachSpeed(error: number, gain: number, braking: number): number {
  const linearRange = braking / (gain * gain);
  const size = Math.abs(error);
  return size <= linearRange ? gain * error : Math.sign(error) * Math.sqrt(2 * braking * (size - linearRange / 2));
}

/** The share of an axis's authority that a large step is planned to be stopped with. */
const BRAKING_SHARE = 0.6;
/** Stands in for an authority of nothing, which would switch the loop off [rad/s² or m/s²]. */
const LEAST_AUTHORITY = 0.2;

/** The `braking` of `approachSpeed` for an axis. */
export const brakingOf = ({ authority }: AxisModel): number => BRAKING_SHARE * Math.max(LEAST_AUTHORITY, authority);

/**
 * Integral terms with the conditioning anti-windup: each gives back Ts · Ki / Kp of what was not delivered (Horla,
 * "Static anti-windup compensator based on BMI optimisation for discrete-time systems with directional change in
 * controls avoidance"; the gain is the classical one, not that paper's).
 */
class Integrators {
  readonly terms = new Float64Array(3);
  readonly errors = new Float64Array(3);
  private readonly perSample: Float64Array;
  private readonly proportional: Float64Array;
  private readonly limits: Float64Array;

  constructor(proportional: number[], integral: number[], limits: number[], rateHz: number) {
    this.proportional = Float64Array.from(proportional);
    this.perSample = Float64Array.from(integral, (gain) => gain / rateHz);
    this.limits = Float64Array.from(limits);
  }

  /** The proportional and integral terms for `errors[axis]`. */
  output(axis: number): number {
    return this.proportional[axis] * this.errors[axis] + this.terms[axis];
  }

  advance(unmet: Float64Array): void {
    const { terms, errors, perSample, proportional, limits } = this;
    for (let axis = 0; axis < 3; axis++) {
      const relief = proportional[axis] > 0 ? unmet[axis] / proportional[axis] : 0;
      terms[axis] = clamp(terms[axis] + perSample[axis] * (errors[axis] - relief), -limits[axis], limits[axis]);
    }
  }
}

/** An integral term may reach this many times the sound vehicle's authority: an unknown failure can need more than it. */
const INTEGRAL_REACH = 2;

export class PidRateLoop implements RateLoop {
  private readonly integrators: Integrators;
  private readonly derivativeGains: Float64Array;
  private readonly lastRate_B = new Float64Array(3);
  private readonly derivative_B = new Float64Array(3);
  private readonly smoothing: number;
  private readonly rateHz: number;

  constructor({ gains, models, timing }: ControlContext) {
    this.integrators = new Integrators(
      ROTATION_AXES.map((axis) => gains[axis].rateP),
      ROTATION_AXES.map((axis) => gains[axis].rateI),
      ROTATION_AXES.map((axis) => INTEGRAL_REACH * Math.max(LEAST_AUTHORITY, models[axis].authority)),
      timing.rateHz,
    );
    this.derivativeGains = Float64Array.from(ROTATION_AXES, (axis) => gains[axis].rateD);
    this.smoothing = derivativeBlend(timing);
    this.rateHz = timing.rateHz;
  }

  update(rate_B: Float64Array, rateReference_B: Float64Array, acceleration_B: Float64Array): void {
    const { integrators, derivative_B, lastRate_B } = this;
    for (let axis = 0; axis < 3; axis++) {
      derivative_B[axis] += this.smoothing * ((rate_B[axis] - lastRate_B[axis]) * this.rateHz - derivative_B[axis]);
      lastRate_B[axis] = rate_B[axis];
      integrators.errors[axis] = rateReference_B[axis] - rate_B[axis];
      acceleration_B[axis] = integrators.output(axis) - this.derivativeGains[axis] * derivative_B[axis];
    }
  }

  relieve(unmet_B: Float64Array): void {
    this.integrators.advance(unmet_B);
  }
}

export class PidPositionLoop implements PositionLoop {
  private readonly integrators: Integrators;
  private readonly positionGains: Float64Array;
  private readonly braking: Float64Array;

  constructor({ vehicle: { gravity }, gains: { horizontal, vertical }, models, timing }: ControlContext) {
    const axes = [horizontal, horizontal, vertical];
    this.integrators = new Integrators(
      axes.map((axis) => axis.velocityP),
      axes.map((axis) => axis.velocityI),
      axes.map(() => gravity),
      timing.rateHz,
    );
    this.positionGains = Float64Array.from(axes, (axis) => axis.positionP);
    this.braking = Float64Array.of(0.3 * gravity, 0.3 * gravity, brakingOf(models.vertical));
  }

  update(state: FlightState, reference: Reference, acceleration_W: Float64Array): void {
    const { integrators } = this;
    for (let axis = 0; axis < 3; axis++) {
      const error = reference.position_W[axis] - state.position_W[axis];
      const speed = reference.velocity_W[axis] + approachSpeed(error, this.positionGains[axis], this.braking[axis]);
      integrators.errors[axis] = speed - state.velocity_W[axis];
      acceleration_W[axis] = reference.acceleration_W[axis] + integrators.output(axis);
    }
  }

  relieve(unmet_W: Float64Array): void {
    this.integrators.advance(unmet_W);
  }
}
