import { Option } from 'commander';
import { at, InputError, resolveOptions, type OptionValues } from '../../core/common/index.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import {
  CONDITION_OPTIONS,
  findById,
  SCENARIOS,
  SITL_FIRMWARES,
  type SitlFirmware,
} from '../../core/simulation/index.ts';
import { tracesCsv } from '../../present/simulation/csv.ts';
import { describeFirmwareFailures, firmwareFailureColumns } from '../../present/simulation/firmware-failures.ts';
import { LOOPBACK } from '../../sitl/bridge.ts';
import { setOption, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs } from '../table.ts';
import { columnTable } from '../text/columns.ts';
import { describeRuns } from '../text/simulation.ts';
import { shareOutSettings } from './simulation-settings.ts';
import { readTableFile } from './simulation.ts';

interface Flags {
  firmware: SitlFirmware;
  port?: number;
  address?: string;
  out?: string;
  program?: string;
  scenario?: string;
  failures?: true;
  set?: OptionValues;
  table?: string;
  csv?: string;
}

export function addSitlCommand(cli: Cli): void {
  const whenServing = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts(['program', 'scenario', 'failures']);
  cli.program
    .command('sitl')
    .description('fly a design in the real firmware: be its physics, or start it and fly a scenario')
    .argument('<design>', 'a design file')
    .addOption(new Option('--firmware <id>', 'the firmware').choices(SITL_FIRMWARES).makeOptionMandatory())
    .addOption(
      whenServing('--port <n>', 'where to listen (default: UDP 9002 or TCP 4560)').argParser(
        wholeNumberBetween(1, 65535),
      ),
    )
    .addOption(whenServing('--address <ip>', `the address to listen on (default: ${LOOPBACK})`))
    .option('--out <folder>', 'for the files that the firmware must load; with --scenario, for its log')
    .option('--program <path>', "the firmware's simulator program (default: the one named in the app)")
    .option('--scenario <id>', 'start the program and fly this, beside our model of the firmware')
    .addOption(
      new Option('--failures', 'start the program and fly every single failure').conflicts(['scenario', 'out']),
    )
    .addOption(setOption('an option of the scenario, or a condition; repeatable'))
    .option('--table <file>', 'CSV of waypoints, for a mission')
    .option('--csv <file>', 'write the traces to this file')
    .action(async (file: string, flags: Flags) => {
      if (flags.scenario !== undefined) return flyScenario(cli, file, flags.scenario, flags);
      const stray = (['set', 'table', 'csv'] as const).find((flag) => flags[flag] !== undefined);
      if (stray) throw new InputError(`--${stray} needs --scenario`);
      if (flags.failures) return flyFailures(cli, file, flags);
      if (flags.program !== undefined) throw new InputError('--program needs --scenario or --failures');
      return serve(cli, file, flags);
    });
}

const showing = (cli: Cli): { onProgress: (share: number) => void } => ({
  onProgress: (share) => cli.progress(`Flying: ${Math.round(100 * share)} %`),
});

async function flyScenario(cli: Cli, file: string, id: string, flags: Flags): Promise<void> {
  const scenario = findById(SCENARIOS, id, 'scenario');
  const settings = shareOutSettings(flags.set ?? {}, { scenario: scenario.options, conditions: CONDITION_OPTIONS });
  const request = {
    scenario: scenario.id,
    options: at('--set', () => resolveOptions(scenario.options, settings.scenario)),
    conditions: at('--set', () => resolveOptions(CONDITION_OPTIONS, settings.conditions)),
    table: flags.table === undefined ? undefined : readTableFile(flags.table, scenario.id),
  };
  const { firmware, program, out: logFolder } = flags;
  const runs = await cli.call(
    'sitl.fly',
    { design: readDesign(file), firmware, program, logFolder, request },
    showing(cli),
  );
  if (flags.csv !== undefined) writeFile(flags.csv, tracesCsv(runs));
  cli.print(
    runs.map(({ trace, ...rest }) => rest),
    () => describeRuns(scenario, runs, cli.units),
  );
}

async function flyFailures(cli: Cli, file: string, { firmware, program }: Flags): Promise<void> {
  const rows = await cli.call('sitl.failures', { design: readDesign(file), firmware, program }, showing(cli));
  cli.print(rows, () =>
    paragraphs(describeFirmwareFailures(rows), columnTable(firmwareFailureColumns(rows, cli.units), rows)),
  );
}

async function serve(cli: Cli, file: string, { firmware, port, address = LOOPBACK, out }: Flags): Promise<void> {
  const site = { design: readDesign(file), firmware, port, address };
  const written = await cli.call('sitl.writeFiles', { ...site, folder: out });
  const ending = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => ending.abort());
  let isAnnounced = false;
  const announce = (port: number): void =>
    cli.print({ firmware, address, port, ...written }, () =>
      paragraphs(
        `Wrote ${written.files.join(', ')} to ${written.folder}`,
        written.steps
          .map(({ text, command }, step) => `${step + 1}. ${text}${command ? `\n   ${command}` : ''}`)
          .join('\n'),
        `Waiting for ${FIRMWARE_NAMES[firmware]} on ${address}, ${firmware === 'px4' ? 'TCP' : 'UDP'} port ${port}. Ctrl+C ends it.`,
      ),
    );
  const { steps, malformed } = await cli.call('sitl.serve', site, {
    signal: ending.signal,
    onProgress(state) {
      if (!isAnnounced) announce(state.port);
      else cli.progress(`${state.timeS.toFixed(0)} s simulated, ${state.malformed} malformed packets ignored`);
      isAnnounced = true;
    },
  });
  process.stderr.write(`\nAnswered ${steps} steps, and ignored ${malformed} malformed packets.\n`);
}
