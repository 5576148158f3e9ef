import { basename, join } from 'node:path';
import { InputError, type OptionValues } from '../../core/common/index.ts';
import {
  EXPORT_TARGETS,
  exportTarget,
  FIRMWARES,
  namedFirmware,
  TARGET_NAMES,
  withExportOptions,
} from '../../core/firmware/index.ts';
import { setOption } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { logFormatAt, readDesign, readText, writeFile } from '../files.ts';
import { checkText, exportText } from '../text/autopilots.ts';
import { readLogFile } from './log.ts';
import { addMeasureCommand } from './measure.ts';

export function addAutopilotsCommands(cli: Cli): void {
  cli.program
    .command('export')
    .description('write the files for an autopilot or a simulator, the matrices, or the bill of materials')
    .argument('<design>', 'a design file')
    .option('--to <target>', `${EXPORT_TARGETS.join(', ')}; by default the design's firmware`)
    .option('--out <folder>', 'where to write', '.')
    .addOption(
      setOption(
        "a choice of the export, in place of the design's: version, numbering, mixer, airmode, yawHeadroom, writesGains, ardupilotFrame, px4Axes, px4RemovesFailedMotor, px4ReversesOpposite",
      ),
    )
    .action(async (path: string, options: { to?: string; out: string; set?: OptionValues }) => {
      const given = readDesign(path);
      const target = options.to === undefined ? namedFirmware(given) : exportTarget(options.to);
      if (!target) throw new InputError(`${path} names no firmware, so give --to: one of ${EXPORT_TARGETS.join(', ')}`);
      const design = withExportOptions(given, target, options.set ?? {});
      const result = await cli.call('autopilot.export', { design, target });
      if (!result.ok) throw new InputError(`${path}: cannot be exported to ${TARGET_NAMES[target]}. ${result.reason}`);
      const files = result.files.map(({ name }) => join(options.out, name));
      result.files.forEach(({ text }, index) => writeFile(files[index], text));
      const { motorOrder, warnings, summary, steps, sheet, settings } = result;
      cli.print({ files, motorOrder, warnings, summary, steps, checkSheet: sheet, settings }, () =>
        exportText(result, files, target, cli.units),
      );
    });

  cli.program
    .command('check')
    .description('list what differs between a design and a dump from the board, and what would keep it from flying')
    .argument('<design>', 'a design file')
    .argument(
      '<dump...>',
      "parameters or CLI text read back from the board, with a scripted frame's Lua file; or a flight log",
    )
    .option('--numbering <whose>', 'the motor numbers that the vehicle is wired for: design or firmware')
    .action(async (path: string, dumps: string[], options: { numbering?: string }) => {
      let design = readDesign(path);
      const { numbering } = options;
      if (numbering)
        design = FIRMWARES.reduce((changed, firmware) => withExportOptions(changed, firmware, { numbering }), design);
      const files = await Promise.all(dumps.map((dump) => readDump(cli, dump)));
      const result = await cli.call('autopilot.check', { design, files });
      cli.print(result, () => checkText(result, cli.units));
    });

  addMeasureCommand(cli);
}

async function readDump(cli: Cli, path: string): Promise<{ name: string; text: string }> {
  const name = basename(path).slice(-200);
  if (!logFormatAt(path)) return { name, text: readText(path, (text) => text) };
  return cli.call('log.parameters', { name, log: await readLogFile(cli, path) });
}
