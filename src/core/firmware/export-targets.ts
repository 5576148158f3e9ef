import { choiceOption, InputError, resolveOptions, type OptionSpec, type OptionValues } from '../common/index.ts';
import type { Aircraft } from '../structure/index.ts';
import { ARDUPILOT_YAW_HEADROOM, askedYawHeadroom } from './ardupilot/setup.ts';
import { askedBetaflightAirmode, BETAFLIGHT_AIRMODE } from './mmix/setup.ts';
import { PX4_AIRMODE } from './px4/options.ts';
import { askedAirmode, askedFailure } from './px4/setup.ts';
import {
  autopilotOf,
  autopilotSchema,
  FIRMWARE_NAMES,
  FIRMWARES,
  MIXER_NAMES,
  namedVersion,
  type AutopilotSettings,
  type Firmware,
} from './settings.ts';
import { FIRMWARE_VERSIONS, VERSION_PATTERN, versionLine } from './versions.ts';

/** In the order in which they are listed. Each has a writer in `formats/autopilots/export.ts`. */
export const TARGET_NAMES = { ...FIRMWARE_NAMES, gazebo: 'Gazebo', matrices: 'Matrices', bom: 'Bill of materials' };
export type ExportTarget = keyof typeof TARGET_NAMES;
export const EXPORT_TARGETS = Object.keys(TARGET_NAMES) as ExportTarget[];

export const isFirmware = (target: string): target is Firmware => FIRMWARES.some((firmware) => firmware === target);

export function exportTarget(text: string): ExportTarget {
  const target = EXPORT_TARGETS.find((id) => id === text.trim().toLowerCase());
  if (!target) throw new InputError(`"${text}" is no export target; those are ${EXPORT_TARGETS.join(', ')}`);
  return target;
}

const numbering = (firmware: Firmware, automatic: string): OptionSpec =>
  choiceOption(
    'numbering',
    'Motor numbers',
    { auto: 'Automatic', design: 'As in the design', firmware: `Usual for ${FIRMWARE_NAMES[firmware]}` },
    `Which rotor is which of ${FIRMWARE_NAMES[firmware]}'s motors. ${automatic} The check sheet shows the result.`,
  );

const MIXER = choiceOption(
  'mixer',
  'Mixer',
  MIXER_NAMES,
  'All of them keep the axes apart. With more than four rotors they differ in how much of the attainable authority they reach.',
);

const WIRED_AS_USUAL = "Automatic takes the firmware's usual numbers, for which boards and ESCs are wired.";

const version = (firmware: Firmware): OptionSpec => ({
  key: 'version',
  label: 'Version',
  help: `The ${FIRMWARE_NAMES[firmware]} release on your board. Parameters change their names and meanings between releases.`,
  type: 'choice',
  default: 'auto',
  choices: [
    { id: 'auto', name: 'Not chosen' },
    ...FIRMWARE_VERSIONS[firmware].map((id) => ({ id, name: id === 'main' ? 'After 1.18' : id })),
  ],
});

const flag = (key: string, label: string, usual: boolean, help: string): OptionSpec => ({
  key,
  label,
  help,
  type: 'flag',
  default: usual,
});

const GAINS = flag(
  'writesGains',
  'Starting gains',
  true,
  "Writes the Tuning page's gains with the rest. Turn it off for a board that is tuned already, whose gains the file then leaves alone.",
);

/** The choices of each export. Each key is a field of the design's `autopilot` section, but for those in `FIELDS`. */
const OPTIONS: Partial<Record<ExportTarget, readonly OptionSpec[]>> = {
  px4: [
    version('px4'),
    PX4_AIRMODE,
    numbering('px4', "Automatic keeps the design's numbers."),
    choiceOption(
      'px4Axes',
      'Canted rotors',
      { true: 'True axes', upright: 'Upright equivalents' },
      'PX4 tries to cancel the sideways force of canted rotors, which can couple the axes. An upright equivalent has the same thrust and torques, and hides that force from PX4.',
    ),
    flag(
      'px4RemovesFailedMotor',
      'Remove a failed motor',
      false,
      "Sets CA_FAILURE_MODE to 1, so that PX4 allocates without a motor that it finds failed, and writes thresholds for finding it from this design's currents. The ESCs must report their current.",
    ),
    flag(
      'px4ReversesOpposite',
      'Reverse the opposite motor',
      false,
      'Sets CA_FAILURE_MODE to 2, with which a hexacopter keeps its heading. It needs a PX4 after 1.18, and ESCs that reverse.',
    ),
    GAINS,
  ],
  ardupilot: [
    version('ardupilot'),
    choiceOption(
      'ardupilotFrame',
      'Frame',
      {
        auto: 'Automatic',
        stock: 'Nearest stock frame',
        script: 'Lua motor matrix',
        'six-axis': 'Lua six-axis matrix',
      },
      'Automatic takes a stock frame where one leaves under 1 % of coupling, and otherwise a Lua script. Scripts need a board with a memory card and 2 MB of flash.',
    ),
    numbering('ardupilot', 'Automatic renumbers only where a stock frame needs it.'),
    ARDUPILOT_YAW_HEADROOM,
    MIXER,
    GAINS,
  ],
  betaflight: [version('betaflight'), numbering('betaflight', WIRED_AS_USUAL), BETAFLIGHT_AIRMODE, MIXER],
  inav: [version('inav'), numbering('inav', WIRED_AS_USUAL), MIXER],
  matrices: [MIXER],
};

/** The options that an export shares with the allocator of its name, and their fields in the `autopilot` section. */
const FIELDS: Partial<Record<ExportTarget, Record<string, keyof AutopilotSettings>>> = {
  px4: { airmode: 'px4Airmode' },
  ardupilot: { yawHeadroom: 'ardupilotYawHeadroom' },
  betaflight: { airmode: 'betaflightAirmode' },
};

export const exportOptions = (target: ExportTarget): readonly OptionSpec[] => OPTIONS[target] ?? [];

/** The design's present choices for a target, defaults included. */
export function exportOptionValues(design: Aircraft, target: ExportTarget): OptionValues {
  const autopilot = autopilotOf(design);
  const failure = target === 'px4' ? askedFailure(design) : 'ignore';
  const chosen: Record<string, OptionValues[string] | undefined> = {
    ...autopilot,
    numbering: isFirmware(target) ? autopilot.numbering?.[target] : undefined,
    version: isFirmware(target) ? namedVersion(design, target) : undefined,
    airmode: target === 'px4' ? askedAirmode(design) : askedBetaflightAirmode(design),
    yawHeadroom: askedYawHeadroom(design),
    px4RemovesFailedMotor: failure !== 'ignore',
    px4ReversesOpposite: failure === 'reverse-opposite',
  };
  return Object.fromEntries(exportOptions(target).map((spec) => [spec.key, chosen[spec.key] ?? spec.default]));
}

/** The design with these choices changed. One at its default is left out of the file. */
export function withExportOptions<Design extends Aircraft & { allocator?: { id: string; options?: OptionValues } }>(
  design: Design,
  target: ExportTarget,
  changes: OptionValues,
): Design {
  const specs = exportOptions(target);
  const before = exportOptionValues(design, target);
  const given = { ...before, ...changes };
  const asked = String(given.version).trim();
  if (isFirmware(target) && VERSION_PATTERN.test(asked)) given.version = versionLine(target, asked) ?? asked;
  const values = resolveOptions(specs, given);
  if (values.px4ReversesOpposite) {
    if (before.px4RemovesFailedMotor && !values.px4RemovesFailedMotor) values.px4ReversesOpposite = false;
    else values.px4RemovesFailedMotor = true;
  }

  const settings: Record<string, unknown> = { ...autopilotOf(design) };
  // A setting has one home, so one that changes here leaves the options of the firmware's allocator.
  const ownOptions = design.allocator?.id.trim().toLowerCase() === target ? { ...design.allocator.options } : undefined;
  const failureChanges = specs.some(({ key }) => /^px4Re/.test(key) && values[key] !== before[key]);
  if (failureChanges) delete ownOptions?.failure;
  for (const { key, default: usual } of specs) {
    const value = values[key] === usual ? undefined : values[key];
    if (key === 'version' && value && asked !== before.version)
      Object.assign(settings, { firmware: target, version: asked });
    else if (values[key] === before[key] && !(failureChanges && /^px4Re/.test(key))) continue;
    else if (key === 'numbering') settings[key] = defined({ ...autopilotOf(design).numbering, [target]: value });
    else settings[FIELDS[target]?.[key] ?? key] = value;
    delete ownOptions?.[key];
  }
  return {
    ...design,
    ...(ownOptions && design.allocator?.options && { allocator: { ...design.allocator, options: ownOptions } }),
    autopilot: autopilotSchema.parse(defined(settings) ?? {}),
  };
}

/** The design on another firmware, or on none. A version belongs to one firmware, and goes with it. */
export function withFirmware<Design extends Aircraft>(design: Design, firmware: Firmware | undefined): Design {
  const settings = autopilotOf(design);
  const version = settings.firmware === firmware ? settings.version : undefined;
  return { ...design, autopilot: autopilotSchema.parse(defined({ ...settings, firmware, version }) ?? {}) };
}

function defined(record: Record<string, unknown>): Record<string, unknown> | undefined {
  const entries = Object.entries(record).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
