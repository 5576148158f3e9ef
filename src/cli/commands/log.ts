import { basename } from 'node:path';
import { InputError, rethrowAt } from '../../core/common/index.ts';
import { designFileText } from '../../core/design/index.ts';
import type { FlightLog } from '../../core/logs/index.ts';
import type { Choices } from '../../formats/file-contents.ts';
import type { ReadOptions } from '../../formats/logs/recording.ts';
import { clockText } from '../../present/logs/reading-warnings.ts';
import { designNameOf } from '../../present/logs/wording.ts';
import { amountOf, mapOption, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { logFormatAt, writeKeepingOld } from '../files.ts';
import { flightText, flownDesignText } from '../text/logs.ts';
import { paragraphs } from '../table.ts';

interface LogOptions {
  session?: number;
  from?: number;
  to?: number;
  mass?: number;
  wheelbase?: number;
  out?: string;
  map?: Choices['columns'];
}

/** Reads a log in a worker, with progress on standard error. */
export function readLogFile(cli: Cli, path: string, options: ReadOptions = {}): Promise<FlightLog> {
  // A file that cannot be opened is refused here, in the words of every other command.
  logFormatAt(path);
  const onProgress = (share: number): void => cli.progress(`Reading ${path}: ${Math.round(100 * share)} %`);
  return cli.call('log.read', { path, name: path, ...options }, { onProgress });
}

export function addLogCommand(cli: Cli): void {
  cli.program
    .command('log')
    .summary('tell what a flight log shows, or make a design from it')
    .description(
      'Tells what a PX4, ArduPilot, Betaflight, INAV or CSV flight log shows. With the mass and the wheelbase, it makes the design that flew.',
    )
    .argument('<file>', 'a .ulg, .bin, .log, .bbl, .bfl, .txt or .csv file')
    .option('--session <number>', 'of a blackbox file (default: the longest)', wholeNumberBetween(1, 1000))
    .option('--from <seconds>', "also give the means from this time, on the log's own clock", amountOf('time'))
    .option('--to <seconds>', 'and up to this time', amountOf('time'))
    .option('--mass <mass>', 'at take-off, such as 1.5kg', amountOf('mass'))
    .option('--wheelbase <length>', 'between the two motors farthest apart, such as 450mm', amountOf('length'))
    .option('--out <design>', 'write the design that the log describes; needs --mass and --wheelbase')
    .addOption(mapOption())
    .action((path: string, options: LogOptions) => runLog(cli, path, options));
}

async function runLog(cli: Cli, path: string, options: LogOptions): Promise<void> {
  const { session, from, to, mass: massKg, wheelbase: wheelbaseM, out } = options;
  if ((from === undefined) !== (to === undefined)) throw new InputError('give both --from and --to, or neither');
  const window = from === undefined || to === undefined ? undefined : { fromS: from, toS: to };
  if (window && window.toS <= window.fromS) throw new InputError('--to must be later than --from');
  const measured = massKg === undefined || wheelbaseM === undefined ? null : { massKg, wheelbaseM };
  if (out && !measured) throw new InputError('--out needs --mass and --wheelbase, which no log holds');

  const log = await readLogFile(cli, path, { session, window, columns: options.map });
  const endS = log.startS + log.durationS;
  if (window && (window.toS < log.startS || window.fromS > endS)) {
    throw new InputError(
      `${path}: --from and --to are outside the log, which runs from ${clockText(log.startS)} to ${clockText(endS)}`,
    );
  }
  const report = await cli.call('log.report', { log, measured: { massKg, wheelbaseM } });
  const name = designNameOf(basename(path));
  const flown = measured && (await cli.call('log.design', { log, name, measured }).catch(rethrowAt(path)));
  if (out && flown) writeKeepingOld(out, designFileText(flown.design));
  cli.print({ ...report, ...flown }, () =>
    paragraphs(
      flightText(report, cli.units),
      flown
        ? flownDesignText(flown, cli.units, out)
        : report.motorCount !== null && 'Would it survive a motor failure? Add --mass, --wheelbase and --out DESIGN.',
    ),
  );
}
