import type { OptionSpec } from '../../common/index.ts';
import type { Aircraft } from '../../structure/index.ts';
import { hasServos, type Vehicle } from '../../vehicle/index.ts';
import { hoverCommands } from '../hover-share.ts';
import { roundTo, type MixerRow } from '../mixer.ts';
import { allocatorOption, autopilotOf } from '../settings.ts';
import { maxTiltDegOf, versionOf, type Resolved, type SetupBasics } from '../setup-basics.ts';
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

export function mmixSetup(vehicle: Vehicle, firmware: MmixFirmware): Resolved<MmixSetup> | Refusal {
  const mixing = mmixMixing(vehicle, firmware);
  if (!mixing.ok) return mixing;
  const { design } = vehicle;
  const setup: MmixSetup = {
    firmware,
    ...versionOf(design, firmware),
    motorOrder: mixing.motorOrder,
    mixer: mixing.mixer,
    tailServo: hasServos(vehicle),
    airmode: firmware === 'inav' || askedBetaflightAirmode(design),
    idle: MMIX_FIRMWARES[firmware].idle.usual,
    hoverThrottle: roundTo(Math.max(...hoverCommands(vehicle)), 3),
    maxTiltDeg: maxTiltDegOf(design),
  };
  return { ok: true, setup, warnings: mixing.warnings };
}
