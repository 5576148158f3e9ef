import { join } from 'node:path';
import { Option } from 'commander';
import { at, InputError } from '../../core/common/errors.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/settings.ts';
import { ROTATION_AXES } from '../../core/control/gains.ts';
import type { LoopRateCheck, SampledOutcome } from '../../core/control/tuning/loop-rate.ts';
import type { TuningReport } from '../../core/control/tuning/report.ts';
import type { StartingGains } from '../../core/control/starting-gains/starting-gains.ts';
import { GAIN_FIRMWARES, type GainFirmware } from '../../core/control/starting-gains/stock-filters.ts';
import { AXIS_NAMES, describeLoopRate, describeTuning, mannerOf, namedAxes } from '../../present/tuning/wording.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { resolveVehicle } from '../../core/vehicle/vehicle.ts';
import { numberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs, table, warningLines } from '../table.ts';

interface TuneFlags {
  aggressiveness?: number;
  loopRate?: number;
  delay?: number;
  derivativeCutoff?: number;
  stockFilters?: boolean;
  loopRates?: boolean;
  to?: GainFirmware;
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
    .addOption(new Option('--to <firmware>', 'convert the gains for this autopilot').choices(GAIN_FIRMWARES))
    .option('--out <folder>', 'write the converted gains there, as a parameter file')
    .action(async (file: string, flags: TuneFlags) => {
      if (flags.out !== undefined && !flags.to) throw new InputError('--out needs --to px4 or --to ardupilot');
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
      const text = (): string => describe(design.name, report, flags.loopRates);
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

function describe(name: string, report: TuningReport, withLoopRates = false): string {
  const { settings, gains, margins, steps, loopRate, modelReference, warnings } = report;
  const axes = namedAxes(report);
  const gainRows = axes.map((axis) => [
    AXIS_NAMES[axis],
    ...Object.values(gains[axis] ?? {}).map((gain) => formatNumber(gain)),
  ]);
  const marginRows = axes.map((axis) => [
    AXIS_NAMES[axis],
    ...[
      margins[axis]?.bandwidthHz,
      margins[axis]?.gainMarginDb,
      margins[axis]?.phaseMarginDeg,
      steps[axis]?.settlingTimeS,
    ].map((value) => formatNumber(value)),
    steps[axis] ? (100 * steps[axis].overshoot).toFixed(0) : NO_VALUE,
  ]);
  const rateBlocks = ROTATION_AXES.map((axis) => {
    const check = loopRate[axis];
    return (
      check && `${AXIS_NAMES[axis]}: ${describeLoopRate(check)}${withLoopRates ? `\n${loopRateTable(check)}` : ''}`
    );
  });
  return paragraphs(
    `${name}: ${describeTuning(report)}\n${mannerOf(settings.aggressiveness)} (${settings.aggressiveness}), at ${settings.loopRateHz} Hz with a delay of ${formatQuantity(settings.delayS, 'time')}.`,
    axes.length > 0 && table([['Axis', 'Outer P (1/s)', 'P (1/s)', 'I (1/s²)', 'D'], ...gainRows]),
    axes.length > 0 &&
      table([
        ['Axis', 'Bandwidth (Hz)', 'Gain margin (dB)', 'Phase margin (°)', 'Settling (s)', 'Overshoot (%)'],
        ...marginRows,
      ]),
    rateBlocks.filter(Boolean).join(withLoopRates ? '\n\n' : '\n'),
    modelReference &&
      `Model-reference control: well damped at a settling time of ${formatNumber(modelReference.usualS, 2)} s, and unstable below ${formatNumber(modelReference.leastStableS, 2)} s.`,
    warningLines(warnings),
  );
}

function loopRateTable({ rates }: LoopRateCheck): string {
  const cells = (outcome: SampledOutcome | null): string[] =>
    outcome?.stable
      ? [formatNumber(outcome.phaseMarginDeg, 2), formatNumber(100 * (outcome.mismatch ?? 0), 2)]
      : ['unstable', NO_VALUE];
  return table([
    ['Rate (Hz)', 'Margin (°)', 'Mismatch (%)', 'Redesigned: outer P', 'P', 'I', 'D', 'Margin (°)', 'Mismatch (%)'],
    ...rates.map(({ rateHz, unchanged, redesigned }) => [
      rateHz,
      ...cells(unchanged),
      ...(redesigned?.stable
        ? [...Object.values(redesigned.gains).map((gain) => formatNumber(gain)), ...cells(redesigned)]
        : ['too slow']),
    ]),
  ]);
}

function describeConverted({ firmware, parameters, margins, warnings }: StartingGains): string {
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
    ]),
    table([
      ['Behind stock filters', 'Gain margin (dB)', 'Phase margin (°)'],
      ...ROTATION_AXES.map((axis) => [
        AXIS_NAMES[axis],
        margins[axis].gainMarginDb.toFixed(1),
        margins[axis].phaseMarginDeg.toFixed(1),
      ]),
    ]),
    warningLines(warnings),
  );
}
