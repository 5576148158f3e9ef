import type { OptionSpec } from '../../common/index.ts';
import type { Aircraft } from '../../structure/index.ts';
import { hasServos, type Vehicle } from '../../vehicle/index.ts';
import { range, sum } from '../../math/index.ts';
import { shareOfCommand } from '../thrust-curve.ts';
import { motorRoots } from './weights.ts';
import { capWarnings, FLOOR_SHARE, floorWarnings, hoverCommands, throttleCap, whenCharged } from '../hover-share.ts';
import { roundTo, type MixerRow } from '../mixer.ts';
import { allocatorOption, autopilotOf } from '../settings.ts';
import { leanLimitOf, versionOf, versionWarnings, type Resolved, type SetupBasics } from '../setup-basics.ts';
import type { Refusal } from '../warnings.ts';
import { MMIX_FIRMWARES, mmixMixing, type MmixFirmware } from './table.ts';

export interface MmixSetup extends SetupBasics {
  firmware: MmixFirmware;
  /** The `mmix` weights in motor order, with the wrench's signs. They weigh commands, not thrusts. */
  mixer: MixerRow[];
  /** Whether a servo takes the yaw demand. */
  tailServo: boolean;
  /** Always on in INAV, whose mixer does not depend on it. */
  airmode: boolean;
  /** The command of an armed motor at the lowest throttle. */
  idle: number;
  /** The design's cap on the command. */
  maxThrottle: number;
}

export const BETAFLIGHT_AIRMODE: OptionSpec = {
  key: 'airmode',
  label: 'Airmode',
  help: 'Without it, roll, pitch and yaw fade to a half as the throttle falls from a half to zero.',
  type: 'flag',
  default: true,
};

export const askedBetaflightAirmode = (design: Aircraft): boolean =>
  autopilotOf(design).betaflightAirmode ?? allocatorOption(design, 'betaflight', BETAFLIGHT_AIRMODE) !== false;

/** The share of its weight that a vehicle's rotors lift at the command `idle`, on a full battery. */
export function liftAtIdle(vehicle: Vehicle): (idle: number) => number {
  const charged = whenCharged(vehicle);
  const hover = hoverCommands(charged);
  const roots = motorRoots(charged, range(hover.length));
  return (idle) => sum(roots.map((root) => shareOfCommand(root, idle / throttleCap(vehicle)))) / sum(hover);
}

export function mmixSetup(vehicle: Vehicle, firmware: MmixFirmware): Resolved<MmixSetup> | Refusal {
  const { design } = vehicle;
  const floor = MMIX_FIRMWARES[firmware].idle;
  const liftAt = liftAtIdle(vehicle);
  let idle = floor.usual;
  // On an unbalanced frame it is the lightest motor that must be able to slow down.
  const hover = hoverCommands(vehicle);
  const unevenness = sum(hover) / hover.length / Math.max(1e-3, Math.min(...hover));
  while (unevenness * liftAt(idle) > FLOOR_SHARE && idle > floor.lowest) idle = roundTo(idle - 0.005, 3);
  const mixing = mmixMixing(vehicle, firmware, idle);
  if (!mixing.ok) return mixing;
  const maxThrottle = throttleCap(vehicle);
  const tilt = leanLimitOf(design, firmware);
  const setup: MmixSetup = {
    firmware,
    ...versionOf(design, firmware),
    motorOrder: mixing.motorOrder,
    mixer: mixing.mixer,
    tailServo: hasServos(vehicle),
    airmode: firmware === 'inav' || askedBetaflightAirmode(design),
    idle,
    maxThrottle,
    hoverThrottle: roundTo(mixing.point.command * maxThrottle, 3),
    maxTiltDeg: tilt.maxTiltDeg,
  };
  const warnings = [
    ...mixing.warnings,
    ...floorWarnings(floor.setting(setup.version), idle, floor.usual, liftAt(idle)),
    ...tilt.warnings,
    ...(firmware === 'inav' ? capWarnings('throttle_scale', maxThrottle) : []),
    ...versionWarnings(design, firmware, setup).filter(({ code }) => code !== 'version-not-named'),
  ];
  if (firmware === 'betaflight' && mixing.mixer.length > 4)
    warnings.push({ code: 'motor-outputs', severity: 'note', figures: {} });
  return { ok: true, setup, warnings };
}

/** INAV's `throttle_scale` shrinks the throttle above idle, after `nav_mc_hover_thr` has had its say. */
export function inavThrottle({ idle, maxThrottle, hoverThrottle }: MmixSetup): { scale: number; hoverPulse: number } {
  const scale = roundTo((maxThrottle - idle) / (1 - idle), 3);
  return { scale, hoverPulse: Math.round(1000 + 1000 * (idle + (hoverThrottle - idle) / scale)) };
}
