import { hasServos, type Vehicle } from '../vehicle/index.ts';
import { ardupilotSetup, type ArdupilotSetup } from './ardupilot/setup.ts';
import { mmixSetup, type MmixSetup } from './mmix/setup.ts';
import { px4Setup, type Px4Setup } from './px4/setup.ts';
import { FIRMWARES, namedFirmware, type Firmware } from './settings.ts';
import type { Resolved } from './setup-basics.ts';
import type { Refusal } from './warnings.ts';
import { weakAxisWarnings } from './weak-axis.ts';

/**
 * All that a flight controller is told about its vehicle, but for the gains, as plain data and rounded as it is
 * written. The export writes it, the simulator flies it, and exported text reads back as it.
 */
export type Setup = Px4Setup | ArdupilotSetup | MmixSetup;

export interface SetupByFirmware {
  px4: Px4Setup;
  ardupilot: ArdupilotSetup;
  betaflight: MmixSetup;
  inav: MmixSetup;
}

const RESOLVERS: { [F in Firmware]: (vehicle: Vehicle) => Resolved<SetupByFirmware[F]> | Refusal } = {
  px4: px4Setup,
  ardupilot: ardupilotSetup,
  betaflight: (vehicle) => mmixSetup(vehicle, 'betaflight'),
  inav: (vehicle) => mmixSetup(vehicle, 'inav'),
};

function resolve(vehicle: Vehicle, firmware: Firmware): Resolved<Setup> | Refusal {
  const resolved = RESOLVERS[firmware](vehicle);
  if (resolved.ok) resolved.warnings.unshift(...weakAxisWarnings(vehicle.rotors, hasServos(vehicle) ? 3 : 4));
  return resolved;
}

/** Every flight and every failure of a vehicle asks for the same set-up. */
const known = new WeakMap<Vehicle, Partial<Record<Firmware, Resolved<Setup> | Refusal>>>();

/** The vehicle's set-up for a firmware, by default `firmwareOf` it. The result is shared: do not change it. */
export function setupOf<F extends Firmware = Firmware>(
  vehicle: Vehicle,
  firmware: F = firmwareOf(vehicle) as F,
): Resolved<SetupByFirmware[F]> | Refusal {
  const setups = known.get(vehicle) ?? {};
  known.set(vehicle, setups);
  return (setups[firmware] ??= resolve(vehicle, firmware)) as Resolved<SetupByFirmware[F]> | Refusal;
}

/** The firmware that the design names. Where it names none, the first that can fly it: PX4, as a rule. */
export const firmwareOf = (vehicle: Vehicle): Firmware =>
  namedFirmware(vehicle.design) ?? FIRMWARES.find((firmware) => setupOf(vehicle, firmware).ok) ?? FIRMWARES[0];
