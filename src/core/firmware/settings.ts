import { z } from 'zod';
import type { Aircraft } from '../structure/index.ts';

export const FIRMWARES = ['px4', 'ardupilot', 'betaflight', 'inav'] as const;
export type Firmware = (typeof FIRMWARES)[number];

export const FIRMWARE_NAMES: Record<Firmware, string> = {
  px4: 'PX4',
  ardupilot: 'ArduPilot',
  betaflight: 'Betaflight',
  inav: 'INAV',
};

/** The design file's `autopilot` section. The exports and the autopilots' allocators both follow it. */
export const autopilotSchema = z.strictObject({
  /** The one that the vehicle runs. */
  firmware: z.enum(FIRMWARES).optional(),
  /** The constant mixer for a firmware that takes factors. The pseudo-inverse by default. */
  mixer: z.enum(['pseudo-inverse', 'ninv', 'tuned-inverse']).optional(),
  /** `design` keeps the rotors' numbers; `firmware` takes those of the firmware's usual layout, where there is one. */
  numbering: z.partialRecord(z.enum(FIRMWARES), z.enum(['design', 'firmware'])).optional(),
  /** `stock` takes the nearest stock frame, whatever it leaves; `script` and `six-axis` always write a script. */
  ardupilotFrame: z.enum(['auto', 'stock', 'script', 'six-axis']).optional(),
  /** `upright` describes each canted rotor to PX4 as the upright one that has the same thrust and torques. */
  px4Axes: z.enum(['true', 'upright']).optional(),
  /** Whether PX4 takes a motor that it finds failed out of its allocation. */
  px4RemovesFailedMotor: z.boolean().optional(),
});

export type AutopilotSettings = z.infer<typeof autopilotSchema>;
export type MixerId = NonNullable<AutopilotSettings['mixer']>;

export const MIXER_NAMES: Record<MixerId, string> = {
  'pseudo-inverse': 'Pseudo-inverse',
  ninv: 'NINV',
  'tuned-inverse': 'Tuned right inverse',
};

export const autopilotOf = (design: Aircraft & { autopilot?: AutopilotSettings }): AutopilotSettings =>
  design.autopilot ?? {};
