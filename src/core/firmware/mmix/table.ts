import { range } from '../../math/index.ts';
import { hasServos, type Vehicle } from '../../vehicle/index.ts';
import { computedMixer, factorWarnings, tooManyMotors } from '../computed-mixer.ts';
import { usualOrder } from '../layout.ts';
import { roundTo, scaleColumns, worstCoupling, type MixerRow } from '../mixer.ts';
import type { Numbered, Refusal } from '../warnings.ts';
import { MMIX_LAYOUTS, type MmixRow } from './stock-tables.ts';
import { autopilotOf } from '../settings.ts';
import { BETAFLIGHT } from '../betaflight/dialect.ts';
import { INAV } from '../inav/dialect.ts';
import { asTricopter } from '../servo-yaw.ts';

export const MMIX_FIRMWARES = { betaflight: BETAFLIGHT, inav: INAV };
export type MmixFirmware = keyof typeof MMIX_FIRMWARES;

export interface MmixMixing extends Numbered {
  /** As written, in motor order, for a yaw-reversal flag that is off. */
  rows: MmixRow[];
  /** The same numbers with the wrench's signs, which differ in pitch alone. */
  mixer: MixerRow[];
  decimals: number;
}

/** The table ends at a zero throttle weight, and a dump prints three decimals, so less would not survive a backup. */
const LEAST_THROTTLE_WEIGHT = 0.001;

/** Between `mmix` weights and the wrench's signs, either way. */
export const negatePitch = ([throttle, roll, pitch, yaw]: MixerRow): MixerRow => [throttle, roll, 0 - pitch, yaw];

/**
 * The `mmix` table of Betaflight or INAV: the decoupled mixer, each axis scaled to a largest weight of 1. A tricopter's
 * yaw weights are 0, as its servo takes the yaw demand through a rule of its own.
 */
export function mmixMixing(vehicle: Vehicle, firmware: MmixFirmware): MmixMixing | Refusal {
  const { rotors } = vehicle;
  const tricopter = hasServos(vehicle) ? asTricopter(vehicle, firmware) : null;
  if (tricopter && !tricopter.ok) return tricopter;
  const refusal = tooManyMotors(vehicle, firmware, MMIX_FIRMWARES[firmware].mostMotors);
  if (refusal) return refusal;
  const axes = tricopter ? 3 : 4;
  const computed = computedMixer(vehicle, axes);
  if (!computed.ok) return computed;

  const exact = scaleColumns(computed.rows, [1, 1, 1, 1]);
  const rounded = (decimals: number): MixerRow[] =>
    exact.map(
      ([throttle, ...torques]) =>
        [Math.max(throttle, LEAST_THROTTLE_WEIGHT), ...torques].map((weight) => roundTo(weight, decimals)) as MixerRow,
    );
  const decimals = [3, 4, 5].find((count) => worstCoupling(rotors, rounded(count), axes).share < 0.002) ?? 6;
  const byRotor = rounded(decimals);
  const keepsNumbers = autopilotOf(vehicle.design).numbering?.[firmware] === 'design';
  const motorOrder = keepsNumbers ? range(rotors.length) : usualOrder(rotors, MMIX_LAYOUTS);
  const mixer = motorOrder.map((rotor) => byRotor[rotor]);
  const warnings = factorWarnings(vehicle, byRotor, firmware);
  return { ok: true, motorOrder, rows: mixer.map(negatePitch), mixer, decimals, warnings };
}
