import type { OptionSpec, OptionValues, Warning } from '../../common/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { ControlContext, PositionLoop, Reference } from '../../control/index.ts';
import type { RunMetric } from '../results/metrics.ts';
import type { Channel, MotionChannel } from '../results/trace.ts';

/** Rows of numbers in SI, in the order of `TableSpec.columns`. */
export type ScenarioTable = readonly (readonly number[])[];

/** Input that is a list and not a setting: waypoints, or wrench demands. */
export interface TableSpec {
  label: string;
  help: string;
  columns: readonly { key: string; unit: string }[];
}

export interface Scenario {
  id: string;
  name: string;
  /** One sentence: what happens, and what it shows. */
  summary: string;
  options: readonly OptionSpec[];
  table?: TableSpec;
  /** What orders runs of equal outcome, the least first. The position error, by default. */
  rankBy?: RunMetric;
  /** The channels that say most about it, which are charted first. Height, attitude and load, by default. */
  charts?: Channel[];
  /**
   * `options` are resolved. Without a `table` the scenario uses an example of its own. Throws an `InputError` where it
   * does not apply to the vehicle.
   */
  plan(vehicle: Vehicle, options: OptionValues, table?: ScenarioTable): FlightPlan | BenchPlan;
}

/** What acts on a flying vehicle from outside. */
export interface Surroundings {
  /** Writes the air's velocity [m/s], to which the run's own wind and gusts are added. */
  wind?: (time: number, wind_W: Float64Array) => void;
  /** Writes a torque [N m]. */
  moment?: (time: number, moment_W: Float64Array) => void;
}

/** A flight, which starts trimmed in hover at the reference's position and heading for time 0. */
export interface FlightPlan extends Surroundings {
  kind: 'flight';
  /** [s] */
  duration: number;
  /** Called at every sample, with rising times. Overwrites the fields that it moves, and allocates nothing. */
  steer?: (time: number, reference: Reference) => void;
  /** The battery's state of charge at the start, from 0 to 1, unless the user sets one. Half, by default. */
  charge?: number;
  /** The plan was made for a vehicle that leans to move, so one that could stay level leans too, unless told otherwise. */
  leans?: boolean;
  /** The flight is steady from this time on [s], and its power and lean are measured. */
  steadyFrom?: number;
  events?: FlightEvent[];
  /** The steps in the reference that settling time and overshoot are measured on. */
  steps?: ReferenceStep[];
  /** Takes the place of the controller's own. */
  positionLoop?: (context: ControlContext) => PositionLoop;
  warnings?: Warning[];
}

/** The vehicle is clamped to a bench, and wrench demands go straight to the allocator. */
export interface BenchPlan {
  kind: 'bench';
  duration: number;
  /** Writes all six axes, in the order of `WRENCH_AXES` [N, N m]. */
  demand: (time: number, wrench: Float64Array) => void;
  /** Whether the rotors and servos move with their lags and limits. If not, they are where the allocator puts them. */
  hasDynamics: boolean;
  warnings?: Warning[];
}

export type FlightEvent = { time: number; label: string } & (
  | {
      /** From now on `rotor` (from 0) gives this share of its thrust and torque. At 0 it has stopped. */
      kind: 'health';
      rotor: number;
      health: number;
      /** Until the allocator and the controller are told [s]; null if they never are. */
      detectionDelay: number | null;
    }
  | {
      /** The airframe becomes this one, with the same rotors. The controller is not told. */
      kind: 'mass';
      vehicle: Vehicle;
    }
  | { kind: 'mark' }
);

export interface ReferenceStep {
  channel: MotionChannel;
  /** The reference jumps at `time`, and stays until `until` [s]. */
  time: number;
  until: number;
  /** [rad or m] */
  from: number;
  to: number;
}
