import type { Severity } from '../common/index.ts';
import { clamp, sum } from '../math/index.ts';
import { packVoltages } from '../propulsion/index.ts';
import { hoverTrim, resolveVehicle, weightOf, type Vehicle } from '../vehicle/index.ts';
import { roundTo } from './mixer.ts';
import type { ExportWarning } from './warnings.ts';

/** Each rotor's share of its full thrust in hover. Where there is no trim, all work alike. */
export function hoverCommands(vehicle: Vehicle): number[] {
  const { rotors } = vehicle;
  const thrusts = (hoverTrim(vehicle) ?? hoverTrim(vehicle, undefined, 3))?.thrusts;
  const even = weightOf(vehicle) / sum(rotors.map(({ maxThrust }) => maxThrust));
  return rotors.map(({ maxThrust }, index) => (thrusts ? Math.abs(thrusts[index]) / maxThrust : even));
}

/** A hover share within the range of the parameter `parameter`, and a warning where it had to be limited. */
export function limitHover(
  share: number,
  parameter: string,
  least: number,
  most: number,
): { value: number; warnings: ExportWarning[] } {
  const value = clamp(roundTo(share, 3), least, most);
  if (share >= least && share <= most) return { value, warnings: [] };
  const figures = { share, parameter, least, most, written: value };
  return { value, warnings: [{ code: 'hover-out-of-range', severity: share > 1 ? 'danger' : 'caution', figures }] };
}

/** On a full battery, where hover takes the least command. */
export function whenCharged(vehicle: Vehicle): Vehicle {
  const batteryVoltage = packVoltages(vehicle.powertrain)?.full;
  return batteryVoltage ? resolveVehicle(vehicle.design, { batteryVoltage }) : vehicle;
}

/** A floor is lowered until it gives no more than this share of the weight, which leaves room to descend. */
export const FLOOR_SHARE = 0.4;

/** `share` is the thrust at the floor over that of hover. Null where the vehicle can descend well. */
export const floorSeverity = (share: number): Severity | null =>
  share > 0.8 ? 'danger' : share > 0.65 ? 'caution' : null;

export function floorWarnings(parameter: string, value: number, usual: number, share: number): ExportWarning[] {
  const severity = floorSeverity(share);
  if (severity) return [{ code: 'cannot-descend', severity, figures: { parameter, value, share } }];
  return value < usual ? [{ code: 'floor-lowered', severity: 'note', figures: { parameter, value, usual } }] : [];
}

/** The greatest command that the design lets an ESC have. */
export const throttleCap = ({ design }: Vehicle): number => roundTo(design.operation?.maxThrottle ?? 1, 2);

/** For a firmware whose limit holds the throttle, but not each motor. */
export const capWarnings = (parameter: string, cap: number): ExportWarning[] =>
  cap < 1 ? [{ code: 'cap-on-collective', severity: 'caution', figures: { parameter, cap } }] : [];
