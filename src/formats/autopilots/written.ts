import type { CsvCell } from '../../present/csv.ts';
import { InputError, type Warning } from '../../core/common/index.ts';
import { placeName, SPIN_NAMES } from '../../present/firmware/motors.ts';
import { bearingDegOf, FIRMWARE_NAMES, placesOf, type Refusal, type Setup } from '../../core/firmware/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { inertText } from './parameter-text.ts';
import type { TextFile } from './text-file.ts';
import { warningMessage } from '../../present/warnings.ts';

export interface WrittenFile extends TextFile {
  description: string;
  /** The cells of a CSV file, header first, for its preview. */
  table?: CsvCell[][];
}

/** What one exporter makes of a vehicle. */
export interface Written {
  /** What was written, in a sentence. */
  summary: string;
  files: WrittenFile[];
  /** Rotor indices from 0, by motor. */
  motorOrder: number[];
  warnings: Warning[];
  /** How to load the files. */
  steps: string[];
}

export function accepted<T extends { ok: true }>(mixing: T | Refusal): T {
  if (!mixing.ok) throw new InputError(warningMessage(mixing.why));
  return mixing;
}

/** Our files say in comments what no parameter holds, in lines that begin so. */
export const VERSION_COMMENT = 'Written for';
export const ORDER_COMMENT = 'Rotor of the design for each motor:';

/** The comments that open a file for a flight controller. `numbers` are the firmware's, where they have gaps. */
export function headerComments(vehicle: Vehicle, what: string, setup: Setup, numbers?: readonly number[]): string[] {
  const { firmware, version, versionNamed, motorOrder } = setup;
  const places = placesOf(vehicle.rotors);
  // An octocopter has two motors at the front right.
  const ambiguous = new Set(places.map(placeName)).size < places.length;
  const names = places.map((place) => placeName(place) + (ambiguous ? ` at ${bearingDegOf(place)} deg` : ''));
  return [
    `Rotorsmith ${what} for: ${inertText(vehicle.design.name)}`,
    `${VERSION_COMMENT} ${FIRMWARE_NAMES[firmware]} ${version}${versionNamed ? '' : ', as no version was chosen'}`,
    'Not flown on a real aircraft.',
    `${ORDER_COMMENT} ${motorOrder.map((rotor) => rotor + 1).join(' ')}`,
    'With the propellers off, check each place and spin:',
    ...(ambiguous ? ['  (angles are clockwise from the nose)'] : []),
    ...motorOrder.map(
      (rotor, motor) =>
        `  motor ${numbers?.[motor] ?? motor + 1} is ${names[rotor]}, ${SPIN_NAMES[vehicle.rotors[rotor].spin]}`,
    ),
  ];
}

/** A summary's claim, unless a warning takes it back. */
export const keepsAxesApart = (warnings: readonly Warning[]): string =>
  warnings.some(({ code }) => code === 'weak-axis')
    ? 'for this frame, which leaves it little control'
    : 'that keeps thrust, roll, pitch and yaw apart on this frame';

export const GAINS_STEP =
  'The file replaces the attitude gains with starting gains from a model. Hover low in a clear place, land at any oscillation, and then run the autotune.';
