import { sum } from '../../math/index.ts';
import { ARDUPILOT_SPIN_RANGE, setupOf, thrustCurve, whenCharged } from '../../firmware/index.ts';
import { thrustResponse } from '../../propulsion/index.ts';
import { hoverTrim, type Vehicle } from '../../vehicle/index.ts';
import type { GainFirmware } from './stock-filters.ts';

/** The commands over which the firmware spreads its mixer's outputs. */
function commandRange(vehicle: Vehicle, firmware: GainFirmware): readonly [number, number] {
  if (firmware === 'px4') return [0, 1];
  const resolved = setupOf(vehicle, firmware);
  if (!resolved.ok) return ARDUPILOT_SPIN_RANGE;
  const { frame, spinRange } = resolved.setup;
  return frame.kind === 'six-axis' && frame.reversible.every(Boolean) ? [0, spinRange[1]] : spinRange;
}

/**
 * The thrust [N] that a mixer output of 1 stands for, by rotor. ArduPilot's is that of a full battery, since the export
 * turns its voltage compensation on, and spans only the commands from MOT_SPIN_MIN to MOT_SPIN_MAX.
 */
export function unitThrusts(vehicle: Vehicle, firmware: GainFirmware): number[] {
  if (firmware === 'px4') {
    // A throttle cap lowers the greatest thrust, and leaves PX4's scale as it is.
    const resolved = setupOf(vehicle, firmware);
    return vehicle.rotors.map(({ maxThrust }) => maxThrust / (resolved.ok ? resolved.setup.greatestThrottle : 1));
  }
  const [least, most] = thrustCurve(vehicle, commandRange(vehicle, firmware)).span;
  return whenCharged(vehicle).rotors.map(({ maxThrust }) => maxThrust * (most - least));
}

/** The curve's slope is taken no nearer to idle than this. */
const LEAST_COMMAND = 0.05;

/**
 * The thrust that a small step of the mixer's output makes at hover on a full battery, through the exported thrust curve
 * and the motors, over what `unitThrusts` says. It is mostly above 1: full thrust is had at a sagging voltage, whereas a
 * torque draws no more current in all; and the curve is only a fit.
 */
export function hoverGainRatio(vehicle: Vehicle, firmware: GainFirmware): number {
  const [least, most] = commandRange(vehicle, firmware);
  const { expo } = thrustCurve(vehicle, [least, most]);
  const units = unitThrusts(vehicle, firmware);
  const thrusts = hoverTrim(vehicle)?.thrusts;
  const ratios = whenCharged(vehicle).powertrain.drives.map((drive, rotor) => {
    if (drive.linear || !thrusts) return 1;
    const { thrustPerThrottle, throttle } = thrustResponse(drive, Math.abs(thrusts[rotor]));
    const curveSlope = 1 - expo + 2 * expo * Math.max(LEAST_COMMAND, (throttle - least) / (most - least));
    return (thrustPerThrottle * (most - least)) / curveSlope / units[rotor];
  });
  return sum(ratios) / ratios.length;
}
