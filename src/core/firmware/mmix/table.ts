import { range } from '../../math/scalar.ts';
import { hasServos } from '../../vehicle/actuators.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import { computedMixer, factorWarnings } from '../computed-mixer.ts';
import { usualOrder } from '../layout.ts';
import { refuse, roundTo, scaleColumns, worstCoupling, type MixerRow, type Numbered, type Refusal } from '../mixer.ts';
import { MMIX_LAYOUTS, type MmixRow } from './stock-tables.ts';
import { autopilotOf, FIRMWARE_NAMES } from '../settings.ts';

export type MmixFirmware = 'betaflight' | 'inav';

export interface MmixMixing extends Numbered {
  /** As written, in motor order, for a yaw-reversal flag that is off. */
  rows: MmixRow[];
  /** The same numbers with the wrench's signs, which differ in pitch alone. */
  mixer: MixerRow[];
  decimals: number;
}

export const MOST_MMIX_MOTORS: Record<MmixFirmware, number> = { betaflight: 8, inav: 12 };

/** The table ends at a zero throttle weight, and a dump prints three decimals, so less would not survive a backup. */
const LEAST_THROTTLE_WEIGHT = 0.001;

/** Between `mmix` weights and the wrench's signs, either way. */
export const negatePitch = ([throttle, roll, pitch, yaw]: MixerRow): MixerRow => [throttle, roll, 0 - pitch, yaw];

/** The `mmix` table of Betaflight or INAV: the decoupled mixer, each axis scaled to a largest weight of 1. */
export function mmixMixing(vehicle: Vehicle, firmware: MmixFirmware): MmixMixing | Refusal {
  if (hasServos(vehicle))
    return refuse(`${FIRMWARE_NAMES[firmware]}'s motor mixer has no place for a rotor on a servo.`);
  return mmixTable(vehicle, firmware, 4);
}

/** With three axes the yaw weights are 0, for a vehicle that yaws with a servo. */
export function mmixTable(vehicle: Vehicle, firmware: MmixFirmware, axes: 3 | 4): MmixMixing | Refusal {
  const { rotors } = vehicle;
  const name = FIRMWARE_NAMES[firmware];
  if (rotors.length > MOST_MMIX_MOTORS[firmware]) {
    return refuse(`${name} drives at most ${MOST_MMIX_MOTORS[firmware]} motors, and this design has ${rotors.length}.`);
  }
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
  const warnings = factorWarnings(vehicle, byRotor, name);
  return { ok: true, motorOrder, rows: mixer.map(negatePitch), mixer, decimals, warnings };
}
