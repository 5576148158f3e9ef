import type { FlightState, LoopTiming, Reference } from '../../control/index.ts';
import type { Trace } from '../results/trace.ts';
import type { Health } from '../../vehicle/index.ts';
import type { SimulationWarning } from '../results/warnings.ts';

/** One entry per rotor in each: thrusts [N] and servo angles [rad]. An `Allocation` is one. */
export interface RotorOrders {
  readonly thrusts: Float64Array;
  readonly angles: Float64Array;
  readonly sideAngles: Float64Array;
  /**
   * What a board sends its ESCs, from 0 (-1 in reverse) to 1. Where given, electric propulsors follow these, whatever
   * thrust comes of them.
   */
  readonly commands?: Float64Array;
}

export const copyOrders = ({ thrusts, angles, sideAngles, commands }: RotorOrders): RotorOrders => ({
  thrusts: thrusts.slice(),
  angles: angles.slice(),
  sideAngles: sideAngles.slice(),
  commands: commands?.slice(),
});

/** How a flight starts: these orders have stood for ever, at this attitude. */
export interface StandingStart {
  orders: RotorOrders;
  attitude: Float64Array;
}

/** What an autopilot is trying to do, for the metrics and the trace. The plant never sees it. */
export interface AutopilotStatus {
  /** The attitude and the wrench that it last asked for; the wrench in the order of `WRENCH_AXES`. */
  readonly attitude: Float64Array;
  readonly demand: Float64Array;
  /** The part of that wrench that its orders leave out, by what it knows of the rotors. */
  unmet: Float64Array;
  /** Whether a working rotor is at a limit, and whether that leaves the thrust short. */
  isSaturated: boolean;
  isShortOfLift: boolean;
  /** What it knows of the rotors, and how many axes it controls. */
  health: Health;
  axes: 4 | 6;
}

/** Whatever flies the plant: sensor readings in, actuator orders out. It knows the design, not the vehicle as built. */
export interface Autopilot {
  /** How often `update` is called, and how long its orders take to reach the ESCs. */
  readonly timing: LoopTiming;
  readonly status: AutopilotStatus;
  /** Called once, before any `update`: how it hovers at `reference`. */
  start(reference: Reference): StandingStart;
  /** Once per sample. It should allocate nothing, and may overwrite the orders of the sample before. */
  update(readings: FlightState, reference: Reference, batteryCharge?: number): RotorOrders;
  /**
   * A fault that began `age` ago [s] shows in the telemetry. Returns null, or the warning that it flies on as if it had
   * not been told.
   */
  notify(health: Health, age: number): SimulationWarning | null;
  /** Of an autopilot that decides for itself when a rotor has failed: what it noticed, and when. */
  readonly marks?: Trace['marks'];
}
