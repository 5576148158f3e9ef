import type { Allocation } from '../../../allocation/index.ts';
import type { BoardParameters, FlightState, Reference } from '../../../control/index.ts';
import type { ArdupilotSetup, Px4Setup } from '../../../firmware/index.ts';
import type { Health } from '../../../vehicle/index.ts';

/** All that an export puts on a flight controller. Plain data. */
export interface LoadedBoard {
  setup: Px4Setup | ArdupilotSetup;
  /** The gains, and the limits that go with them. */
  parameters: BoardParameters;
  /** From a measurement to the command that it causes [s]. It belongs to the hardware, so no export holds it. */
  delay: number;
}

/** `outputs` are the mixer's, in rotor order. */
export type Mixed = Allocation & { readonly outputs: Float64Array };

export interface BoardLoops {
  readonly rateHz: number;
  /** The most that a rate loop's integral can hold, as a command. */
  readonly mostIntegral: number;
  /** [throttle, roll, pitch, yaw, forward, right], on the firmware's scale. */
  readonly command: Float64Array;
  readonly attitude: Float64Array;
  trim(attitude: Float64Array): void;
  update(state: FlightState, reference: Reference): void;
}

/** One firmware's way from sensors to ESCs. It knows the vehicle only through its parameters. */
export interface BoardModel {
  readonly loops: BoardLoops;
  readonly axes: 4 | 6;
  /** Replaced, never changed, when it takes a motor out of its mixer. */
  readonly health: Health;
  /** Mixes the loops' present command. `restingVoltage` is the battery's [V]; undefined without one. */
  mix(restingVoltage: number | undefined): Mixed;
  /** What an ESC is sent for a mixer output. */
  escCommand(output: number): number;
  /** After each mix in flight: feeds the limits back, and looks for a failed motor. Returns the label of a finding. */
  watch(mixed: Mixed, state: FlightState): string | null;
  /** As `Autopilot.notify`, for a firmware that listens to its ESCs. */
  hear?(health: Health, age: number): void;
}
