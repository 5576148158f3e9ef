import { z } from 'zod';
import { at, resolveOptions, type OptionSpec, type OptionValues } from '../common/index.ts';
import type { Aircraft } from '../structure/index.ts';
import { FIRMWARE_VERSIONS, VERSION_PATTERN, versionLine } from './versions.ts';

export const FIRMWARES = ['px4', 'ardupilot', 'betaflight', 'inav'] as const;
export type Firmware = (typeof FIRMWARES)[number];

export const FIRMWARE_NAMES: Record<Firmware, string> = {
  px4: 'PX4',
  ardupilot: 'ArduPilot',
  betaflight: 'Betaflight',
  inav: 'INAV',
};

/** In the order of the values of PX4's `MC_AIRMODE`. */
export const PX4_AIRMODES = ['off', 'roll-pitch', 'roll-pitch-yaw'] as const;

const autopilotFields = z.strictObject({
  /** The one that the vehicle runs. */
  firmware: z.enum(FIRMWARES).optional(),
  /** Of that firmware, such as "1.16" or "4.6.2". */
  version: z.string().regex(VERSION_PATTERN, 'must be a version such as "1.16"').optional(),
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
  /** Whether, on six rotors, it also lets the opposite motor run backwards. */
  px4ReversesOpposite: z.boolean().optional(),
  px4Airmode: z.enum(PX4_AIRMODES).optional(),
  /** `MOT_YAW_HEADROOM`, in thousandths. */
  ardupilotYawHeadroom: z.int().min(0).max(500).optional(),
  betaflightAirmode: z.boolean().optional(),
  /** False leaves the gains out of the export, for a board that is tuned already. */
  writesGains: z.boolean().optional(),
});

/** The design file's `autopilot` section: the choices from which `setupOf` makes the set-up. */
export const autopilotSchema = autopilotFields.superRefine(({ firmware, version }, context) => {
  if (version === undefined || !VERSION_PATTERN.test(version) || (firmware && versionLine(firmware, version))) return;
  const message = firmware
    ? `is ${version}, and the versions of ${FIRMWARE_NAMES[firmware]} are ${FIRMWARE_VERSIONS[firmware].join(', ')}`
    : 'needs autopilot.firmware beside it';
  context.addIssue({ code: 'custom', path: ['version'], message });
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

type WithAllocator = Aircraft & { allocator?: { id: string; options?: OptionValues } };

/** The firmware that the design names, in its `autopilot` section or as its allocator. */
export function namedFirmware(design: WithAllocator): Firmware | undefined {
  const allocator = design.allocator?.id.trim().toLowerCase();
  return autopilotOf(design).firmware ?? FIRMWARES.find((firmware) => firmware === allocator);
}

/** The line of the version that the design names for this firmware. */
export function namedVersion(design: Aircraft, firmware: Firmware): string | undefined {
  const { firmware: named, version } = autopilotOf(design);
  return named === firmware && version ? versionLine(firmware, version) : undefined;
}

/**
 * A design whose allocator is a firmware's may give a setting as that allocator's option. It holds wherever the
 * `autopilot` section is silent.
 */
export function allocatorOption(
  { allocator }: WithAllocator,
  firmware: Firmware,
  spec: OptionSpec,
): OptionValues[string] | undefined {
  const given = allocator?.id.trim().toLowerCase() === firmware ? allocator.options?.[spec.key] : undefined;
  if (given === undefined) return undefined;
  return at(`allocator ${firmware}`, () => resolveOptions([spec], { [spec.key]: given })[spec.key]);
}
