import type { OptionSpec, OptionValues, Warning } from '../common/index.ts';
import type { AxisCount, Health, Vehicle } from '../vehicle/index.ts';
import type { ConstantMixer } from '../mixers/index.ts';

/** One step's answer. The allocator owns it and overwrites it on the next step: copy what you keep. */
export interface Allocation {
  /** Commanded thrust of each rotor [N], always within its limits; 0 on a rotor known to have stopped. */
  readonly thrusts: Float64Array;
  /** Servo angles of each rotor [rad], as `thrustDirection` takes them; 0 where there is no servo. */
  readonly angles: Float64Array;
  readonly sideAngles: Float64Array;
  /** The wrench that these settings make, given the health that the allocator was prepared with. */
  readonly achieved: Float64Array;
  /** The demand less `achieved`. */
  readonly unmet: Float64Array;
  /** For each rotor: 1 at its upper limit, -1 at its lower limit, otherwise 0. Rate and servo limits count. */
  readonly saturated: Int8Array;
  /** Passes of the method's main loop. */
  readonly iterations: number;
}

/**
 * Shares a wrench out among the rotors.
 *
 *     const allocator = prepareAllocator(vehicle, { id: 'wls' }, { health: healthWithout(vehicle, [0]) });
 *     const { thrusts, unmet } = allocator.allocate([weightOf(vehicle), 0.2, 0, 0]);
 */
export interface Allocator {
  /** `demand` is in N and N m, in the order of `WRENCH_AXES`. Makes no garbage. */
  allocate(demand: ArrayLike<number>): Allocation;
  /** Forgets earlier steps: warm starts, filters and the last command that rate limits start from. */
  reset(): void;
  /** Of an autopilot: its motor outputs from 0 to 1, for `[thrust 0..1, roll, pitch, yaw]` in its own scale. */
  allocateNormalised?(command: ArrayLike<number>): Allocation & { readonly outputs: Float64Array };
  /** Present when the allocator does nothing but clip or scale this map, so that its efficiency is known exactly. */
  readonly mixer?: ConstantMixer;
}

export interface AllocatorSetup {
  /** What the allocator knows of the rotors' health. */
  health: Health;
  axes: AxisCount;
  /** Between calls [s]. Without it each call stands alone: no rate limits, and dynamic methods give their settled answer. */
  stepTime?: number;
}

export interface AllocatorDefinition {
  /** Stable, in kebab case. */
  id: string;
  name: string;
  family: 'autopilot' | 'standard' | 'mixer' | 'research' | 'vectored';
  /** One sentence: what it does and when to use it. */
  summary: string;
  /** Whether it meets every attainable demand. */
  exact: boolean;
  options: readonly OptionSpec[];
  /** Why it does not apply to this vehicle; null where it does. */
  whyNot?(vehicle: Vehicle, setup: AllocatorSetup, options: OptionValues): Warning | null;
  /** `options` holds a checked value for every key. */
  prepare(vehicle: Vehicle, setup: AllocatorSetup, options: OptionValues): Allocator;
}
