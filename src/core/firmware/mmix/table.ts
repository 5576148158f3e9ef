import { range } from '../../math/index.ts';
import { hasServos, weightOf, type Vehicle } from '../../vehicle/index.ts';
import { computedMixer, factorWarnings, tooManyMotors } from '../computed-mixer.ts';
import { throttleCap } from '../hover-share.ts';
import { usualOrder } from '../layout.ts';
import { roundTo, scaleColumns, worstCoupling, type MixerRow } from '../mixer.ts';
import type { Numbered, Refusal } from '../warnings.ts';
import { MMIX_LAYOUTS } from './stock-tables.ts';
import { motorRoots, thrustRowsOf, weightsOf, type HoverPoint } from './weights.ts';
import { autopilotOf } from '../settings.ts';
import { BETAFLIGHT } from '../betaflight/dialect.ts';
import { INAV } from '../inav/dialect.ts';
import { asTricopter } from '../servo-yaw.ts';

export const MMIX_FIRMWARES = { betaflight: BETAFLIGHT, inav: INAV };
export type MmixFirmware = keyof typeof MMIX_FIRMWARES;

export interface MmixMixing extends Numbered {
  /** As written, in motor order, for a yaw-reversal flag that is off, but with the wrench's signs. */
  mixer: MixerRow[];
  /** At which the weights are right. */
  point: HoverPoint;
}

/** The table ends at a zero throttle weight, and a dump prints three decimals, so less would not survive a backup. */
const LEAST_THROTTLE_WEIGHT = 0.001;

/** Between `mmix` weights and the wrench's signs, either way. */
export const negatePitch = ([throttle, roll, pitch, yaw]: MixerRow): MixerRow => [throttle, roll, 0 - pitch, yaw];

/**
 * The `mmix` table of Betaflight or INAV: the decoupled mixer as weights of commands, each axis scaled to a
 * largest weight of 1. `idle` is the command at the lowest throttle. A tricopter's yaw weights are 0, as its servo takes
 * the yaw demand through a rule of its own.
 */
export function mmixMixing(vehicle: Vehicle, firmware: MmixFirmware, idle: number): MmixMixing | Refusal {
  const { rotors } = vehicle;
  const tricopter = hasServos(vehicle) ? asTricopter(vehicle, firmware) : null;
  if (tricopter && !tricopter.ok) return tricopter;
  const refusal = tooManyMotors(vehicle, firmware, MMIX_FIRMWARES[firmware].mostMotors);
  if (refusal) return refusal;
  const axes = tricopter ? 3 : 4;
  const computed = computedMixer(vehicle, axes);
  if (!computed.ok) return computed;

  const keepsNumbers = autopilotOf(vehicle.design).numbering?.[firmware] === 'design';
  const motorOrder = keepsNumbers ? range(rotors.length) : usualOrder(rotors, MMIX_LAYOUTS);
  const inHover = motorOrder
    .map((rotor) => computed.rows[rotor])
    .map(([throttle, ...torques]): MixerRow => [throttle * weightOf(vehicle), ...torques]);
  const zero = MMIX_FIRMWARES[firmware].zeroCommand(idle) / throttleCap(vehicle);
  const { weights, point } = weightsOf(inHover, zero, motorRoots(vehicle, motorOrder));
  const rounded = (decimals: number): MixerRow[] =>
    scaleColumns(weights, [1, 1, 1, 1]).map(
      ([throttle, ...torques]) =>
        [Math.max(throttle, LEAST_THROTTLE_WEIGHT), ...torques].map((weight) => roundTo(weight, decimals)) as MixerRow,
    );
  const motors = motorOrder.map((rotor) => rotors[rotor]);
  const couplingOf = (decimals: number): number =>
    worstCoupling(motors, thrustRowsOf(rounded(decimals), point), axes).share;
  const decimals = [3, 4, 5].find((count) => couplingOf(count) < couplingOf(6) + 0.002) ?? 6;
  const warnings = factorWarnings(vehicle, computed.rows, firmware);
  return { ok: true, motorOrder, mixer: rounded(decimals), point, warnings };
}
