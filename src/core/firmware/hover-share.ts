import { clamp, sum } from '../math/scalar.ts';
import { hoverTrim } from '../vehicle/trim.ts';
import { weightOf, type Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../common/warning.ts';
import { roundTo } from './mixer.ts';

/** Each rotor's share of its full thrust in hover. Where there is no trim, all work alike. */
export function hoverCommands(vehicle: Vehicle): number[] {
  const { rotors } = vehicle;
  const thrusts = (hoverTrim(vehicle) ?? hoverTrim(vehicle, undefined, 3))?.thrusts;
  const even = weightOf(vehicle) / sum(rotors.map(({ maxThrust }) => maxThrust));
  return rotors.map(({ maxThrust }, index) => (thrusts ? Math.abs(thrusts[index]) / maxThrust : even));
}

/** A hover share within the range of the parameter `name`, and a warning where it had to be limited. */
export function limitHover(
  share: number,
  name: string,
  least: number,
  most: number,
): { value: number; warnings: Warning[] } {
  const value = clamp(roundTo(share, 3), least, most);
  if (share >= least && share <= most) return { value, warnings: [] };
  const hover = `Hover takes ${(100 * share).toFixed(0)} % of full thrust`;
  const advice = share < least ? 'Expect it to climb briskly at first.' : 'Shed mass or add thrust before flying.';
  const message = `${hover}, and ${name} runs from ${least} to ${most}, so ${value} is written. ${advice}`;
  return { value, warnings: [{ code: 'hover-out-of-range', severity: share > 1 ? 'danger' : 'caution', message }] };
}
