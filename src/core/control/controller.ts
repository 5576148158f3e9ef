import type { OptionSpec, OptionValues } from '../common/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import type { FlightState, Reference } from './state.ts';
import type { AxisModels } from './axis-models.ts';
import type { CascadeGains, LoopTiming } from './gains.ts';

/** What a loop is built from, once per run. */
export interface ControlContext {
  vehicle: Vehicle;
  models: AxisModels;
  gains: CascadeGains;
  timing: LoopTiming;
}

/** The outer loop. Both methods run once per sample, in this order, and must allocate nothing. */
export interface PositionLoop {
  /** Writes the wanted acceleration, gravity left out [m/s²]. The cascade then applies its tilt limit. */
  update(state: FlightState, reference: Reference, acceleration_W: Float64Array): void;
  /** Anti-windup: the part of that acceleration that the tilt limit and the allocator did not deliver. */
  relieve(unmet_W: Float64Array): void;
}

/** The inner loop. Both methods run once per sample, in this order, and must allocate nothing. */
export interface RateLoop {
  /** Writes the wanted angular acceleration α [rad/s²]. The cascade asks for the torque J α + ω × J ω. */
  update(rate_B: Float64Array, rateReference_B: Float64Array, acceleration_B: Float64Array): void;
  /** Anti-windup: the part of that acceleration that the allocator did not deliver. */
  relieve(unmet_B: Float64Array): void;
}

/** The cascade, with either loop replaced. A loop that is left out is the PID one of `CascadeGains`. */
export interface Controller {
  id: string;
  name: string;
  /** One sentence for the user. */
  summary: string;
  options: readonly OptionSpec[];
  /** Changes the gains before the loops are built, where the outer ones must suit a replaced inner one. */
  gains?: (context: ControlContext, options: OptionValues) => CascadeGains;
  /** Either may throw an `InputError`, for options that this vehicle cannot fly with. */
  positionLoop?: (context: ControlContext, options: OptionValues) => PositionLoop;
  rateLoop?: (context: ControlContext, options: OptionValues) => RateLoop;
}
