import type { CsvCell } from '../../present/csv.ts';
import { InputError, type Warning } from '../../core/common/index.ts';
import { placeName, SPIN_NAMES } from '../../present/firmware/motors.ts';
import {
  bearingDegOf,
  placesOf,
  type ExportWarning,
  type Refusal,
  type ThrustCurve,
} from '../../core/firmware/index.ts';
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

/** The comments that open a file for a flight controller. `numbers` are the firmware's, where they have gaps. */
export function headerComments(
  vehicle: Vehicle,
  what: string,
  motorOrder: readonly number[],
  numbers?: readonly number[],
): string[] {
  const places = placesOf(vehicle.rotors);
  // An octocopter has two motors at the front right.
  const ambiguous = new Set(places.map(placeName)).size < places.length;
  const names = places.map((place) => placeName(place) + (ambiguous ? ` at ${bearingDegOf(place)} deg` : ''));
  return [
    `Rotorsmith ${what} for: ${inertText(vehicle.design.name)}`,
    'Checked against the source code of the firmware, and not flown.',
    'With the propellers off, check each place and spin:',
    ...(ambiguous ? ['  (angles are clockwise from the nose)'] : []),
    ...motorOrder.map(
      (rotor, motor) =>
        `  motor ${numbers?.[motor] ?? motor + 1} is ${names[rotor]}, ${SPIN_NAMES[vehicle.rotors[rotor].spin]}`,
    ),
  ];
}

export const curveNote = (parameter: string, { expo, fitted }: ThrustCurve): ExportWarning => ({
  code: fitted ? 'thrust-curve-fitted' : 'thrust-curve-estimated',
  severity: 'note',
  figures: { parameter, expo },
});

export const NO_BATTERY: ExportWarning = { code: 'no-battery', severity: 'note', figures: {} };
