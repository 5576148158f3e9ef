import { basename } from 'node:path';
import { InputError, type Warning } from '../../core/common/index.ts';
import { designFileText } from '../../core/design/index.ts';
import { MOST_CALIBRATION_FLIGHTS } from '../../core/structure/index.ts';
import type { Choices } from '../../formats/file-contents.ts';
import { describeCalibration, describeEnergy, figureName, fittedColumns } from '../../present/calibration/wording.ts';
import { warningMessage } from '../../present/warnings.ts';
import { amountOf, mapOption, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs, warningLines } from '../table.ts';
import { columnTable } from '../text/columns.ts';
import { readLogFile } from './log.ts';

interface CalibrateOptions {
  mass: number[];
  out?: string;
  hoverVoltage?: number;
  hoverCurrent?: number;
  allowSimulated?: boolean;
  session?: number;
  map?: Choices['columns'];
}

export function addCalibrateCommand(cli: Cli): void {
  cli.program
    .command('calibrate')
    .summary('fit a design to its flight logs, or to a measured hover')
    .description(
      "Fits what the flights can tell of power, throttle, drag, the pack and the centre of mass, and keeps that beside the parts' own figures.",
    )
    .argument('<design>')
    .argument('[logs...]', 'flight logs, in any format that the log command reads')
    .requiredOption(
      '--mass <mass>',
      'at take-off, such as 1.5kg: once for all, or once for each log and then for the hover',
      (text: string, earlier: number[] = []) => [...earlier, amountOf('mass')(text)],
    )
    .option('--out <file>', 'write the calibrated design; it may be the same file')
    .option('--hover-voltage <volts>', 'of a measured hover, at the battery', amountOf('voltage'))
    .option('--hover-current <amperes>', 'of that hover', amountOf('current'))
    .option('--allow-simulated', "take a simulator's log too; the design then carries a caution")
    .option('--session <number>', 'of blackbox files (default: the longest)', wholeNumberBetween(1, 1000))
    .addOption(mapOption())
    .action((path: string, logs: string[], options: CalibrateOptions) => runCalibrate(cli, path, logs, options));
}

async function runCalibrate(cli: Cli, path: string, logs: string[], options: CalibrateOptions): Promise<void> {
  const { mass, out, hoverVoltage: voltageV, hoverCurrent: currentA, allowSimulated, session, map } = options;
  if ((voltageV === undefined) !== (currentA === undefined))
    throw new InputError('give both --hover-voltage and --hover-current, or neither');
  const count = logs.length + (voltageV === undefined ? 0 : 1);
  if (count === 0) throw new InputError('give a flight log, or --hover-voltage and --hover-current');
  if (logs.length > MOST_CALIBRATION_FLIGHTS) throw new InputError(`give at most ${MOST_CALIBRATION_FLIGHTS} logs`);
  if (mass.length !== 1 && mass.length !== count)
    throw new InputError(`give --mass once, or once for each of the ${count} flights`);
  if (!mass.every((kg) => kg >= 0.005 && kg <= 10_000)) throw new InputError('--mass must be from 5 g to 10 t');

  const design = readDesign(path);
  const flights = [];
  for (const [index, file] of logs.entries()) {
    const log = await readLogFile(cli, file, { session, columns: map });
    flights.push({ name: basename(file).slice(-180), massKg: mass[index] ?? mass[0], log });
  }
  const hover =
    voltageV === undefined || currentA === undefined
      ? undefined
      : { massKg: mass[logs.length] ?? mass[0], voltageV, currentA };
  const { hoverBars, ...fit } = await cli.call('calibration.fit', { design, flights, hover, allowSimulated });

  const refusal = (place: string, bars: Warning[]): string[] =>
    bars.map(
      (bar) =>
        `${place}: ${warningMessage(bar, cli.units)}${bar.code === 'simulated-log' ? ' Add --allow-simulated to do so all the same.' : ''}`,
    );
  const refusals = [
    ...fit.flights.flatMap(({ bars }, index) => refusal(logs[index], bars)),
    ...refusal('the measured hover', hoverBars),
  ];
  if (refusals.length > 0) throw new InputError(refusals.join('\n'));
  const { calibration, fitted, notFitted, warnings } = fit;
  const leftAlone = notFitted.map(({ key, why }) => `- ${figureName(key)}. ${why}`).join('\n');
  if (!calibration) throw new InputError(`${path}: these flights tell nothing of this design.\n${leftAlone}`);
  if (out) writeFile(out, designFileText({ ...design, calibration }));

  const compared = fit.flights.map(({ name, massKg, simulated, windMS, flown, before, after, energyError }) => ({
    ...{ name, massKg, simulated, windMS, energyError },
    energyJ: { flown: flown.energyJ, before: before?.energyJ ?? null, after: after?.energyJ ?? null },
  }));
  cli.print({ fitted, notFitted, flights: compared, calibration, warnings }, () =>
    paragraphs(
      describeCalibration(calibration),
      columnTable(fittedColumns(cli.units), fitted),
      leftAlone && `Left as the parts give it:\n${leftAlone}`,
      fit.flights.map((flight) => `${flight.name}: ${describeEnergy(flight, cli.units)}`).join('\n'),
      warningLines(warnings, cli.units),
      out ? `Wrote ${out}. Every command uses the calibration in it.` : 'Add --out FILE to get the calibrated design.',
    ),
  );
}
