import { groupBy } from '../../common/index.ts';
import type { ElectricDrive } from '../drive.ts';
import type { ElectricPowertrain } from '../flight-state.ts';
import type { Powertrain } from '../powertrain.ts';

/** The rotors that a warning is about, numbered from 1; null when that is all that the vehicle has. */
export interface OnRotors {
  rotors: number[] | null;
}

/** A vehicle's electric rotors alone, so that they are checked even where others are ideal. */
export interface ElectricRotors {
  powertrain: ElectricPowertrain;
  /** Of the hover trim [N]; null when there is none. */
  thrusts: number[] | null;
  /** For indices into `powertrain.drives`. */
  numbers(indices: readonly number[]): OnRotors['rotors'];
}

/** Null when every rotor is ideal. */
export function electricRotors(whole: Powertrain, trim: ArrayLike<number> | null): ElectricRotors | null {
  const { battery, batteryVoltage } = whole;
  const places = whole.drives.flatMap((drive, index) => (drive.model ? index : []));
  if (places.length === 0 || !battery || batteryVoltage === null) return null;
  const drives = places.map((place) => whole.drives[place] as ElectricDrive);
  return {
    powertrain: { ...whole, drives, battery, batteryVoltage },
    thrusts: trim && places.map((place) => trim[place]),
    numbers: (indices) => (indices.length === whole.drives.length ? null : indices.map((index) => places[index] + 1)),
  };
}

/** For each propulsor in use, its rotors' indices. */
export const rotorsByPropulsor = ({ drives }: ElectricPowertrain): number[][] => [
  ...groupBy(drives.keys(), (index) => drives[index].propulsor).values(),
];
