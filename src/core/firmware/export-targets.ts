import { choiceOption, InputError, resolveOptions, type OptionSpec, type OptionValues } from '../common/index.ts';
import type { Aircraft } from '../structure/index.ts';
import { autopilotOf, autopilotSchema, FIRMWARE_NAMES, FIRMWARES, MIXER_NAMES, type Firmware } from './settings.ts';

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

/** The choices of each export. Each key is a field of the design's `autopilot` section. */
const OPTIONS: Partial<Record<ExportTarget, readonly OptionSpec[]>> = {
  px4: [
    numbering('px4', "Automatic keeps the design's numbers."),
    choiceOption(
      'px4Axes',
      'Canted rotors',
      { true: 'True axes', upright: 'Upright equivalents' },
      'PX4 tries to cancel the sideways force of canted rotors, which can couple the axes. An upright equivalent has the same thrust and torques, and hides that force from PX4.',
    ),
    {
      key: 'px4RemovesFailedMotor',
      label: 'Remove a failed motor',
      help: 'Sets CA_FAILURE_MODE to 1, so that PX4 allocates without a motor that it finds failed. Finding it needs ESC telemetry and FD_ACT_EN.',
      type: 'flag',
      default: false,
    },
  ],
  ardupilot: [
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
    MIXER,
  ],
  betaflight: [numbering('betaflight', WIRED_AS_USUAL), MIXER],
  inav: [numbering('inav', WIRED_AS_USUAL), MIXER],
  matrices: [MIXER],
};

export const exportOptions = (target: ExportTarget): readonly OptionSpec[] => OPTIONS[target] ?? [];

/** The design's present choices for a target, defaults included. */
export function exportOptionValues(design: Aircraft, target: ExportTarget): OptionValues {
  const autopilot = autopilotOf(design);
  const chosen: Record<string, OptionValues[string] | undefined> = {
    ...autopilot,
    numbering: isFirmware(target) ? autopilot.numbering?.[target] : undefined,
  };
  return Object.fromEntries(exportOptions(target).map((spec) => [spec.key, chosen[spec.key] ?? spec.default]));
}

/** The design with these choices changed. One at its default is left out of the file. */
export function withExportOptions<Design extends Aircraft>(
  design: Design,
  target: ExportTarget,
  changes: OptionValues,
): Design {
  const specs = exportOptions(target);
  const values = resolveOptions(specs, { ...exportOptionValues(design, target), ...changes });
  const settings: Record<string, unknown> = { ...autopilotOf(design) };
  for (const spec of specs) {
    const value = values[spec.key] === spec.default ? undefined : values[spec.key];
    settings[spec.key] =
      spec.key === 'numbering' ? defined({ ...autopilotOf(design).numbering, [target]: value }) : value;
  }
  return { ...design, autopilot: autopilotSchema.parse(defined(settings) ?? {}) };
}

function defined(record: Record<string, unknown>): Record<string, unknown> | undefined {
  const entries = Object.entries(record).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
