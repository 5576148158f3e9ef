import { listOf } from '../common/words.ts';
import type { ElectricDrive } from './drive.ts';
import type { ElectricPowertrain } from './flight-state.ts';
import type { ElectricPropulsor } from '../parts/schema.ts';
import type { Powertrain } from './powertrain.ts';

/** A vehicle's electric rotors alone, so that they are checked even where others are ideal. */
export interface ElectricRotors {
  powertrain: ElectricPowertrain;
  /** Of the hover trim [N]; null when there is none. */
  thrusts: number[] | null;
  /** " on rotors 5 and 6" for indices into `powertrain.drives`, or nothing when that is all the vehicle has. */
  where(indices: readonly number[]): string;
}

/** "rotor 3", "rotors 1 to 4", "rotors 1, 3 and 5", of numbers in rising order. */
export function namedRotors(numbers: readonly number[], noun = 'rotor'): string {
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  if (numbers.length === 1) return `${noun} ${first}`;
  return `${noun}s ${numbers.length > 2 && last - first === numbers.length - 1 ? `${first} to ${last}` : listOf(numbers)}`;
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
    where: (indices) =>
      indices.length === whole.drives.length ? '' : ` on ${namedRotors(indices.map((index) => places[index] + 1))}`,
  };
}

/** Each propulsor in use, with its rotors' indices. */
export function propulsorsOf({ drives }: ElectricPowertrain): [ElectricPropulsor, number[]][] {
  return [...new Set(drives.map(({ propulsor }) => propulsor))].map((propulsor) => [
    propulsor,
    drives.flatMap((drive, index) => (drive.propulsor === propulsor ? index : [])),
  ]);
}
