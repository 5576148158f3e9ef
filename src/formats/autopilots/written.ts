import type { CsvCell } from '../../present/csv.ts';
import { InputError } from '../../core/common/errors.ts';
import { SPIN_NAMES } from '../../core/firmware/board/board.ts';
import { bearingDegOf, placeName, placesOf } from '../../core/firmware/layout.ts';
import type { Refusal } from '../../core/firmware/mixer.ts';
import type { ThrustCurve } from '../../core/firmware/thrust-curve.ts';
import type { Vehicle } from '../../core/vehicle/vehicle.ts';
import type { Warning } from '../../core/common/warning.ts';
import { inertText } from './parameter-text.ts';
import type { TextFile } from './text-file.ts';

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

export const NOT_FLOWN = "Exports are checked against the firmware's source code and have not been flown.";

export function accepted<T extends { ok: true }>(mixing: T | Refusal): T {
  if (!mixing.ok) throw new InputError(mixing.reason);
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

export function curveNote(name: string, { expo, fitted }: ThrustCurve): Warning {
  return fitted
    ? { code: 'thrust-curve-fitted', severity: 'note', message: `${name} ${expo} is fitted to the thrust-stand run.` }
    : {
        code: 'thrust-curve-estimated',
        severity: 'note',
        message: `${name} ${expo} is an estimate. A thrust-stand run with a throttle column would fit it.`,
      };
}

export const NO_BATTERY: Warning = {
  code: 'no-battery',
  severity: 'note',
  message: 'The design has no battery, so no battery parameter is written.',
};
