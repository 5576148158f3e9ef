import { forwardThrust, operatingPoint, type Drive } from '../propulsion/index.ts';
import type { Vehicle } from '../vehicle/index.ts';

/** Of propeller, motor and ESC together, for a propulsor that states no more than its thrust. */
const ASSUMED_EFFICIENCY = 0.6;
/** Torque ratio over diameter of a typical multirotor propeller. */
const TYPICAL_RATIO = 0.065;

/** A rotor's power [W] against its signed thrust [N]. */
export type PowerCurve = (thrust: number) => number;

/**
 * At the ESC's input where the propulsor is electric. Otherwise by momentum theory, with the diameter estimated from the
 * torque ratio where it is not stated: good for comparing two ways to share a load, not as watts.
 */
export function powerCurves({ powertrain: { drives }, air }: Vehicle): PowerCurve[] {
  const diameterOf = (drive: Drive): number => drive.diameter ?? (drive.torqueRatio / TYPICAL_RATIO || 0.25);
  return drives.map((drive) => {
    const factor = 1 / (ASSUMED_EFFICIENCY * diameterOf(drive) * Math.sqrt((Math.PI * air.density) / 2));
    return (thrust) => operatingPoint(drive, thrust)?.powerW ?? factor * forwardThrust(drive, thrust) ** 1.5;
  });
}
