import { join } from 'node:path';
import { Option } from 'commander';
import { at, InputError } from '../../core/common/index.ts';
import { FIRMWARE_NAMES, FIRMWARES, type Firmware } from '../../core/firmware/index.ts';
import {
  ROTATION_AXES,
  type RotationAxis,
  type StartingGains,
  type TunedAxis,
  type TuningReport,
} from '../../core/control/index.ts';
import {
  AXIS_NAMES,
  describeLoopRate,
  describeTuning,
  mannerOf,
  namedAxes,
  WHY_NO_RACING_GAINS,
} from '../../present/tuning/wording.ts';
import { formatNumber, formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import type { BoardStep } from '../../core/simulation/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { numberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import {
  AXIS_COLUMN,
  LOOP_RATE_COLUMNS,
  boardStepColumns,
  gainColumns,
  marginColumns,
  responseColumns,
} from '../../present/tuning/columns.ts';
import { columnTable } from '../text/columns.ts';

interface TuneFlags {
  aggressiveness?: number;
  loopRate?: number;
  delay?: number;
  derivativeCutoff?: number;
  stockFilters?: boolean;
  loopRates?: boolean;
  to?: Firmware;
  out?: string;
}

export function addTuneCommand(cli: Cli): void {
  cli.program
    .command('tune')
    .description("tune a design's control loops, and give their margins and an autopilot's starting gains")
    .argument('<design>', 'a design file')
    .option('--aggressiveness <0..1>', "from gentle to aggressive (default: the design's, or 0.5)", numberBetween(0, 1))
    .option('--loop-rate <Hz>', "of the controller (default: the design's, or 500)", numberBetween(20, 4000))
    .option('--delay <s>', "from sensor to motor (default: the design's, or 0.004)", numberBetween(0, 0.1))
    .option('--derivative-cutoff <Hz>', "of the D term's filter (default: the design's, or 40)", numberBetween(5, 200))
    .option('--stock-filters', "allow for PX4's and ArduPilot's stock filters (default: the design's, or yes)")
    .option('--no-stock-filters', 'do not allow for them')
    .option('--loop-rates', 'list stability and redesigned gains against loop rate')
    .addOption(new Option('--to <firmware>', 'convert the gains for this autopilot').choices(FIRMWARES))
    .option('--out <folder>', 'write the converted gains there, as a parameter file')
    .action(async (file: string, flags: TuneFlags) => {
      if (flags.out !== undefined && !flags.to) throw new InputError('--out needs --to px4 or --to ardupilot');
      if (flags.to === 'betaflight' || flags.to === 'inav')
        throw new InputError(`--to ${flags.to}: ${WHY_NO_RACING_GAINS}`);
      const read = readDesign(file);
      at(file, () => resolveVehicle(read));
      const tuning = {
        ...read.tuning,
        aggressiveness: flags.aggressiveness ?? read.tuning?.aggressiveness,
        loopRateHz: flags.loopRate ?? read.tuning?.loopRateHz,
        delayS: flags.delay ?? read.tuning?.delayS,
        derivativeCutoffHz: flags.derivativeCutoff ?? read.tuning?.derivativeCutoffHz,
        stockFilters: flags.stockFilters ?? read.tuning?.stockFilters,
      };
      const design = { ...read, tuning };
      const { report } = await cli.call('tuning.report', { design });
      const text = (): string => describe(design.name, report, cli.units, flags.loopRates);
      if (!flags.to) return cli.print(report, text);
      // A design that cannot fly is a result, and the report's warning says why it has no gains.
      if (!report.gains.yaw) {
        return cli.print({ ...report, startingGains: null }, () => paragraphs(text(), 'There are no starting gains.'));
      }

      const converted = await cli.call('tuning.convert', { design, firmware: flags.to });
      if (!converted.ok) throw new InputError(`${file}: ${converted.reason}`);
      const { ok, file: parameters, ...startingGains } = converted;
      const path = flags.out === undefined ? null : join(flags.out, parameters.name);
      if (path) writeFile(path, parameters.text);
      cli.print({ ...report, startingGains: { ...startingGains, file: path } }, () =>
        paragraphs(
          text(),
          describeConverted(converted),
          path ? `Wrote ${path}` : 'Add --out FOLDER to write them to a file.',
        ),
      );
    });
}

function describe(name: string, report: TuningReport, units: UnitSystem, withLoopRates = false): string {
  const { settings, gains, loopRate, modelReference, warnings } = report;
  const axes = namedAxes(report);
  const rateBlocks = ROTATION_AXES.map((axis) => {
    const check = loopRate[axis];
    if (!check) return null;
    const rates = withLoopRates
      ? `\nThe gains listed are redesigned for each rate.\n${columnTable(LOOP_RATE_COLUMNS, check.rates)}`
      : '';
    return `${AXIS_NAMES[axis]}: ${describeLoopRate(check)}${rates}`;
  });
  return paragraphs(
    `${name}: ${describeTuning(report)}\n${mannerOf(settings.aggressiveness)} (${settings.aggressiveness}), at ${settings.loopRateHz} Hz with a delay of ${formatQuantity(settings.delayS, 'time')}.`,
    axes.length > 0 && columnTable([AXIS_COLUMN, ...gainColumns((axis: TunedAxis) => gains[axis])], axes),
    axes.length > 0 && columnTable([AXIS_COLUMN, ...responseColumns(report)], axes),
    rateBlocks.filter(Boolean).join(withLoopRates ? '\n\n' : '\n'),
    modelReference &&
      `Model-reference control: well damped at a settling time of ${formatNumber(modelReference.usualS, 2)} s, and unstable below ${formatNumber(modelReference.leastStableS, 2)} s.`,
    warningLines(warnings, units),
  );
}

function describeConverted({
  firmware,
  parameters,
  limits,
  margins,
  steps,
  warnings,
}: StartingGains & { steps: Record<RotationAxis, BoardStep> }): string {
  return paragraphs(
    `${FIRMWARE_NAMES[firmware]} starting gains. They come from a model and have not been flown.`,
    table([
      ['Parameter', 'Value', 'Documented range', ''],
      ...parameters.map(({ name, value, least, most, inRange }) => [
        name,
        value,
        most === null ? `${least} or more` : `${least} to ${most}`,
        inRange ? '' : 'outside',
      ]),
      ...limits.map(({ name, value }) => [name, value, '', '']),
    ]),
    columnTable(
      [
        { ...AXIS_COLUMN, header: 'Behind stock filters' },
        ...marginColumns((axis: RotationAxis) => margins[axis]),
        ...boardStepColumns(steps),
      ],
      ROTATION_AXES,
    ),
    warningLines(warnings),
  );
}
